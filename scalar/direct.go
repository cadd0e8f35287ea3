package scalar

import "github.com/ogive-go/ogive/scalar/internal/dd"

// The logarithm of a density is a sum of terms c·log x and log Γ(c), which cancel.
// Its absolute error is the density's relative one. With logarithms good to 2⁻⁶⁸,
// a term is good to about c·2⁻⁶⁸, so for a small enough c the textbook formula
// can be summed directly. Other shapes need the slower forms in which nothing
// cancels: see deviance.
//
// All logarithms in this file are unsettled.

// isDirect reports whether a is a shape for which the textbook formulas will do.
func isDirect(a float64) bool { return a > 0x1p-30 && a < 0x1p12 }

// logPower returns c·log x for a moderate x.
func logPower(x, c dd.Float) dd.Float {
	log := dd.QuickLog(x.Hi)
	log.Lo += x.Lo / x.Hi
	return log.Compound(c)
}

// directLogGamma returns log Γ(a) for 2⁻⁹⁰⁰ < a < 2⁹⁰⁰. Its error is absolute: about
// 2⁻⁵⁴ at the end of logGammaBend and at 2¹³, and in proportion to a below each.
func directLogGamma(a dd.Float) dd.Float {
	switch {
	case a.Hi < 0.5:
		log := dd.QuickLog(a.Hi)
		log.Lo += a.Lo / a.Hi
		return directLogGamma(onePlus(a)).Collect(log.Neg())
	case a.Hi < logGammaFarLimit:
		index, offset := logGammaBend.locate(a.Hi)
		tangent := dd.Float{Hi: offset, Lo: a.Lo}.Compound(dd.From(logGammaSlopes[index]))
		return tangent.Collect(logGammaBend.at(a))
	}
	// Stirling's series, whose next term is below 2⁻⁶⁶.
	inverse := 1 / a.Hi
	square := inverse * inverse
	rest := dd.Line(logSqrt2Pi.Lo, inverse, dd.Line(1./12, dd.Line(-1./360, 1./1260, square), square))
	return logPower(a, a.AddFloat64(-0.5)).Collect(a.Neg()).Collect(dd.Float{Hi: logSqrt2Pi.Hi, Lo: rest})
}

// directLogBeta returns log B(a, b).
func directLogBeta(a, b dd.Float) dd.Float {
	return directLogGamma(a).Collect(directLogGamma(b)).Collect(directLogGamma(a.Add(b)).Neg())
}

// directPoissonTerm returns the logarithm of xᵃ·e⁻ˣ/Γ(1 + a).
func directPoissonTerm(a, x dd.Float) dd.Float {
	return logPower(x, a).Collect(directLogGamma(onePlus(a)).Collect(x).Neg())
}

// directGammaDensity returns the logarithm of rate·yᵃ⁻¹·e⁻ʸ/Γ(a).
func directGammaDensity(a float64, logRate, y dd.Float) dd.Float {
	return logPower(y, dd.Sum(a, -1)).Collect(logRate.Collect(y.Neg())).Collect(directLogGamma(dd.From(a)).Neg())
}

// directChiSquaredDensity is directGammaDensity for the shape k/2 and the rate 1/2.
func directChiSquaredDensity(k, x float64) dd.Float {
	a, y := float64(k/2), float64(x/2)
	below := dd.Sum(y, dd.Ln2.Hi).Collect(directLogGamma(dd.From(a)))
	below.Lo += dd.Ln2.Lo
	return dd.QuickLog(y).Compound(dd.Sum(a, -1)).Collect(below.Neg())
}

// directBetaKernel returns the logarithm of xᵃ·yᵇ/B(a, b).
func directBetaKernel(a, b, x, y dd.Float) dd.Float {
	return logPower(x, a).Collect(logPower(y, b)).Collect(directLogBeta(a, b).Neg())
}

// directBetaDensity returns the logarithm of xᵃ⁻¹·(1 − x)ᵇ⁻¹/B(a, b).
func directBetaDensity(a, b, x float64) dd.Float {
	powers := dd.QuickLog(x).Compound(dd.Sum(a, -1)).Collect(logPower(onePlus(dd.From(-x)), dd.Sum(b, -1)))
	return powers.Collect(directLogBeta(dd.From(a), dd.From(b)).Neg())
}

// directBinomialMass returns the logarithm of n!/(k!·(n − k)!)·pᵏ·(1 − p)ⁿ⁻ᵏ.
func directBinomialMass(k, n, p float64) dd.Float {
	powers := dd.QuickLog(p).Compound(dd.From(k)).Collect(logPower(onePlus(dd.From(-p)), dd.From(n-k)))
	orders := directLogGamma(dd.From(k + 1)).Collect(directLogGamma(dd.From(n - k + 1)))
	return powers.Collect(directLogGamma(dd.From(n + 1))).Collect(orders.Neg())
}

// directFDensity returns the logarithm of (a·x)ᵃ·bᵇ/((a·x + b)ᵃ⁺ᵇ·x·B(a, b)), where a
// and b are half the degrees of freedom.
func directFDensity(a, b, x float64) dd.Float {
	ax := dd.Product(a, x)
	above := logPower(ax, dd.From(a)).Collect(dd.QuickLog(b).Compound(dd.From(b)))
	below := logPower(ax.AddFloat64(b), dd.Sum(a, b)).Collect(dd.QuickLog(x))
	return above.Collect(below.Collect(directLogBeta(dd.From(a), dd.From(b))).Neg())
}

// directStudentDensity returns the logarithm of νᵃ·Γ(b)/((ν + x²)ᵇ·Γ(a)·√π), where
// a = ν/2 and b = a + 1/2.
func directStudentDensity(nu, x float64) dd.Float {
	a := dd.From(float64(nu / 2))
	b := dd.Sum(a.Hi, 0.5)
	above := dd.QuickLog(nu).Compound(a).Collect(directLogGamma(b))
	below := logPower(dd.Product(x, x).AddFloat64(nu), b).Collect(directLogGamma(a))
	return above.Collect(below.Collect(logSqrtPi).Neg())
}

// ofLog returns the number that has an unsettled logarithm.
func ofLog(log dd.Float) scaled { return exponential(settled(log)) }
