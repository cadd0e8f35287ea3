package roots

import (
	"math"

	. "github.com/ogive-go/ogive/avo/formula"
)

// Where the tail is not monotone in the degrees of freedom x, a scan walks down
// from the top of their range, in u = log x, to the first change of sign. Where
// the residual dips toward zero between probes, it stops to find the bottom, as
// two roots may lie there.
type scan struct {
	scanResult
	probe               Vec // the u of x
	top, middle, bottom scanPoint
	end                 scanPoint // the lowest so far
}

// A scanResult is, in the end, a bracket from x to above, or NaN.
type scanResult struct {
	x, above Vec
	sign     Vec // of the residual at the top of the range
}

// A scanPoint's residual is times the scan's sign, so it is positive.
type scanPoint struct{ u, r Vec }

// scanTop is log 1e300.
const scanTop = 300 * math.Ln10

func choosePoint(m Mask, yes, no scanPoint) scanPoint {
	return scanPoint{m.Select(yes.u, no.u), m.Select(yes.r, no.r)}
}

func startScan(p, top Vec) (s scan, pending Vec) {
	none, inside := scanPoint{p.Const(Inf), p.Const(NaN)}, p.Greater(0).And(p.Less(1))
	x := inside.Select(Exp(Exactly(top)), NaN)
	return scan{scanResult{x, x, p.Const(NaN)}, top, none, none, none, none}, Flag(inside)
}

// stepScan takes the size of the other parameters as its scale; far above that,
// the tail is monotone.
func stepScan(value Vec, goal Pair, scale Vec, s scan) (next scan, pending Vec) {
	r := residual(value, goal)
	next.sign = IsNumber(s.sign).Select(s.sign, r.Sign().Or(1))
	here := scanPoint{s.probe, r.Mul(next.sign)}
	top, middle, bottom := s.top, s.middle, s.bottom

	// A walk slides the three points along. A search of a dip keeps the least in the middle.
	walking, higher, better := here.u.Less(bottom.u), here.u.Greater(middle.u), here.r.Less(middle.r)
	next.top = choosePoint(walking.Or(better.AndNot(higher)), middle, choosePoint(higher.AndNot(better), here, top))
	next.middle = choosePoint(walking, bottom, choosePoint(better, here, middle))
	next.bottom = choosePoint(walking.Or(higher.Or(better).Not()), here, choosePoint(better.And(higher), middle, bottom))
	next.end = choosePoint(walking, here, s.end)
	lastPositive := walking.Select(bottom.u, higher.Select(top.u, middle.u))

	top, middle, bottom = next.top, next.middle, next.bottom
	dip := middle.r.LessEq(top.r).And(middle.r.LessEq(bottom.r)).And(top.r.Add(bottom.r).Greater(middle.r.MulAdd(2.3, 0x1p-44)))
	dip = dip.And(top.u.Sub(bottom.u).Greater(1e-8))
	up, down := top.u.Sub(middle.u), bottom.u.Sub(middle.u)
	golden := up.Add(down).Greater(0).Select(up, down).MulAdd(0.382, middle.u)

	// Walk on from the end, in short steps where the tail may turn.
	u, size := next.end.u, QuickLog(scale.AtLeast(1).AtMost(1e290))
	// That is near 1, near the scale, and below the square of any noncentrality.
	distance := u.Abs().AtMost(u.Sub(size).Abs())
	step := distance.MulAdd(0.3, -1).AtLeast(0.75).AtMost(u.Greater(-8).And(u.Less(150)).Select(2.5, 40))
	step = u.Greater(size.Add(4)).Select(2.5, u.Greater(0).And(size.Less(24)).Select(0.75, step))
	// Two turning points may lie closer together than any fixed step. But above them the curve is
	// convex, so a step that goes only a little past the secant's root cannot pass over them.
	toRoot := middle.u.Sub(bottom.u).Mul(bottom.r).Div(middle.r.Sub(bottom.r))
	step = walking.And(toRoot.Greater(0)).Select(step.AtMost(toRoot.MulAdd(1.5, 1e-5)), step)
	onward := u.Sub(step).AtMost(size.Add(16)).AtLeast(-scanTop)
	// After a dip, the point before the end must not look like another.
	resumed := dip.Or(walking).Not()
	next.middle, next.bottom = choosePoint(resumed, scanPoint{u, u.Const(0)}, middle), choosePoint(resumed, next.end, bottom)
	next.probe = dip.Select(golden, onward)

	found := here.r.LessEq(0).And(IsNumber(s.sign))
	failed := u.LessEq(-scanTop).AndNot(dip).Or(IsNumber(r).Not()).AndNot(found)
	next.x, next.above = failed.Select(NaN, Exp(Exactly(found.Select(here.u, next.probe)))), Exp(Exactly(lastPositive))
	return next, Flag(found.Or(failed).Not())
}

func guessFromScan(found scanResult, smaller Vec) Guess {
	low, high := found.x, found.above
	// The sign is that of the smaller tail's slope at the root.
	span := QuickLog(high).Sub(QuickLog(low)).AtMost(2)
	start := low.Mul(QuickExp(span.Mul(0.5)))
	return Guess{start, span.Mul(0x1p-6).Add(low.Mul(0)), rootRange{found.sign.Mul(smaller), low.Const(0), low.Mul(1 - 0x1p-50), high.Mul(1 + 0x1p-50)}, low.Const(0)}
}
