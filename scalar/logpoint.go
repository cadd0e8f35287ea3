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

func (d Gamma) logPoint(logp float64, s side) float64 {
	problem := func(t search.Target) search.Problem { return search.GammaPoint(t, d.Shape, d.Rate) }
	return inverter{d.law().point, d.law().tail, problem}.logPoint(logp, s)
}

func (d ChiSquared) logPoint(logp float64, s side) float64 {
	problem := func(t search.Target) search.Problem { return search.ChiSquaredPoint(t, d.K, 0) }
	return inverter{d.law().point, d.law().tail, problem}.logPoint(logp, s)
}

func (d Beta) logPoint(logp float64, s side) float64 {
	problem := func(t search.Target) search.Problem { return search.BetaPoint(t, d.Alpha, d.Beta) }
	return inverter{d.point, d.tail, problem}.logPoint(logp, s)
}

func (d F) logPoint(logp float64, s side) float64 {
	problem := func(t search.Target) search.Problem { return search.FPoint(t, d.D1, d.D2, 0) }
	return inverter{d.point, d.tail, problem}.logPoint(logp, s)
}

func (d Normal) logPoint(logp float64, s side) float64 {
	z := NdtriExp(logp)
	if s == upper {
		z = -z
	}
	switch {
	case !d.valid():
		return math.NaN()
	case !positive(math.Abs(z)):
		return z
	}
	return d.point(dd.From(z))
}

func (d StudentsT) logPoint(logp float64, s side) float64 {
	switch {
	case d.isNormal():
		return standardNormal.logPoint(logp, s)
	case positive(d.Nu) && math.Abs(logp+math.Ln2) < 0.25:
		// Near the median x is proportional to 2p − 1, of which a rounded p holds few bits.
		excess := dd.Expm1(dd.Ln2.AddFloat64(logp).AddFloat64(dd.Ln2Rest)).Hi
		distance := d.law().root(target{math.Abs(excess), lower}, d.variable()).Hi
		if excess < 0 == (s == lower) {
			return -distance
		}
		return distance
	}
	problem := func(t search.Target) search.Problem { return search.TPoint(t, d.Nu, 0) }
	return inverter{d.point, d.tail, problem}.logPoint(logp, s)
}

func (d NoncentralChiSquared) logPoint(logp float64, s side) float64 {
	problem := func(t search.Target) search.Problem { return search.ChiSquaredPoint(t, d.K, d.Lambda) }
	return inverter{d.point, d.tail, problem}.logPoint(logp, s)
}

func (d NoncentralF) logPoint(logp float64, s side) float64 {
	problem := func(t search.Target) search.Problem { return search.FPoint(t, d.D1, d.D2, d.Lambda) }
	return inverter{d.point, d.tail, problem}.logPoint(logp, s)
}

func (d NoncentralT) logPoint(logp float64, s side) float64 {
	switch {
	case d.Delta == 0:
		return StudentsT{d.Nu}.logPoint(logp, s)
	case d.valid() && math.IsInf(d.Nu, 1):
		if x := (Normal{d.Delta, 1}).logPoint(logp, s); !d.cancels(x) {
			return x
		}
	}
	problem := func(t search.Target) search.Problem { return search.TPoint(t, d.Nu, d.Delta) }
	return inverter{d.point, d.tail, problem}.logPoint(logp, s)
}
