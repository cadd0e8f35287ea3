package kernels

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
)

// From here on, Stirling's series takes over from the tables.
const stirlingStart = 16

var (
	lgamOctaves      = octaves{coeff.Table("lgam"), 1}
	lgamRatioOctaves = octaves{coeff.Table("lgamRatio"), 1}
)

// logFactorial is log Γ(a + 1) for a up to stirlingStart, to about 2⁻⁵⁴ absolutely.
func logFactorial(a vec) pair { return lgamOctaves.atOnePlus(a).tight() }

// logFactorialNearZeros is the same, good to 2⁻⁵⁵ of its size.
func logFactorialNearZeros(a vec) pair {
	return lgamRatioOctaves.atOnePlus(a).tight().mul(difference(a, a.Const(1)).times(a))
}

// stirlingError is log Γ(a + 1) − log(√(2πa)·(a/e)^a), from stirlingStart on.
func stirlingError(a vec) vec {
	inverse := a.Inv()
	return horner(inverse.Square(), 1./12, -1./360, 1./1260, -1./1680, 1./1188, -691./360360).Mul(inverse)
}

// lgamPositive is log Γ(x) for a positive, finite x.
func lgamPositive(x vec) pair {
	logX, small := log(x).tight(), x.Less(1)
	table := logFactorialNearZeros(small.Select(x, x.Sub(1).AtMost(stirlingStart)))
	table = table.sub(choose(small, logX, exactly(x.Const(0))))

	rest := logX.hi.MulAdd(-0.5, stirlingError(x).Add(lnSqrt2Pi))
	stirling := pair{logX.hi.Sub(1), logX.lo}.times(x).plusSmall(rest).finite()
	return choose(x.Less(stirlingStart), table, stirling)
}

func lgam(x vec) vec {
	a := x.Abs()
	y := lgamPositive(a)
	result := y.round()
	x.Less(0).If(assigned(&result), func() {
		// Γ(x)·Γ(−x) = −π/(x·sin πx).
		r := a.Sub(a.Floor())
		r = r.AtMost(r.SubFrom(1))
		sine := horner(r.Square(), sincSeries()...).Mul(r.Square()).MulAdd(r, r)
		result = r.Equal(0).Select(inf, y.tight().add(log(a).add(log(sine))).round().Neg())
	})
	return positiveFinite(a).Select(result, a.Add(inf))
}

// sincSeries is (sin(πr)/(πr) − 1)/r² in powers of r², for r up to 1/2.
func sincSeries() (c []float64) {
	term := 1.0
	for k := 2.0; k <= 22; k += 2 {
		term *= -math.Pi * math.Pi / (k * (k + 1))
		c = append(c, term)
	}
	return c
}
