package gamma

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/roots"
	"github.com/ogive-go/ogive/avo/simd"
)

// poissonAsGamma uses P(X ≤ k) = Q(⌊k⌋ + 1, λ).
func poissonAsGamma(k, lambda Vec) (x, shape Vec) {
	below, above := k.Less(0), k.Equal(Inf)
	x = IsMean(lambda).Select(below.Select(Inf, above.Select(0, lambda)), NaN)
	return x, below.Or(above).Select(0, k.Floor())
}

func poissonMass(k, lambda Vec) Tail {
	// The first few need no logarithm.
	inside := IsCount(k).And(PositiveFinite(lambda))
	power := k.Greater(1).Select(k.Greater(2).Select(lambda.Mul(1./6), 0.5).Mul(lambda.Square()), k.Greater(0).Select(lambda, 1))
	t := Tail{Exponent: Exactly(lambda.Neg()), Factor: power}
	k.Less(4).And(lambda.Greater(0x1p-300)).And(lambda.Less(0x1p20)).Not().If(Assigned(&t), func() {
		c := countCentre(k)
		t = Tail{Exponent: c.exponent(k, Exactly(lambda)), Factor: c.factor}
	})
	inside.AndNot(isCentred(k, lambda)).Rarely(Assigned(&t), func() {
		t = Tail{Exponent: LogPoisson(k, Exactly(lambda), Log(lambda), ModestLogFactorial(k)), Factor: k.Const(1)}
	})
	inside.Not().If(Assigned(&t), func() {
		t = Tail{Exponent: Exactly(k.Equal(0).Select(0, -Inf)), Factor: IsMean(lambda).And(IsNumber(k)).Select(1, NaN)}
	})
	return t
}

// summedQuantile counts the steps of the CDF that lie below a probability, for a mean below 3.
// It is sure of the count if no step is so near that rough values could mislead it.
func summedQuantile(lambda, cdf Vec) (k Vec, isSure Mask) {
	const terms = 11
	term := QuickExp(lambda.Neg())
	lacking, k := cdf.Sub(term), lambda.Const(0)
	nearest := lacking.Abs()
	for j := 1; j <= terms; j++ {
		k, term = k.Add(Flag(lacking.Greater(0))), term.Mul(lambda.Mul(1/float64(j)))
		lacking = lacking.Sub(term)
		nearest = nearest.AtMost(lacking.Abs())
	}
	return k, nearest.Greater(0x1p-12).And(lacking.Less(0))
}

func (d Poisson) start(z, p, side Vec) (roots.Search, Vec) {
	lambda := d.Lambda
	// The Cornish–Fisher expansion, in s = z/√λ.
	mean := lambda.AtLeast(1e-300)
	root := mean.Sqrt()
	width := root.Inv()
	s := z.Mul(width).AtLeast(-1.5)
	guess := Horner(s, 1, 1./6, -1./72, 1./270).Mul(s).MulAdd(mean, s.MulAdd(-1./36, 1./3)).Add(mean)

	summed := p.Const(NaN)
	lambda.Less(3).If(Assigned(&summed), func() {
		k, isSure := summedQuantile(lambda, side.Greater(0).Select(p, p.SubFrom(1)))
		summed = isSure.Select(k, NaN)
	})
	s.Greater(2).AndNot(IsNumber(summed)).If(Assigned(&guess), func() {
		// It fails far above the mean. There r = k/λ solves r·log r − r + 1 = s²/2.
		r := Horner(s, 1, 1, 1./6)
		for range 3 {
			r = s.Square().MulAdd(0.5, r.Sub(1)).Div(QuickLog(r))
		}
		guess = r.MulAdd(mean, 0.25)
	})
	search, pending := roots.NewSearch(IsNumber(summed).Select(summed, guess), p.Const(1), lambda.Equal(0).Select(0, Inf), p, side, IsMean(lambda))

	// The quantile is the floor of the real a with Q(a, λ) = p. In this region the guess is within
	// half of miss from that a, which is about the first terms left out. The last two allow for
	// the rounding of the guess and of the tails. So mostly no tail need be computed.
	inRegion := lambda.Greater(0.25).And(z.Abs().Less(5)).And(s.Greater(-1)).And(s.Less(2))
	miss := s.Square().Square().Mul(s.Abs()).MulAdd(0.005, 0x1p-46).MulAdd(mean, s.Square().MulAdd(0.03, width.Square().MulAdd(0.06, root.Mul(0x1p-26))))
	return search.Trusting(inRegion.And(guess.Sub(miss).Floor().Equal(guess.Add(miss).Floor())).Or(IsNumber(summed)), pending)
}

type Poisson struct{ Lambda Vec }

func (Poisson) IsDiscrete() {}

var (
	poissonPoint  = Stage("PoissonAsGamma", ShortChain, poissonAsGamma)
	massOfPoisson = Stage("PoissonMass", FewChains, poissonMass)
	poissonCounts = roots.NewCounts("Poisson", Poisson.start)

	// Such a count cannot be told from k + 1, and its probability is the gamma density at λ.
	hugeCount = Stage("HugeCount", ShortChain, func(k Vec) Vec { return Flag(k.GreaterEq(HugeShapes).And(k.Less(Inf))) })
)

func (d Poisson) Tail(k, side Vec, as Finish) Vec {
	mean, k := poissonPoint(k, d.Lambda)
	return Poisson{mean}.RealTail(k, side, as)
}

// RealTail takes any k ≥ 0, whole or not.
func (d Poisson) RealTail(k, side Vec, as Finish) Vec {
	one, side := k.Const(1), Opposite(side)
	result := FinishedTail[as](Point{d.Lambda, k, one, one}, side)
	return simd.Seldom(hugeCount(k), result, func() Vec { return as.Of(extremeGammaTail(extremeGamma{k, one, one}, d.Lambda), side) })
}

func (d Poisson) Density(k Vec, as Finish) Vec {
	one, result := k.Const(1), as.Of(massOfPoisson(k, d.Lambda), LowerSide(k))
	return simd.Seldom(hugeCount(k), result, func() Vec {
		return as.Of(extremeGammaDensity(extremeGamma{k, one, one}, IsMean(d.Lambda).Select(d.Lambda, NaN)), LowerSide(k))
	})
}

func (d Poisson) Quantile(p, side Vec) Vec { return poissonCounts.Quantile(d, p, side) }

func (d Poisson) LogQuantile(logp, side Vec, own Shared) Vec {
	return poissonCounts.LogQuantile(d, logp, side, own)
}
