package formula

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
	"github.com/ogive-go/ogive/avo/simd"
)

// Horner is c[0] + c[1]·x + c[2]·x² + …
func Horner(x Vec, c ...float64) Vec {
	y := x.Const(c[len(c)-1])
	for i := len(c) - 2; i >= 0; i-- {
		y = y.MulAdd(x, c[i])
	}
	return y
}

// HornerByTwos is the same polynomial, with its even and its odd terms summed
// side by side in half the time.
func HornerByTwos(x Vec, c ...float64) Vec {
	last := len(c) - 1
	var sums [2]Vec
	sums[last%2], sums[1-last%2] = x.Const(c[last]), x.Const(c[last-1])
	for i := last - 2; i >= 0; i-- {
		sums[i%2] = sums[i%2].MulAdd(x.Square(), c[i])
	}
	return sums[1].MulAdd(x, sums[0])
}

// Rational is the quotient of the two polynomials in a file of coefficients.
func Rational(x Vec, name string) Vec {
	rows := coeff.Rows(name)
	return Horner(x, rows[0]...).Div(Horner(x, rows[1]...))
}

// RowPolynomial is the polynomial in x whose coefficients are the row's columns
// from first on.
func RowPolynomial(row simd.Row, first int, x Vec) Vec {
	y := row.Column(row.Columns() - 1)
	for j := row.Columns() - 2; j >= first; j-- {
		y = y.MulAdd(x, row.Column(j))
	}
	return y
}

// Octaves approximates a function by pieces of degree 6, 64 to an octave of its
// argument t. A piece is centred on t rounded to six bits after the leading
// one, so the bits of t give both the row and the centre, and no logarithm is
// needed. A row holds the value at the centre as a pair, then six coefficients.
type Octaves struct {
	Table *simd.Table
	First float64 // the centre of row 0
}

// Piece returns the row for t, and its centre.
func (o Octaves) Piece(t Vec) (row simd.Row, centre Vec) {
	const dropped = 52 - 6
	rounded := t.IntAdd(Bits(1 << (dropped - 1)))
	index := rounded.ShiftRight(dropped).IntSub(Bits(math.Float64bits(o.First) >> dropped))
	return o.Table.Row(index), rounded.And(^Bits(1<<dropped - 1))
}

// At is the function at t. The result is loose, and good to about 2⁻⁵⁷.
func (o Octaves) At(t Vec) Pair {
	row, centre := o.Piece(t)
	return EvaluatePiece(row, t.Sub(centre))
}

// AtPair is the function at a t that has a low part.
func (o Octaves) AtPair(t Pair) Pair {
	row, centre := o.Piece(t.Hi)
	return EvaluatePiece(row, t.Hi.Sub(centre).Add(t.Lo))
}

// AtOnePlus is the function at t = 1 + a, which is not rounded.
func (o Octaves) AtOnePlus(a Vec) Pair {
	row, centre := o.Piece(a.Add(1))
	return EvaluatePiece(row, a.Sub(centre.Sub(1)))
}

// EvaluatePiece adds the linear term last. Next to a zero of the function that
// term is the whole result, which is then rounded only once.
func EvaluatePiece(row simd.Row, d Vec) Pair {
	curve := RowPolynomial(row, 3, d).MulAdd(d.Square(), row.Column(1))
	return Pair{row.Column(0), d.MulAdd(row.Column(2), curve)}
}

// SinPiOverPi is sin(πr)/π by its series, for r up to 1/2.
func SinPiOverPi(r Vec) Vec {
	var c []float64
	term := 1.0
	for k := 2.0; k <= 22; k += 2 {
		term *= -math.Pi * math.Pi / (k * (k + 1))
		c = append(c, term)
	}
	return Horner(r.Square(), c...).Mul(r.Square()).MulAdd(r, r)
}
