// Package beta describes the incomplete beta function, and the beta, F, t, binomial and negative binomial distributions.
package beta

import (
	"slices"

	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/roots"
	"github.com/ogive-go/ogive/avo/simd"
)

// Functions lists the family's functions.
func Functions() []simd.Kernel {
	tuning := BlocksFrom(6)
	tail := func(side func(Vec) Vec) func(a, b, x Vec) Vec {
		return func(a, b, x Vec) Vec {
			return betaLimitTail(SharedProbability[Beta]("Beta")(Beta{a, b}, x, side(x)), a, b, x, side(x))
		}
	}
	inverse := func(side func(Vec) Vec) func(a, b, p Vec) Vec {
		return func(a, b, p Vec) Vec {
			return betaLimitQuantile(SharedQuantile[Beta]("Beta")(Beta{a, b}, p, side(p)), a, b, p, side(p))
		}
	}
	return slices.Concat([]simd.Kernel{
		Function("Lbeta(a b) dst", "is log B(a, b).", BlocksFrom(2), func(a, b Vec) Vec {
			return UnlessExtreme(a, b, logOfBeta(a, b), func() Vec { return extremeLogBeta(a, b) })
		}),
		Function("Incbet(a b x) dst", "is I(a, b, x).", tuning, tail(LowerSide)),
		Function("Incbetc(a b x) dst", "is its complement.", tuning, tail(UpperSide)),
		Function("Incbi(a b p) dst", "inverts Incbet.", tuning, inverse(LowerSide)),
		Function("Incbci(a b q) dst", "inverts Incbetc.", tuning, inverse(UpperSide)),
	},
		Methods[Beta]("Beta", tuning), Methods[F]("F", tuning), Methods[StudentsT]("StudentsT", tuning),
		Methods[Binomial]("Binomial", tuning), Methods[NegativeBinomial]("NegativeBinomial", tuning),
		Methods[NegativeBinomialMean]("NegativeBinomialMean", tuning))
}

var (
	logOfBeta     = Stage("LogOfBeta", ManyValues, lbeta)
	betaLimitTail = Stage("BetaLimitTail", ShortChain,
		func(result, a, b, x, side Vec) Vec { return BetaLimit(a, b).Tail(result, x, side) })
	betaLimitQuantile = Stage("BetaLimitQuantile", ShortChain,
		func(result, a, b, p, side Vec) Vec { return BetaLimit(a, b).Quantile(result, p, side) })
	densityOfBeta = Stage("BetaDensity", Compact, betaDensity)
	betaAtLogit   = Stage("BetaOfLogit", ManyValues, betaOfLogit)
)

type Beta struct{ Alpha, Beta Vec }

func (d Beta) at(x Vec) betaShare { return betaShare{x: x, shapes: ExactShapes(d.Alpha, d.Beta)} }

func (d Beta) Tail(x, side Vec, as Finish) Vec { return d.at(x).tail(side, as) }
func (d Beta) Probability(x, side Vec) Vec     { return d.at(x).probability(side) }

// SignedProbability is the tail finished [AsSigned], with exact ties.
func (d Beta) SignedProbability(x, side Vec) Vec {
	s := d.at(x)
	t := TailAt(s.spot())
	direct := t.Factor.Sign().Or(1)
	return s.orExtremeTail(asTrialsValue(t, direct, x, d.Alpha, d.Beta).Xor(direct.Xor(side).Sign()), side, AsSigned)
}

func (d Beta) Density(x Vec, as Finish) Vec {
	return quickBetaDensity(x, d, centreOfShapes(d.Alpha, d.Beta)).orGeneral(as, func() Vec {
		return d.at(x).density(as, func(exponent Pair) Tail { return densityOfBeta(x, d.Alpha, d.Beta, exponent) })
	})
}

func (d Beta) Quantile(p, side Vec) Vec {
	a, b := d.Alpha, d.Beta
	return d.unlessExtreme(betaAtLogit(betaRoot(betaTarget{p, a, b, side}, Scale(a, b))), p, side)
}

func (d Beta) LogQuantile(logp, side Vec, own Shared) Vec {
	return roots.UnitInterval(logp).LogQuantile(logp, side, own)
}

// QuantileAndComplement is x and 1 − x from one search.
func (d Beta) QuantileAndComplement(p, side Vec) (x, y Vec) {
	a, b := d.Alpha, d.Beta
	u := betaRoot(betaTarget{p, a, b, side}, Scale(a, b))
	return d.unlessExtreme(betaAtLogit(u), p, side), Beta{b, a}.unlessExtreme(betaAtLogit(u.Neg()), p, Opposite(side))
}

// unlessExtreme mends the usual quantile.
func (d Beta) unlessExtreme(usual, p, side Vec) Vec {
	a, b := d.Alpha, d.Beta
	return UnlessExtreme(a, b, usual, func() Vec {
		m := moveFor(a, b)
		return betaAtLogit(movedRoot(m, betaTarget{p, a.Mul(m.A), b.Mul(m.B), side}))
	})
}

// A betaShare is a point that is given as x itself: a beta variate, or the chance in some trials.
type betaShare struct {
	x      Vec
	shapes Shapes
}

func (s betaShare) spot() Spot { return spotOfShare(s.x, s.shapes) }

func (s betaShare) tail(side Vec, as Finish) Vec {
	return s.orExtremeTail(as.Of(TailAt(s.spot()), side), side, as)
}

// Probability is the value of a tail, with exact ties.
func (s betaShare) probability(side Vec) Vec {
	return s.orExtremeTail(asTrialsValue(TailAt(s.spot()), side, s.x, s.shapes.A.Hi, s.shapes.B.Hi), side, AsValue)
}

func (s betaShare) orExtremeTail(usual, side Vec, as Finish) Vec {
	return UnlessExtreme(s.shapes.A.Hi, s.shapes.B.Hi, usual, func() Vec { return as.Of(movedTail(movedBeta(s.x, s.shapes)), side) })
}

// Density finishes what a distribution makes of the exponent.
func (s betaShare) density(as Finish, from func(exponent Pair) Tail) Vec {
	return UnlessExtreme(s.shapes.A.Hi, s.shapes.B.Hi, as.Of(from(generalShare(s.x, s.shapes).Exponent), LowerSide(s.x)), func() Vec {
		return as.Of(from(movedBeta(s.x, s.shapes).exponent()), LowerSide(s.x))
	})
}
