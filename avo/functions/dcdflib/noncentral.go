package dcdflib

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/noncentral"
	"github.com/ogive-go/ogive/avo/functions/roots"
	"github.com/ogive-go/ogive/avo/functions/solvers"
)

func cdfchn(which, p, q, x, df, pnonc Vec) (_, _, _, _, _, status, bound Vec) {
	tail := func(df, pnonc, side Vec) Vec {
		return MagnifiedTail(noncentral.ChiSquared{K: df, Lambda: pnonc}, x, side)
	}
	t, tails := noncentralTails(&p, &q, unit, func() pair { return cumchn(x, df, pnonc) })
	status, bound = solve(which, tails,
		one(&x, halfLine, func() Vec { return quantile("NoncentralChiSquared", noncentral.ChiSquared{K: df, Lambda: pnonc}, t) }),
		one(&df, parameter, func() Vec {
			return t.seek(func(df, side Vec) Vec { return tail(df, pnonc, side) }).
				OrDirection(func(p Vec) roots.Guess { return solvers.GuessChiSquaredDegrees(p, x, pnonc) })
		}),
		one(&pnonc, lambda, func() Vec {
			return t.seek(func(pnonc, side Vec) Vec { return tail(df, pnonc, side) }).
				OrDirection(func(p Vec) roots.Guess { return noncentral.GuessNoncentrality(p, x, df, p.Const(Inf)) })
		}))
	return p, q, x, df, pnonc, status, bound
}

func cdffnc(which, p, q, f, dfn, dfd, pnonc Vec) (_, _, _, _, _, _, status, bound Vec) {
	with := func(pnonc Vec) noncentral.F { return noncentral.F{D1: dfn, D2: dfd, Lambda: pnonc} }
	t, tails := noncentralTails(&p, &q, unit, func() pair { return cumfnc(f, dfn, dfd, pnonc) })
	degrees := func() Vec { return degreesOfNoncentralF(t, which, f, with(pnonc)) }
	status, bound = solve(which, tails,
		one(&f, halfLine, func() Vec { return quantile("NoncentralF", with(pnonc), t) }),
		one(&dfn, parameter, degrees),
		one(&dfd, parameter, degrees),
		one(&pnonc, lambda, func() Vec {
			return t.seek(func(pnonc, side Vec) Vec { return MagnifiedTail(with(pnonc), f, side) }).
				OrDirection(func(p Vec) roots.Guess { return noncentral.GuessNoncentrality(p, f.Mul(dfn), dfn, dfd) })
		}))
	return p, q, f, dfn, dfd, pnonc, status, bound
}

var degreesOfNoncentralF = Routine("DegreesOfNoncentralF", func(t pair, which, f Vec, d noncentral.F) Vec {
	return t.largestDegrees(func(trial, side Vec) Vec {
		central := withDegrees(trial, which, d.D1, d.D2)
		return MagnifiedTail(noncentral.F{D1: central.D1, D2: central.D2, Lambda: d.Lambda}, f, side)
	}, givenDegrees(which, d.D1, d.D2), d.Lambda)
})

func cdftnc(which, p, q, x, df, pnonc Vec) (_, _, _, _, _, status, bound Vec) {
	tail := func(df, pnonc, side Vec) Vec { return MagnifiedTail(noncentral.T{Nu: df, Delta: pnonc}, x, side) }
	t, tails := noncentralTails(&p, &q, positiveUnit, func() pair { return cumtnc(x, df, pnonc) })
	status, bound = solve(which, tails,
		one(&x, line, func() Vec { return quantile("NoncentralT", noncentral.T{Nu: df, Delta: pnonc}, t) }),
		one(&df, degreesOfT, func() Vec {
			return t.largestDegrees(func(df, side Vec) Vec { return tail(df, pnonc, side) }, pnonc, pnonc)
		}),
		one(&pnonc, delta, func() Vec {
			return t.seek(func(pnonc, side Vec) Vec { return tail(df, pnonc, side) }).
				OrDirection(func(p Vec) roots.Guess { return solvers.GuessStudentNoncentrality(p, x, df) })
		}))
	return p, q, x, df, pnonc, status, bound
}
