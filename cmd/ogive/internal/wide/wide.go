// Package wide holds the digits that a float64 drops: those of a number beyond its range,
// and those of a number's distance from 1.
package wide

import "math"

// SmallestNormal is the least float64 that has all its digits.
const SmallestNormal = 0x1p-1022

// InRange reports whether v is finite, and neither zero nor subnormal.
func InRange(v float64) bool {
	v = math.Abs(v)
	return v >= SmallestNormal && v <= math.MaxFloat64
}

// Log is math.Log, made safe for subnormal numbers on every architecture.
func Log(v float64) float64 {
	if v < SmallestNormal {
		return math.Log(v*0x1p100) - 100*math.Ln2
	}
	return math.Log(v)
}

// Log10 is the common logarithm. Unlike math.Log10, it is exact at powers of ten.
func Log10(v float64) float64 {
	log := Log(v) * (1 / math.Ln10)
	whole := math.Round(log)
	if whole != 0 && math.Abs(log-whole) < 1e-12 && math.Abs(v/math.Pow10(int(whole))-1) <= 0x1p-52 {
		return whole
	}
	return log
}

// Log2 is the binary logarithm. Unlike math.Log2, it keeps its digits just above 1.
func Log2(v float64) float64 {
	if v > 1 && v < 2 {
		return math.Log(v) * (1 / math.Ln2)
	}
	return math.Log2(v)
}
