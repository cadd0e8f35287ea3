package noncentral

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// The terms of a mixture are summed from the first, where all are positive and every recurrence
// is stable. Their index j starts at an offset, which is ½ for the second mixture of t.

const (
	negligible   = 0x1p-54
	mixtureTurns = 170
)

// weightsLength is about how many weights count.
func weightsLength(mu Vec) Vec { return RoughSqrt(mu).MulAdd(8.6, mu.Add(8)) }

// outlastsWeights holds if the g still fall slowly where the weights have run out. Then a central
// tail is quicker than the rest of the terms.
func outlastsWeights(a, c0, c1, mu Vec, isBeta bool) Mask {
	j := weightsLength(mu)
	if isBeta {
		return j.MulAdd(c1, c0).Greater(a.Add(j).Mul(0.5))
	}
	return c0.Greater(a.Add(j).Mul(0.7))
}

// remainderRegimes says whether a sum still needs a central tail, and whether a continued fraction gives that.
var remainderRegimes = Regimes{"Absent", "Fraction", "Central"}

// A lowerSum still lacks the central tail at a + shift, if its regime says so.
type lowerSum struct{ sum, last, shift, regime Vec }

// Each sum ends with a term that is negligible beside those after the first. They rise and fall
// just once, whereas the first may tower over them when the shapes are tiny.

// lower sums uⱼ = gⱼ·(w₀ + … + wⱼ), with vⱼ = gⱼwⱼ. If the weights run out before the
// terms do, the rest is a central tail.
func (r recurrence) lower(offset Vec) lowerSum {
	c0, settledShare := r.x, offset.Const(negligible)
	if r.isBeta {
		c0 = r.x.Mul(r.total.value)
	}
	spentShare := outlastsWeights(r.shape.value, c0, r.x, r.mu, r.isBeta).Select(negligible, 0)
	isModest := r.total.value.Less(hugeShape)
	if r.isBeta {
		// With x near 1 the terms fall too slowly for a small one to mean the end.
		nearOne := r.x.GreaterEq(0.9).And(isModest)
		settledShare, spentShare = nearOne.Select(0, negligible), nearOne.Select(negligible, spentShare)
	}

	j, total, u, v := offset, offset.Const(0), offset.Const(1), offset.Const(1)
	simd.Repeat(mixtureTurns, Assigned(&j, &total, &u, &v), func() Mask {
		t := r.turnAfter(j)
		ahead := productsAhead(t.index)
		v = v.Div(ahead[0])
		var sum, denominator Vec
		for i, shape := range t.shape {
			v = t.timesBoth(i, v)
			u = t.timesDifference(i, u, times(v, ahead[i+1]))
			sum, denominator = nested(sum, shape, u), times(shape, denominator)
		}
		inverse := denominator.Inv()
		j, total, u, v = t.index[lastStep], sum.MulAdd(inverse, total), u.Mul(inverse), v.Mul(inverse)
		return u.Greater(total.Mul(settledShare)).And(v.GreaterEq(u.Mul(spentShare)))
	})

	is := remainderRegimes.Named
	remainder := offset.Const(is("Central"))
	if r.isBeta {
		isBelowMean := r.x.Mul(r.total.value.Add(j)).Less(r.shape.value.Add(j).Mul(0.9))
		remainder = isBelowMean.And(isModest).Select(is("Fraction"), remainder)
	}
	return lowerSum{total.Add(1), u, j.Sub(offset).Add(1), u.Greater(total.Mul(settledShare)).Select(remainder, is("Absent"))}
}

// upper sums uⱼ = wⱼ·(g₀ + … + gⱼ₋₁), which is what the tail has beyond the central one.
func (r recurrence) upper(offset Vec) Vec {
	j, total, u, v := offset, offset.Const(0), offset.Const(0), offset.Const(1)
	simd.Repeat(mixtureTurns, Assigned(&j, &total, &u, &v), func() Mask {
		t := r.turnAfter(j)
		ahead := productsAhead(t.shape)
		u, v = u.Add(v), v.Div(ahead[0])
		var sum, denominator Vec
		for i, index := range t.index {
			if i > 0 {
				u = v.MulAdd(ahead[i], u)
			}
			u, v = t.timesWeight(i, u), t.timesBoth(i, v)
			sum, denominator = nested(sum, index, u), times(index, denominator)
		}
		inverse := denominator.Inv()
		j, total, u, v = t.index[lastStep], sum.MulAdd(inverse, total), u.Mul(inverse), v.Mul(inverse)
		return u.Greater(total.Mul(negligible))
	})
	return total
}

// slopes sums wⱼgⱼ·(a + j), which is the tail's derivative in log w.
func (r recurrence) slopes(offset Vec) Vec {
	j, total, v := offset, offset.Const(0), offset.Const(1)
	simd.Repeat(mixtureTurns, Assigned(&j, &total, &v), func() Mask {
		t := r.turnAfter(j)
		var sum, denominator Vec
		for i, shape := range t.shape {
			v = t.timesBoth(i, v)
			sum, denominator = nested(sum, t.index[i], v).Mul(shape), times(t.index[i], denominator).Mul(shape)
		}
		inverse := denominator.Inv()
		j, total, v = t.index[lastStep], sum.MulAdd(inverse, total), v.Mul(inverse)
		return v.Mul(t.shape[lastStep]).Greater(total.Mul(negligible))
	})
	if r.isBeta {
		// Where x·μ underflows, the second term may still count beside a tiny first one.
		total = r.both.Less(0x1p-900).Select(r.x.Mul(r.total.value).Mul(r.mu), total)
	}
	return total.Add(r.shape.value.Add(offset)).Mul(r.shrinkage)
}

// sums holds the kernels for one kind of ladder.
type sums struct {
	lower         func(m terms, offset Vec) lowerSum
	upper, slopes func(m terms, offset Vec) Vec
}

var gammaSums, betaSums = newSums("Gamma", false), newSums("Beta", true)

func newSums(name string, isBeta bool) sums {
	tuning := InChunks(SideBySide, 192)
	return sums{
		Stage("Lower"+name+"Mixture", tuning, func(m terms, offset Vec) lowerSum { return m.recurrence(isBeta).lower(offset) }),
		Stage("Upper"+name+"Mixture", tuning, func(m terms, offset Vec) Vec { return m.recurrence(isBeta).upper(offset) }),
		Stage("Slope"+name+"Mixture", tuning, func(m terms, offset Vec) Vec { return m.recurrence(isBeta).slopes(offset) }),
	}
}
