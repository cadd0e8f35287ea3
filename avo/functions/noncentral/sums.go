package noncentral

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// The terms of a mixture are summed from the first, where all are positive and every recurrence
// is stable. Their index j starts at an offset, which is ½ for the second mixture of t.

const (
	negligible   = 0x1p-56
	mixtureTurns = 170
)

// remainderRegimes says whether a sum still needs its central tail.
var remainderRegimes = Regimes{"Absent", "Present"}

// A lowerSum still lacks the central tail at a + shift, if its regime says so.
type lowerSum struct{ sum, shift, regime Vec }

// lower sums uⱼ = gⱼ·(w₀ + … + wⱼ), with vⱼ = gⱼwⱼ. If the weights run out before the
// terms do, the rest is a central tail.
func (r recurrence) lower(offset Vec) lowerSum {
	one := offset.Const(1)
	j, total, u, v, remainder := offset, one, one, one, offset.Const(0)
	simd.Repeat(mixtureTurns, Assigned(&j, &total, &u, &v, &remainder), func() Mask {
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

		settled := u.LessEq(total.Mul(negligible)).And(t.isPastPeak())
		isSlow := t.timesCount(lastStep, r.x).Greater(t.shape[lastStep].Mul(0.6))
		if r.isBeta {
			// With x near 1 the terms fall too slowly for a small one to mean the end.
			nearOne := r.x.GreaterEq(0.9).And(r.total.value.Less(hugeShape))
			settled, isSlow = settled.AndNot(nearOne), isSlow.Or(nearOne)
		}
		remainder = settled.Select(remainderRegimes.Named("Absent"), remainderRegimes.Named("Present"))
		return settled.Or(isSlow.And(v.LessEq(u.Mul(negligible)))).Not()
	})
	return lowerSum{total, j.Sub(offset).Add(1), remainder}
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
		return u.Greater(total.Mul(negligible)).Or(r.mu.GreaterEq(j)).Or(t.isPastPeak().Not())
	})
	return total
}

// slopes sums wⱼgⱼ·(a + j), which is the tail's derivative in log w.
func (r recurrence) slopes(offset Vec) Vec {
	j, total, v := offset, r.shape.value.Add(offset), offset.Const(1)
	simd.Repeat(mixtureTurns, Assigned(&j, &total, &v), func() Mask {
		t := r.turnAfter(j)
		var sum, denominator Vec
		for i, shape := range t.shape {
			v = t.timesBoth(i, v)
			sum, denominator = nested(sum, t.index[i], v).Mul(shape), times(t.index[i], denominator).Mul(shape)
		}
		inverse := denominator.Inv()
		j, total, v = t.index[lastStep], sum.MulAdd(inverse, total), v.Mul(inverse)
		return v.Mul(t.shape[lastStep]).Greater(total.Mul(negligible)).Or(t.isPastPeak().Not())
	})
	return total.Mul(r.shrinkage)
}

// sums holds the kernels for one kind of ladder.
type sums struct {
	lower         func(m terms, offset Vec) lowerSum
	upper, slopes func(m terms, offset Vec) Vec
}

var gammaSums, betaSums = newSums("Gamma", false), newSums("Beta", true)

func newSums(name string, isBeta bool) sums {
	tuning := InChunks(ManyBranches, 192)
	return sums{
		Stage("Lower"+name+"Mixture", tuning, func(m terms, offset Vec) lowerSum { return m.recurrence(isBeta).lower(offset) }),
		Stage("Upper"+name+"Mixture", tuning, func(m terms, offset Vec) Vec { return m.recurrence(isBeta).upper(offset) }),
		Stage("Slope"+name+"Mixture", tuning, func(m terms, offset Vec) Vec { return m.recurrence(isBeta).slopes(offset) }),
	}
}
