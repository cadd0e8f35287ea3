package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
	"github.com/ogive-go/ogive/scalar/internal/search"
)

// Below underflowLog, a probability is about to lose bits.
const underflowLog = -708

// smallerTailOfLog restates the probability exp(logp) on side s as a target, for
// logp ≤ 0. It rounds once, which moves a quantile no more than its bound allows for.
func smallerTailOfLog(logp float64, s side) target {
	if logp > -math.Ln2 {
		return target{0 - dd.Expm1(dd.From(logp)).Hi, !s}
	}
	return target{exponential(dd.From(logp)).value(), s}
}

// An inverter is what the inverses of a continuous distribution's log tails need of it.
type inverter struct {
	point   func(p float64, s side) float64
	tail    func(x float64) tail
	problem func(search.Target) search.Problem
}

// logPoint returns the x that has the probability exp(logp) on side s. That is a plain
// quantile until the probability underflows, and then a search on the tail's logarithm.
func (v inverter) logPoint(logp float64, s side) float64 {
	if !(logp <= 0) {
		return math.NaN()
	}
	if logp >= underflowLog || math.IsInf(logp, -1) {
		t := smallerTailOfLog(logp, s)
		return v.point(t.p, t.side)
	}
	least, most := v.point(0, lower), v.point(0, upper)
	if math.IsNaN(least) {
		return least
	}
	goal := search.LogLower(logp)
	if s == upper {
		goal = search.LogUpper(logp)
	}
	return solve(v.problem(goal), v.tail).Or(least, most)
}

// logCount returns the smallest whole k at which the logarithm of the tail on side s has
// reached logp. It starts from the plain quantile, which count gives, and compares logp
// with the rounded logarithms, so it agrees exactly with LogCDF and LogSurvival.
func logCount(logp float64, s side, count func(p float64, s side) float64, at func(k float64) tail) float64 {
	last := count(0, upper)
	if !(logp <= 0) || math.IsNaN(last) {
		return math.NaN()
	}
	if logp == 0 || math.IsInf(logp, -1) {
		t := smallerTailOfLog(logp, s)
		return count(t.p, t.side)
	}
	t := smallerTailOfLog(max(logp, underflowLog), s)
	return firstCount(count(t.p, t.side), last, func(k float64) bool { return s.reaches(at(k).logOn(s).Hi, logp) })
}
