package search

import "math"

// largestRoot solves a problem that is not monotone. It walks down from the top
// of the range until the curve crosses the target. Where the curve approaches
// the target and turns back, two roots may lie between probes, so it looks into
// the dip.
func (f *finder) largestRoot() Root {
	if math.IsInf(f.target.odds.Hi, 0) {
		return f.beyond(f.curve(f.hi).Hi > f.curve(f.lo).Hi == (f.target.odds.Hi > 0))
	}
	top := f.at(f.hi)
	if top.hits() {
		return f.startOfPlateau(top)
	}
	above, here := top, top
	for here.v > f.lo {
		below := f.at(max(f.stepDown(here.v), f.pastSecant(here, above)))
		switch {
		case !below.known():
			return Root{Value: math.NaN()}
		case crosses(below, here):
			return f.between(below, here)
		}
		if across, beside, ok := f.explore(below, here, above); ok {
			return f.between(across, beside)
		}
		above, here = here, below
	}
	return f.beyond(math.Abs(top.miss) < math.Abs(here.miss))
}

// startOfPlateau answers a target that is the curve's limit, to within rounding.
// Every large value fits, so it returns a modest one, not the end of the range.
func (f *finder) startOfPlateau(here probe) Root {
	for here.v > f.lo {
		below := f.at(f.stepDown(here.v))
		if !below.hits() {
			return Root{Value: here.v}
		}
		here = below
	}
	return f.beyond(true) // the curve is constant
}

// stepDown returns the point of the walk after v. Steps are short near a
// landmark, and lengthen with the distance from it.
func (f *finder) stepDown(v float64) float64 {
	const (
		shortest = 0.5
		share    = 3 // of the distance to the nearest landmark
	)
	nearest := math.Inf(1)
	for _, landmark := range f.landmarks {
		if landmark > 0 && finite(landmark) {
			nearest = min(nearest, math.Abs(f.distance(v, landmark)))
		}
	}
	return max(f.move(v, -max(nearest/share, shortest)), f.lo)
}

// pastSecant returns a point a little past where the line through two probes meets the target,
// or the range's end if they lead away from it. Two turning points may lie closer together than
// any fixed step. But above them the curve is convex, so this step cannot pass over them.
func (f *finder) pastSecant(here, above probe) float64 {
	const (
		overshoot = 1.5
		least     = 1e-5 // rounding hides a narrower wiggle
	)
	toRoot := f.distance(here.v, above.v) * here.miss / (above.miss - here.miss)
	if !(toRoot > 0 && finite(toRoot)) {
		return f.lo
	}
	return f.move(here.v, -(float64(overshoot*toRoot) + least))
}

// crosses reports whether the curve at p has reached the target, coming from the side of from.
func crosses(p, from probe) bool { return p.hits() || p.miss > 0 != (from.miss > 0) }

// between returns the root that lo and hi bracket.
func (f *finder) between(lo, hi probe) Root {
	f.falling = hi.miss < 0
	return f.narrow(lo, hi, lo, hi)
}

// explore follows a dip towards the target by golden sections, if mid misses by
// less than lo and hi. It returns a probe across the target and the next above it.
func (f *finder) explore(lo, mid, hi probe) (across, beside probe, ok bool) {
	const (
		golden   = 0.3819660112501051 // (3 − √5)/2
		sections = 48                 // narrow a dip until rounding hides its shape
		reach    = 4                  // a dip sinks below mid by less than this times its rise
	)
	for range sections {
		depth, left, right := math.Abs(mid.miss), math.Abs(lo.miss), math.Abs(hi.miss)
		if mid.v == hi.v || !(depth <= min(left, right) && depth < reach*(max(left, right)-depth)) {
			break
		}
		step := f.distance(mid.v, hi.v)
		if down := f.distance(mid.v, lo.v); -down > step {
			step = down
		}
		p := f.at(f.move(mid.v, float64(golden*step)))
		switch deeper := math.Abs(p.miss) < depth; {
		case crosses(p, mid) && step > 0:
			return p, hi, true
		case crosses(p, mid):
			return p, mid, true
		case deeper && step > 0:
			lo, mid = mid, p
		case deeper:
			mid, hi = p, mid
		case step > 0:
			hi = p
		default:
			lo = p
		}
	}
	return probe{}, probe{}, false
}
