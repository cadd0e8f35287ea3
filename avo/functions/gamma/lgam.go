package gamma

import (
	"github.com/ogive-go/ogive/avo/coeff"
	. "github.com/ogive-go/ogive/avo/formula"
)

// From here on, Stirling's series takes over from the tables.
const StirlingStart = 16

var (
	lgamOctaves      = Octaves{Table: coeff.Table("lgam"), First: 1}
	lgamRatioOctaves = Octaves{Table: coeff.Table("lgamRatio"), First: 1}
)

// LogFactorial is log Γ(a + 1) for a up to StirlingStart, to about 2⁻⁵⁴ absolutely.
func LogFactorial(a Vec) Pair { return lgamOctaves.AtOnePlus(a).Tight() }

// LogFactorialNearZeros is the same, good to 2⁻⁵⁵ of its size.
func LogFactorialNearZeros(a Vec) Pair {
	return lgamRatioOctaves.AtOnePlus(a).Tight().Mul(Difference(a, a.Const(1)).Times(a))
}

// StirlingError is log Γ(a + 1) − log(√(2πa)·(a/e)^a), from StirlingStart on.
func StirlingError(a Vec) Vec { return StirlingSeries(a.Inv()) }

// StirlingSeries is the same, given 1/a.
func StirlingSeries(inverse Vec) Vec {
	return Horner(inverse.Square(), 1./12, -1./360, 1./1260, -1./1680, 1./1188, -691./360360).Mul(inverse)
}

// StirlingTerm is StirlingError from ¼ to 2⁷⁰, at twice the cost.
var StirlingTerm = Subroutine("StirlingTerm", func(a Vec) Vec { return Rational(a, "stirlingRational") })

// lgamPositive is log Γ(x) for a positive, finite x.
func lgamPositive(x Vec) Pair {
	logX, small := Log(x).Tight(), x.Less(1)
	table := LogFactorialNearZeros(small.Select(x, x.Sub(1).AtMost(StirlingStart)))
	table = table.Sub(Choose(small, logX, Exactly(x.Const(0))))

	rest := logX.Hi.MulAdd(-0.5, StirlingError(x).Add(LnSqrt2Pi))
	stirling := Pair{Hi: logX.Hi.Sub(1), Lo: logX.Lo}.Times(x).PlusSmall(rest).Finite()
	return Choose(x.Less(StirlingStart), table, stirling)
}

func lgam(x Vec) Vec {
	a := x.Abs()
	y := lgamPositive(a)
	result := y.Round()
	x.Less(0).If(Assigned(&result), func() {
		// Γ(x)·Γ(−x) = −π/(x·sin πx).
		r := a.Sub(a.Floor())
		r = r.AtMost(r.SubFrom(1))
		sine := SinPiOverPi(r)
		result = r.Equal(0).Select(Inf, y.Tight().Add(Log(a).Add(Log(sine))).Round().Neg())
	})
	return PositiveFinite(a).Select(result, a.Add(Inf))
}

// LargestTabled is the largest n of WholeLgam.
const LargestTabled = 2048

var wholeLgamTable = coeff.Table("wholeLgam")

// WholeLgam is log Γ(n) for a whole n from 1 on, tight.
func WholeLgam(n Vec) Pair {
	row := wholeLgamTable.Row(n.Add(0x1p52 - 1).And(Bits(LargestTabled - 1)))
	return Pair{Hi: row.Column(0), Lo: row.Column(1)}
}

// HalvesLgam is the same for any multiple of ½ above 0.
func HalvesLgam(z Vec) Pair {
	row := wholeLgamTable.Row(z.Sub(z.Floor()).MulAdd(2*LargestTabled+1, z).Add(0x1p52 - 1))
	return Pair{Hi: row.Column(0), Lo: row.Column(1)}
}
