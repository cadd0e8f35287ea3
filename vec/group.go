package vec

import "math"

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

// group sorts by the regimes that a kernel has named.
func (b *block) group(regimes column) (g grouping) {
	order := b.indices(b.n)
	scratch := *b
	length := min(len(regimes), tallyLength)
	lists := scratch.indices(maxRegimes * length * ((len(regimes) + length - 1) / length))
	var tallies [longestBlock / tallyLength]tally
	for i := 0; i*length < len(regimes); i++ {
		stretch := regimes[i*length : min((i+1)*length, len(regimes))]
		tallies[i] = list(lists[i*maxRegimes*length:], length, stretch, i*length)
	}

	total := 0
	for r := range g.ends {
		first := total
		for i, t := range tallies {
			if t.of(r) > 0 {
				total += copy(order[total:], lists[(i*maxRegimes+r)*length:][:t.of(r)])
			}
		}
		if g.ends[r] = uint16(total); first < total && total-first < len(regimes) {
			g.order = order
		}
	}
	return g
}

// list appends each element's number, counting from first, to its regime's list.
// The lists lie length apart.
//
//go:noinline
func list(lists []uint16, length int, regimes column, first int) (seen tally) {
	for i := range regimes {
		bit := math.Float64bits(regimes[i]) & 56
		lists[int(bit/8)*length+int(uint8(seen>>bit))] = uint16(first + i)
		seen += 1 << bit
	}
	return seen
}

// pack returns the columns in the grouping's order.
func (g *grouping) pack(b *block, in row) row {
	for i, c := range in {
		if g.order != nil && len(c) > 1 {
			in[i] = b.column()
			gather(in[i], c, g.order)
		}
	}
	return in
}

// unpack puts a packed column into dst, in the block's order.
func (g *grouping) unpack(dst, packed column) {
	if g.order == nil {
		copy(dst, packed)
	} else {
		scatter(dst, packed, g.order)
	}
}

// gather and scatter take four elements in a turn, which nearly halves their time.

func gather(dst, src column, from []uint16) {
	for ; len(from) >= 4 && len(dst) >= 4; dst, from = dst[4:], from[4:] {
		dst[0], dst[1], dst[2], dst[3] = src[from[0]], src[from[1]], src[from[2]], src[from[3]]
	}
	for i, j := range from {
		dst[i] = src[j]
	}
}

func scatter(dst, src column, to []uint16) {
	for ; len(to) >= 4 && len(src) >= 4; src, to = src[4:], to[4:] {
		dst[to[0]], dst[to[1]], dst[to[2]], dst[to[3]] = src[0], src[1], src[2], src[3]
	}
	for i, j := range to {
		dst[j] = src[i]
	}
}
