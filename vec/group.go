package vec

// maxRegimes is the most methods that one function chooses among.
const maxRegimes = 8

// A grouping orders a block's elements by regime, so that each regime's kernel
// runs on a dense stretch of its own elements and no others.
type grouping struct {
	order []uint16 // the element at each place; nil if all are in one regime
	ends  [maxRegimes]uint16
}

// start is the place of a regime's first element.
func (g *grouping) start(regime int) int {
	if regime == 0 {
		return 0
	}
	return int(g.ends[regime-1])
}

// A tally is a one-byte counter for each regime, all in one register: with
// counters in memory, every element would wait for its predecessor's store.
// Kernels name a regime by its counter's first bit, in their result's low bits.
type tally uint64

// tallyLength is how many elements one tally counts.
const tallyLength = 240

func (t tally) of(r int) int { return int(uint8(t >> (8 * r))) }

// lists has room for the numbers of a tally's elements under each regime.
type lists [maxRegimes * 256]uint16

// groupingMemory is what grouping takes for a while, besides three columns.
const groupingMemory = len(lists{}) / 4

// group sorts by the regimes that a kernel has named.
func (b *block) group(regimes column) (g grouping) {
	names := bitsOf(regimes)
	if len(names) == 1 {
		for r := names[0] / 8; r < maxRegimes; r++ {
			g.ends[r] = 1
		}
		return g
	}
	order := b.indices(b.n)
	scratch := *b
	var tallies [longestBlock / tallyLength]tally
	var stretches [len(tallies)]*lists
	for i, lo := 0, 0; lo < len(names); i, lo = i+1, lo+tallyLength {
		stretches[i] = (*lists)(scratch.indices(len(lists{})))
		tallies[i] = stretches[i].fill(names[lo:min(lo+tallyLength, len(names))], lo)
	}

	total := 0
	for r := range g.ends {
		first := total
		for i, t := range tallies {
			if t.of(r) > 0 {
				total += copy(order[total:], stretches[i][256*r:][:t.of(r)])
			}
		}
		if g.ends[r] = uint16(total); first < total && total-first < len(names) {
			g.order = order
		}
	}
	return g
}

// fill appends each element's number, counting from first, to its regime's list.
func (l *lists) fill(names []uint64, first int) (seen tally) {
	i := uint16(first)
	for ; len(names) >= 4; names, i = names[4:], i+4 {
		seen = l.add(l.add(l.add(l.add(seen, names[0], i), names[1], i+1), names[2], i+2), names[3], i+3)
	}
	for j, name := range names {
		seen = l.add(seen, name, i+uint16(j))
	}
	return seen
}

func (l *lists) add(seen tally, name uint64, element uint16) tally {
	name &= 56
	l[name*32+uint64(uint8(seen>>name))] = element
	return seen + 1<<name
}

// subset returns the elements whose regimes are from first to last.
func (g *grouping) subset(b block, first, last int) subset {
	lo, hi := g.start(first), g.start(last+1)
	b.n = hi - lo
	if g.order == nil {
		return subset{b, nil}
	}
	return subset{b, g.order[lo:hi]}
}
