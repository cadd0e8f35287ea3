package beta

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/gamma"
	"github.com/ogive-go/ogive/avo/functions/roots"
)

// NegativeBinomialMean has the upper tail I(k + 1, N) at the odds μ/N, which are never rounded to a chance.
type NegativeBinomialMean struct{ N, Mu Vec }

func (NegativeBinomialMean) IsDiscrete() {}

func (d NegativeBinomialMean) isValid() Mask { return d.N.Greater(0).And(IsMean(d.Mu)) }

// A meanPoint has the odds mu/n, and the shapes a and n.
type meanPoint struct {
	mu Vec
	a  Pair
	n  Vec
}

var (
	meanRegimes = Regimes{"Finite", "Poisson"}
	meanRegime  = Stage("MeanRegime", ShortChain, func(n Vec) Vec {
		return n.Equal(Inf).Select(meanRegimes.Named("Poisson"), meanRegimes.Named("Finite"))
	})

	// meanAsBeta takes the step of an [asBeta]. It also gives the chance, or a negative number if that is not a float64.
	meanAsBeta = Stage("MeanAsBeta", ShortChain, func(k Vec, d NegativeBinomialMean, step Vec) (mu Vec, a Pair, chance Vec) {
		a, total := Sum(k.Floor(), step), Sum(d.Mu, d.N)
		isBelow, isAbove := a.Hi.LessEq(0), k.Equal(Inf)
		mu = d.isValid().And(IsNumber(k)).Select(isBelow.Select(Inf, isAbove.Select(0, d.Mu)), NaN)
		chance = mu.Div(total.Hi)
		isExact := total.Lo.Equal(0).And(chance.MulSub(total.Hi, mu).Equal(0)).And(chance.Greater(0x1p-100))
		return mu, Choose(isBelow.Or(isAbove), Exactly(k.Const(1)), a), isExact.Select(chance, -1./3)
	})

	meanTail = Routine("MeanTail", func(p meanPoint) Tail { return TailAt(SpotOfProduct(p.mu.Const(1), p.mu, p.a, p.n)) })
)

var movedMean = Routine("MovedMean", func(p meanPoint) movedPoint {
	m := moveFor(p.a.Hi, p.n)
	a, b, power := p.a.Scale(m.A), p.n.Mul(m.B), m.oddsPower()
	isFar := power.Greater(0).And(p.mu.Greater(farVariate)).Or(power.Less(0).And(p.a.Hi.Mul(1 / farVariate).Mul(p.n).Greater(p.mu)))
	// Far out the odds stay, so this takes off what raisedPlace adds.
	far, logOdds := Flag(isFar), Log(p.mu).Sub(Log(p.n)).Sub(LogInward(isFar.Select(power, 0)))
	return m.complete(raisedPlace(m, PlaceProduct(isFar.Select(m.B, m.A), p.mu, a, b), logOdds, a.Hi, b), Shapes{a, Exactly(b)}, far)
})

// Tail gives only values and logarithms.
func (d NegativeBinomialMean) Tail(k, side Vec, as Finish) (result Vec) {
	regime := meanRegimes.Choose(meanRegime(d.N))
	regime.When("Poisson", Assigned(&result), func() { result = SharedTail("Poisson", gamma.Poisson{Lambda: d.Mu}, k, side, as) })
	regime.When("Finite", Assigned(&result), func() {
		mu, a, chance := meanAsBeta(k, d, k.Const(1))
		p, side := meanPoint{mu, a, d.N}, Opposite(side)
		if as == AsValue {
			result = asTrialsValue(meanTail(p), side, chance, a.Hi, d.N)
		} else {
			result = as.Of(meanTail(p), side)
		}
		result = UnlessExtreme(a.Hi, d.N, result, func() Vec { return as.Of(movedTail(movedMean(p)), side) })
	})
	return result
}

var (
	quickMeanMass = Stage("QuickMeanMass", SideBySide, func(k, whole Vec, d NegativeBinomialMean, c centre) quickDensity {
		total := Sum(d.Mu, d.N)
		x, y := Exactly(d.Mu).Div(total), Exactly(d.N).Div(total)
		// Nearer to 1, y would lack digits that the logarithm of P(0) needs.
		fits := x.Hi.Greater(0x1p-40).And(y.Hi.Greater(0x1p-300)).And(d.N.Greater(leastCentred)).And(d.N.Less(largestCentred)).And(IsNumber(c.ofX.Add(k)))
		return orZero(Tail{Exponent: c.exponent(x, y, ExactShapes(whole, d.N)), Factor: whole.AtLeast(1).Inv()}, fits, fits.AndNot(k.Equal(whole)))
	})
	massOfMean = Stage("MeanMass", Compact, meanMass)
)

// meanMass is given the exponent for the shapes k and N.
func meanMass(k Vec, d NegativeBinomialMean, exponent Pair) Tail {
	t := QuotientTail(exponent, k.Const(1), k)
	d.isValid().And(IsCount(k)).And(k.Greater(0)).And(d.Mu.Greater(0)).Not().If(Assigned(&t), func() {
		// P(0) is (1 + μ/N)^(−N).
		scale := d.N.Less(1).Select(Inward, 1/Inward)
		odds := Exactly(d.Mu.Mul(scale)).Over(d.N.Mul(scale))
		depth := Choose(odds.Hi.Less(0x1p200), Log1p(odds.Tight()), Log(d.Mu).Sub(Log(d.N))).Tight().Times(d.N)
		depth = Choose(odds.Hi.Less(0x1p-70), Exactly(d.Mu), depth)
		t = Tail{Exponent: Choose(k.Equal(0), depth.Neg(), Exactly(k.Const(-Inf))), Factor: d.isValid().And(IsNumber(k)).Select(1, NaN)}
	})
	return t
}

func (d NegativeBinomialMean) Density(k Vec, as Finish) Vec {
	whole := wholeCount(k)
	return quickMeanMass(k, whole, d, centreOfShapes(whole, d.N)).orGeneral(as, func() (result Vec) {
		regime := meanRegimes.Choose(meanRegime(d.N))
		regime.When("Poisson", Assigned(&result), func() { result = gamma.Poisson{Lambda: d.Mu}.Density(k, as) })
		regime.When("Finite", Assigned(&result), func() {
			mu, a, _ := meanAsBeta(k, d, k.Const(0))
			finished := func(exponent Pair) Vec { return as.Of(massOfMean(k, d, exponent), LowerSide(k)) }
			result = UnlessExtreme(a.Hi, d.N, finished(generalProduct(k.Const(1), mu, a, d.N).Exponent), func() Vec {
				return finished(movedMean(meanPoint{mu, a, d.N}).exponent())
			})
		})
		return result
	})
}

var meanCounts = roots.NewCounts("NegativeBinomialMean", func(d NegativeBinomialMean, z, target, side Vec) (roots.Search, Vec) {
	odds := d.Mu.Div(d.N)
	spread := d.Mu.Sqrt().Mul(odds.Add(1).Sqrt())
	guess, miss := skewedGuess(z, d.Mu, spread, odds.MulAdd(2, 1).Div(spread.Mul(6)))
	return roots.NewSearch(guess, miss, d.Mu.Equal(0).Select(0, Inf), target, side, d.isValid())
})

func (d NegativeBinomialMean) Quantile(p, side Vec) Vec { return meanCounts.Quantile(d, p, side) }

func (d NegativeBinomialMean) LogQuantile(logp, side Vec, own Shared) Vec {
	return meanCounts.LogQuantile(d, logp, side, own)
}
