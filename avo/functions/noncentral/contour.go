package noncentral

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/gamma"
	"github.com/ogive-go/ogive/avo/simd"
)

// A mixture of many terms is quicker as an integral. Inverting the moment-generating function
// gives, with x = w/(w + b) and y = 1 − x,
//
//	Q = 1/2πi ∫ e^Φ dz/(z(z − 1)),  e^Φ = e^(μ(z − 1))·z^(a + b)·(y/(z − x))^b,
//
// upward along any path that crosses the real axis beyond 1. One that crosses between x and 1
// gives −P. Through the saddle point z₀, where μz₀ is the index of the largest term, the integrand
// is a bell with little oscillation. So the trapezoidal rule takes 13 to 25 nodes, or 40 for a b of ½, whatever μ.
//
// A pole near the path would spoil that rule, but by a known amount: with the nodes at odd
// multiples of h/2 and the pole at a distance η, the sum lacks 1/(1 + e^(2πη/h)).

// A crossing is where the path meets the real axis. It is given by k = bx/(z₀ − x), which
// is a + μz₀ at the saddle point, and it need not be exactly there.
type crossing struct {
	exponent Pair // Φ(z₀)
	k        Vec
	drift    Vec // a + μz₀ − k
	t, z     Vec // z₀ − 1 and z₀
	logZ     Vec
}

// A larger b cannot be told from +Inf, for any w that a contour takes.
const contourShapes = 0x1p300

// From this w on, the upper tail of a modest b falls as w^(−b).
const powerLawStart = 0x1p200

// hasContour holds if a contour serves, given the index of the largest term. Then the integrand has
// died away before the path comes near the origin, and all of crossingAt stays in range.
func (s site) hasContour(peak Vec) Mask {
	w, spread := s.u.Mul(s.v), peak.MulAdd(2, s.a)
	isWide, isInRange := spread.Greater(40), w.Less(powerLawStart)
	if s.isBeta() {
		isInRange = isInRange.Or(s.b.Less(0x1p40))
		isWide = s.b.GreaterEq(circleStart).And(isWide).Or(peak.Add(s.b.AtMost(8)).Greater(36).And(s.b.GreaterEq(0.5)))
	}
	return isWide.And(w.Greater(0x1p-200)).And(isInRange).And(spread.Less(0x1p81))
}

// crossingAt takes the saddle point of Φ for a circle. For a parabola, it takes that of Φ − log z with b
// larger by up to 1, which keeps a small b's path away from the branch point. The terms of Φ cancel,
// and are rearranged into −μt² − two deviances + t·drift.
func (s site) crossingAt(mu Pair, isParabola Vec) crossing {
	w, b := Product(s.u, s.v), s.b.AtMost(contourShapes)
	fall := Exactly(b.Const(0))
	if s.isBeta() {
		w.Hi.Greater(powerLawStart).If(Assigned(&w, &fall), func() {
			w = Exactly(b.Const(powerLawStart))
			fall = Log(s.u.Mul(1 / powerLawStart)).Add(Log(s.v)).Tight().Times(b)
		})
	}
	lift := b.AtMost(isParabola)
	a, muX, product := s.a, mu.Hi.Const(0), mu.Hi.Mul(w.Hi)
	total := w.Add(Exactly(b)).Tight()
	if s.isBeta() {
		muX = product.Mul(total.Hi.Inv())
		a, product = a.Sub(isParabola).Sub(lift), muX.Mul(a.Add(b).Sub(isParabola))
	}
	half := a.Sub(muX).Mul(0.5)
	k := a.Add(muX).MulAdd(0.5, half.MulAdd(half, product).Sqrt())
	if s.isBeta() {
		k = k.Mul(b.Div(b.Add(lift)))
	}

	gap, z, second := w.Sub(Exactly(k)).Retight(), w.Over(k), Exactly(k.Const(0))
	if s.isBeta() {
		ratio := Sum(k, b).Div(total)
		gap, z = gap.Div(total).Times(b).Tight(), z.Mul(ratio)
		second = gamma.Deviance(Exactly(b), gap.Neg(), ModestLog(ratio)).Add(fall)
	}
	t, logZ := gap.Over(k), ModestLog(z)
	drift := z.Mul(mu).Add(Difference(s.a, k)).Retight()
	first := gamma.Deviance(Exactly(s.a), t.Times(s.a).Tight(), logZ)
	return crossing{drift.Sub(t.Mul(mu)).Retight().Mul(t).Sub(first).Sub(second).Retight(), k, drift.Hi, t.Round(), z.Round(), t.Hi.Abs().Less(0x1p-26).Select(Log1pTiny(t).Round(), logZ.Round())}
}

// An integral is a contour's sum, and the 2π/h of its nodes.
type integral struct{ sum, frequency Vec }

// untilSpent adds terms until the next would be below 2⁻⁵⁵ of the first.
func untilSpent(first, step Vec, term func(node Vec) (exponent Complex, real func(turn Complex) Vec)) Vec {
	node, sum, before := first, Exactly(first.Const(0)), first.Const(0)
	simd.Repeat(48, Assigned(&node, &sum, &before), func() Mask {
		exponent, real := term(node)
		factor, turn := exponent.Exp()
		next := exponent.Re.MulSub(2, before)
		// The large terms come first, so each later one would add a rounding of the whole.
		node, sum, before = node.Add(step), AddProduct(sum.Hi, factor, real(turn)).PlusSmall(sum.Lo), exponent.Re
		return next.Greater(-37)
	})
	return sum.Round()
}

// circle takes z = z₀e^(iθ), for a large b. With κ = k/b, g = 1 − e^(−iθ) and D(e) = log(1 + e) − e,
//
//	Φ − Φ(z₀) = −(a + 2μz₀)(1 − cos θ) + ia(θ − sin θ) + g·drift − b·D(κg).
//
// It integrates the exponential of that over t + z·(e^(iθ) − 1).
func circle(isBeta bool) func(a, b, k, drift, t, z Vec) integral {
	return func(a, b, k, drift, t, z Vec) integral {
		b = b.AtMost(contourShapes)
		bend, kappa := k.MulSub(2, a).Add(drift), k.Div(b)
		// The rule's error is the bell's transform at this frequency, which falls as a Poisson
		// probability does for a and μ, and as a gamma density does for b.
		variance, skew := bend, k.Const(13)
		if isBeta {
			variance = kappa.MulAdd(k, bend)
			skew = kappa.Mul(k).Div(variance).MulAdd(kappa.MulAdd(30, 14), 13)
		}
		frequency := variance.Sqrt().MulAdd(8.8, skew)
		h := frequency.Inv().Mul(2 * math.Pi).And(^Bits(1<<8 - 1))
		sum := untilSpent(h.Mul(0.5), h, func(theta Vec) (Complex, func(Complex) Vec) {
			versine, excess := VersineAndExcess(theta)
			sine := theta.Sub(excess)
			exponent := Complex{Re: versine.Mul(bend.Neg()), Im: a.MulAdd(excess, drift.Mul(sine))}
			if isBeta {
				exponent = Complex{Re: versine, Im: sine}.Times(kappa).Log1pLess().TimesPlus(b.Neg(), exponent)
			}
			return exponent, func(turn Complex) Vec { return turn.RealOver(Complex{Re: z.NegMulAdd(versine, t), Im: z.Mul(sine)}) }
		})
		return integral{sum.Mul(h.Mul(1 / math.Pi)), h.Inv().Mul(2 * math.Pi)}
	}
}

// Below this b, the branch point at x is so near that the path must bend around it.
const circleStart = 64

var parabolaTable = coeff.Table("parabola")

// parabola takes z − x = (z₀ − x)(1 + e) with 1 + e = (1 + iu)². With q = b/(b + k),
//
//	Φ − Φ(z₀) − log(z/z₀) = q·(drift − 1)·e + (a + b − 1)·D(qe) − b·D(e).
//
// It integrates the exponential of that, times (1 + iu)/(e + gap). Its nodes are rows of a table of D(e).
func parabola(a, b, k, drift, gap Vec) integral {
	q, power := b.Div(b.Add(k)), a.Add(b).Sub(1)
	slope := drift.MulSub(q, q)
	// This is fitted to the longest steps that leave an error below 2⁻⁵³, for a pole anywhere.
	halfStep := b.MulAdd(10.2, 44).Sqrt().Inv().Mul(256).Floor().Mul(1. / 512)
	sum := untilSpent(halfStep, halfStep.Add(halfStep), func(u Vec) (Complex, func(Complex) Vec) {
		e, row := Complex{Re: u.Mul(u.Neg()), Im: u.Add(u)}, parabolaTable.Row(u.Add(0x1p43))
		exponent := Complex{Re: row.Column(0), Im: row.Column(1)}.TimesPlus(b.Neg(), e.Times(slope))
		return e.Times(q).Log1pLess().TimesPlus(power, exponent), func(turn Complex) Vec {
			return Complex{Re: u.NegMulAdd(turn.Im, turn.Re), Im: u.MulAdd(turn.Re, turn.Im)}.RealOver(Complex{Re: e.Re.Add(gap), Im: e.Im})
		}
	})
	return integral{sum.Mul(halfStep.Mul(4 / math.Pi)), halfStep.Inv().Mul(math.Pi)}
}

// A pole lies at a distance from the path, which is positive if the path gives the upper tail.
// The slope is that of Φ there, in the path's variable.
type pole struct{ distance, slope Vec }

// withPole completes a tail. The rule's error is least where Φ rises at its frequency, and a pole
// beyond that point has no part in it.
func withPole(exponent Pair, in integral, p pole) Tail {
	depth := p.distance.Abs().Mul(in.frequency)
	lacking := Exp(exponent.Neg().Sub(Exactly(depth))).Div(Exp(Exactly(depth.Neg())).Add(1))
	side := p.distance.Sign()
	return Tail{Exponent: exponent, Factor: p.slope.Abs().Less(in.frequency).Select(lacking, 0).Add(in.sum.Xor(side)).Xor(side).Neg()}
}

// A contour holds the kernels for one path.
type contour struct {
	crossing func(s site, mu Pair) crossing
	// integral takes the tail's integrand, or if density is 1, that of its derivative in log w.
	integral func(s site, c crossing, density Vec) integral
	tail     func(s site, mu Vec, c crossing, in integral) Tail
}

func (c contour) tailAt(s site, mu Pair) Tail {
	at := c.crossing(s, mu)
	return c.tail(s, mu.Hi, at, c.integral(s, at, mu.Hi.Const(0)))
}

func (c contour) slopeAt(s site, mu Pair) Tail {
	at := c.crossing(s, mu)
	return Tail{Exponent: at.exponent, Factor: c.integral(s, at, mu.Hi.Const(1)).sum}
}

var (
	// The nodes of a vector are one long chain.
	contourTuning = InChunks(Interleaving(3, 2, 2), 240)

	gammaCrossing = Stage("GammaCrossing", SideBySide, func(x, a Vec, mu Pair) crossing { return gammaLadder{x, a}.site().crossingAt(mu, x.Const(0)) })
	betaCrossing  = Stage("BetaCrossing", SideBySide, site.crossingAt)
	circleTail    = Stage("CircleTail", SideBySide, func(u, v, a, mu Vec, exponent Pair, logZ Vec, in integral) Tail {
		return withPole(exponent, in, pole{logZ, u.NegMulAdd(v, a.Add(mu))})
	})
	parabolaTail = Stage("ParabolaTail", SideBySide, func(s site, mu, k Vec, exponent Pair, in integral) Tail {
		w := s.u.Mul(s.v)
		root, y := k.Div(w).Sqrt(), s.b.Div(s.b.Add(w))
		return withPole(exponent, in, pole{s.relativeGap(k).Div(root.Add(1)), y.MulSub(mu.Add(s.a).Add(s.b).Sub(1), s.b).Mul(2).Div(root)})
	})

	gammaCircle = circleContour("GammaCircle", false, func(s site, mu Pair) crossing { return gammaCrossing(s.u, s.a, mu) })
	betaCircle  = circleContour("BetaCircle", true, func(s site, mu Pair) crossing { return betaCrossing(s, mu, mu.Hi.Const(0)) })

	parabolaIntegral = Stage("Parabola", contourTuning, func(s site, k, drift, z, density Vec) integral {
		isDensity := density.Greater(0)
		in := parabola(s.a, s.b, k, drift, isDensity.Select(1, s.relativeGap(k)))
		return integral{in.sum.Mul(isDensity.Select(k.Mul(s.b).Div(s.b.Add(k)), z.Inv())), in.frequency}
	})
	betaParabola = contour{
		func(s site, mu Pair) crossing { return betaCrossing(s, mu, mu.Hi.Const(1)) },
		func(s site, c crossing, density Vec) integral { return parabolaIntegral(s, c.k, c.drift, c.z, density) },
		func(s site, mu Vec, c crossing, in integral) Tail { return parabolaTail(s, mu, c.k, c.exponent, in) },
	}
)

// relativeGap is 1 − k/w. The parabola has its pole where e is minus that.
func (s site) relativeGap(k Vec) Vec {
	w := s.u.Mul(s.v)
	return w.Greater(powerLawStart).Select(1, s.u.MulSub(s.v, k).Div(w))
}

func circleContour(name string, isBeta bool, crossingOf func(site, Pair) crossing) contour {
	stage := Stage(name, contourTuning, func(a, b, k, drift, t, z, density Vec) integral {
		isDensity, inverse := density.Greater(0), k.Inv()
		return circle(isBeta)(a, b, k, drift, isDensity.Select(inverse, t), isDensity.Select(inverse.Add(b.Inv()), z))
	})
	return contour{
		crossingOf,
		func(s site, c crossing, density Vec) integral {
			return stage(s.a, s.b, c.k, c.drift, c.t, c.z, density)
		},
		func(s site, mu Vec, c crossing, in integral) Tail {
			return circleTail(s.u, s.v, s.a, mu, c.exponent, c.logZ, in)
		},
	}
}
