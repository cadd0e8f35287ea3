package wide

import "math"

// A Number is ±10^Decades · e^Nats. With both bases at hand, the common logarithm of
// 1e-400 is exactly -400, and the natural one of a tail keeps the bits of the log tail.
type Number struct {
	Negative      bool
	Decades, Nats float64

	// size, unless it is 0, stands in for Decades and Nats. A float64 has more digits than
	// its logarithm, so a number stays in this form for as long as it is in range.
	size float64
}

// Of returns v as a Number.
func Of(v float64) Number {
	switch {
	case InRange(v):
		return Number{Negative: v < 0, size: math.Abs(v)}
	case v == 0:
		return Number{Nats: math.Inf(-1)}
	}
	return Number{Negative: v < 0, Nats: Log(math.Abs(v))}
}

// Exp returns e^x.
func Exp(x float64) Number {
	if v := math.Exp(x); InRange(v) {
		return Of(v)
	}
	return Number{Nats: x}
}

// byLogs returns n in the form that has Decades and Nats.
func (n Number) byLogs() Number {
	if n.size == 0 {
		return n
	}
	if decades := Log10(n.size); decades == math.Round(decades) && n.size == Pow(10, decades) {
		return Number{Negative: n.Negative, Decades: decades}
	}
	return Number{Negative: n.Negative, Nats: Log(n.size)}
}

// Log returns the natural logarithm of |n|.
func (n Number) Log() float64 {
	if n.size != 0 {
		return Log(n.size)
	}
	return float64(n.Decades*math.Ln10) + n.Nats
}

// Log10 returns the common logarithm of |n|.
func (n Number) Log10() float64 {
	if n.size != 0 {
		return Log10(n.size)
	}
	return n.Decades + float64(n.Nats*(1/math.Ln10))
}

// IsRegular reports whether n is other than zero, an infinity or NaN.
func (n Number) IsRegular() bool { return n.size != 0 || math.Abs(n.Log()) <= math.MaxFloat64 }

// IsTiny reports whether n is below the range of float64.
func (n Number) IsTiny() bool { return n.size == 0 && n.Log() < -708 }

func (n Number) isZero() bool { return n.size == 0 && math.IsInf(n.Log(), -1) }

// Sign returns -1, 0, 1 or NaN.
func (n Number) Sign() float64 {
	switch {
	case n.isZero():
		return 0
	case n.size == 0 && math.IsNaN(n.Log()):
		return math.NaN()
	case n.Negative:
		return -1
	}
	return 1
}

// Float rounds n to a float64, which may underflow or overflow.
func (n Number) Float() float64 {
	v := n.size
	if v == 0 && !n.isZero() {
		// The product is the more accurate, if its factors exist.
		tens, rest := Pow(10, n.Decades), math.Exp(n.Nats)
		if v = tens * rest; !InRange(tens) || !InRange(rest) {
			v = math.Exp(n.Log())
		}
	}
	if n.Negative {
		return -v
	}
	return v
}

// Neg returns -n.
func (n Number) Neg() Number {
	n.Negative = !n.Negative
	return n
}

// Abs returns |n|.
func (n Number) Abs() Number {
	n.Negative = false
	return n
}

// Mul returns n·m.
func (n Number) Mul(m Number) Number {
	negative := n.Negative != m.Negative
	if size := n.size * m.size; InRange(size) {
		return Number{Negative: negative, size: size}
	}
	if n.isZero() && m.IsRegular() || m.isZero() && n.IsRegular() {
		return Of(0)
	}
	n, m = n.byLogs(), m.byLogs()
	return Number{Negative: negative, Decades: n.Decades + m.Decades, Nats: n.Nats + m.Nats}
}

// Div returns n/m.
func (n Number) Div(m Number) Number {
	if size := n.size / m.size; InRange(size) {
		return Number{Negative: n.Negative != m.Negative, size: size}
	}
	if n.isZero() && m.IsRegular() {
		return n
	}
	m = m.byLogs()
	return n.Mul(Number{Negative: m.Negative, Decades: -m.Decades, Nats: -m.Nats})
}

// Pow returns n to the power y.
func (n Number) Pow(y float64) Number {
	switch n = n.byLogs(); {
	case y == 0:
		return Of(1)
	case math.IsInf(y, 0):
		return Number{Nats: n.Log() * y}
	case n.Negative && y != math.Trunc(y):
		return Number{Nats: math.NaN()}
	}
	return Number{Negative: n.Negative && math.Mod(y, 2) != 0, Decades: n.Decades * y, Nats: n.Nats * y}
}

// Add returns n + m.
func (n Number) Add(m Number) Number {
	switch {
	case m.isZero():
		return n
	case n.isZero():
		return m
	case n.size != 0 && m.size != 0:
		if sum := n.Float() + m.Float(); !math.IsInf(sum, 0) {
			return Of(sum)
		}
	}
	if n.Log() < m.Log() {
		n, m = m, n
	}
	ratio := m.Div(n).Float()
	if n.size != 0 && math.Abs(ratio) < 0x1p-54 {
		return n
	}
	n = n.byLogs()
	n.Nats += math.Log1p(ratio)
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

// Log1p returns log(1 + n).
func (n Number) Log1p() Number {
	switch v := n.Float(); {
	case n.IsTiny():
		return n
	case math.IsInf(v, 1):
		return Of(n.Log())
	default:
		return Of(math.Log1p(v))
	}
}

// Expm1 returns e^n - 1.
func (n Number) Expm1() Number {
	switch v := n.Float(); {
	case n.IsTiny():
		return n
	case v > 700:
		return Exp(v)
	default:
		return Of(math.Expm1(v))
	}
}
