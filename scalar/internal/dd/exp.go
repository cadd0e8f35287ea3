package dd

import "math"

// expSeries(r) is (exp(r) − 1 − r − r²/2)/r³.
var expSeries = []float64{1. / 6, 1. / 24, 1. / 120, 1. / 720, 1. / 5040, 1. / 40320}

// expRadius bounds the argument that is left after the table look-up.
const expRadius = math.Ln2 / (2 * expSteps)

// Adding and removing shifter rounds to a whole number.
const shifter = 0x1.8p52

// Exp returns eˣ as m·2ⁿ, with m near [1, 2] and good to 75 bits, so that the
// result neither underflows nor overflows. It needs |x| < 2²⁰.
func Exp(x Float) (m Float, n int) {
	k := math.FMA(x.Hi, expSteps/math.Ln2, shifter) - shifter
	// The high parts cancel exactly.
	r := Sum(math.FMA(k, -Ln2.Hi/expSteps, x.Hi), math.FMA(k, -Ln2.Lo/expSteps, x.Lo))

	j := int(k) & (expSteps - 1)
	power := expTable[j]
	return power.MulAdd(expm1Small(r), power), (int(k) - j) / expSteps
}

// QuickExp is [Exp] to 58 bits, for |x| < 2¹¹. Its m is unsettled, with
// |Lo| < Hi/128, and x may be unsettled, with |Lo| < 2⁻²⁰.
func QuickExp(x Float) (m Float, n int) {
	shifted := Line(shifter, expSteps/math.Ln2, x.Hi)
	steps, k := int(int32(math.Float64bits(shifted))), shifted-shifter
	r := Line(x.Hi, -ln2Short/expSteps, k) + Line(x.Lo, -ln2ShortRest/expSteps, k)

	r2 := float64(r * r)
	series := Line(Line(1./2, 1./6, r), Line(Line(1./24, 1./120, r), 1./720, r2), r2)
	power := &expTable[steps&(expSteps-1)]
	return Float{power.Hi, Line(power.Lo, power.Hi, Line(r, series, r2))}, (steps &^ (expSteps - 1)) / expSteps
}

// Expm1 returns eˣ − 1, good to 68 bits, for −2²⁰ < x < 709.
func Expm1(x Float) Float {
	if math.Abs(x.Hi) <= expRadius {
		return expm1Small(x)
	}
	m, n := Exp(x)
	return m.Ldexp(n).AddFloat64(-1)
}

// expm1Small sums Taylor's series for |r| ≤ expRadius.
func expm1Small(r Float) Float {
	square := Product(r.Hi, r.Hi)
	sum := orderedSum(r.Hi, float64(square.Hi/2))
	low := sum.Lo + math.FMA(square.Lo, 0.5, math.FMA(r.Lo, sum.Hi, r.Lo))
	return orderedSum(sum.Hi, math.FMA(square.Hi*r.Hi, horner(r.Hi, expSeries), low))
}
