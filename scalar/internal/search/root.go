package search

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// monotoneRoot searches from lo to the top of the range. It starts where the
// root would lie if the score were linear.
func (f *finder) monotoneRoot(lo probe) Root {
	const trusted = 2 // the longest move that the center and the spread justify

	start := lo.v
	if f.center > lo.v {
		start = min(f.center, f.hi)
	}
	shift := clamp(f.want.Hi*f.slope(), -trusted, trusted)
	return f.narrow(lo, f.unprobed(f.hi), f.at(clamp(f.move(start, shift), lo.v, f.hi)), lo)
}

// slope returns the expected distance for each unit of score.
func (f *finder) slope() float64 {
	if f.falling {
		return -f.spread
	}
	return f.spread
}

// narrow is the root finder. It closes in on the one root between lo and hi,
// given the latest probe and the one before. All but the latest may be unprobed.
//
// It interpolates through the last three probes. Until the root is bracketed,
// steps that gain little are made to grow. After that, bisection replaces a step
// that leaves the bracket or fails to shrink. It takes about 8 probes, and at
// most 65 more than its patience.
func (f *finder) narrow(lo, hi, latest, previous probe) Root {
	const patience = 80

	older := f.unprobed(0)
	lastStep, stepBefore := math.Inf(1), math.Inf(1)
	for turn := 0; ; turn++ {
		switch {
		case !latest.known():
			return Root{Value: math.NaN()}
		case latest.hits():
			return Root{Value: latest.v}
		case f.tooLarge(latest):
			hi = latest
		default:
			lo = latest
		}
		bracketed := lo.known() && hi.known()
		switch {
		case lo.v == hi.v:
			return f.beyond(!f.tooLarge(latest))
		case bracketed && midway(lo.v, hi.v) == lo.v:
			return Root{Value: nearer(lo, hi).v}
		}

		var next float64
		if bracketed {
			from := nearer(lo, hi)
			if from.v != latest.v {
				latest, previous, older = from, latest, another(from, previous, older)
			}
			step := f.interpolate(latest, previous, older)
			next = f.move(latest.v, step)
			switch {
			case turn >= patience:
				next = midway(lo.v, hi.v)
			case !(lo.v <= next && next <= hi.v && math.Abs(step) < stepBefore/2 && lastStep > 0x1p-52):
				next = f.bisect(lo.v, hi.v)
			}
			next = clamp(next, math.Nextafter(lo.v, hi.v), math.Nextafter(hi.v, lo.v))
			lastStep, stepBefore = math.Abs(f.distance(latest.v, next)), lastStep
		} else {
			end := lo.v
			if lo.known() {
				end = hi.v
			}
			if next = end; turn < patience {
				next = f.advance(latest, previous, older, end)
			}
		}
		latest, previous, older = f.at(next), latest, previous
	}
}

// advance returns the next point on the way to the end of the range, while no
// probe has passed the root.
func (f *finder) advance(latest, previous, older probe, end float64) float64 {
	const (
		goodGain = 4 // a step that divides the miss by less is at least doubled
		growth   = 8
	)
	direction := math.Copysign(1, end-latest.v)
	length := min(math.Abs(latest.miss), growth) * f.spread
	if previous.known() && previous.v != latest.v {
		last := math.Abs(f.distance(previous.v, latest.v))
		length = direction * f.interpolate(latest, previous, older)
		if !(length > 0) {
			length = growth * last
		}
		if !(goodGain*math.Abs(latest.miss) < math.Abs(previous.miss)) {
			length = max(length, 2*last)
		}
		length = min(length, max(growth*last, 1))
	}
	neighbour := math.Nextafter(latest.v, end)
	return clamp(f.move(latest.v, direction*length), min(neighbour, end), max(neighbour, end))
}

// interpolate returns the step from a to the root: by the secant through b,
// corrected by the parabola through c where that changes it little. It is NaN if
// a and b give no secant.
func (f *finder) interpolate(a, b, c probe) float64 {
	if !finite(a.miss) || !finite(b.miss) || a.miss == b.miss {
		return math.NaN()
	}
	slope := f.distance(a.v, b.v) / (b.miss - a.miss)
	step := float64(-a.miss * slope)
	if finite(c.miss) {
		bend := (f.distance(b.v, c.v)/(c.miss-b.miss) - slope) / (c.miss - a.miss)
		if correction := float64(a.miss * b.miss * bend); math.Abs(correction) < math.Abs(step)/2 {
			return step + correction
		}
	}
	return step
}

// distance returns the step that leads from a to b.
func (f *finder) distance(a, b float64) float64 {
	if change := (b - a) / (a + f.offset); math.Abs(change) < 0.5 {
		return dd.Log1p(dd.From(change)).Hi
	}
	return log(b+f.offset) - log(a+f.offset)
}

// move returns the point a step away from v. It may be infinite or negative.
func (f *finder) move(v, step float64) float64 {
	const longest = 700 // keeps the exponential finite

	switch {
	case math.IsNaN(step):
		return step
	case math.Abs(step) < 0.5:
		return math.FMA(v+f.offset, dd.Expm1(dd.From(step)).Hi, v)
	}
	m, n := dd.Exp(dd.From(clamp(step, -longest, longest)))
	return math.FMA(v+f.offset, m.Round(n), -f.offset)
}

// bisect returns the point halfway from lo to hi.
func (f *finder) bisect(lo, hi float64) float64 { return f.move(lo, f.distance(lo, hi)/2) }

// midway returns the middle one of the float64s from lo ≥ 0 to hi, or lo if
// there is none between them.
func midway(lo, hi float64) float64 {
	return math.Float64frombits((math.Float64bits(lo) + math.Float64bits(hi)) / 2)
}

// nearer returns the probe that misses by less, or b if they tie.
func nearer(a, b probe) probe {
	if math.Abs(a.miss) < math.Abs(b.miss) {
		return a
	}
	return b
}

// another returns a, or b if a is the probe that is taken.
func another(taken, a, b probe) probe {
	if a.v == taken.v {
		return b
	}
	return a
}

func clamp(x, lo, hi float64) float64 { return min(max(x, lo), hi) }

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

// log returns the logarithm of x > 0, taking +Inf for the largest float64.
func log(x float64) float64 { return dd.Log(dd.From(min(x, math.MaxFloat64))).Hi }
