package search

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// A Problem describes the search for one unknown.
type Problem struct {
	target Target
	lo, hi float64 // the range; lo is either at least 0, or −hi

	// The search moves along log(|v| + offset). An offset suits an unknown that
	// may be 0, where the CDF is linear in it.
	offset float64

	// A monotone CDF is near 1/2 at center, and its normal quantile changes by
	// about 1 over the distance spread.
	center, spread float64
	falling        bool // the CDF falls as the unknown grows

	// A CDF that is not monotone has these instead: it turns only near them.
	// Those that are not finite and positive are ignored.
	landmarks [8]float64
}

// Within returns the problem with a positive unknown confined to [least, most],
// and any other to a magnitude of most.
func (p Problem) Within(least, most float64) Problem {
	if p.lo > 0 {
		p.lo = max(p.lo, least)
	}
	p.lo, p.hi = max(p.lo, -most), min(p.hi, most)
	return p
}

// An Outcome tells where the root lies in relation to the range.
type Outcome int

// The outcomes of a search.
const (
	Found Outcome = iota
	Below
	Above
)

// A Root is the result of a search. Unless it is Found, its Value is the end of
// the range. The Value is NaN if the curve was.
type Root struct {
	Value   float64
	Outcome Outcome
}

// Or returns the root if it was found, and otherwise below or above.
func (r Root) Or(below, above float64) float64 {
	switch r.Outcome {
	case Below:
		return below
	case Above:
		return above
	}
	return r.Value
}

// OrNaN returns the root if it was found, and otherwise NaN.
func (r Root) OrNaN() float64 { return r.Or(math.NaN(), math.NaN()) }

// Solve returns the largest value in the range at which the curve meets the target.
// The probabilities 0 and 1 count as lying beyond the range.
func (p Problem) Solve(curve Curve) Root {
	f := finder{p, curve, score(p.target.odds)}
	switch {
	case p.landmarks[0] != 0:
		return f.largestRoot()
	case math.IsInf(p.target.odds.Hi, 0):
		return p.beyond(p.target.odds.Hi > 0 != p.falling)
	case p.lo <= 0:
		return f.rootFromZero()
	}
	return f.monotoneRoot(f.unprobed(p.lo))
}

// beyond returns the result for a root above the range, or else below it.
func (p Problem) beyond(above bool) Root {
	if above {
		return Root{p.hi, Above}
	}
	return Root{p.lo, Below}
}

// A finder is a problem with its curve.
type finder struct {
	Problem
	curve Curve
	want  dd.Float // the target's score
}

// A probe is the curve at v, less the target.
type probe struct {
	v    float64
	miss float64 // in score
	gap  float64 // in log odds, and so the relative error of the smaller tail
}

func (f *finder) at(v float64) probe {
	odds := f.target.saturate(f.curve(v))
	return probe{v, difference(score(odds), f.want), difference(odds, f.target.odds)}
}

// unprobed stands for an end of the range until the search gets there.
func (*finder) unprobed(v float64) probe { return probe{v, math.NaN(), math.NaN()} }

// known reports whether the curve has a value at p.
func (p probe) known() bool { return !math.IsNaN(p.miss) }

// hits reports whether p is as good as a root: the curve itself is no more accurate.
func (p probe) hits() bool { return math.Abs(p.gap) <= 0x1p-53 }

// tooLarge reports whether a monotone curve has its root below p.
func (f *finder) tooLarge(p probe) bool { return p.miss > 0 != f.falling }

// rootFromZero solves a monotone problem whose range includes 0. It looks there
// first, so that a probability which is the CDF at 0, but for rounding, gives 0.
func (f *finder) rootFromZero() Root {
	const (
		curveError = 0x1p-50
		leastBound = 0x1p-49 // of the solvers', 16 ULP
		tolerated  = 0x1p-47 // the noncentral tails' bound, 64 ULP
	)
	zero := f.at(0)
	gap := math.Abs(zero.gap)
	switch {
	case !zero.known():
		return Root{Value: math.NaN()}
	case gap <= min(f.target.rounding+curveError, leastBound):
		return Root{}
	case !f.tooLarge(zero):
		return f.monotoneRoot(zero)
	case f.lo < 0:
		return f.negativeRoot(zero)
	case gap <= f.target.rounding+tolerated:
		return Root{}
	}
	return f.beyond(false)
}

// negativeRoot finds the root below 0, as the positive root of the mirrored curve.
func (f *finder) negativeRoot(zero probe) Root {
	mirror, curve := *f, f.curve
	mirror.center, mirror.falling = -f.center, !f.falling
	mirror.curve = func(v float64) dd.Float { return curve(-v) }
	root := mirror.monotoneRoot(zero)
	if root.Outcome == Above {
		return f.beyond(false)
	}
	return Root{Value: 0 - root.Value} // subtracting avoids −0
}
