package counts

import (
	"github.com/ogive-go/ogive/avo/coeff"
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// A tail of many terms is smooth in the number t of steps. With g(t) = exp φ(t) the probability
// relative to the first, Euler and Maclaurin's formula makes the sum
//
//	∫ g dt + ½ − Σ B₂ₘ/(2m)!·g⁽²ᵐ⁻¹⁾(0),
//
// and 16 nodes give the integral, however wide the distribution is.

// isSmooth holds where the series below are exact. Elsewhere a sum has at most about 230 terms.
func isSmooth(spread, fall Vec) Mask { return spread.Greater(500).And(fall.Less(0.22)) }

// taylorSeries gives the coefficients of φ, up to a degree. With z = cell + ½,
//
//	log cell! = z·log z − z − 1/24z + 7/2880z³ + a constant,
//
// so they are made of the sums of powers of 1/z, over the four cells.
func (t cells) taylorSeries(degree int) []Vec {
	z := cells{t.a.Add(0.5), t.b.Add(0.5), t.c.Add(0.5), t.d.Add(0.5)}
	powerSums := func(x, y, sign Vec) []Vec {
		product := x.Mul(y).Inv()
		sums := []Vec{x.Const(2), x.Add(y).Mul(product).Mul(sign)}
		for m := 2; m < degree; m++ {
			sums = append(sums, sums[1].MulSub(sums[m-1], product.Mul(sums[m-2])))
		}
		return sums
	}
	falling, rising := powerSums(z.a, z.d, z.a.Const(1)), powerSums(z.b, z.c, z.a.Const(-1))
	q := func(m int) Vec { return falling[m].Sub(rising[m]) }

	odds := Log1p(z.cross().Div(Product(z.a, z.d)).Tight()).Round()
	phi := []Vec{odds.Const(0), q(2).MulAdd(1./24, q(4).Mul(-7./960)).Sub(odds)}
	for n := 2; n <= degree; n++ {
		c := q(n - 1).Mul(-1 / float64(n*(n-1)))
		// The corrections show only in the first coefficients.
		if n <= 12 {
			c = q(n+1).MulAdd(1./24, c)
		}
		if n <= 5 {
			c = q(n+3).MulAdd(-7./5760*float64((n+1)*(n+2)), c)
		}
		phi = append(phi, c)
	}
	return phi
}

// endCorrection is what the sum has beyond the integral.
func endCorrection(phi []Vec) Vec {
	bernoulli := []float64{1. / 12, -1. / 120, 1. / 252, -1. / 240, 1. / 132, -691. / 32760} // B₂ₘ/2m
	// The coefficients of g follow from g′ = φ′g. Far down, only the first few of φ count.
	g, total := []Vec{phi[0].Const(1)}, phi[0].Const(0)
	for n := 1; n < 2*len(bernoulli); n++ {
		sum := phi[1].Mul(g[n-1])
		for i := 2; i <= min(n, 5, 13-n); i++ {
			sum = phi[i].Mul(i).MulAdd(g[n-i], sum)
		}
		if g = append(g, sum.Mul(1/float64(n))); n%2 == 1 {
			total = g[n].MulAdd(bernoulli[n/2], total)
		}
	}
	return total.SubFrom(0.5)
}

var fallingRule = coeff.Table("fallingRule")

func (t cells) integral() Vec {
	phi := t.taylorSeries(18)
	// Here the first two terms of φ come to −40.
	length := phi[1].MulAdd(phi[1], phi[2].Mul(-160)).Sqrt().Sub(phi[1]).Inv().Mul(80)
	// The nodes are taken from the far end, where the terms are small.
	index, sum := length.Const(0x1p52+simd.SmallRows-1), length.Const(0)
	simd.Repeat(simd.SmallRows, Assigned(&index, &sum), func() Mask {
		row := fallingRule.Row(index)
		steps := row.Column(0).Mul(length)
		square := steps.Square()
		odd, even := phi[len(phi)-2], phi[len(phi)-1]
		for n := len(phi) - 4; n > 0; n -= 2 {
			odd, even = odd.MulAdd(square, phi[n]), even.MulAdd(square, phi[n+1])
		}
		index, sum = index.Sub(1), Exp(Exactly(even.MulAdd(square, odd.Mul(steps)))).MulAdd(row.Column(1), sum)
		return index.GreaterEq(0x1p52)
	})
	return sum.MulAdd(length, endCorrection(phi))
}

var tailIntegral = Stage("HypergeometricIntegral", sumTuning, func(d Hypergeometric, k, direction Vec) Vec {
	return d.ladder(k, direction).integral()
})
