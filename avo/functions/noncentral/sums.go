package noncentral

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// The terms of a mixture are summed from the first, where all are positive and every recurrence
// is stable. Their index j starts at an offset, which is ½ for the second mixture of t.
//
// The errors of c₀, c₁ and μ would add up over a hundred steps. So each turn of a loop makes
// up for them: the g grow by a share drift, and the weights by a share meanDrift.
type terms struct{ a, c0, c1, mu, drift, meanDrift Vec }

const (
	negligible      = 0x1p-56
	mixtureTurns    = 200
	termsInEachTurn = 6
)

// next steps j on. The ratio of the wⱼgⱼ is then μ·c/d. Every a + j would be rounded the
// same way, so d = j·(a + j) is not made from it.
func (m terms) next(j *Vec) (c, d Vec) {
	c, *j = j.MulAdd(m.c1, m.c0), j.Add(1)
	return c, j.MulAdd(m.a, j.Square())
}

// roundings returns the shares by which a turn that ended at j has left the products of its c
// and of its d too small. They can have one sign for a hundred steps, as when c₁ is 1 or tiny. They
// matter only where a long sum still has its largest terms to come, so no other pays for them.
func (m terms) roundings(j, term, total Vec) (ofC, ofD Vec) {
	ofC, ofD = j.Const(0), j.Const(0)
	j.Greater(2*termsInEachTurn+1).And(term.Mul(32).Greater(total)).If(Assigned(&ofC, &ofD), func() {
		var c, d Vec
		lostC, lostD, i := j.Const(0), j.Const(0), j.Sub(termsInEachTurn)
		for range termsInEachTurn {
			before := i
			c, d = m.next(&i)
			lostC, lostD = lostC.Add(lostIn(c, before, m.c1, m.c0)), lostD.Add(lostIn(d, i, m.a, i.Square()))
		}
		ofC, ofD = lostC.Div(c.AtLeast(0x1p-900)), lostD.Div(d)
	})
	return ofC, ofD
}

// lostIn is x·y + z less its rounded value, where none of them is negative.
func lostIn(rounded, x, y, z Vec) Vec {
	product := rounded.Sub(z)
	return x.MulSub(y, product).Sub(rounded.Sub(product).Sub(z))
}

// remainderRegimes says whether a sum still needs its central tail.
var remainderRegimes = Regimes{"Absent", "Present"}

// A lowerSum still lacks the central tail at a + shift, if its regime says so.
type lowerSum struct{ sum, shift, regime Vec }

// lower sums uⱼ = gⱼ·(w₀ + … + wⱼ), with vⱼ = gⱼwⱼ. If the weights run out before the
// terms do, the rest is a central tail.
func (m terms) lower(offset Vec) lowerSum {
	j, total, u, v := offset, m.a.Const(0), m.a.Const(1), m.a.Const(1)
	remainder := m.a.Const(0)
	simd.Repeat(mixtureTurns, Assigned(&j, &total, &u, &v, &remainder), func() Mask {
		var q, ratio Vec
		for range termsInEachTurn {
			c, d := m.next(&j)
			q = c.Div(d)
			ratio = q.Mul(j)
			total, v = total.Add(u), v.Mul(q.Mul(m.mu))
			u = u.MulAdd(ratio, v)
		}
		ofC, ofD := m.roundings(j, u, total)
		drift := m.drift.Add(ofC.Sub(ofD))
		u, v = u.MulAdd(drift, u), v.MulAdd(drift.Add(m.meanDrift), v)
		// With c₁ near 1 the terms fall too slowly for a small one to mean the end.
		slow := m.c1.GreaterEq(0.9)
		settled := u.LessEq(total.Mul(negligible)).And(q.Mul(m.mu).Less(1)).AndNot(slow)
		spent := v.LessEq(u.Mul(negligible)).And(slow.Or(ratio.Greater(0.6)))
		remainder = settled.Select(remainderRegimes.Named("Absent"), remainderRegimes.Named("Present"))
		return settled.Or(spent).Not()
	})
	return lowerSum{total, j.Sub(offset), remainder}
}

// upper sums uⱼ = wⱼ·(g₀ + … + gⱼ₋₁), which is what the tail has beyond the central one.
func (m terms) upper(offset Vec) Vec {
	j, total, u, v := offset, m.a.Const(0), m.a.Const(0), m.a.Const(1)
	simd.Repeat(mixtureTurns, Assigned(&j, &total, &u, &v), func() Mask {
		var ratio, growth Vec
		for range termsInEachTurn {
			c, d := m.next(&j)
			q := m.mu.Div(d)
			ratio, growth = q.MulAdd(j, q.Mul(m.a)), q.Mul(c)
			u, v = u.Add(v).Mul(ratio), v.Mul(growth)
			total = total.Add(u)
		}
		ofC, ofD := m.roundings(j, u, total)
		drift := m.meanDrift.Sub(ofD)
		u, v = u.MulAdd(drift, u), v.MulAdd(m.drift.Add(ofC).Add(drift), v)
		return u.Greater(total.Mul(negligible)).Or(ratio.AtLeast(growth).GreaterEq(1))
	})
	return total
}

// slopes sums wⱼgⱼ·(a + j), which is the tail's derivative in log w.
func (m terms) slopes(offset Vec) Vec {
	j, total, v := offset, m.a.Add(offset), m.a.Const(1)
	simd.Repeat(mixtureTurns, Assigned(&j, &total, &v), func() Mask {
		var growth Vec
		for range termsInEachTurn {
			c, d := m.next(&j)
			growth = c.Div(d).Mul(m.mu)
			v = v.Mul(growth)
			total = v.MulAdd(j.Add(m.a), total)
		}
		ofC, ofD := m.roundings(j, v.Mul(j.Add(m.a)), total)
		v = v.MulAdd(m.drift.Add(m.meanDrift).Add(ofC.Sub(ofD)), v)
		return v.Mul(j.Add(m.a)).Mul(growth).Greater(total.Mul(negligible)).Or(growth.GreaterEq(1))
	})
	return total
}

var (
	sumOfLower  = Stage("LowerMixture", InChunks(ShortChain, 160), terms.lower)
	sumOfUpper  = Stage("UpperMixture", InChunks(ManyBranches, 160), terms.upper)
	sumOfSlopes = Stage("SlopeMixture", InChunks(ManyBranches, 160), terms.slopes)
)
