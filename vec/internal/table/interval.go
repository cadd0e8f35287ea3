package table

import "math"

// An Interval is a range of float64s. It holds their ranks, so that one comparison
// tests a value, with no branch to mispredict.
type Interval struct{ first, width uint64 }

// newInterval goes one rank further at each end, since −0 and +0 have a rank each.
func newInterval(lo, hi float64) Interval { return Interval{rank(lo) - 1, rank(hi) - rank(lo) + 2} }

// rank numbers the float64s in their order, modulo 2⁶⁴. The NaNs lie beyond the infinities.
func rank(x float64) uint64 {
	bits := math.Float64bits(x)
	return bits ^ uint64(int64(bits)>>63)>>1
}

// Excludes reports whether x is outside the interval, as NaN is.
func (v Interval) Excludes(x float64) bool { return rank(x)-v.first > v.width }

// Count returns 1 if x is in the interval, and otherwise 0.
func (v Interval) Count(x float64) int {
	if v.Excludes(x) {
		return 0
	}
	return 1
}

// List stores first + i for each x[i] in the interval, and returns how many there are.
// It needs a place for every element.
func (v Interval) List(places []int, x []float64, first int) (count int) {
	// Often there are none, and this loop is the quicker.
	for len(x) >= 4 && v.Excludes(x[0]) && v.Excludes(x[1]) && v.Excludes(x[2]) && v.Excludes(x[3]) {
		x, first = x[4:], first+4
	}
	for i := range x {
		places[count] = first + i
		count += v.Count(x[i])
	}
	return count
}
