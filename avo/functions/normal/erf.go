package normal

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// erf and erfc are tabulated at the multiples r of 1/128, with their slopes.
// From there to x = r + d they change by the slope times
//
//	∫₀ᵈ exp(−2rt − t²) dt = d·∫₀¹ exp(−wt)·exp(v·t(1 − t)) dt = d·F,
//
// where w = x² − r² and v = d². The first factor integrates to (1 − e⁻ʷ)/w, and
// the second is 1 + O(2⁻¹⁸), so F is that quotient times a short series in v and
// w². No exponential is evaluated, and no coefficient depends on the row.

var (
	erfTable  = coeff.Table("erf")
	erfcTable = coeff.Table("erfc")
)

// Adding gridShifter rounds to a multiple of 1/128, and leaves the count in the
// low bits.
const gridShifter = 0x1.8p45

// An excessSeries holds the three polynomials that make up F.
type excessSeries struct {
	quotient      []float64 // ((1 − e⁻ʷ)/w − 1)/w, in w
	first, second []float64 // the coefficients of v and v² in the other factor, in w²
}

// excess is F − 1.
func (s excessSeries) excess(w, v Vec) Vec {
	quotient := HornerByTwos(w, s.quotient...)
	other := Horner(w.Square(), s.second...).MulAdd(v, Horner(w.Square(), s.first...)).Mul(v)
	return w.MulAdd(other, w).MulAdd(quotient, other)
}

// The slope of erf dies away before w grows, so Taylor's first terms suffice.
var erfSeries = excessSeries{
	quotient: []float64{-1. / 2, 1. / 6, -1. / 24, 1. / 120, -1. / 720},
	first:    []float64{1. / 6, -1. / 360},
	second:   []float64{1. / 60},
}

var erfcSeries = func() excessSeries {
	rows := coeff.Rows("erfcSeries")
	return excessSeries{rows[0], rows[1], rows[2]}
}()

func Erf(x Vec) Vec {
	a := x.Abs().AtMost(6)
	shifted := a.Add(gridShifter)
	row := erfTable.Row(shifted)
	r := shifted.Sub(gridShifter)
	d := a.Sub(r)
	excess := erfSeries.excess(a.Add(r).Mul(d), d.Square())

	slope := Pair{Hi: row.Column(2), Lo: row.Column(3)}
	small := slope.Hi.MulAdd(excess, slope.Lo).MulAdd(d, row.Column(1))
	return row.Column(0).Add(slope.Hi.MulAdd(d, small)).Xor(x.Sign())
}

const (
	erfcEnd   = 27.3125  // the last row, where erfc has underflowed
	erfcScale = 0x1p-128 // undoes the factor that keeps the table normal
)

// An erfcParts is erfc as erfcScale·value·(1 − drop).
type erfcParts struct{ value, drop Vec }

// erfcFromRow is erfc(r + d).
//
// A row is two numbers, which halves the loads and the cache that look-ups take.
// The second is the slope over the value, less 2r. It needs only 49 bits, and
// its last four hold the rounding error of the first.
func erfcFromRow(row simd.Row, r, d Vec) erfcParts {
	u := r.Add(r).Mul(d)
	excess := erfcSeries.excess(d.MulAdd(d, u), d.Square())
	linear := row.Column(1).MulAdd(d, u)
	rounding := row.Column(1).And(Bits(15)).Or(0x1p-4).Sub(0x1p-4 + 0x1p-53)
	return erfcParts{row.Column(0), linear.Add(linear.MulSub(excess, rounding))}
}

func (t erfcParts) Scaled() Vec { return t.value.NegMulAdd(t.drop, t.value) }

func erfc(x Vec) Vec {
	a := x.Abs().AtMost(erfcEnd)
	shifted := a.Add(gridShifter)
	row := erfcTable.Row(shifted)
	r := shifted.Sub(gridShifter)
	y := erfcFromRow(row, r, a.Sub(r)).Scaled()

	// erfc(−a) = 2 − erfc a, and the sign bit moved down one place is 2.
	return y.MulAdd(x.Sign().Xor(erfcScale), x.Sign().ShiftRight(1))
}

// ErfcOfPair is erfc a for a tight a ≥ 0.
func ErfcOfPair(a Pair) Vec {
	hi := a.Hi.AtMost(erfcEnd)
	shifted := hi.Add(gridShifter)
	r := shifted.Sub(gridShifter)
	return erfcFromRow(erfcTable.Row(shifted), r, hi.Sub(r).Add(a.Within(erfcEnd).Lo)).Scaled().Mul(erfcScale)
}

var erfcxOctaves = Octaves{Table: coeff.Table("erfcx"), First: 1}

// ErfcxPair is erfcx a for a ≥ 0, loose.
func ErfcxPair(a Vec) Pair {
	y := erfcxOctaves.AtOnePlus(a)
	a.Greater(31).If(Assigned(&y), func() {
		// The asymptotic series, whose terms are (2k − 1)!!/(−2a²)^k.
		inverse := a.Inv()
		u := inverse.Square().Mul(-0.5)
		series := Horner(u, 1, 3, 15, 105, 945, 10395, 135135).Mul(u)
		lead := inverse.Mul(InvSqrtPi.Hi)
		remainder := lead.NegMulAdd(a.AtMost(Largest), InvSqrtPi.Hi).Add(InvSqrtPi.Lo)
		y = Pair{Hi: lead, Lo: remainder.MulAdd(inverse, lead.Mul(series))}
	})
	return y
}

// QuickErfcx is erfcx a to 2 ULP, for a from 0 to 2⁵¹². A rational function takes half the
// instructions of a look-up, and only a small part of the result depends on it.
var QuickErfcx = Subroutine("QuickErfcx", func(a Vec) Vec {
	rows, x := coeff.Rows("erfcxRational"), a.AtMost(0x1p55)
	p, q := HornerByTwos(x, rows[0]...), HornerByTwos(x, rows[1]...)
	return q.Div(q.MulSub(math.SqrtPi, p).MulAdd(a, q))
})

func erfcx(x Vec) Vec {
	a := x.Abs()
	y := ErfcxPair(a)
	result := y.Round()
	x.Less(0).If(Assigned(&result), func() {
		twice := ExpPair(Product(a, a)).Scale(2)
		result = OrderedSum(twice.Hi, y.Hi.Neg()).PlusSmall(twice.Lo.Sub(y.Lo)).Within(Inf).Round()
	})
	return result
}
