package wide

import "math"

// Pow is x to the power y. Whereas math.Pow's error grows with y and with log x, this is
// within a few ULP, and 10^-300 is the float64 nearest to 1e-300. 1^NaN and NaN^0 are NaN.
func Pow(x, y float64) float64 {
	whole, fraction := math.Modf(math.Abs(y))
	switch {
	case y == 2:
		return x * x
	case math.IsNaN(x) || math.IsNaN(y):
		return math.NaN()
	case x == 0 || math.IsInf(x, 0) || x < 0 && fraction != 0 || y == 0.5 || whole > 0x1p62:
		return math.Pow(x, y)
	}
	mantissa, exponent := math.Frexp(math.Abs(x))
	base, power := scaled{mantissa, 0, exponent}, scaled{hi: 1}
	if fraction != 0 {
		twos := float64(fraction * float64(exponent))
		wholeTwos := math.Round(twos)
		rest := twos - wholeTwos + math.FMA(fraction, float64(exponent), -twos)
		power = scaled{math.Exp(float64(fraction*math.Log(mantissa)) + float64(rest*math.Ln2)), 0, int(wholeTwos)}
	}
	for n := uint64(whole); n > 0; n >>= 1 {
		if n&1 != 0 {
			power = power.times(base)
		}
		base = base.times(base)
	}
	v := power.hi
	if y < 0 {
		v = 1 / power.hi
		v = math.FMA(v, math.FMA(-v, power.hi, 1)-float64(v*power.lo), v)
		power.exponent = -power.exponent
	}
	if x < 0 && uint64(whole)&1 != 0 {
		v = -v
	}
	return math.Ldexp(v, power.exponent)
}

// A scaled is (hi + lo) · 2^exponent, with hi of the order of 1.
type scaled struct {
	hi, lo   float64
	exponent int
}

func (a scaled) times(b scaled) scaled {
	const farOutOfRange = 1 << 20
	product := float64(a.hi * b.hi)
	rest := math.FMA(a.hi, b.hi, -product) + math.FMA(a.hi, b.lo, float64(a.lo*b.hi))
	c := scaled{hi: product + rest, exponent: min(max(a.exponent+b.exponent, -farOutOfRange), farOutOfRange)}
	c.lo = rest - (c.hi - product)
	if c.hi < 0.5 {
		return scaled{2 * c.hi, 2 * c.lo, c.exponent - 1}
	}
	return c
}
