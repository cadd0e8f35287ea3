package beta

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/gamma"
)

// The quick way to a spot. With s = a + b, Stirling's formula makes the exponent
//
//	a·log(x·s/a) + b·log(y·s/b) + ½·log(ab/2πs) − the three error terms.
//
// That takes three logarithms in place of five, and its terms cancel only as far as x is from
// the mean. A shape below ½ goes through Γ(a) = Γ(a + 1)/a, which keeps that form.

// A centre holds the factors of x and y, and the rest as a scale. The factors are NaN for
// shapes that must take the general way.
type centre struct {
	ofX, ofY Vec
	scale    Pair
}

// The quick way takes these sizes. Beyond the first, the rounding of the factors would show.
const largestCentred, leastCentred, leastShare = 0x1p44, 0x1p-200, 0x1p-900

func centreOf(a, b Vec) centre {
	c := centre{a.Const(1), a.Const(1), Exactly(a.Const(0))}
	isOpen, twice := a.Const(1), a.AtMost(b).Mul(2)
	twice.Floor().Equal(twice).If(Assigned(&c.scale, &isOpen), func() {
		// A count of none or of all has a shape of 0, and no scale.
		tabled := areTabled(a, b)
		tabled.If(Assigned(&c.scale), func() { c.scale = tabledScale(a, b) })
		isOpen = tabled.Or(twice.Equal(0)).Select(0, 1)
	})
	isOpen.Greater(0).If(Assigned(&c), func() {
		sum := Sum(a, b)
		ra, rb, s := a, b, sum.Hi
		spread, lifts := a.Mul(b).Div(s), a.Const(0)
		a.AtMost(b).Less(0.5).If(Assigned(&ra, &rb, &s, &spread, &lifts), func() {
			// Each z gives the spread a factor z, or z²/(z + 1).
			lifted := func(z Vec) (raised, lift, above, below Vec) {
				lift = Flag(z.Less(0.5))
				return z.Add(lift), lift, z.Less(0.5).Select(z.Square(), z), lift.MulAdd(z, 1)
			}
			var lift, above, below [3]Vec
			for i, z := range []*Vec{&ra, &rb, &s} {
				*z, lift[i], above[i], below[i] = lifted(*z)
			}
			spread = above[0].Mul(above[1]).Mul(below[2]).Div(below[0].Mul(below[1]).Mul(above[2]))
			lifts = lift[0].Add(lift[1]).Sub(lift[2])
		})
		inverse := ra.Mul(rb).Mul(s).Inv()
		ofOne, ofSum := inverse.Mul(s).Mul(s), inverse.Mul(ra.Mul(rb))
		ofX, ofY := rb.Mul(ofOne), ra.Mul(ofOne)

		// The factors are rounded, and this makes up for it.
		lostOf := func(shape, raised, factor Vec) Vec { return raised.NegMulAdd(factor, s).Add(sum.Lo).Mul(shape) }
		lost := lostOf(a, ra, ofX).Add(lostOf(b, rb, ofY)).Mul(ofSum)
		smaller, larger := ra.AtMost(rb), ra.AtLeast(rb)
		errors, isLarge := a.Const(0), larger.GreaterEq(gamma.StirlingStart)
		isLarge.If(Assigned(&errors), func() {
			errors = gamma.StirlingSeries(smaller.Mul(inverse).Mul(s)).Sub(gamma.StirlingSeries(ofSum))
		})
		isLarge.Not().If(Assigned(&errors), func() { errors = gamma.StirlingTerm(larger).Sub(gamma.StirlingTerm(s)) })
		rest := Sum(lifts.Sub(LogSqrt2Pi.Hi), errors.Add(gamma.StirlingTerm(smaller)).Neg())
		fits := a.AtMost(b).Greater(leastCentred).And(sum.Hi.Less(largestCentred))
		c = centre{fits.Select(ofX, NaN), ofY, ModestLog(Exactly(spread)).Scale(0.5).Add(rest).PlusSmall(lost.Sub(LogSqrt2Pi.Lo))}
	})
	return c
}

// exponent is log(x^a·y^b/B(a, b)), for tight x and y.
func (c centre) exponent(x, y Pair, s Shapes) Pair {
	return LogsTimes([]Pair{x.Times(c.ofX), y.Times(c.ofY)}, []Pair{s.A, s.B}).Add(c.scale).Retight()
}

var wayRegimes = Regimes{"Quick", "General"}

func quickWhere(m Mask) Vec { return m.Select(wayRegimes.Named("Quick"), wayRegimes.Named("General")) }

// A quickSpot lacks only the shapes. It holds where its regime says so.
type quickSpot struct {
	x, y, lambda Vec
	exponent     Pair
	regime       Vec
}

func (q quickSpot) orGeneral(s Shapes, general func() Spot) Spot {
	spot := Spot{q.x, q.y, q.lambda, Exactly(q.x.Const(0)), q.exponent, s.A.Hi, s.B.Hi}
	wayRegimes.Choose(q.regime).When("General", Assigned(&spot.X, &spot.y, &spot.lambda, &spot.logLeast, &spot.Exponent), func() { spot = general() })
	spot.a, spot.b = s.A.Hi, s.B.Hi
	return spot
}

var (
	centreOfShapes = Stage("BetaCentre", Crowded, centreOf)

	quickShare = Stage("QuickShare", SideBySide, func(x Vec, s Shapes, c centre) quickSpot {
		y, lambda := placeOfBeta(x, s)
		isTiny := x.Less(leastShare)
		exponent := c.exponent(Exactly(x.Mul(isTiny.Select(Inward*Inward, 1))), OrderedSum(x.Const(1), x.Neg()), s)
		isTiny.If(Assigned(&exponent), func() { exponent = exponent.Sub(LogInward(x.Const(2)).Mul(s.A)).Retight() })
		return quickSpot{x, y, lambda.Hi, exponent, quickWhere(IsNumber(c.ofX))}
	})
	quickProduct = Stage("QuickProduct", SideBySide, quickSpotOfProduct)
)

func quickSpotOfProduct(u, v Vec, a Pair, b Vec, c centre) quickSpot {
	w := Product(u, v)
	total := w.Add(Exactly(b))
	x, y := w.Div(total), Exactly(b).Div(total)
	fits := w.Hi.Greater(0x1p-800).And(w.Hi.Less(0x1p600)).And(a.Hi.AtMost(b).Greater(0)).And(IsNumber(c.ofX))
	return quickSpot{x.Round(), y.Round(), u.NegMulAdd(v, a.Hi).Add(a.Lo).Mul(y.Round()), c.exponent(x, y, Shapes{a, Exactly(b)}), quickWhere(fits)}
}

// spotOfShare is at x itself.
func spotOfShare(x Vec, s Shapes) Spot {
	return quickShare(x, s, centreOfShapes(s.A.Hi, s.B.Hi)).orGeneral(s, func() Spot { return generalShare(x, s) })
}

// SpotOfProduct is at the odds u·v/b.
func SpotOfProduct(u, v Vec, a Pair, b Vec) Spot {
	return quickProduct(u, v, a, b, centreOfShapes(a.Hi, b)).orGeneral(Shapes{a, Exactly(b)}, func() Spot { return generalProduct(u, v, a, b) })
}

var (
	generalShare   = Routine("GeneralShare", func(x Vec, s Shapes) Spot { return Point{placeShare(x, s), s, Scale(s.A.Hi, s.B.Hi)}.Spot() })
	generalProduct = Routine("GeneralProduct", func(u, v Vec, a Pair, b Vec) Spot {
		return Point{PlaceProduct(u, v, a, b), Shapes{a, Exactly(b)}, Scale(a.Hi, b)}.Spot()
	})
)
