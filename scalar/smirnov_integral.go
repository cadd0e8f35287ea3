package scalar

import (
	"math"
	"math/cmplx"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// By Lagrange's inversion theorem, Smirnov's sum is an integral along a path that
// rises through the real axis:
//
//	P(Dₙ⁺ ≥ d) = n!·(e/n)ⁿ/(2πi) · ∫ exp(n·φ(u) − 2ndu)·(1 + 1/u − coth u) du,
//	φ(u) = u·coth u − 1 + log(sinh(u)/u).
//
// Around its real saddle the integrand is nearly a normal density. The other
// saddles add about exp(−2nd) of the result.

// saddleTerms is enough for |u| < 1.5.
const saddleTerms = 26

// cothSeries holds the aₖ of u·coth u = Σ aₖ·u²ᵏ, and saddleSeries those of φ.
var cothSeries, saddleSeries = func() (a, phi [saddleTerms]dd.Float) {
	// f = u·coth u solves u·f′ = f − f² + u².
	a[0] = one
	for k := 1; k < saddleTerms; k++ {
		if k == 1 {
			a[k] = one
		}
		for i := 1; i < k; i++ {
			a[k] = a[k].Sub(a[i].Mul(a[k-i]))
		}
		phi[k] = a[k].Div(dd.From(float64(2 * k)))
		a[k] = a[k].Div(dd.From(float64(2*k + 1)))
	}
	return a, phi
}()

// smirnovByIntegral is smirnovLogTail by the trapezoidal rule, for n ≥ 200, nd ≥ 19 and d ≤ 1/2.
func smirnovByIntegral(n, d float64) (logTail dd.Float, hazard float64) {
	centre := 2 * d / math.FMA(-4./9*d, d, 1) // near the saddle

	// Two divisions by u − centre leave φ(u) − 2du = c₀ + c₁·(u − centre) + (u − centre)²·(c₂ + c₃·u + …).
	var c [2*saddleTerms - 1]dd.Float
	for k, coefficient := range saddleSeries {
		c[2*k] = coefficient
	}
	c[1] = dd.From(-2 * d)
	for first := range 2 {
		for i := len(c) - 2; i >= first; i-- {
			c[i] = c[i].Add(c[i+1].MulFloat64(centre))
		}
	}

	const spacing, nodes = 0.625, 18 // in units of 1/√n, on each side of the axis
	var total dd.Float
	moment := 0.0
	for k := nodes - 0.5; k > 0; k-- {
		z := k * spacing
		u := complex(centre, z/math.Sqrt(n))
		exponent := complex(0, z*math.Sqrt(n)*c[1].Hi) - complex(z*z, 0)*complexHorner(u, c[2:])
		f := cmplx.Exp(exponent) * (1 - u*complexHorner(u*u, cothSeries[1:]))
		total, moment = total.AddFloat64(real(f)), moment+real(u*f)
	}
	logTail = dd.Log(total.Mul(invSqrt2Pi).MulFloat64(2 * spacing)).AddFloat64(stirlingError(n))
	return logTail.Add(c[0].MulFloat64(n)), 2 * n * moment / total.Hi
}

// complexHorner returns c[0] + c[1]·u + …, from the coefficients' high parts.
func complexHorner(u complex128, c []dd.Float) (sum complex128) {
	for i := len(c) - 1; i >= 0; i-- {
		sum = sum*u + complex(c[i].Hi, 0)
	}
	return sum
}
