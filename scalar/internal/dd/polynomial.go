package dd

import "math"

// A Polynomial lists its coefficients from the constant term up: first Head,
// then Tail. The terms of Tail are small enough for plain float64 arithmetic.
type Polynomial struct {
	Head []Float
	Tail []float64
}

// At returns the polynomial's value at x.
func (p *Polynomial) At(x Float) Float {
	sum := From(horner(x.Hi, p.Tail))
	for i := len(p.Head) - 1; i >= 0; i-- {
		sum = sum.MulAdd(x, p.Head[i])
	}
	return sum
}

// Line returns c0 + c1·x, rounding twice on every architecture. Where that is
// enough it beats math.FMA, which on amd64 first checks that the CPU has one.
func Line(c0, c1, x float64) float64 { return c0 + float64(c1*x) }

// horner returns c[0] + c[1]·x + c[2]·x² + ….
func horner(x float64, c []float64) float64 {
	sum := c[len(c)-1]
	for i := len(c) - 2; i >= 0; i-- {
		sum = math.FMA(sum, x, c[i])
	}
	return sum
}
