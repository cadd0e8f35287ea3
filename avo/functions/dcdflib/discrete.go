package dcdflib

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/gamma"
	"github.com/ogive-go/ogive/avo/functions/roots"
	"github.com/ogive-go/ogive/avo/functions/solvers"
)

func cdfbin(which, p, q, s, xn, pr, ompr Vec) (_, _, _, _, _, _, status, bound Vec) {
	t, miss := pair{p, q}, pair{ompr, pr}
	// The successes end at xn, if that is given and valid. A fault in xn is reported as its own.
	successes := domain{0, xn.Greater(0).AndNot(which.Equal(3)).Select(xn.AtMost(Largest), Largest)}
	// If every trial succeeds, the CDF jumps from 1 to 0 as xn leaves s.
	jumps := func() Mask { return miss.P.Equal(0).And(t.P.AtMost(t.Q).Greater(0)) }
	trials := domain{jumps().Select(s.AtLeast(least), least), Largest}
	status, bound = solve(which,
		both(&p, &q, unit, unit, func() pair { return cumbin(s, xn, pr, ompr) }),
		one(&s, successes, func() Vec {
			answer := t.seek(func(s, side Vec) Vec { return binomialCurve(s, xn, miss, side) }).
				OrDirection(func(p Vec) roots.Guess { return solvers.GuessSuccesses(p, xn, pr, ompr) })
			return answer.AtMost(xn)
		}),
		// The search is for xn − s, which may be far smaller than s.
		one(&xn, parameter, func() Vec {
			failures := firstShape(t, miss, s.Add(1))
			return jumps().Select(-Inf, failures.AtLeast(0).Add(s))
		}).answeringIn(trials),
		both(&pr, &ompr, unit, unit, func() pair {
			chance := betaQuantile(t.swapped(), s.Add(1), xn.Sub(s))
			// If s is xn, the CDF is 1 for any chance, and a smaller p would need an infinite one.
			isCertain := t.Q.Equal(0)
			return pair{isCertain.Select(0, s.Equal(xn).Select(Inf, chance.P)), isCertain.Select(1, chance.Q)}
		}))
	return p, q, s, xn, pr, ompr, status, bound
}

func binomialCurve(s, xn Vec, miss pair, side Vec) Vec {
	tail := betaCurve(miss, xn.Sub(s), s.Add(1), side)
	return s.GreaterEq(xn).Select(side.Greater(0).Select(Magnification, 0), tail)
}

// With xn = 0 there is no failure, and the CDF is 1 whatever s and pr are.
func cdfnbn(which, p, q, s, xn, pr, ompr Vec) (_, _, _, _, _, _, status, bound Vec) {
	t, chance := pair{p, q}, pair{pr, ompr}
	status, bound = solve(which,
		both(&p, &q, unit, positiveUnit, func() pair { return cumnbn(s, xn, pr, ompr) }),
		one(&s, count, func() Vec {
			answer := t.seek(func(s, side Vec) Vec { return betaCurve(chance, xn, s.Add(1), side) }).
				OrDirection(func(p Vec) roots.Guess { return solvers.GuessFailures(p, xn, pr, ompr) })
			return xn.Equal(0).Select(-Inf, answer)
		}),
		one(&xn, count, func() Vec { return firstShape(t, chance, s.Add(1)) }).answeringIn(parameter),
		both(&pr, &ompr, unit, unit, func() pair {
			answer := betaQuantile(t, xn, s.Add(1))
			return pair{xn.Equal(0).Select(-Inf, answer.P), answer.Q}
		}))
	return p, q, s, xn, pr, ompr, status, bound
}

func cdfpoi(which, p, q, s, xlam Vec) (_, _, _, _, status, bound Vec) {
	t := pair{p, q}
	status, bound = solve(which,
		both(&p, &q, unit, positiveUnit, func() pair { return cumpoi(s, xlam) }),
		one(&s, count, func() Vec {
			return t.seek(func(s, side Vec) Vec { return gamma.Poisson{Lambda: xlam}.RealTail(s, side, AsMagnified) }).
				OrDirection(func(p Vec) roots.Guess { return solvers.GuessEvents(p, xlam) })
		}),
		one(&xlam, count, func() Vec { return gammaQuantile(t.swapped(), s.Add(1), s.Const(1)) }))
	return p, q, s, xlam, status, bound
}
