package beta

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// The even part of the usual continued fraction, with its divisions multiplied out, is
//
//	I = x^a·y^b/(a·B(a, b)) · (a + 1)/(λ + 1 + α₁/(β₁ + α₂/(β₂ + …))).
//
// With m = n(a + n − 1), its terms are α₁ = (b − 1)(a + b)(a + 3)x², and
//
//	αₙ = m·(b(a + b − 1) − m)·x²·(4m + (a − 3)(a + 1)),
//	βₙ = (a + 2n)·((a − 1)(λ + 1) + 2(1 + y)(m + n)).
//
// Written in λ it does not cancel, and as one shape grows it turns into the fraction for the
// gamma function, so its length stays bounded.

// fractionTerms holds what is the same in all terms. Against overflow, they are multiplied by
// powers of two: unit, which is about 1/a, and another that is about 1/λ.
type fractionTerms struct {
	unit, twoUnits    Vec
	lambda, spread    Vec // the two coefficients in β
	end, square, base Vec // those in α, with the 4 moved from its last factor to the one before
}

// A fractionPlace is n, a + 2n and m, times the unit. They step on by additions alone.
type fractionPlace struct{ n, width, m Vec }

func (f fractionTerms) next(at *fractionPlace) (alpha, beta Vec) {
	*at = fractionPlace{at.n.Add(f.unit), at.width.Add(f.twoUnits), at.m.Add(at.width)}
	alpha = at.m.NegMulAdd(f.square, f.end).Mul(at.m).Mul(at.m.MulAdd(f.unit, f.base))
	return alpha, at.m.Add(at.n).MulAdd(f.spread, f.lambda).Mul(at.width)
}

func betaFraction(near, lambda, a, b Vec) Vec {
	a, b = oriented(near, a, b)
	return Fraction(near.Abs(), lambda.Xor(near.Sign()), a, b).Xor(near.Sign())
}

// Fraction is I over x^a·y^b/B(a, b), below the mean. It runs the later terms forward until they
// settle, and then the first ones backward, which damps the errors that the later ones gathered.
func Fraction(x, lambda, a, b Vec) Vec {
	unit, scale := InversePowerOfTwo(a.Add(64)), InversePowerOfTwo(lambda.Add(66))
	shifted := func(by float64) Vec { return a.Add(by).Mul(unit) }
	first, twiceX := lambda.MulAdd(scale, scale), x.Mul(scale).Mul(2)
	totalX := a.Add(b).Mul(x).Mul(unit)
	f := fractionTerms{
		unit: unit, twoUnits: unit.Add(unit), lambda: shifted(-1).Mul(first), spread: scale.MulSub(4, twiceX),
		end: b.Mul(twiceX).Mul(x.NegMulAdd(unit, totalX).Mul(scale.Add(scale))), square: twiceX.Square(), base: shifted(-3).Mul(shifted(1)).Mul(0.25),
	}

	const head = 3
	at := fractionPlace{x.Const(0), a.Mul(unit), x.Const(0)}
	alpha, beta := [head + 1]Vec{}, [head + 1]Vec{first}
	for n := 1; n <= head; n++ {
		alpha[n], beta[n] = f.next(&at)
	}
	alpha[1] = b.MulSub(x, x).Mul(scale).Mul(totalX.Mul(scale)).Mul(shifted(3))

	numerator, denominator := beta[head], x.Const(1)
	lastNumerator, lastDenominator := x.Const(1), x.Const(0)
	simd.Repeat(60, Assigned(&at, &numerator, &denominator, &lastNumerator, &lastDenominator), func() Mask {
		for range 3 {
			alpha, beta := f.next(&at)
			numerator, lastNumerator = beta.MulAdd(numerator, alpha.Mul(lastNumerator)), numerator
			denominator, lastDenominator = beta.MulAdd(denominator, alpha.Mul(lastDenominator)), denominator
		}
		cross := lastNumerator.Mul(denominator)
		return numerator.MulSub(lastDenominator, cross).Abs().Greater(cross.Abs().Mul(0x1p-49))
	})
	for n := head; n > 0; n-- {
		numerator, denominator = beta[n-1].MulAdd(numerator, alpha[n].Mul(denominator)), numerator
	}
	divisor := a.Less(tinyShape).Select(1, a).Mul(unit)
	return denominator.Mul(shifted(1)).Div(numerator.Mul(divisor)).Mul(scale)
}
