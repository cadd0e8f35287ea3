package dcdflib

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/beta"
	"github.com/ogive-go/ogive/avo/functions/gamma"
	"github.com/ogive-go/ogive/avo/functions/normal"
	"github.com/ogive-go/ogive/avo/functions/roots"
	"github.com/ogive-go/ogive/avo/functions/solvers"
)

func cdfbet(which, p, q, x, y, a, b Vec) (_, _, _, _, _, _, status, bound Vec) {
	t, point := pair{p, q}, pair{x, y}
	status, bound = solve(which,
		both(&p, &q, unit, unit, func() pair { return cumbet(x, y, a, b) }),
		both(&x, &y, unit, unit, func() pair { return betaQuantile(t, a, b) }),
		one(&a, parameter, func() Vec { return firstShape(t, point, b) }),
		one(&b, parameter, func() Vec { return firstShape(t.swapped(), point.swapped(), a) }))
	return p, q, x, y, a, b, status, bound
}

func cdfchi(which, p, q, x, df Vec) (_, _, _, _, status, bound Vec) {
	t := pair{p, q}
	status, bound = solve(which,
		both(&p, &q, unit, positiveUnit, func() pair { return cumchi(x, df) }),
		one(&x, halfLine, func() Vec { return quantile("ChiSquared", gamma.ChiSquared{K: df}, t) }),
		one(&df, parameter, func() Vec { return gammaShape(t, x, x.Const(0.5)).Mul(2) }))
	return p, q, x, df, status, bound
}

// DCDFLIB's scale is a rate. The CDF depends on its product with x.
func cdfgam(which, p, q, x, shape, rate Vec) (_, _, _, _, _, status, bound Vec) {
	t := pair{p, q}
	status, bound = solve(which,
		both(&p, &q, unit, positiveUnit, func() pair { return gammaTails(x, gamma.Gamma{Shape: shape, Rate: rate}) }),
		one(&x, halfLine, func() Vec { return gammaQuantile(t, shape, rate) }),
		one(&shape, parameter, func() Vec { return gammaShape(t, x, rate) }),
		one(&rate, parameter, func() Vec {
			answer := gammaQuantile(t, shape, x.AtMost(Largest))
			return x.Equal(0).Select(Inf, answer)
		}))
	return p, q, x, shape, rate, status, bound
}

func cdff(which, p, q, f, dfn, dfd Vec) (_, _, _, _, _, status, bound Vec) {
	t := pair{p, q}
	degrees := func() Vec { return degreesOfF(t, which, f, dfn, dfd) }
	status, bound = solve(which,
		both(&p, &q, unit, positiveUnit, func() pair { return cumf(f, dfn, dfd) }),
		one(&f, halfLine, func() Vec { return quantile("F", beta.F{D1: dfn, D2: dfd}, t) }),
		one(&dfn, parameter, degrees),
		one(&dfd, parameter, degrees))
	return p, q, f, dfn, dfd, status, bound
}

// withDegrees puts a trial value in the place of the degrees that which names: 3 for the numerator's.
var withDegrees = Stage("WithDegrees", ShortChain, func(trial, which, dfn, dfd Vec) beta.F {
	return beta.F{D1: which.Equal(3).Select(trial, dfn), D2: which.Equal(3).Select(dfd, trial)}
})

func givenDegrees(which, dfn, dfd Vec) Vec { return which.Equal(3).Select(dfd, dfn) }

var (
	curveOfF = Routine("FCurve", func(trial, side, which, f, dfn, dfd Vec) Vec {
		return MagnifiedTail(withDegrees(trial, which, dfn, dfd), f, side)
	})
	degreesOfF = Routine("DegreesOfF", func(t pair, which, f, dfn, dfd Vec) Vec {
		tail := func(trial, side Vec) Vec { return curveOfF(trial, side, which, f, dfn, dfd) }
		return t.largestDegrees(tail, givenDegrees(which, dfn, dfd), f.Const(0))
	})
)

func cdft(which, p, q, x, df Vec) (_, _, _, _, status, bound Vec) {
	t := pair{p, q}
	status, bound = solve(which,
		both(&p, &q, positiveUnit, positiveUnit, func() pair { return cumt(x, df) }),
		one(&x, line, func() Vec { return quantile("StudentsT", beta.StudentsT{Nu: df}, t) }),
		one(&df, degreesOfT, func() Vec {
			answer := t.seek(varying(x, func(nu Vec) beta.StudentsT { return beta.StudentsT{Nu: nu} })).
				OrDirection(func(p Vec) roots.Guess { return solvers.GuessStudentDegrees(x, p) })
			// The CDF only tends to 1/2 as the degrees vanish, though rounding gets there.
			return t.P.AtMost(t.Q).GreaterEq(0.5).Select(-Inf, answer)
		}))
	return p, q, x, df, status, bound
}

func cdfnor(which, p, q, x, mean, sd Vec) (_, _, _, _, _, status, bound Vec) {
	t := pair{p, q}
	status, bound = solve(which,
		both(&p, &q, positiveUnit, positiveUnit, func() (t pair) {
			t.P, t.Q = normal.Tails(normal.Standardized(x, mean, sd))
			return t
		}),
		one(&x, location, func() Vec { return normal.Unstandardized(normalQuantile(t), mean, sd) }),
		one(&mean, location, func() Vec { return normal.Unstandardized(normalQuantile(t.swapped()), x, sd) }),
		one(&sd, parameter, func() Vec {
			z := normalQuantile(t).Round()
			return x.Equal(mean).Select(0, z.Equal(0).Select(Inf, x.Sub(mean).Div(z)))
		}))
	return p, q, x, mean, sd, status, bound
}
