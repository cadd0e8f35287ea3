package kernels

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
