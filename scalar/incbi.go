package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// Incbi returns the x at which Incbet(a, b, x) = p.
//
//   - Domain: a ≥ 0, b ≥ 0, 0 ≤ p ≤ 1. A shape of 0 or +Inf gives the limit, a
//     point mass, unless the other is the same.
//   - Special values: Incbi(a, b, 0) = 0, Incbi(a, b, 1) = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Incbi(a, b, p float64) float64 { return inverseBeta(a, b, p, lower) }

// Incbci returns the x at which Incbetc(a, b, x) = q.
//
//   - Domain: a ≥ 0, b ≥ 0, 0 ≤ q ≤ 1. A shape of 0 or +Inf gives the limit, a
//     point mass, unless the other is the same.
//   - Special values: Incbci(a, b, 0) = 1, Incbci(a, b, 1) = 0.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Incbci(a, b, q float64) float64 { return inverseBeta(a, b, q, upper) }

func inverseBeta(a, b, p float64, s side) float64 {
	if mass, isLimit := betaLimit(a, b); isLimit {
		return mass.point(p, s)
	}
	return Beta{a, b}.point(p, s)
}

// An oddsVariable is a variable v > 0 that places a beta distribution's point,
// by x/y = scale·v or scale·v². Odds keep the precision of both x and y, and the
// logarithm of either tail is concave in theirs, which suits Newton's method.
type oddsVariable struct {
	scale   wide
	squared bool
}

func (o oddsVariable) odds(v float64) wide {
	if o.squared {
		return o.scale.times(wideProduct(v, v))
	}
	return o.scale.times(widen(dd.From(v)))
}

// root returns the value of the variable at which the tail is t. It may be 0 or +Inf.
func (l betaLaw) root(t target, o oddsVariable) dd.Float {
	switch {
	case t.p == 0 && t.side == lower:
		return dd.From(0)
	case t.p == 0:
		return dd.From(math.Inf(1))
	case l.sizeReaches(hugeBetaSize):
		// The odds are normal about a/b. No squared variable has such shapes.
		center := widen(l.a).over(widen(l.b)).over(o.scale)
		return center.times(wide{m: dd.Sum(1, t.score()/math.Sqrt(l.roughSize()))}).narrow()
	}
	degree := 1.0
	if o.squared {
		degree = 2
	}
	start := exponential(dd.From((l.startLogOdds(t) - o.scale.log().Hi) / degree)).value()
	return invert(t, min(max(start, math.SmallestNonzeroFloat64), math.MaxFloat64), func(v float64) probe {
		point := l.atOdds(o.odds(v))
		return probe{point.tail(), point.kernel().times(dd.From(degree)), float64(degree * point.lambda.Hi)}
	})
}

// startLogOdds estimates log(x/y) at the tail t, for t.p > 0.
func (l betaLaw) startLogOdds(t target) float64 {
	if l.a.Hi > l.b.Hi {
		return -betaStart(l.b.Hi, l.a.Hi, target{t.p, !t.side})
	}
	return betaStart(l.a.Hi, l.b.Hi, t)
}

// betaStart is startLogOdds for a ≤ b.
func betaStart(a, b float64, t target) float64 {
	log := func(x float64) float64 { return dd.Log(dd.From(x)).Hi }
	if b < 1 {
		// The mass gathers at the ends, in the shares b : a, and leaves each as a power.
		if depth := t.logOn(lower).Hi - log(b/(a+b)); depth < 0 {
			return depth / a
		}
		return (log(a/(a+b)) - t.logOn(upper).Hi) / b
	}
	if z := t.score(); a >= 1 && z*z < 4*a {
		// Paulson: F is a ratio of gamma variables, whose cube roots are nearly normal.
		u, v := 1/a/9, 1/b/9
		zv := float64(z * z * v)
		spread := math.Sqrt(math.FMA(u, math.FMA(1-v, 1-v, -zv), (1-u)*(1-u)*v))
		cubeRoot := math.FMA(z, spread, (1-u)*(1-v)) / math.FMA(1-v, 1-v, -zv)
		return math.FMA(3, log(cubeRoot), log(a/b))
	}
	// −log y is nearly a gamma variable of shape a.
	logRate := log(math.FMA(a-1, 0.5, b))
	logGammaRoot := gammaLeadingRoot(a, t).Hi
	if logGammaRoot >= leadingTermSuffices {
		logGammaRoot = log(gammaStart(a, t, exponential(dd.From(logGammaRoot)).value()))
	}
	logDepth := logGammaRoot - logRate
	if logDepth < leadingTermSuffices {
		return logDepth
	}
	depth := exponential(dd.From(logDepth)).value()
	return depth + log(-dd.Expm1(dd.From(-depth)).Hi)
}
