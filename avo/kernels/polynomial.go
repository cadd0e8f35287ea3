package kernels

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
	"github.com/ogive-go/ogive/avo/simd"
)

// horner is c[0] + c[1]·x + c[2]·x² + …
func horner(x vec, c ...float64) vec {
	y := x.Const(c[len(c)-1])
	for i := len(c) - 2; i >= 0; i-- {
		y = y.MulAdd(x, c[i])
	}
	return y
}

// hornerByTwos is the same polynomial, with its even and its odd terms summed
// side by side in half the time.
func hornerByTwos(x vec, c ...float64) vec {
	last := len(c) - 1
	var sums [2]vec
	sums[last%2], sums[1-last%2] = x.Const(c[last]), x.Const(c[last-1])
	for i := last - 2; i >= 0; i-- {
		sums[i%2] = sums[i%2].MulAdd(x.Square(), c[i])
	}
	return sums[1].MulAdd(x, sums[0])
}

// rational is the quotient of the two polynomials in a file of coefficients.
func rational(x vec, name string) vec {
	rows := coeff.Rows(name)
	return horner(x, rows[0]...).Div(horner(x, rows[1]...))
}

// rowPolynomial is the polynomial in x whose coefficients are the row's columns
// from first on.
func rowPolynomial(row simd.Row, first int, x vec) vec {
	y := row.Column(row.Columns() - 1)
	for j := row.Columns() - 2; j >= first; j-- {
		y = y.MulAdd(x, row.Column(j))
	}
	return y
}

// octaves approximates a function by pieces of degree 6, 64 to an octave of its
// argument t. A piece is centred on t rounded to six bits after the leading
// one, so the bits of t give both the row and the centre, and no logarithm is
// needed. A row holds the value at the centre as a pair, then six coefficients.
type octaves struct {
	table *simd.Table
	first float64 // the centre of row 0
}

// piece returns the row for t, and its centre.
func (o octaves) piece(t vec) (row simd.Row, centre vec) {
	const dropped = 52 - 6
	rounded := t.IntAdd(bits(1 << (dropped - 1)))
	index := rounded.ShiftRight(dropped).IntSub(bits(math.Float64bits(o.first) >> dropped))
	return o.table.Row(index), rounded.And(^bits(1<<dropped - 1))
}

// at is the function at t. The result is loose, and good to about 2⁻⁵⁷.
func (o octaves) at(t vec) pair {
	row, centre := o.piece(t)
	return evaluatePiece(row, t.Sub(centre))
}

// atPair is the function at a t that has a low part.
func (o octaves) atPair(t pair) pair {
	row, centre := o.piece(t.hi)
	return evaluatePiece(row, t.hi.Sub(centre).Add(t.lo))
}

// atOnePlus is the function at t = 1 + a, which is not rounded.
func (o octaves) atOnePlus(a vec) pair {
	row, centre := o.piece(a.Add(1))
	return evaluatePiece(row, a.Sub(centre.Sub(1)))
}

// evaluatePiece adds the linear term last. Next to a zero of the function that
// term is the whole result, which is then rounded only once.
func evaluatePiece(row simd.Row, d vec) pair {
	curve := rowPolynomial(row, 3, d).MulAdd(d.Square(), row.Column(1))
	return pair{row.Column(0), d.MulAdd(row.Column(2), curve)}
}
