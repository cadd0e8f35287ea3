package counts

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/beta"
	"github.com/ogive-go/ogive/avo/functions/roots"
)

// Hypergeometric is the distribution of one cell of a 2×2 table, given its margins.
type Hypergeometric struct{ Population, Successes, Draws Vec }

func (Hypergeometric) IsDiscrete() {}

func (d Hypergeometric) isValid() Mask {
	isMargin := func(m Vec) Mask { return m.AtLeast(0).Floor().Equal(m).And(m.LessEq(d.Population)) }
	return isMargin(d.Successes).And(isMargin(d.Draws)).And(d.Population.AtMost(largestTotal).Floor().Equal(d.Population))
}

// ends are the first and the last count of the support.
func (d Hypergeometric) ends() (first, last Vec) {
	return d.Successes.Add(d.Draws).Sub(d.Population).AtLeast(0).Abs(), d.Successes.AtMost(d.Draws).Abs()
}

// cells are the table with the rows (a, b) and (c, d). A step takes 1 from a and d, and gives it to b and c.
type cells struct{ a, b, c, d Vec }

func (d Hypergeometric) cellsAt(k Vec) cells {
	b, c := d.Successes.Sub(k), d.Draws.Sub(k)
	return cells{k, b, c, d.Population.Sub(d.Successes).Sub(c)}
}

// ladder orders the cells so that a step moves k in a direction, which is +1 or −1.
func (d Hypergeometric) ladder(k, direction Vec) cells {
	t, isUp := d.cellsAt(k), direction.Greater(0)
	return cells{isUp.Select(t.b, t.a), isUp.Select(t.a, t.b), isUp.Select(t.d, t.c), isUp.Select(t.c, t.d)}
}

func (t cells) step(numerator Vec) (nextNumerator, below Vec, next cells) {
	next = cells{t.a.Sub(1), t.b.Add(1), t.c.Add(1), t.d.Sub(1)}
	return numerator.Mul(t.a.Mul(t.d)), next.b.Mul(next.c), next
}

// cross is bc − ad, as a tight pair. It is exact, since both products are whole and below 2¹⁰⁰.
func (t cells) cross() Pair { return Product(t.b, t.c).Sub(Product(t.a, t.d)).Retight() }

// moments are the variance, and the third cumulant over that.
func (d Hypergeometric) moments() (spread, skew Vec) {
	inverse := d.Population.AtLeast(1).Inv()
	p, q := d.Successes.Mul(inverse), d.Draws.Mul(inverse)
	return p.Mul(q).Mul(d.Population.Sub(d.Successes)).Mul(d.Population.Sub(d.Draws)).Mul(inverse), p.MulAdd(-2, 1).Mul(q.MulAdd(-2, 1))
}

var tailRegimes = append(Regimes{"Edge", "Integral"}, Classes("Sum", 7)...)

// A tailPlan says where a tail starts, and in which direction it runs. At an edge, it has the sum
// already: 0, NaN, or isHalf at the centre of a symmetric distribution.
type tailPlan struct{ regime, start, direction, sum Vec }

const isHalf = -1

// plan takes the side of k that is away from the mode.
func (d Hypergeometric) plan(k Vec) tailPlan {
	k = k.Floor()
	first, last := d.ends()
	t := d.cellsAt(k)
	isLower := t.b.Mul(t.c).GreaterEq(t.a.Add(1).Mul(t.d.Add(1)))
	p := tailPlan{start: isLower.Select(k, k.Add(1)), direction: isLower.Select(-1, 1), sum: k.Const(0)}

	spread, fall := d.ladder(p.start, p.direction).slopes()
	p.regime = isSmooth(spread, fall).Select(tailRegimes.Named("Integral"), tailRegimes.Ranked("Sum", lengthClass(termsToEnd(spread, fall))))

	isCentre := func(halved, other Vec) Mask {
		return halved.Add(halved).Equal(d.Population).And(k.MulAdd(2, 1).Equal(other))
	}
	isMedian := isCentre(d.Successes, d.Draws).Or(isCentre(d.Draws, d.Successes))
	d.isValid().And(k.GreaterEq(first)).And(k.Less(last)).AndNot(isMedian).Not().If(Assigned(&p), func() {
		sum := d.isValid().And(IsNumber(k)).Select(isMedian.Select(isHalf, 0), NaN)
		p = tailPlan{k.Const(tailRegimes.Named("Edge")), k.Const(0), k.Less(first).Select(-1, 1), sum}
	})
	return p
}

var (
	planOfTail = Stage("HypergeometricPlan", ShortChain, Hypergeometric.plan)
	tailOfSum  = Stage("TailOfSum", ShortChain, func(mass Tail, direction, sum Vec) Tail {
		isEdge := sum.Greater(0).Not()
		edge := Tail{Exponent: Exactly(sum.Less(0).Select(0, -Inf)), Factor: sum.MulAdd(0, 0.5)}
		return Tail{Exponent: Choose(isEdge, edge.Exponent, mass.Exponent), Factor: isEdge.Select(edge.Factor, mass.Factor.Mul(sum)).Mul(direction.Neg())}
	})

	hypergeometricTail = Routine("HypergeometricTail", func(d Hypergeometric, k Vec) Tail {
		p := planOfTail(d, k)
		sum, regime := p.sum, tailRegimes.Choose(p.regime)
		regime.When("Integral", Assigned(&sum), func() { sum = tailIntegral(d, p.start, p.direction) })
		regime.When("Sum", Assigned(&sum), func() { sum = sumOfTables(d, p.start, p.direction) })
		return tailOfSum(d.mass(p.start), p.direction, sum)
	})

	// A tail is a whole number over C(N, n). Up to this N, its error cannot reach that number's neighbour.
	roundedTail = Stage("HypergeometricValue", Usual, func(t Tail, side, population, draws Vec) Vec {
		const largestRounded = 48
		p := t.Value(side)
		population.LessEq(largestRounded).And(p.Greater(0)).And(p.Less(1)).If(Assigned(&p), func() {
			ways := beta.Choices(population, draws)
			p = p.MulAdd(ways, 0.5).Floor().Div(ways)
		})
		return p
	})
)

func (d Hypergeometric) Tail(k, side Vec, as Finish) Vec {
	return as.Of(hypergeometricTail(d, k), side)
}

func (d Hypergeometric) Probability(k, side Vec) Vec {
	return roundedTail(hypergeometricTail(d, k), side, d.Population, d.Draws)
}

var hypergeometricCounts = roots.NewCounts("Hypergeometric", Hypergeometric.start)

func (d Hypergeometric) start(z, target, side Vec) (roots.Search, Vec) {
	// Cornish and Fisher's expansion.
	spread, skew := d.moments()
	guess := z.MulAdd(spread.Sqrt(), z.MulSub(z, 1).MulAdd(skew.Mul(1./6), d.Successes.Mul(d.Draws).Div(d.Population).Add(0.5)))
	first, last := d.ends()
	s, pending := roots.NewSearch(guess, z.Const(1), last, target, side, d.isValid())
	return s.From(first, pending)
}

func (d Hypergeometric) Quantile(p, side Vec) Vec { return hypergeometricCounts.Quantile(d, p, side) }

func (d Hypergeometric) LogQuantile(logp, side Vec, own Shared) Vec {
	return hypergeometricCounts.LogQuantile(d, logp, side, own)
}
