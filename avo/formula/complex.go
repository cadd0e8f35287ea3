package formula

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
	"github.com/ogive-go/ogive/avo/simd"
)

// A Complex number is for the integrands of contour integrals. Nothing here guards against overflow.
type Complex struct{ Re, Im Vec }

func (z Complex) Mul(w Complex) Complex {
	return Complex{z.Re.MulSub(w.Re, z.Im.Mul(w.Im)), z.Re.MulAdd(w.Im, z.Im.Mul(w.Re))}
}

func (z Complex) Times(x simd.Operand) Complex { return Complex{z.Re.Mul(x), z.Im.Mul(x)} }

// TimesPlus is z·x + w.
func (z Complex) TimesPlus(x Vec, w Complex) Complex {
	return Complex{z.Re.MulAdd(x, w.Re), z.Im.MulAdd(x, w.Im)}
}

// Norm is |z|².
func (z Complex) Norm() Vec { return z.Re.MulAdd(z.Re, z.Im.Square()) }

// RealOver is the real part of z/w.
func (z Complex) RealOver(w Complex) Vec { return z.Re.MulAdd(w.Re, z.Im.Mul(w.Im)).Div(w.Norm()) }

// Exp returns e^z as a factor, which is negative after an odd number of half turns, and a point of
// the unit circle. The real part must be above −700.
func (z Complex) Exp() (factor Vec, turn Complex) {
	const shifter, piHigh = 0x1.8p52 + 1023, 0x1.921fb54442d18p1
	doublings, halfTurns := z.Re.MulAdd(1/math.Ln2, shifter), z.Im.MulAdd(1/math.Pi, 0x1.8p52)
	// Where these multiples are large enough for the constants' rounding to show, the integrand is small.
	r, angle := doublings.Sub(shifter).NegMulAdd(math.Ln2, z.Re), halfTurns.Sub(0x1.8p52).NegMulAdd(piHigh, z.Im)
	factor = HornerByTwos(r, coeff.Polynomial("expSeries")...).MulAdd(r, 1).Mul(doublings.ShiftLeft(52).Xor(halfTurns.ShiftLeft(63)))
	versine, excess := VersineAndExcess(angle)
	return factor, Complex{versine.SubFrom(1), angle.Sub(excess)}
}

// VersineAndExcess is 1 − cos θ and θ − sin θ, to rounding for |θ| ≤ π/2, and within 1e-8 up to π.
func VersineAndExcess(theta Vec) (versine, excess Vec) {
	rows, square := coeff.Rows("circleSeries"), theta.Square()
	return Horner(square, rows[0]...).Mul(square), Horner(square, rows[1]...).Mul(square.Mul(theta))
}

// Log1pLess is log(1 + z) − z. With s = z/(2 + z), that is s·(2s²/3 + 2s⁴/5 + … − z), and
// the first term left out is 2s²⁵/25.
func (z Complex) Log1pLess() Complex {
	const terms = 11
	twoMore := Complex{z.Re.Add(2), z.Im}
	inverse := twoMore.Norm().Inv()
	s := Complex{z.Re.MulAdd(twoMore.Re, z.Im.Square()), z.Im.Add(z.Im)}.Times(inverse)
	square := Complex{s.Re.MulSub(s.Re, s.Im.Square()), s.Re.Add(s.Re).Mul(s.Im)}

	// The coefficients are real, so the series can be reduced by the square's own quadratic, at half the cost.
	trace, norm := square.Re.Add(square.Re), square.Norm()
	linear, constant := trace.Const(2./(2*terms+1)), trace.Const(2./(2*terms-1))
	for k := terms - 2; k > 0; k-- {
		linear, constant = linear.MulAdd(trace, constant), linear.NegMulAdd(norm, 2/float64(2*k+1))
	}
	linear, constant = linear.MulAdd(trace, constant), linear.MulAdd(norm, z.Re)
	return s.Mul(Complex{linear.MulSub(square.Re, constant), linear.MulSub(square.Im, z.Im)})
}
