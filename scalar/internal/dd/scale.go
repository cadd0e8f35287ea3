package dd

import "math"

const (
	minExponent    = -1022
	maxExponent    = 1023
	smallestNormal = 0x1p-1022
)

// Ldexp returns x·2ⁿ, which is exact unless a part underflows or overflows.
func (x Float) Ldexp(n int) Float {
	if n < minExponent || n > maxExponent {
		return Float{math.Ldexp(x.Hi, n), math.Ldexp(x.Lo, n)}
	}
	return x.Scale(Pow2(n))
}

// Pow2 returns 2ⁿ for −1022 ≤ n ≤ 1023.
func Pow2(n int) float64 { return math.Float64frombits(uint64(n+maxExponent) << 52) }

// Scale returns x·power, where power is a power of two or its negative.
func (x Float) Scale(power float64) Float {
	return Float{float64(x.Hi * power), float64(x.Lo * power)}
}

// Round returns the float64 nearest to x·2ⁿ, which may be subnormal or infinite.
func (x Float) Round(n int) float64 {
	rounded := x.Ldexp(n).Hi
	if math.Abs(rounded) > smallestNormal {
		return rounded
	}
	// Hi was rounded again, to fewer bits; Lo decides if that was a tie.
	dropped := x.AddFloat64(-math.Ldexp(rounded, -n))
	return math.Copysign(rounded+math.Ldexp(dropped.Hi, n), x.Hi)
}
