package kernels

import (
	"github.com/ogive-go/ogive/avo/coeff"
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
func (s excessSeries) excess(w, v vec) vec {
	quotient := hornerByTwos(w, s.quotient...)
	other := horner(w.Square(), s.second...).MulAdd(v, horner(w.Square(), s.first...)).Mul(v)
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

func erf(x vec) vec {
	a := x.Abs().AtMost(6)
	shifted := a.Add(gridShifter)
	row := erfTable.Row(shifted)
	r := shifted.Sub(gridShifter)
	d := a.Sub(r)
	excess := erfSeries.excess(a.Add(r).Mul(d), d.Square())

	slope := pair{row.Column(2), row.Column(3)}
	small := slope.hi.MulAdd(excess, slope.lo).MulAdd(d, row.Column(1))
	return row.Column(0).Add(slope.hi.MulAdd(d, small)).Xor(x.Sign())
}

const (
	erfcEnd   = 27.3125  // the last row, where erfc has underflowed
	erfcScale = 0x1p-128 // undoes the factor that keeps the table normal
)

// An erfcParts is erfc as erfcScale·value·(1 − drop).
type erfcParts struct{ value, drop vec }

// erfcFromRow is erfc(r + d).
//
// A row is two numbers, which halves the loads and the cache that look-ups take.
// The second is the slope over the value, less 2r. It needs only 49 bits, and
// its last four hold the rounding error of the first.
func erfcFromRow(row simd.Row, r, d vec) erfcParts {
	u := r.Add(r).Mul(d)
	excess := erfcSeries.excess(d.MulAdd(d, u), d.Square())
	linear := row.Column(1).MulAdd(d, u)
	rounding := row.Column(1).And(bits(15)).Or(0x1p-4).Sub(0x1p-4 + 0x1p-53)
	return erfcParts{row.Column(0), linear.Add(linear.MulSub(excess, rounding))}
}

func (t erfcParts) scaled() vec { return t.value.NegMulAdd(t.drop, t.value) }

func erfc(x vec) vec {
	a := x.Abs().AtMost(erfcEnd)
	shifted := a.Add(gridShifter)
	row := erfcTable.Row(shifted)
	r := shifted.Sub(gridShifter)
	y := erfcFromRow(row, r, a.Sub(r)).scaled()

	// erfc(−a) = 2 − erfc a, and the sign bit moved down one place is 2.
	return y.MulAdd(x.Sign().Xor(erfcScale), x.Sign().ShiftRight(1))
}

var erfcxOctaves = octaves{coeff.Table("erfcx"), 1}

// erfcxPair is erfcx a for a ≥ 0, loose.
func erfcxPair(a vec) pair {
	y := erfcxOctaves.atOnePlus(a)
	a.Greater(31).If(assigned(&y), func() {
		// The asymptotic series, whose terms are (2k − 1)!!/(−2a²)^k.
		inverse := a.Inv()
		u := inverse.Square().Mul(-0.5)
		series := horner(u, 1, 3, 15, 105, 945, 10395, 135135).Mul(u)
		lead := inverse.Mul(invSqrtPi.hi)
		remainder := lead.NegMulAdd(a.AtMost(largest), invSqrtPi.hi).Add(invSqrtPi.lo)
		y = pair{lead, remainder.MulAdd(inverse, lead.Mul(series))}
	})
	return y
}

func erfcx(x vec) vec {
	a := x.Abs()
	y := erfcxPair(a)
	result := y.round()
	x.Less(0).If(assigned(&result), func() {
		twice := expPair(product(a, a)).scale(2)
		result = orderedSum(twice.hi, y.hi.Neg()).plusSmall(twice.lo.Sub(y.lo)).within(inf).round()
	})
	return result
}
