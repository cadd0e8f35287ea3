package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// A wide is the positive number m·2ⁿ, which may lie outside float64's range.
// For a moderate number, n is 0.
type wide struct {
	m dd.Float
	n int
}

// wideProduct returns a·b exactly, for finite a, b > 0.
func wideProduct(a, b float64) wide {
	if p := dd.Product(a, b); moderate(p.Hi) {
		return wide{m: p}
	}
	a, i := math.Frexp(a)
	b, j := math.Frexp(b)
	return wide{dd.Product(a, b), i + j}
}

// narrow returns x as a double-double, which may underflow or be infinite.
func (x wide) narrow() dd.Float {
	if x.n == 0 {
		return x.m
	}
	return x.m.Ldexp(x.n)
}

// log returns the logarithm of x.
func (x wide) log() dd.Float {
	if x.n == 0 {
		return dd.Log(x.m)
	}
	return dd.Log(x.m).Add(dd.Ln2.MulFloat64(float64(x.n)))
}

// widen returns the finite x > 0 as a wide.
func widen(x dd.Float) wide {
	if moderate(x.Hi) {
		return wide{m: x}
	}
	return wide{m: x}.normalized()
}

// normalized returns x with m in [1/2, 1), even if x is moderate.
func (x wide) normalized() wide {
	_, n := math.Frexp(x.m.Hi)
	return wide{x.m.Ldexp(-n), x.n + n}
}

// settled returns x with n = 0 if it is moderate.
func (x wide) settled() wide {
	if m := x.narrow(); moderate(m.Hi) {
		return wide{m: m}
	}
	return x
}

// times returns x·y.
func (x wide) times(y wide) wide {
	if p := x.m.Mul(y.m); x.n == 0 && y.n == 0 && moderate(p.Hi) {
		return wide{m: p}
	}
	x, y = x.normalized(), y.normalized()
	return wide{x.m.Mul(y.m), x.n + y.n}.settled()
}

// over returns x/y.
func (x wide) over(y wide) wide {
	if q := x.m.Div(y.m); x.n == 0 && y.n == 0 && moderate(q.Hi) {
		return wide{m: q}
	}
	x, y = x.normalized(), y.normalized()
	return wide{x.m.Div(y.m), x.n - y.n}.settled()
}
