// Package noncentral describes the noncentral χ², F and t distributions.
package noncentral

import (
	"slices"

	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/beta"
	"github.com/ogive-go/ogive/avo/functions/gamma"
	"github.com/ogive-go/ogive/avo/functions/roots"
	"github.com/ogive-go/ogive/avo/simd"
)

// Functions lists the family's functions.
func Functions() []simd.Kernel {
	tuning := BlocksFrom(12)
	return slices.Concat(Methods[ChiSquared]("NoncentralChiSquared", tuning), Methods[F]("NoncentralF", tuning), Methods[T]("NoncentralT", tuning))
}

type ChiSquared struct{ K, Lambda Vec }

func (d ChiSquared) ladder(x Vec) gammaLadder  { return gammaLadder{x, Halved(d.K)} }
func (d ChiSquared) central() gamma.ChiSquared { return gamma.ChiSquared{K: d.K} }

func (d ChiSquared) Tail(x, side Vec, as Finish) Vec {
	if as == AsLog {
		return logTail(d, x, side, func() Vec { return d.farTail(x, side) })
	}
	result := finishTotal[as](chiSquaredMixture(d.ladder(x), Halved(d.Lambda), side), side)
	return UnlessExtreme(d.K, d.K, result, func() Vec { return finishTotal[as](extremeChiSquaredMixture(d, x, side), side) })
}

func (d ChiSquared) farTail(x, side Vec) Vec {
	result := UnlessExtreme(d.K, d.K, farChiSquaredMixture(d.ladder(x), Halved(d.Lambda), side), func() Vec { return d.extremeFarTail(x, side) })
	return unlessCentral(result, x, d.K, d.Lambda, func() Vec { return d.central().Tail(x, side, AsLog) })
}

func (d ChiSquared) Density(x Vec, as Finish) Vec {
	result := as.Of(chiSquaredDensity(d.ladder(x), Halved(d.Lambda)), LowerSide(x))
	result = UnlessExtreme(d.K, d.K, result, func() Vec { return as.Of(extremeChiSquaredDensity(d, x), LowerSide(x)) })
	return unlessCentral(result, x, d.K, d.Lambda, func() Vec { return d.central().Density(x, as) })
}

func (d ChiSquared) Quantile(p, side Vec) Vec {
	return roots.Seek(p, side, func(x, side Vec) Vec { return MagnifiedTail(d, x, side) }).FromGuess(func(p Vec) roots.Guess {
		return roots.PositiveQuantile(p, d.K.Add(d.Lambda), relativeSpread(d.K, d.Lambda)).Needing(IsValid(d.K, d.Lambda))
	}, 0, Inf)
}

func (d ChiSquared) LogQuantile(logp, side Vec, own Shared) Vec {
	return roots.HalfLine(logp).LogQuantile(logp, side, own)
}

type F struct{ D1, D2, Lambda Vec }

func (d F) central() beta.F { return beta.F{D1: d.D1, D2: d.D2} }

func (d F) ladder(f Vec) betaLadder {
	a := Halved(d.D1)
	return betaLadder{a, f, a, beta.ShapeOfF(d.D2)}
}

func (d F) Tail(f, side Vec, as Finish) Vec {
	if as == AsLog {
		return logTail(d, f, side, func() Vec { return d.farTail(f, side) })
	}
	result := finishTotal[as](fMixture(d.ladder(f), Halved(d.Lambda), side), side)
	return UnlessExtreme(d.D1, d.D2, result, func() Vec { return finishTotal[as](extremeFMixture(d, f, side), side) })
}

func (d F) farTail(f, side Vec) Vec {
	result := UnlessExtreme(d.D1, d.D2, farFMixture(d.ladder(f), Halved(d.Lambda), side), func() Vec { return d.extremeFarTail(f, side) })
	return unlessCentral(result, f, d.D1, d.Lambda, func() Vec { return d.central().Tail(f, side, AsLog) })
}

func (d F) Density(f Vec, as Finish) Vec {
	result := as.Of(fDensity(d.ladder(f), Halved(d.Lambda), f), LowerSide(f))
	result = UnlessExtreme(d.D1, d.D2, result, func() Vec { return as.Of(extremeFDensity(d, f), LowerSide(f)) })
	return unlessCentral(result, f, d.D1, d.Lambda, func() Vec { return d.central().Density(f, as) })
}

func (d F) Quantile(p, side Vec) Vec {
	return roots.Seek(p, side, func(f, side Vec) Vec { return MagnifiedTail(d, f, side) }).FromGuess(func(p Vec) roots.Guess {
		spread := relativeSpread(d.D1, d.Lambda).Square().Add(d.D2.Inv().Mul(2)).Sqrt()
		return roots.PositiveQuantile(p, d.Lambda.Div(d.D1).Add(1), spread).Needing(IsValid(d.D1, d.Lambda).And(d.D2.Greater(0)))
	}, 0, Inf)
}

func (d F) LogQuantile(logp, side Vec, own Shared) Vec {
	return roots.HalfLine(logp).LogQuantile(logp, side, own)
}

type T struct{ Nu, Delta Vec }

func (d T) central() beta.StudentsT { return beta.StudentsT{Nu: d.Nu} }

func (d T) Tail(t, side Vec, as Finish) Vec {
	if as == AsLog {
		return logTail(d, t, side, func() Vec { return d.farTail(t, side) })
	}
	result := finishTotal[as](studentMixture(t, shapeOfT(d.Nu), d.Delta, side), side)
	return UnlessExtreme(d.Nu, d.Nu, result, func() Vec { return finishTotal[as](extremeStudentMixture(d, t, side), side) })
}

func (d T) farTail(t, side Vec) Vec {
	result := UnlessExtreme(d.Nu, d.Nu, farStudentMixture(t, shapeOfT(d.Nu), d.Delta, side), func() Vec { return d.extremeFarTail(t, side) })
	return d.unlessNearlyCentral(result, t, func() Vec { return d.central().Tail(t, side, AsLog) })
}

func (d T) Density(t Vec, as Finish) Vec {
	result := as.Of(studentDensity(t, shapeOfT(d.Nu), d.Delta), LowerSide(t))
	result = UnlessExtreme(d.Nu, d.Nu, result, func() Vec { return as.Of(extremeStudentDensity(d, t), LowerSide(t)) })
	if as != AsLog {
		return result
	}
	return d.unlessNearlyCentral(result, t, func() Vec { return d.central().Density(t, AsLog) })
}

// knee is the distance from 0 within which the distribution is smooth.
func (d T) knee() Vec { return d.Nu.AtMost(1).Sqrt().Mul(4) }

var kneeOfT = Stage("KneeOfT", ShortChain, T.knee)

func (d T) Quantile(p, side Vec) Vec {
	return roots.Seek(p, side, func(t, side Vec) Vec { return MagnifiedTail(d, t, side) }).FromGuess(func(p Vec) roots.Guess {
		return roots.SignedValue(p, d.Delta, d.Nu, d.knee(), 1, Largest).Settled(p.Equal(0), -Inf).Settled(p.Equal(1), Inf).
			Needing(d.Nu.Greater(0).And(d.Delta.Abs().LessEq(LargestDelta)))
	}, -Inf, Inf)
}

func (d T) LogQuantile(logp, side Vec, own Shared) Vec {
	return roots.Line(kneeOfT(d)).LogQuantile(logp, side, own)
}
