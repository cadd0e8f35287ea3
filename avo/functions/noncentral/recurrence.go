package noncentral

import . "github.com/ogive-go/ogive/avo/formula"

// terms says how a mixture steps from j − 1 to j. The weight w is multiplied by μ/j, and the
// difference g by x·(total + j − 1)/(a + j), or for a gamma ladder by x/(a + j).
//
// A loop takes a turn of several steps at once. It keeps the denominators apart, and divides
// at the turn's end. Over a hundred steps, a rounding that always has one sign would add up. So
// the factors of a step are never multiplied by each other, and the middle step of each turn makes
// up for what all of them have lost.
type terms struct {
	a            Vec
	total, x, mu Pair
}

// The number of steps is odd. Beside a shape near 2⁵⁵, the roundings repeat after a power of two.
const steps, middleStep, lastStep = 7, 3, 6

// Adding j changes no shape beyond this one, so it is scaled down to keep products finite.
const hugeShape = 0x1p70

// offAllOnes moves the last number below a power of two up to that power. It is the one factor
// whose products all round the same way.
func offAllOnes(x Vec) Vec {
	next := x.IntAdd(Bits(1))
	return next.And(Inf).Equal(next).Select(next, x)
}

// An addend is a number that j is added to. It is split so that the rounding can be found.
type addend struct{ value, whole, rest Vec }

func addendOf(x Vec) addend {
	whole := x.Greater(0x1p51).Select(x, 0)
	return addend{offAllOnes(whole).AtLeast(x), whole, x.Sub(whole)}
}

// lostShare is the rounding error of value + j, over that sum.
func (x addend) lostShare(j, low Vec) Vec {
	sum := x.value.Add(j)
	lost := x.whole.Sub(sum).Add(j).Add(x.rest)
	if low != (Vec{}) {
		lost = lost.Add(low)
	}
	return lost.Div(sum)
}

// A recurrence is terms, made ready for a loop. Each drift is a factor's low part times steps.
type recurrence struct {
	isBeta                     bool
	shape, total               addend
	totalLow, shrinkage        Vec
	x, mu, both                Vec // both is x·μ
	xDrift, muDrift, bothDrift Vec
}

func (m terms) recurrence(isBeta bool) recurrence {
	shrinkage := m.a.Const(1)
	m.a.Greater(hugeShape).If(Assigned(&m.a, &m.x, &shrinkage), func() {
		factor := InversePowerOfTwo(m.a).Mul(hugeShape)
		m.a, m.x, shrinkage = m.a.Mul(factor), m.x.Scale(factor), factor.Inv()
	})
	product := m.x.Mul(m.mu)
	both := Pair{Hi: offAllOnes(product.Hi)}
	both.Lo = product.Hi.Sub(both.Hi).Add(product.Lo)
	return recurrence{
		isBeta, addendOf(m.a), addendOf(m.total.Hi), m.total.Lo, shrinkage,
		m.x.Hi, m.mu.Hi, both.Hi, m.x.Lo.Mul(steps), m.mu.Lo.Mul(steps), both.Lo.Mul(steps),
	}
}

// A turn holds j and a + j for each of its steps.
type turn struct {
	recurrence
	before       Vec // the j that it starts from
	index, shape [steps]Vec
	drift        Vec // the share that the steps of g lose in their sums with j
}

func (r recurrence) turnAfter(j Vec) turn {
	t := turn{recurrence: r, before: j}
	for i := range steps {
		t.index[i] = j.Add(i + 1)
		t.shape[i] = r.shape.value.Add(t.index[i])
	}
	// Within an octave, all sums with j are rounded alike.
	t.drift = r.shape.lostShare(t.index[middleStep], Vec{}).Mul(-steps)
	if r.isBeta {
		t.drift = r.total.lostShare(t.index[middleStep-1], r.totalLow).MulAdd(steps, t.drift)
	}
	return t
}

// timesCount multiplies by a step's total + j − 1, if it has one.
func (t turn) timesCount(step int, v Vec) Vec {
	switch {
	case !t.isBeta:
		return v
	case step == 0:
		return v.Mul(t.total.value.Add(t.before))
	}
	return v.Mul(t.total.value.Add(t.index[step-1]))
}

// timesDifference multiplies by a step's numerator for g, and adds a term.
func (t turn) timesDifference(step int, u, term Vec) Vec {
	if u = t.timesCount(step, u); step == middleStep {
		term = u.MulAdd(t.x.MulAdd(t.drift, t.xDrift), term)
	}
	return u.MulAdd(t.x, term)
}

// timesWeight multiplies by the numerator for w, and timesBoth by those for w and g.
func (t turn) timesWeight(step int, u Vec) Vec { return withDrift(step, u, t.mu, t.muDrift) }

func (t turn) timesBoth(step int, v Vec) Vec {
	return withDrift(step, t.timesCount(step, v), t.both, t.both.MulAdd(t.drift, t.bothDrift))
}

func withDrift(step int, v, factor, drift Vec) Vec {
	if step == middleStep {
		return v.MulAdd(factor, v.Mul(drift))
	}
	return v.Mul(factor)
}

// productsAhead returns, for each step, the product of the factors from that step on.
func productsAhead(factors [steps]Vec) (products [steps + 1]Vec) {
	for i := lastStep; i >= 0; i-- {
		products[i] = times(factors[i], products[i+1])
	}
	return products
}

// times and nested take the zero Vec for an empty product or sum.
func times(x, product Vec) Vec {
	if product == (Vec{}) {
		return x
	}
	return x.Mul(product)
}

func nested(sum, factor, term Vec) Vec {
	if sum == (Vec{}) {
		return term
	}
	return sum.MulAdd(factor, term)
}
