package normal

import (
	"math"

	. "github.com/ogive-go/ogive/avo/formula"
)

// TailParts is erfc(|z|/√2), which is 2Φ(−|z|). The quotient is never rounded:
// only its distance from the table's grid is.
func TailParts(z Pair) erfcParts {
	const end = erfcEnd * math.Sqrt2
	a := z.Hi.Abs().AtMost(end)
	shifted := a.MulAdd(SqrtHalf.Hi, gridShifter)
	row := erfcTable.Row(shifted)
	r := shifted.Sub(gridShifter)
	d := a.MulAdd(SqrtHalf.Lo, a.MulSub(SqrtHalf.Hi, r))
	if !z.IsExact() {
		d = z.Within(end).Lo.Xor(z.Hi.Sign()).MulAdd(SqrtHalf.Hi, d)
	}
	return erfcFromRow(row, r, d)
}

// Reflection turns a scaled normalTail into Φ(z) as factor·tail + offset.
func Reflection(z Vec) (factor, offset Vec) {
	return z.Sign().Xor(-erfcScale / 2), z.Sign().Xor(0.5).Add(0.5)
}

func Ndtr(x Vec) Vec { return ndtrPair(Exactly(x)) }

func ndtrPair(z Pair) Vec {
	y := TailParts(z).Scaled()
	return y.MulAdd(Reflection(z.Hi))
}

// Tails is Φ(z) and Φ(−z).
func Tails(z Pair) (lower, upper Vec) {
	y := TailParts(z).Scaled()
	return y.MulAdd(Reflection(z.Hi)), y.MulAdd(Reflection(z.Hi.Neg()))
}

// StandardTail finishes the probability on a side of z. Its value and logarithm have the bits of Ndtr and LogNdtr.
func StandardTail(z, side Vec, as Finish) Vec {
	switch as {
	case AsValue:
		return ndtrOnSide(z, side)
	case AsLog:
		return logNdtrOnSide(z, side)
	}
	return as.Of(outerTail(z), side)
}

var (
	ndtrOnSide    = Stage("NdtrOnSide", ShortChain, func(z, side Vec) Vec { return Ndtr(z.Mul(side)) })
	logNdtrOnSide = Stage("LogNdtrOnSide", ShortChain, func(z, side Vec) Vec { return LogNdtr(z.Mul(side)) })
	outerTail     = Stage("NormalOuterTail", ShortChain, func(z Vec) Tail {
		twice := ErfcxPair(z.Abs().AtMost(Largest).Mul(math.Sqrt2 / 2)).Round()
		return Tail{Exponent: Product(z.Mul(-0.5), z).Finite(), Factor: twice.Mul(-0.5).Xor(z.Sign())}
	})
)

func LogNdtr(x Vec) Vec { return logNdtrPair(Exactly(x)) }

// logNdtrPair takes the logarithm of Φ as a pair, which keeps a small upper tail
// whole in its low part.
func logNdtrPair(z Pair) Vec {
	t := TailParts(z)
	y := AddProduct(t.value, t.value, t.drop.Neg())
	factor, offset := Reflection(z.Hi)
	p := AddProduct(offset, y.Hi, factor)
	p.Lo = y.Lo.MulAdd(factor, p.Lo)
	result := ModestLog(p).Round()

	z.Hi.Less(-37).If(Assigned(&result), func() {
		// Φ(z) = φ(z)/|z|·(1 − z⁻² + 3z⁻⁴ − …), and this is that series' logarithm.
		u := z.Hi.Square().Inv()
		series := Horner(u, -1, 5./2, -37./3, 353./4, -4081./5).MulSub(u, LogSqrt2Pi.Hi)
		rest := series.Sub(Log(z.Hi.Abs()).Round())
		if !z.IsExact() {
			rest = z.Within(0x1p513).Lo.NegMulAdd(z.Hi.AtLeast(-Largest), rest)
		}
		result = z.Hi.Mul(-0.5).MulAdd(z.Hi, rest)
	})
	return result
}
