package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
	"github.com/ogive-go/ogive/scalar/internal/search"
)

// A target is the tail that an inverse seeks: the probability p ≤ 1/2 on a side.
type target struct {
	p    float64
	side side
}

// smallerTail restates the probability p on side s as a target, exactly.
func smallerTail(p float64, s side) target {
	if p > 0.5 {
		return target{1 - p, !s}
	}
	return target{p, s}
}

// score returns the point of the standard normal distribution that has the
// tail t, for t.p > 0.
func (t target) score() float64 {
	if t.side == upper {
		return -Ndtri(t.p)
	}
	return Ndtri(t.p)
}

// logOn returns the logarithm of the probability on side s, for t.p > 0.
func (t target) logOn(s side) dd.Float {
	if s == t.side {
		return dd.Log(dd.From(t.p))
	}
	return dd.Log1p(dd.From(-t.p))
}

// A probe describes the distribution of a positive variable at a point x.
// Derivatives are with respect to log x.
type probe struct {
	tail    tail
	density scaled  // the derivative of the lower tail
	bend    float64 // the derivative of log density
}

// invert returns the x > 0 whose tail is t, for t.p > 0, from a finite start > 0.
// A root outside float64's range gives 0 or +Inf.
//
// It takes Halley's steps on the logarithm of the tail against log x, which is
// nearly straight where the tail falls as a power. Every probe narrows a
// bracket, and bisection replaces a step that would leave it.
func invert(t target, start float64, at func(x float64) probe) dd.Float {
	const (
		closeEnough = 0x1p-20 // one more step cubes the error
		longestStep = 700     // keeps exp(step) finite
		patience    = 24      // after these turns, at most 63 bisections end the search
	)
	want := t.logOn(t.side)
	lo, hi := 0.0, math.Inf(1)
	for turn, x := 0, start; ; turn++ {
		here := at(x)
		got := here.tail.logOn(t.side)
		miss := got.Sub(want).Hi
		if tooSmall := miss < 0 || math.IsInf(got.Hi, -1); tooSmall == (t.side == lower) {
			lo = x
		} else {
			hi = x
		}

		slope := here.density.timesExp(got.Neg()).value()
		if t.side == upper {
			slope = -slope
		}
		if step := halleyStep(miss, slope, here.bend-slope); math.Abs(step) < longestStep {
			m, n := dd.Exp(dd.From(step))
			next := m.Ldexp(n).MulFloat64(x)
			converged := max(math.Abs(miss), math.Abs(step)) < closeEnough || next.Hi == x && math.Abs(miss) < 1
			if converged && positive(next.Hi) {
				return next
			}
			if turn < patience && lo < next.Hi && next.Hi < hi {
				x = next.Hi
				continue
			}
		}

		switch x = midway(lo, hi); {
		case x == 0:
			return dd.From(0)
		case x == lo:
			return dd.From(hi)
		}
	}
}

// halleyStep returns the step towards the root of a function with the given
// value, slope and ratio of second to first derivative. Far from the root,
// where Halley's correction is large, it returns Newton's step.
func halleyStep(value, slope, curvature float64) float64 {
	step := -value / slope
	if divisor := math.FMA(step/2, curvature, 1); divisor > 0.5 && divisor < 2 {
		return step / divisor
	}
	return step
}

// midway returns the middle one of the float64s from lo ≥ 0 to hi, or lo if
// there is none between them.
func midway(lo, hi float64) float64 {
	return math.Float64frombits((math.Float64bits(lo) + math.Float64bits(hi)) / 2)
}

// aim returns a search's target for the probability p on side s.
func aim(p float64, s side) search.Target {
	if s == upper {
		return search.Upper(p)
	}
	return search.Lower(p)
}
