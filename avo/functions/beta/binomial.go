package beta

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/roots"
)

// A count of successes or of failures in Bernoulli trials is the beta distribution at
// the chance p. The step is 1 for the shapes of a tail, and 0 for those of a probability.
type asBeta func(k, n, p, step Vec) (x Vec, s Shapes)

func (convert asBeta) forTail(k, n, p Vec) betaShare { return convert.at(k, n, p, 1) }
func (convert asBeta) forMass(k, n, p Vec) betaShare { return convert.at(k, n, p, 0) }

func (convert asBeta) at(k, n, p Vec, step int) betaShare {
	x, shapes := convert(k, n, p, k.Const(step))
	return betaShare{x, shapes}
}

// A binomial's lower tail is the beta distribution's upper one.
type Binomial struct{ N, P Vec }

func (Binomial) IsDiscrete() {}

var (
	wholeBinomial  = asBeta(Stage("BinomialAsBeta", ShortChain, binomialAsBeta))
	realBinomial   = asBeta(Stage("RealBinomialAsBeta", ShortChain, realBinomialAsBeta))
	massOfBinomial = Stage("BinomialMass", Compact, binomialMass)
	modestChance   = Stage("ModestChance", ShortChain, func(p Vec) Vec { return p.AtLeast(leastShare) })
	binomialCounts = roots.NewCounts("Binomial", Binomial.start)
)

func (d Binomial) Tail(k, side Vec, as Finish) Vec {
	return d.byTrials(k, func(t Tail, _, _ Vec) Vec { return as.Of(t, Opposite(side)) }, func() Vec {
		return wholeBinomial.forTail(k, d.N, d.P).tail(Opposite(side), as)
	})
}

// RealTail takes real counts.
func (d Binomial) RealTail(k, side Vec, as Finish) Vec {
	return realBinomial.forTail(k, d.N, d.P).tail(Opposite(side), as)
}

func (d Binomial) Probability(k, side Vec) Vec {
	return d.byTrials(k, func(t Tail, a, b Vec) Vec { return asTrialsValue(t, Opposite(side), d.P, a, b) }, func() Vec {
		return wholeBinomial.forTail(k, d.N, d.P).probability(Opposite(side))
	})
}

func (d Binomial) Density(k Vec, as Finish) Vec {
	a, b := binomialShapes(k, d.N)
	return quickBinomialMass(k, a, b, d, centreOfShapes(a, b)).orGeneral(as, func() Vec {
		return wholeBinomial.forMass(k, d.N, d.P).density(as, func(exponent Pair) Tail { return massOfBinomial(k, d.N, d.P, exponent) })
	})
}

// QuickMass is the probability of a count in the support, for fewer than 2⁴⁴ trials. It raises a chance below
// 2⁻⁹⁰⁰ to that.
func (d Binomial) QuickMass(k Vec) Tail {
	a, b := binomialShapes(k, d.N)
	return quickBinomialMass(k, a, b, Binomial{d.N, modestChance(d.P)}, centreOfShapes(a, b)).Tail
}

func (d Binomial) Quantile(target, side Vec) Vec { return binomialCounts.Quantile(d, target, side) }

func (d Binomial) LogQuantile(logp, side Vec, own Shared) Vec {
	return binomialCounts.LogQuantile(d, logp, side, own)
}

type NegativeBinomial struct{ N, P Vec }

func (NegativeBinomial) IsDiscrete() {}

var (
	wholeNegativeBinomial  = asBeta(Stage("NegativeBinomialAsBeta", ShortChain, negativeBinomialAsBeta))
	realNegativeBinomial   = asBeta(Stage("RealNegativeBinomialAsBeta", ShortChain, realNegativeBinomialAsBeta))
	massOfNegativeBinomial = Stage("NegativeBinomialMass", Compact, negativeBinomialMass)
	negativeBinomialCounts = roots.NewCounts("NegativeBinomial", NegativeBinomial.start)
)

func (d NegativeBinomial) Tail(k, side Vec, as Finish) Vec {
	return wholeNegativeBinomial.forTail(k, d.N, d.P).tail(side, as)
}

// RealTail takes a real count.
func (d NegativeBinomial) RealTail(k, side Vec, as Finish) Vec {
	return realNegativeBinomial.forTail(k, d.N, d.P).tail(side, as)
}

func (d NegativeBinomial) Probability(k, side Vec) Vec {
	return wholeNegativeBinomial.forTail(k, d.N, d.P).probability(side)
}

func (d NegativeBinomial) Density(k Vec, as Finish) Vec {
	whole := wholeCount(k)
	return quickNegativeBinomialMass(k, whole, d, centreOfShapes(d.N, whole)).orGeneral(as, func() Vec {
		return wholeNegativeBinomial.forMass(k, d.N, d.P).density(as, func(exponent Pair) Tail { return massOfNegativeBinomial(k, d.N, d.P, exponent) })
	})
}

func (d NegativeBinomial) Quantile(target, side Vec) Vec {
	return negativeBinomialCounts.Quantile(d, target, side)
}

func (d NegativeBinomial) LogQuantile(logp, side Vec, own Shared) Vec {
	return negativeBinomialCounts.LogQuantile(d, logp, side, own)
}
