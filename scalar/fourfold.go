package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// A fourfold is the 2×2 table with the rows (a, b) and (c, d). No margin is 0. With the
// margins fixed, a has the hypergeometric distribution.
type fourfold struct{ a, b, c, d float64 }

// cross returns bc − ad, exactly.
func (t fourfold) cross() dd.Float { return dd.Total(dd.Product(t.b, t.c), dd.Product(-t.a, t.d)) }

// mass returns the table's probability.
func (t fourfold) mass() scaled {
	margins, total := [...]float64{t.a + t.b, t.c + t.d, t.a + t.c, t.b + t.d}, t.a+t.b+t.c+t.d
	if isDirect(total) {
		log := directLogGamma(dd.From(total + 1)).Neg()
		for i, cell := range [...]float64{t.a, t.b, t.c, t.d} {
			log = log.Collect(directLogGamma(dd.From(margins[i] + 1))).Collect(directLogGamma(dd.From(cell + 1)).Neg())
		}
		return ofLog(log)
	}
	// Poisson probabilities at their own means stand for the factorials, so that nothing large cancels.
	atMean := func(n float64) scaled { return poissonTerm(dd.From(n), wide{m: dd.From(n)}) }
	mass := t.independent(0).timesScaled(atMean(total))
	for _, margin := range margins {
		term := atMean(margin)
		mass = mass.timesExp(term.exponent.Neg()).over(term.factor)
	}
	return mass
}

// independent returns the probability of four Poisson counts with the means that the margins
// give. The counts are the cells after a has fallen by some steps, which need not be whole.
func (t fourfold) independent(steps float64) scaled {
	total, product := dd.From(t.a+t.b+t.c+t.d), scaledOne
	for _, cell := range [...]struct{ count, shift, inRow, inColumn float64 }{
		{t.a, -steps, t.b, t.c}, {t.b, steps, t.a, t.d}, {t.c, steps, t.d, t.a}, {t.d, -steps, t.c, t.b},
	} {
		mean := dd.Product(cell.count+cell.inRow, cell.count+cell.inColumn).Div(total)
		if count := dd.Sum(cell.count, cell.shift); count.Hi == 0 {
			product = product.timesExp(mean.Neg())
		} else {
			product = product.timesScaled(poissonTerm(count, wide{m: mean}))
		}
	}
	return product
}

// lowerTail returns the probability of this a or less, for an a that is not above the mode.
func (t fourfold) lowerTail() scaled {
	variance, ratio := 1/(1/t.a+1/t.b+1/t.c+1/t.d), t.a*t.d/(t.b*t.c)
	if variance > 5000 && ratio > 0.95 {
		return t.mass().times(t.smoothSum(1 / (1/math.Sqrt(variance) + (1 - ratio))))
	}
	sum, term := one, one
	for j := 0.0; term.Hi > negligible/16*sum.Hi; j++ {
		term = term.Mul(dd.Product(t.a-j, t.d-j).Div(dd.Product(t.b+j+1, t.c+j+1)))
		sum = sum.Add(term)
	}
	return t.mass().times(sum)
}

// smoothSum returns that tail over its first term, given about how many steps the terms take
// to fall by a factor of e. It is the integral from half a step back, corrected by differences.
func (t fourfold) smoothSum(scale float64) dd.Float {
	first := t.independent(0)
	term := func(steps float64) dd.Float {
		m, n := t.independent(steps).timesExp(first.exponent.Neg()).over(first.factor).split()
		return m.Ldexp(n)
	}

	// The trapezoidal rule in u, where steps + ½ = scale·exp(u − e⁻ᵘ).
	const spacing = 0.109375
	var sum dd.Float
	for u := -33 * spacing; ; u += spacing {
		decay := exponential(dd.From(-u)).value()
		distance := exponential(dd.Sum(u, -decay)).times(dd.From(scale)).value()
		height := term(distance - 0.5)
		sum = sum.Add(height.Mul(dd.Sum(1, decay)).MulFloat64(distance).MulFloat64(spacing))
		if !(height.Hi > negligible) {
			break
		}
	}

	// The central differences of orders 1, 3, 5 and 7, between the steps −1 and 0.
	var row [8]float64
	for i := range row {
		row[i] = term(float64(i - 4)).Hi
	}
	differences := row[:]
	difference := func() {
		for i := range differences[1:] {
			differences[i] = differences[i+1] - differences[i]
		}
		differences = differences[:len(differences)-1]
	}
	for i, weight := range [...]float64{1. / 24, -17. / 5760, 367. / 967680, -27859. / 464486400} {
		if difference(); i > 0 {
			difference()
		}
		sum = sum.AddFloat64(float64(weight * differences[3-i]))
	}
	return sum
}
