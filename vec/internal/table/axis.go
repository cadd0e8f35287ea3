package table

import (
	"math"
	"slices"
)

// An axis is the part of a method's domain that a table should serve.
//
// A point is taken as its distance from 0, or on a folded axis from the nearer of 0
// and 1. Each octave of that distance, on each side, is a span. A span is cut into
// cells of one width, a power of two, and each cell has a row in the table.
type axis struct {
	lo, median, hi float64
	isFolded       bool
}

// probabilities is the axis of a quantile, down to some least tail.
func probabilities(least float64) axis { return axis{least, 0.5, 1 - least, true} }

// A span holds the distances from near to far, which lie in (2^octave, 2^(octave+1)].
// Only the span next to a point 0 inside the axis reaches further down.
type span struct {
	octave    int
	near, far float64
	backward  bool    // its points are origin − distance
	origin    float64 // 0 or 1
	width     float64 // of a cell; 0 if the span is not served
}

func (s span) point(distance float64) float64 {
	if s.backward {
		return s.origin - distance
	}
	return distance
}

// ends returns the span's least and greatest point.
func (s span) ends() (lo, hi float64) {
	near, far := s.point(s.near), s.point(s.far)
	return min(near, far), max(near, far)
}

// cells numbers the span's cells. Cell i holds the distances in ((i − 1)·width, i·width].
func (s span) cells() (first, last float64) {
	return math.Ceil(s.near / s.width), math.Ceil(s.far / s.width)
}

// resolves reports whether every multiple of step is a point that float64 holds.
func (s span) resolves(step float64) bool { return step >= 0x1p-52*max(s.far, s.origin) }

const (
	// Within these distances, no width or its inverse leaves float64's range.
	nearest, farthest = 0x1p-900, 0x1p900
	// Where 0 is inside the axis, nothing happens there, and this octave takes all below it.
	centralOctave = -4
	// reach is how many spans a table has on each side of the median, at most.
	reach = 128
)

// spans lists the axis' spans, from the median outward.
func (a axis) spans() []span {
	var backward, forward []span
	switch {
	case !(a.lo < a.hi && math.Abs(a.median) < farthest) || a.lo >= 0 && a.median < nearest:
		return nil
	case a.isFolded:
		forward = cut(span{}, max(a.lo, nearest), min(a.hi, 0.5))
		backward = cut(span{backward: true, origin: 1}, max(1-a.hi, 0x1p-53), min(1-a.lo, 0.5))
	case a.lo >= 0:
		forward = cut(span{}, max(a.lo, nearest), a.hi)
	default:
		backward, forward = cut(span{backward: true}, max(-a.hi, 0), -a.lo), cut(span{}, 0, a.hi)
	}
	slices.Reverse(backward)
	rising := slices.Concat(backward, forward)
	if a.isFolded {
		rising = slices.Concat(forward, backward)
	}

	middle := 0
	for i, s := range rising {
		if lo, _ := s.ends(); lo <= a.median {
			middle = i
		}
	}
	var outward []span
	for step := range reach {
		for _, i := range []int{middle - step, middle + step + 1} {
			if 0 <= i && i < len(rising) {
				outward = append(outward, rising[i])
			}
		}
	}
	return outward
}

// cut returns the spans like s that hold the distances from near to far.
func cut(s span, near, far float64) (spans []span) {
	s.octave = centralOctave
	if near > 0 {
		s.octave = math.Ilogb(math.Nextafter(near, 0))
	}
	for far = min(far, farthest); near < far; s.octave++ {
		s.near, s.far = near, min(far, math.Ldexp(2, s.octave))
		if s.near < s.far {
			spans = append(spans, s)
		}
		near = math.Nextafter(s.far, math.Inf(1))
	}
	return spans
}

// affordable keeps the served spans, in their order, that fit into a number of cells.
// It also returns how many they have.
func affordable(spans []span, budget int) (kept []span, cells int) {
	for _, s := range spans {
		if s.width == 0 {
			continue
		}
		if first, last := s.cells(); last-first < float64(budget-cells) {
			kept, cells = append(kept, s), cells+int(last-first)+1
		}
	}
	return kept, cells
}

// index returns a table that finds the spans' cells, in rows from 1 on in their order.
func (a axis) index(spans []span) *Table {
	lowest, highest, lo, hi := math.MaxInt, math.MinInt, math.Inf(1), math.Inf(-1)
	for _, s := range spans {
		first, last := s.ends()
		lowest, highest, lo, hi = min(lowest, s.octave), max(highest, s.octave), min(lo, first), max(hi, last)
	}
	// The kernel takes all that lies below the lowest octave as part of it, and all above
	// the highest for the last row. So those are left empty, unless a span reaches 0.
	if !slices.ContainsFunc(spans, func(s span) bool { return s.near == 0 }) {
		lowest--
	}
	t := &Table{spans: make([][2]float64, 2*(highest-lowest+1)+1)}
	t.lo[0], t.hi[0], t.fold[0] = max(lo, a.lo), min(hi, a.hi), math.Inf(1)
	if a.isFolded {
		t.fold[0] = 0.5
	}
	t.least[0] = math.Nextafter(math.Ldexp(1, lowest), math.Inf(1))

	row := 1.0
	for _, s := range spans {
		i := 2 * (s.octave - lowest)
		if s.backward {
			i++
		}
		first, last := s.cells()
		t.spans[i] = [2]float64{-1 / s.width, 0x1.8p52 + (row - first)}
		row += last - first + 1
	}
	return t
}
