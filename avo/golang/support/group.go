//lint:file-ignore U1000 the generated code uses all of this

package support

import "unsafe"

// A grouping orders a block's elements by regime, so that each regime's kernels run on
// their own elements and no others.
type grouping struct {
	order  []uint16 // the element at each place; nil if all are in one regime
	starts regimeStarts
}

// regimeStarts has the first place of each regime, and then the number of elements.
type regimeStarts [maxRegimes + 1]uint16

// allIn is the starts of n elements that are all in the regime with a name.
func allIn(name uint64, n int) (starts regimeStarts) {
	for r := name / 8; r < maxRegimes; r++ {
		starts[r+1] = uint16(n)
	}
	return starts
}

// group sorts n elements.
func group(home, regimes column, n int) (g grouping) {
	if markOf(regimes) == 1 {
		return grouping{starts: allIn(only(regimes), n)}
	}

	names := words(regimes, n)
	g.starts = sortByRegime(home, names)
	if r := names[0] / 8; int(g.starts[r+1]-g.starts[r]) < n {
		g.order = placesIn(home, n)
	}
	return g
}

// A subset is n of a block's elements.
type subset struct {
	n     int
	order []uint16 // their places; nil if they lie side by side
	start int      // the first place, if they do
}

// choose returns the elements whose regimes are from first to last.
//
//go:noinline
func choose(g *grouping, first, last int) subset {
	lo, hi := int(g.starts[first]), int(g.starts[last+1])
	if g.order == nil {
		return subset{n: hi - lo}
	}
	return subset{n: hi - lo, order: g.order[lo:hi]}
}

// chooseWithin is choose among the packed elements of the regimes from outer on.
//
//go:noinline
func chooseWithin(g *grouping, outer, first, last int) subset {
	return subset{n: int(g.starts[last+1] - g.starts[first]), start: int(g.starts[first] - g.starts[outer])}
}

// view returns the elements of c for a subset that lies side by side.
//
//go:noinline
func view(s *subset, c column) column { return unsafe.Add(c, 8*s.start&(int(uintptr(c)&1)-1)) }

// pack returns the subset's elements of c, in home if they have to move.
//
//go:noinline
func pack(s *subset, home, c column) column {
	if s.order == nil || markOf(c) == 1 {
		return view(s, c)
	}
	gather(home, c, s.order)
	return home
}

// target returns where to write what unpack will put into whole.
//
//go:noinline
func target(s *subset, home, whole column) column {
	if s.order == nil {
		return view(s, whole)
	}
	return home
}

// unpack puts the subset's elements into their places.
//
//go:noinline
func unpack(s *subset, whole, c column) {
	if s.order == nil {
		fill(view(s, whole), c, s.n)
	} else {
		scatter(whole, c, s.order)
	}
}

// sortByCounting is sortByRegime in plain Go. It counts each regime, and then places each element.
// Neighbours use different counters, or each would wait for its predecessor's store.
func sortByCounting(home column, names []uint64) (starts regimeStarts) {
	const ways = 4
	var next [maxRegimes * ways]uint16
	counter := func(i int, name uint64) *uint16 { return &next[(name/8*ways+uint64(i)%ways)%uint64(len(next))] }
	for i, name := range names {
		*counter(i, name)++
	}
	total := uint16(0)
	for r := range maxRegimes {
		c := (*[ways]uint16)(next[r*ways:])
		c[0], c[1], c[2], c[3], total = total, total+c[0], total+c[0]+c[1], total+c[0]+c[1]+c[2], total+c[0]+c[1]+c[2]+c[3]
		starts[r+1] = total
	}
	order := placesIn(home, len(names))
	for i, name := range names {
		place := counter(i, name)
		order[*place] = uint16(i)
		*place++
	}
	return starts
}
