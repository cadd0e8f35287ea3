package scalar

import "math"

// A pointMass is what the gamma and beta functions turn into as a shape goes to 0
// or +Inf: all the mass is at one end of [0, top]. The ends themselves keep the
// values that they have for every other shape.
type pointMass struct{ at, top float64 }

// gammaLimit returns the point mass for a shape, if that is at a limit.
func gammaLimit(a float64) (pointMass, bool) {
	return pointMass{math.Abs(a), math.Inf(1)}, a == 0 || math.IsInf(a, 1)
}

// betaLimit is gammaLimit for two shapes. There is none where both are 0, or both +Inf.
func betaLimit(a, b float64) (pointMass, bool) {
	atZero := func(a, b float64) bool { return (a == 0 || math.IsInf(b, 1)) && 0 <= a && a < b }
	if atZero(a, b) {
		return pointMass{0, 1}, true
	}
	return pointMass{1, 1}, atZero(b, a)
}

// probability returns the mass on side s of x.
func (m pointMass) probability(x float64, s side) float64 {
	switch {
	case !(x >= 0 && x <= m.top):
		return math.NaN()
	case x > m.at || x == m.top:
		return aboveSupport.on(s)
	}
	return belowSupport.on(s)
}

// point returns the x that has the probability p on side s.
func (m pointMass) point(p float64, s side) float64 {
	switch t := smallerTail(p, s); {
	case !isProbability(p):
		return math.NaN()
	case t.p > 0:
		return m.at
	case t.side == upper:
		return m.top
	}
	return 0
}
