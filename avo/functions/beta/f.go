package beta

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/roots"
)

// F is the F distribution, which is the beta distribution at the odds d1·f/d2.
type F struct{ D1, D2 Vec }

var (
	ShapeOfF      = Stage("ShapeOfDegrees", ShortChain, shapeOfDegrees)
	limitExponent = Stage("FLimitExponent", Compact, fLimitExponent)
	densityOfF    = Stage("FDensity", Compact, func(f, a, b Vec, exponent Pair, d F) Tail {
		return fLimitDensity(fDensity(f, a, b, exponent), f, d)
	})
	fAtLogit = Stage("FOfLogit", ManyValues, fOfLogit)
)

func (d F) at(f Vec) Spot {
	a := ShapeOfF(d.D1)
	return SpotOfProduct(a, f, Exactly(a), ShapeOfF(d.D2))
}

var (
	degreeRegimes = Regimes{"Finite", "Infinite"}
	degreeRegime  = Stage("DegreeRegime", ShortChain, func(d F) Vec {
		return d.D1.AtLeast(d.D2).Equal(Inf).Select(degreeRegimes.Named("Infinite"), degreeRegimes.Named("Finite"))
	})
)

func (d F) Tail(f, side Vec, as Finish) (result Vec) {
	general := func() { result = generalFTail[as](d, f, side) }
	degrees := fRegimes.Choose(fDegreesRegime(d))
	degrees.When("General", Assigned(&result), general)
	degrees.When("Closed", Assigned(&result), func() {
		point := fRegimes.Choose(fPointRegime(f, as.NearSide(side)))
		point.When("General", Assigned(&result), general)
		point.When("Closed", Assigned(&result), func() { result = as.Of(closedFTail(f, d), side) })
	})
	return result
}

var generalFTail = ForEachFinish("GeneralFTail", func(as Finish) func(d F, f, side Vec) Vec {
	return func(d F, f, side Vec) Vec { return d.generalTail(f, side, as) }
})

func (d F) generalTail(f, side Vec, as Finish) Vec {
	t := TailAt(d.at(f))
	degreeRegimes.Choose(degreeRegime(d)).When("Infinite", Assigned(&t.Exponent), func() { t.Exponent = limitExponent(t.Exponent, f, d) })
	return UnlessExtreme(d.D1, d.D2, as.Of(t, side), func() Vec {
		t := movedTail(movedF(f, d))
		return as.Of(Tail{Exponent: limitExponent(t.Exponent, f, d), Factor: t.Factor}, side)
	})
}

func (d F) Density(f Vec, as Finish) Vec {
	a, b := ShapeOfF(d.D1), ShapeOfF(d.D2)
	return quickFDensity(f, a, b, centreOfShapes(a, b)).orGeneral(as, func() Vec { return d.generalDensity(f, a, b, as) })
}

func (d F) generalDensity(f, a, b Vec, as Finish) Vec {
	finished := func(s Shapes, exponent Pair) Vec {
		return as.Of(densityOfF(f, s.A.Hi, s.B.Hi, exponent, d), LowerSide(f))
	}
	p := generalProduct(a, f, Exactly(a), b)
	return UnlessExtreme(d.D1, d.D2, finished(ExactShapes(a, b), p.Exponent), func() Vec {
		moved := movedF(f, d)
		return finished(moved.point.Shapes, moved.exponent())
	})
}

func (d F) Quantile(p, side Vec) Vec {
	a, b := ShapeOfF(d.D1), ShapeOfF(d.D2)
	return UnlessExtreme(d.D1, d.D2, fAtLogit(betaRoot(betaTarget{p, a, b, side}, Scale(a, b)), a, b), func() Vec {
		m, d1, d2 := d.Move()
		u := movedRoot(m, betaTarget{p, Half(d1.Mul(m.A)), Half(d2.Mul(m.B)), side})
		return Exp(u.Add(Log(d2).Sub(Log(d1))).Finite().Retight())
	})
}

func (d F) LogQuantile(logp, side Vec, own Shared) Vec {
	return roots.HalfLine(logp).LogQuantile(logp, side, own)
}
