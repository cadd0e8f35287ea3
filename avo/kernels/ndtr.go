package kernels

import "math"

// normalTail is erfc(|z|/√2), which is 2Φ(−|z|). The quotient is never rounded:
// only its distance from the table's grid is.
func normalTail(z pair) erfcParts {
	const end = erfcEnd * math.Sqrt2
	a := z.hi.Abs().AtMost(end)
	shifted := a.MulAdd(sqrtHalf.hi, gridShifter)
	row := erfcTable.Row(shifted)
	r := shifted.Sub(gridShifter)
	d := a.MulAdd(sqrtHalf.lo, a.MulSub(sqrtHalf.hi, r))
	if !z.isExact() {
		d = z.within(end).lo.Xor(z.hi.Sign()).MulAdd(sqrtHalf.hi, d)
	}
	return erfcFromRow(row, r, d)
}

// reflection turns a scaled normalTail into Φ(z) as factor·tail + offset.
func reflection(z vec) (factor, offset vec) {
	return z.Sign().Xor(-erfcScale / 2), z.Sign().Xor(0.5).Add(0.5)
}

func ndtr(x vec) vec { return ndtrPair(exactly(x)) }

func ndtrPair(z pair) vec {
	y := normalTail(z).scaled()
	return y.MulAdd(reflection(z.hi))
}

func logNdtr(x vec) vec { return logNdtrPair(exactly(x)) }

// logNdtrPair takes the logarithm of Φ as a pair, which keeps a small upper tail
// whole in its low part.
func logNdtrPair(z pair) vec {
	t := normalTail(z)
	y := addProduct(t.value, t.value, t.drop.Neg())
	factor, offset := reflection(z.hi)
	p := addProduct(offset, y.hi, factor)
	p.lo = y.lo.MulAdd(factor, p.lo)
	result := logPair(p).round()

	z.hi.Less(-37).If(assigned(&result), func() {
		// Φ(z) = φ(z)/|z|·(1 − z⁻² + 3z⁻⁴ − …), and this is that series' logarithm.
		u := z.hi.Square().Inv()
		series := horner(u, -1, 5./2, -37./3, 353./4, -4081./5).MulSub(u, logSqrt2Pi.hi)
		rest := series.Sub(logNormal(z.hi.Abs()).round())
		if !z.isExact() {
			rest = z.within(0x1p513).lo.NegMulAdd(z.hi.AtLeast(-largest), rest)
		}
		result = z.hi.Mul(-0.5).MulAdd(z.hi, rest)
	})
	return result
}
