package kernels

import "github.com/ogive-go/ogive/avo/simd"

func isMean(lambda vec) mask { return lambda.GreaterEq(0).And(lambda.Less(inf)) }

// poissonAsGamma uses P(X ≤ k) = Q(⌊k⌋ + 1, λ).
func poissonAsGamma(k, lambda vec) (x, shape vec) {
	below, above := k.Less(0), k.Equal(inf)
	x = isMean(lambda).Select(below.Select(inf, above.Select(0, lambda)), nan)
	return x, below.Or(above).Select(0, k.Floor())
}

func isCount(k vec) mask { return isMean(k).And(k.Floor().Equal(k)) }

func poissonMass(k, lambda vec) tail {
	exponent := logPoisson(k, exactly(lambda), log(lambda), logFactorial(k))
	atEdge := exactly(k.Equal(0).Select(0, -inf))
	return tail{
		choose(isCount(k).And(lambda.Greater(0)), exponent, atEdge),
		isMean(lambda).And(isNumber(k)).Select(1, nan),
	}
}

func poissonStart(p, lambda, side vec) (search, vec) {
	// The Cornish–Fisher expansion, in s = z/√λ.
	mean := lambda.AtLeast(1e-300)
	s := ndtri(p).Mul(side).Div(mean.Sqrt()).AtLeast(-1.5)
	guess := horner(s, 1, 1./6, -1./72, 1./270).Mul(s).MulAdd(mean, s.MulAdd(-1./36, 1./3)).Add(mean)

	s.Greater(2).If(assigned(&guess), func() {
		// It fails far above the mean. There r = k/λ solves r·log r − r + 1 = s²/2.
		r := horner(s, 1, 1, 1./6)
		for range 3 {
			r = s.Square().MulAdd(0.5, r.Sub(1)).Div(logNormal(r).round())
		}
		guess = r.MulAdd(mean, 0.25)
	})
	return newSearch(guess, p.Const(1), lambda.Equal(0).Select(0, inf), p, side, isMean(lambda))
}

type poisson struct{ lambda vec }

var (
	poissonPoint       = stage("PoissonAsGamma", shortChain, poissonAsGamma)
	massOfPoisson      = stage("PoissonMass", manyValues, poissonMass)
	startPoissonSearch = stage("PoissonStart", manyValues, poissonStart)
	opposite           = stage("Opposite", shortChain, vec.Neg)

	// Such a count cannot be told from k + 1, and its probability is the gamma density at λ.
	hugeCount = stage("HugeCount", shortChain, func(k vec) vec { return flag(k.GreaterEq(hugeShapes).And(k.Less(inf))) })
)

func (d poisson) tail(k, side vec, as finish) vec {
	mean, k := poissonPoint(k, d.lambda)
	return poisson{mean}.realTail(k, side, as)
}

// realTail takes any k ≥ 0, whole or not.
func (d poisson) realTail(k, side vec, as finish) vec {
	one, side := k.Const(1), opposite(side)
	result := gammaTail[as](gammaPoint{d.lambda, k, one, one}, side)
	return simd.Seldom(hugeCount(k), result, func() vec { return as.of(extremeGammaTail(extremeGamma{k, one, one}, d.lambda), side) })
}

func (d poisson) density(k vec, as finish) vec {
	one, result := k.Const(1), as.of(massOfPoisson(k, d.lambda), lowerSide(k))
	return simd.Seldom(hugeCount(k), result, func() vec {
		return as.of(extremeGammaDensity(extremeGamma{k, one, one}, isMean(d.lambda).Select(d.lambda, nan)), lowerSide(k))
	})
}

func (d poisson) quantile(p, side vec) vec {
	s, pending := startPoissonSearch(p, d.lambda, side)
	return s.finish(pending, p, side, func(k vec) vec { return probability(d, k, side) })
}
