package table

import (
	"math"
	"slices"
)

// mostRows keeps a table of pairs under 512 KB.
const mostRows = 30_000

// likelyCounts returns consecutive counts that leave out tails of at most depth, or
// larger ones if that takes too many. It returns none if even the bulk is too wide.
func likelyCounts(quantile Function) (counts []float64, tail float64) {
	for tail = depth; tail < 0.25; tail *= 16 {
		ends := quantile.at(tail, 1-tail)
		if ends[1]-ends[0] < mostRows-4 && ends[1] < 0x1p52 {
			// The neighbours show that nothing lies between these counts and the others.
			counts = make([]float64, int(ends[1]-ends[0])+4)
			for i := range counts {
				counts[i] = ends[0] + float64(i-2)
			}
			return counts, tail
		}
	}
	return nil, 0
}

// OfCounts returns the table of a discrete distribution's tail, or of its logarithm.
func OfCounts(tail, quantile Function) *Table {
	counts, _ := likelyCounts(quantile)
	if counts == nil {
		return new(Table)
	}
	t := &Table{counts: make([][2]float64, 1+len(counts))}
	t.lo[0], t.hi[0], t.counts[0] = counts[0], counts[len(counts)-1], missingPair()
	tail(counts, counts)
	for i, value := range counts {
		t.counts[1+i][0] = value
	}
	return t
}

// OfSteps returns the guide table that inverts a discrete tail: the CDF if side is 1, and
// the upper tail if it is −1.
func OfSteps(tail, quantile Function, side float64) *Table {
	counts, least := likelyCounts(quantile)
	if counts == nil {
		return new(Table)
	}
	stairs := staircase{counts[0], counts, side}
	tail(stairs.levels, counts)
	for i := range stairs.levels {
		stairs.levels[i] *= side
	}
	axis := probabilities(least)
	if !stairs.isClear(axis) {
		return new(Table)
	}
	spans := axis.spans()
	for i := range spans {
		spans[i].width = stairs.widthFor(spans[i])
	}
	spans, count := affordable(spans, mostRows)
	if count == 0 {
		return new(Table)
	}

	t := axis.index(spans)
	t.side[0], t.steps = side, append(make([][2]float64, 0, 1+count), missingPair())
	for _, s := range spans {
		at := stairs.reaching(side * s.point(s.near))
		for cell, last := s.cells(); cell <= last; cell++ {
			inner, outer := side*s.point(float64((cell-1)*s.width)), side*s.point(float64(cell*s.width))
			at = stairs.reachingFrom(at, min(inner, outer))
			t.steps = append(t.steps, stairs.row(at, max(inner, outer)))
		}
	}
	return t
}

// A staircase is a tail at consecutive counts, times the side, so that it rises.
type staircase struct {
	first  float64
	levels []float64
	side   float64
}

// isClear reports whether each step on the axis is far above the tail's rounding errors.
// Otherwise the tail may not be monotone, and the general search might stop elsewhere.
func (s staircase) isClear(a axis) bool {
	for i, level := range s.levels[1:] {
		before := s.levels[i]
		isOutside := max(before*s.side, level*s.side) < a.lo/2 || min(before*s.side, level*s.side) > (1+a.hi)/2
		if !isOutside && !(level-before > 0x1p-44*math.Abs(level)) {
			return false
		}
	}
	return true
}

// reaching returns the index of the first level that is at least the given one.
func (s staircase) reaching(level float64) int {
	i, _ := slices.BinarySearch(s.levels, level)
	return i
}

// reachingFrom is reaching, given an index near the answer.
func (s staircase) reachingFrom(i int, level float64) int {
	for i < len(s.levels) && s.levels[i] < level {
		i++
	}
	for i > 0 && s.levels[i-1] >= level {
		i--
	}
	return i
}

// widthFor returns a width of cells below every step in a span, or 0 if there is none.
func (s staircase) widthFor(span span) float64 {
	near, far := s.side*span.point(span.near), s.side*span.point(span.far)
	least := math.Ldexp(2, span.octave)
	for i := s.reaching(min(near, far)); i+1 < len(s.levels) && s.levels[i+1] <= max(near, far); i++ {
		least = min(least, s.levels[i+1]-s.levels[i])
	}
	if width := math.Ldexp(1, math.Ilogb(math.Nextafter(least, 0))); span.resolves(width) {
		return width
	}
	return 0
}

// row is for a cell whose lowest level is first reached at index i, and which goes up to top.
func (s staircase) row(i int, top float64) [2]float64 {
	if i == 0 || i+1 >= len(s.levels) || s.levels[i+1] < top {
		return missingPair()
	}
	return [2]float64{s.first + float64(i), s.levels[i]}
}
