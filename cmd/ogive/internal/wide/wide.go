// Package wide holds numbers beyond the range of float64, by their logarithms.
package wide

import "math"

// SmallestNormal is the least float64 that has all its digits.
const SmallestNormal = 0x1p-1022

// InRange reports whether v is finite, and neither zero nor subnormal.
func InRange(v float64) bool {
	v = math.Abs(v)
	return v >= SmallestNormal && v <= math.MaxFloat64
}

// A Number is ±10^Decades · e^Nats. With both bases at hand, the common logarithm of
// 1e-400 is exactly -400, and the natural one of a tail keeps the bits of the log tail.
type Number struct {
	Negative      bool
	Decades, Nats float64
}

// Of returns v as a Number.
func Of(v float64) Number {
	n, size := Number{Negative: v < 0}, math.Abs(v)
	if decades := Log10(size); InRange(size) && decades == math.Round(decades) && size == math.Pow10(int(decades)) {
		n.Decades = decades
	} else {
		n.Nats = Log(size)
	}
	return n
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

// Log returns the natural logarithm of |n|.
func (n Number) Log() float64 { return float64(n.Decades*math.Ln10) + n.Nats }

// Log10 returns the common logarithm of |n|.
func (n Number) Log10() float64 { return n.Decades + float64(n.Nats*(1/math.Ln10)) }

// IsRegular reports whether n is other than zero, an infinity or NaN.
func (n Number) IsRegular() bool { return math.Abs(n.Log()) <= math.MaxFloat64 }

// Float rounds n to a float64, which may underflow or overflow.
func (n Number) Float() float64 {
	// The product is the more accurate, if its factors exist.
	tens, rest := math.Pow(10, n.Decades), math.Exp(n.Nats)
	v := tens * rest
	if !InRange(tens) || !InRange(rest) {
		v = math.Exp(n.Log())
	}
	if n.Negative {
		return -v
	}
	return v
}

// Neg returns -n.
func (n Number) Neg() Number { return Number{!n.Negative, n.Decades, n.Nats} }

// Abs returns |n|.
func (n Number) Abs() Number { return Number{false, n.Decades, n.Nats} }

// Mul returns n·m.
func (n Number) Mul(m Number) Number {
	return Number{n.Negative != m.Negative, n.Decades + m.Decades, n.Nats + m.Nats}
}

// Div returns n/m.
func (n Number) Div(m Number) Number { return n.Mul(Number{m.Negative, -m.Decades, -m.Nats}) }

// Pow returns n to the power y.
func (n Number) Pow(y float64) Number {
	switch {
	case y == 0:
		return Number{}
	case math.IsInf(y, 0):
		return Number{Nats: n.Log() * y}
	case n.Negative && y != math.Trunc(y):
		return Number{Nats: math.NaN()}
	}
	return Number{n.Negative && math.Mod(y, 2) != 0, n.Decades * y, n.Nats * y}
}

// Add returns n + m.
func (n Number) Add(m Number) Number {
	if n.Log() < m.Log() {
		n, m = m, n
	}
	if !math.IsInf(m.Log(), -1) {
		n.Nats += math.Log1p(m.Div(n).Float())
	}
	return n
}

// Less reports whether n < m.
func (n Number) Less(m Number) bool {
	switch {
	case n.Negative != m.Negative:
		return n.Negative
	case n.Negative:
		return n.Log() > m.Log()
	}
	return n.Log() < m.Log()
}
