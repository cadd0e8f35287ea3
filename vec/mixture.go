package vec

import (
	"math"

	"github.com/ogive-go/ogive/asm"
)

// A mixture is a Poisson mixture, with mean mu, of tails with the shapes a + j.
// They are beta tails with odds u·v/b, or if b is nil, gamma tails at u·v.
type mixture struct {
	u, v, a, b column
	mu         pair

	// delta is set for noncentral t, which is the mean of two mixtures. The second
	// has the sign of delta, and a and j larger by 1/2.
	delta column
}

// A plan says which tail of a mixture to compute, and how, and collects it.
type plan struct{ regimes, side, centre, total column }

func (b *block) plan() plan { return plan{b.column(), b.column(), b.column(), b.column()} }

func (m mixture) pack(s *subset) mixture {
	m.u, m.v, m.a, m.b, m.mu = s.pack(m.u), s.pack(m.v), s.pack(m.a), s.pack(m.b), pair{s.pack(m.mu.high), s.pack(m.mu.low)}
	m.delta = s.pack(m.delta)
	return m
}

// evaluate sets the plan's total to the tail on its side, except for opposite signs.
func (m mixture) evaluate(b block, p plan, g *grouping) {
	if s := g.subset(b, asm.MixtureShortLowerRegime, asm.MixtureUpperRegime); s.n > 0 {
		own, total := m.pack(&s), s.column()
		clear(total)
		own.addSums(s.block, total, g.start(asm.MixtureShortUpperRegime))
		s.unpack(p.total, total)
	}
	if s := g.subset(b, asm.MixtureSampledRegime, asm.MixtureSampledRegime); s.n > 0 {
		own, side, centre, total := m.pack(&s), s.pack(p.side), s.pack(p.centre), s.pack(p.total)
		own.addSamples(s.block, total, side, centre)
		s.unpack(p.total, total)
	}
}

// A series is what a mixture's sum starts from.
type series struct {
	x, second column // the point, and b or +Inf
	first     pair   // the first two tails differ by exp(first)/divisor
	divisor   column
	central   column // the tail for j = 0, where it is an upper one
	offset    column // is added to j in the weights
	share     column // of the total
}

var infinity = column{math.Inf(1)}

// addSums adds the mixture term by term. The first elements, as many as lowers,
// are lower tails, and the rest upper.
func (m mixture) addSums(b block, total column, lowers int) {
	s := series{x: b.column(), second: m.b, first: b.pair(), divisor: m.a, central: b.column(), offset: zero, share: one}
	if m.b == nil {
		s.second, s.divisor = infinity, one
		in := row{m.u, m.a, m.v, zero}
		asm.Half(s.x, m.u)
		gammaPrefactor(b, tails{high: s.first.high, low: s.first.low}, in)
		if lowers < b.n {
			incompleteGamma.evaluate(b.sized(b.n-lowers), s.central[lowers:], in.part(lowers, b.n), upper, value)
		}
		m.addSum(b, total, s, lowers)
		return
	}

	var half series
	if m.delta != nil {
		s.share = oneHalf
		half = series{s.x, m.b, b.pair(), b.column(), b.column(), oneHalf, b.column()}
	}
	before := b
	p := m.place(&b, zero)
	p.exponent(tails{high: s.first.high, low: s.first.low})
	copy(s.x, p.x)
	if m.delta != nil {
		asm.SecondMixture(half.first.high, half.first.low, half.divisor, half.central, half.share,
			p.logX.high, p.logX.low, p.logY.high, p.logY.low, m.b, m.delta)
	}
	if lowers < b.n {
		p = p.part(lowers, b.n)
		p.tails(b.sized(b.n-lowers)).finish(s.central[lowers:], upper, value)
	}
	m.addSum(before, total, s, lowers)
	if m.delta != nil {
		m.a = one
		m.addSum(before, total, half, lowers)
	}
}

func (m mixture) addSum(b block, total column, s series, lowers int) {
	sum, shift, regimes := b.column(), b.take(lowers), b.take(lowers)
	in := row{m.a, s.second, s.x, m.mu.high}
	// On a whole block, these loops could hold up the garbage collector.
	for lo := 0; lo < b.n; lo += wholeTurns {
		if hi := min(lo+wholeTurns, lowers); lo < hi {
			own := in.part(lo, hi)
			asm.LowerMixture(sum[lo:hi], shift[lo:hi], regimes[lo:hi], own[0], own[1], own[2], own[3], s.offset)
		}
		if lo, hi := lowers+lo, min(lowers+lo+wholeTurns, b.n); lo < hi {
			own := in.part(lo, hi)
			asm.UpperMixture(sum[lo:hi], own[0], own[1], own[2], own[3], s.offset)
		}
	}
	if lowers > 0 {
		m.addRemainders(b.sized(lowers), s.central[:lowers], shift, regimes)
	}
	asm.AddMixture(total, total, sum, s.first.high, s.first.low, s.divisor, s.central, m.mu.high, m.mu.low, s.offset, s.share)
}

// addRemainders writes the central tails that the lower sums lack, or 0.
func (m mixture) addRemainders(b block, central, shift, regimes column) {
	clear(central)
	g := b.group(regimes)
	if s := g.subset(b, asm.RemainderPresentRegime, asm.RemainderPresentRegime); s.n > 0 {
		in := s.packAll(row{m.u, m.v, m.a, m.b, shift}.part(0, b.n))
		values := s.column()
		mixture{u: in[0], v: in[1], a: in[2], b: in[3]}.central(s.block, values, in[4], lower)
		s.unpack(central, values)
	}
}

func (m mixture) place(b *block, shift column) betaPoint {
	a := b.pair()
	p := b.betaPoint(a, exactly(m.b), pair{})
	asm.ShiftedPlace(a.high, a.low, p.x, p.y, p.lambda.high, p.lambda.low, p.logX.high, p.logX.low, p.logY.high, p.logY.low,
		m.u, m.v, m.a, m.b, shift)
	if m.delta != nil && len(shift) == 1 && shift[0] == 0 {
		p.scale = b.studentScale(m.b)
	} else {
		p.scale = b.betaScale(a.high[:max(len(m.a), len(shift))], m.b)
	}
	return p
}

// central writes the central tail for the shape a + shift.
func (m mixture) central(b block, dst, shift, side column) {
	if m.b == nil {
		incompleteGamma.evaluate(b, dst, row{m.u, m.a, m.v, shift}, side, value)
		return
	}
	p := m.place(&b, shift)
	p.tails(b).finish(dst, side, value)
}

// nodes number the samples, from 8.5 standard deviations below the largest term
// to 11 above, since the terms are skewed. The last stands for the term j = 0,
// which towers over its neighbours when both shapes are tiny.
var nodes = func() (n [41]float64) {
	for i := range n {
		n[i] = float64(i - 17)
	}
	n[len(n)-1] = math.Inf(-1)
	return n
}()

// addSamples adds the mixture by the trapezoidal rule, whatever its mean.
func (m mixture) addSamples(b block, total, side, centre column) {
	shift, central := b.column(), b.column()
	for i := range nodes {
		asm.MixtureNode(shift, centre, nodes[i:i+1])
		m.central(b, central, shift, side)
		asm.AddSample(total, total, central, shift, centre, m.mu.high, m.mu.low)
	}
}
