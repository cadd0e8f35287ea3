package beta

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/normal"
)

// The short ways to Student's t, which need no incomplete beta function.

var (
	studentRegimes = Regimes{"General", "Short", "Normal", "Expanded"}

	studentTailRegime = Stage("StudentTailRegime", ShortChain, func(t, nu Vec) Vec {
		fits := nu.GreaterEq(20).And(t.Square().Less(nu.Mul(math.E - 1).AtMost(0x1p100)))
		is := studentRegimes.Named
		return nu.Equal(Inf).Select(is("Normal"), fits.Select(is("Short"), is("General")))
	})
	studentQuantileRegime = Stage("StudentQuantileRegime", ShortChain, func(nu Vec) Vec {
		is := studentRegimes.Named
		isClosed := nu.Equal(1).Or(nu.Equal(2)).Or(nu.Equal(4))
		return isClosed.Select(is("Short"), nu.GreaterEq(20).And(nu.Less(0x1p100)).Select(is("Expanded"), is("General")))
	})

	expandedStudentQuantile = Stage("StudentExpandedQuantile", FewChains, studentExpandedQuantile)
	uniformStudentTail      = Stage("StudentUniform", ManyValues, studentUniform)
	closedStudentQuantile   = Stage("StudentClosedQuantile", ManyValues, studentClosedQuantile)
)

// studentUniform is the tail beyond t for ν ≥ 20 and ξ = log(1 + t²/ν) ≤ 1.
//
// With T = ν/2 − ¼, that is the integral from ξ on of e^(−Tη)·f(η)/√η, normalised, where
// f² = (η/2)/sinh(η/2). We take f as a fitted polynomial Σ fₙ·η²ⁿ, and integrate by parts:
//
//	2·tail = erfc √z + e^(−z)·√(z/π)/(T·d₀) · Σ dₙ·ξ²ⁿ⁻²·(ξ + (2n − ½)/T),
//
// where z = Tξ, and dₙ = fₙ + (2n + ½)(2n + 3/2)·dₙ₊₁/T².
func studentUniform(t, nu Vec) Tail {
	// Beyond this ν, the distribution is normal as far as t goes.
	nu = nu.AtMost(0x1p200)
	xi := Log1p(Product(t, t).Over(nu)).Tight()
	z := xi.Mul(OrderedSum(nu.Mul(0.5), nu.Const(-0.25))).Tight()

	f, inverse := coeff.Polynomial("studentUniform"), nu.MulSub(0.5, 0.25).Inv()
	d, sum := t.Const(f[len(f)-1]), t.Const(0)
	for n := len(f) - 1; n > 0; n-- {
		k := 2 * float64(n)
		sum = sum.MulAdd(xi.Hi.Square(), inverse.MulAdd(k-0.5, xi.Hi).Mul(d))
		d = inverse.Square().Mul((k-1.5)*(k-0.5)).MulAdd(d, f[n-1])
	}
	root := z.Hi.Sqrt()
	twice := sum.Mul(root).MulAdd(inverse.Mul(1/math.SqrtPi).Div(d), normal.QuickErfcx(root))
	return Tail{Exponent: z.Neg(), Factor: twice.Mul(-0.5).Xor(t.Sign())}
}

// studentClosedQuantile is for ν = 1, 2 or 4. It works on the smaller tail q.
func studentClosedQuantile(p, nu, side Vec) Vec {
	q := p.AtMost(p.SubFrom(1))
	gap, t := q.SubFrom(0.5), p.Const(0)
	nu.Equal(1).If(Assigned(&t), func() { t = SinPiOverPi(gap).Div(SinPiOverPi(q.Abs())) })
	nu.Equal(2).If(Assigned(&t), func() { t = gap.Mul(2).Div(q.NegMulAdd(q, q).Mul(2).Abs().Sqrt()) })
	nu.Equal(4).If(Assigned(&t), func() {
		// With e = 1 − t/√(4 + t²), the tail is e²(3 − e)/4. So g = e/√q solves g²(3 − g√q) = 4.
		r := q.Abs().Sqrt()
		g := Horner(r, 1.1547, 0.2222, 0.1069, 0.138)
		for range 3 {
			e := g.Mul(r)
			g = g.Sub(g.Square().MulSub(e.SubFrom(3), 4).Div(g.Mul(e.MulAdd(-3, 6))))
		}
		e := g.Mul(r)
		w := e.NegMulAdd(e, e.Add(e))
		t = gap.Div(w.MulAdd(1./8, 1./4).Mul(w.Sqrt()))
	})
	return q.GreaterEq(0).Select(t.Xor(p.Sub(0.5).Sign()).MulAdd(side, 0), NaN)
}

// studentExpandedQuantile is for ν ≥ 20. With a = ν − ½ and the normal score z, ξ = log(1 + t²/ν)
// is w = z²/a times a fitted series in 1/a and w. That holds up to w = 1.
func studentExpandedQuantile(p, nu, side Vec) (t, regime Vec) {
	z, inverse := normal.NdtriPair(p).Tight(), nu.Sub(0.5).Inv()
	w := z.Hi.Square().Mul(inverse)
	rows, excess := coeff.Rows("studentQuantile"), p.Const(0)
	for j := len(rows) - 1; j >= 0; j-- {
		row := Horner(w.Square(), rows[j]...)
		if j%2 == 0 {
			row = row.Mul(w)
		}
		excess = excess.Add(row).Mul(inverse)
	}
	// So t²/z² = (1 + 1/2a)(1 + excess)(e^ξ − 1)/ξ, and the last factor is 1 + ξ/2 + ξ²/6 + ….
	xi, factorials := w.MulAdd(excess, w), []float64{0.5}
	for k := 3.0; k <= 19; k++ {
		factorials = append(factorials, factorials[len(factorials)-1]/k)
	}
	growth := HornerByTwos(xi, factorials...).Mul(xi)
	small := inverse.Mul(0.5).MulAdd(excess.Add(1), excess)
	stretch := small.MulAdd(growth.Add(1), growth)
	rootLess := stretch.Div(stretch.Add(1).Sqrt().Add(1))
	return z.Hi.Add(z.Hi.MulAdd(rootLess, z.Lo)).MulAdd(side, 0), quickWhere(w.LessEq(1))
}
