package counts

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/gamma"
)

// A table's probability is the factorials of its four margins, over those of its total and its cells.
// For a small total, their logarithms are looked up. For a larger one, Stirling's formula leaves
//
//	Π (expected/cell)^cell · √(Π margins/(2π·total·Π cells)) · exp(the nine error terms).

func (d Hypergeometric) isTabled() Mask { return d.Population.Less(gamma.LargestTabled) }

func logFactorial(n Vec) Pair { return gamma.WholeLgam(n.Add(1)) }

var wholeStirlingTable = coeff.Table("wholeStirling")

// stirlingErrors adds up the error terms of some counts. It also gives the reciprocal of each, and their
// product. For both of those, a count of 0 is taken as 1.
func stirlingErrors(counts ...Vec) (sum Vec, inverses [4]Vec, product Vec) {
	var raised [4]Vec
	for i := range raised {
		raised[i] = counts[i].AtLeast(1)
	}
	halves := [2]Vec{raised[0].Mul(raised[1]), raised[2].Mul(raised[3])}
	product = halves[0].Mul(halves[1])
	var terms [4]Vec
	for i, n := range counts {
		inverses[i] = product.Inv().Mul(halves[1-i/2]).Mul(raised[i^1])
		terms[i] = n.Less(gamma.StirlingStart).Select(wholeStirlingTable.Row(n.Add(0x1p52)).Column(0), gamma.StirlingSeries(inverses[i]))
	}
	return terms[0].Add(terms[1]).Add(terms[2].Add(terms[3])), inverses, product
}

// margins is the part of a probability that does not depend on the count. The factor is under a root.
type margins struct {
	exponent Pair
	factor   Vec
}

func (d Hypergeometric) margins() margins {
	n := d.Population
	sums := []Vec{d.Successes, n.Sub(d.Successes), d.Draws, n.Sub(d.Draws)}
	m := margins{Exactly(n.Const(0)), n.Const(1)}
	d.isTabled().If(Assigned(&m.exponent), func() {
		m.exponent = logFactorial(sums[0]).Sub(logFactorial(n)).Add(logFactorial(sums[1])).Add(logFactorial(sums[2]).Add(logFactorial(sums[3])))
	})
	d.isTabled().Not().If(Assigned(&m), func() {
		errors, _, product := stirlingErrors(sums...)
		inverse := n.Inv()
		m = margins{Sum(errors, Horner(inverse.Square(), -1./12, 1./360).Mul(inverse)), product.Mul(inverse.Mul(0.5 / math.Pi))}
	})
	return m
}

// massInSupport is garbage for a count that is not in the support.
func (d Hypergeometric) massInSupport(k Vec, m margins) Tail {
	t := d.cellsAt(k)
	mass := Tail{Exponent: m.exponent, Factor: m.factor}
	d.isTabled().If(Assigned(&mass.Exponent), func() {
		mass.Exponent = m.exponent.Sub(logFactorial(t.a).Add(logFactorial(t.b)).Add(logFactorial(t.c).Add(logFactorial(t.d)))).Retight()
	})
	d.isTabled().Not().If(Assigned(&mass), func() {
		counts := []Vec{t.a, t.b, t.c, t.d}
		errors, inverses, product := stirlingErrors(counts...)
		// Each cell is this far from its expected value, one way or the other.
		gap := t.cross().Over(d.Population)
		exponent, ratios, powers := m.exponent.Sub(Exactly(errors)), make([]Pair, 4), make([]Pair, 4)
		lost := k.Const(0)
		for i, n := range counts {
			expected := gap.Add(Exactly(n))
			if i == 1 || i == 2 {
				expected = gap.Neg().Add(Exactly(n))
			}
			ratios[i], powers[i] = expected.Tight().Times(inverses[i]), Exactly(n)
			ratios[i].Hi = ratios[i].Hi.AtLeast(0x1p-100) // an empty margin expects nothing
			// The reciprocals are rounded, and this makes up for it.
			lost = n.NegMulAdd(inverses[i], 1).MulAdd(n, lost)
		}
		mass = Tail{Exponent: LogsTimes(ratios, powers).Add(exponent.PlusSmall(lost)).Retight(), Factor: m.factor.Mul(product.Inv()).Sqrt()}
	})
	return mass
}

var (
	marginsOf = Stage("HypergeometricMargins", SideBySide, Hypergeometric.margins)
	massOf    = Stage("HypergeometricMass", Crowded, func(d Hypergeometric, k Vec, m margins) Tail {
		t := d.massInSupport(k, m)
		first, last := d.ends()
		isPossible := k.AtLeast(first).AtMost(last).Floor().Equal(k)
		d.isValid().And(isPossible).And(first.Less(last)).Not().If(Assigned(&t), func() {
			t = Tail{Exponent: Exactly(isPossible.Select(0, -Inf)), Factor: d.isValid().And(IsNumber(k)).Select(1, NaN)}
		})
		return t
	})
)

func (d Hypergeometric) mass(k Vec) Tail { return massOf(d, k, marginsOf(d)) }

func (d Hypergeometric) Density(k Vec, as Finish) Vec {
	result := as.Of(d.mass(k), LowerSide(k))
	if as == AsLog {
		likelyRegimes.Choose(likelyRegime(result, k, d)).When("Likely", Assigned(&result), func() { result = logOfLikely(d, k) })
	}
	return result
}

var (
	likelyRegimes = Regimes{"Plain", "Likely"}
	likelyRegime  = Stage("LikelyRegime", ShortChain, func(logMass, k Vec, d Hypergeometric) Vec {
		first, last := d.ends()
		return logMass.Greater(-0.375).And(k.Equal(first).Or(k.Equal(last))).Select(likelyRegimes.Named("Likely"), likelyRegimes.Named("Plain"))
	})

	// A probability near 1 is at an end of the support. Its logarithm keeps its digits as −log(1 + the others over it).
	logOfLikely = Stage("LogOfLikely", Compact, func(d Hypergeometric, k Vec) Vec {
		first, _ := d.ends()
		return Log1p(Exactly(sumOfSteps(d.ladder(k, k.Equal(first).Select(1, -1)), 0))).Round().SubFrom(0)
	})
)
