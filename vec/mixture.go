package vec

import "github.com/ogive-go/ogive/asm"

// A mixture is a Poisson mixture, with mean mu, of tails with the shapes a + j.
// They are beta tails with odds u·v/b, or if b is nil, gamma tails at u·v.
type mixture struct {
	u, v, a, b column
	mu         pair

	// delta is set for noncentral t, which is the mean of two mixtures. The second
	// has the sign of delta, and a and j larger by 1/2.
	delta column
}

// evaluate sets the plan's total to the tail on its side, magnified.
func (m mixture) evaluate(b block, plan asm.MixturePlan) {
	g := b.group(plan.Regime)
	if s := g.subset(b, asm.MixtureShortLowerRegime, asm.MixtureUpperRegime); s.n > 0 {
		own, total := pack(&s, m), s.column()
		clear(total)
		own.addSums(s.block, total, g.start(asm.MixtureShortUpperRegime))
		unpack(&s, plan.Total, total)
	}
	if s := g.subset(b, asm.MixtureSampledRegime, asm.MixtureSampledRegime); s.n > 0 {
		m.sample(s, plan)
	}
	if s := g.subset(b, asm.MixtureOppositeRegime, asm.MixtureOppositeRegime); s.n > 0 {
		in, total := pack(&s, row{m.v, m.delta, m.b}), s.column()
		inPieces(0, s.n, 48, func(lo, hi int) {
			own := part(in, lo, hi)
			asm.OppositeTail(total[lo:hi], own[0], own[1], own[2])
		})
		unpack(&s, plan.Total, total)
	}
}

func (m mixture) finish(b block, dst column, plan asm.MixturePlan, s side, finish finish) {
	m.evaluate(b, plan)
	tail := fresh[asm.Tail](&b)
	asm.MixtureTail(tail, plan)
	finish(dst, tail, s)
}

// inPieces is for kernels with loops so long that a whole block of elements
// could hold up the garbage collector.
func inPieces(from, to, size int, run func(lo, hi int)) {
	for lo := from; lo < to; lo += size {
		run(lo, min(lo+size, to))
	}
}

// addSums adds the mixture term by term. The first elements, as many as lowers,
// are lower tails, and the rest upper.
func (m mixture) addSums(b block, total column, lowers int) {
	terms := asm.Mixture{A: m.a, B: m.b, X: b.column(), Mu: m.mu.Hi, Offset: zero}
	start := asm.MixtureStart{Exponent: fresh[pair](&b), Divisor: m.a, Central: b.column(), Share: one}
	if m.b == nil {
		terms.B, start.Divisor = infinity, one
		at := gammaAt(m.u, m.a, m.v, zero)
		asm.Half(terms.X, m.u)
		gammaPrefactor(b, start.Exponent, at)
		if lowers < b.n {
			incompleteGamma(b.sized(b.n-lowers), start.Central[lowers:], part(at, lowers, b.n), upper, magnified)
		}
		m.addSum(b, total, terms, start, lowers)
		return
	}

	var second asm.MixtureStart
	if m.delta != nil {
		start.Share, second = oneHalf, fresh[asm.MixtureStart](&b)
	}
	scratch := b
	p := m.place(&scratch, zero)
	p.exponent(start.Exponent)
	copy(terms.X, p.X)
	if m.delta != nil {
		asm.SecondMixture(second, p.BetaPlace, m.b, m.delta)
	}
	if lowers < b.n {
		p = part(p, lowers, b.n)
		magnified(start.Central[lowers:], p.tails(scratch.sized(b.n-lowers)).Tail, upper)
	}
	m.addSum(b, total, terms, start, lowers)
	if m.delta != nil {
		m.a, terms.A, terms.Offset = one, one, oneHalf
		m.addSum(b, total, terms, second, lowers)
	}
}

// addSum takes a start that has the central tails of the upper sums already.
func (m mixture) addSum(b block, total column, terms asm.Mixture, start asm.MixtureStart, lowers int) {
	sums := fresh[asm.MixtureSum](&b)
	inPieces(0, lowers, wholeTurns, func(lo, hi int) { asm.LowerMixture(part(sums, lo, hi), part(terms, lo, hi)) })
	inPieces(lowers, b.n, wholeTurns, func(lo, hi int) { asm.UpperMixture(sums.Sum[lo:hi], part(terms, lo, hi)) })
	if lowers > 0 {
		part(m, 0, lowers).remainders(b.sized(lowers), start.Central[:lowers], part(sums, 0, lowers))
	}
	asm.AddMixture(total, total, sums.Sum, start, m.mu, terms.Offset)
}

// remainders writes the central tails that lower sums lack, or 0.
func (m mixture) remainders(b block, dst column, sums asm.MixtureSum) {
	clear(dst)
	g := b.group(sums.Regime)
	if s := g.subset(b, asm.RemainderPresentRegime, asm.RemainderPresentRegime); s.n > 0 {
		own, shift, values := pack(&s, mixture{u: m.u, v: m.v, a: m.a, b: m.b}), pack(&s, sums.Shift), s.column()
		own.central(s.block, values, shift, lower)
		unpack(&s, dst, values)
	}
}

func (m mixture) place(b *block, shift column) betaPoint {
	p := betaPoint{BetaPlace: fresh[asm.BetaPlace](b), shapes: asm.Shapes{A: fresh[pair](b), B: exactly(m.b)}}
	asm.PlaceShifted(p.shapes.A, p.BetaPlace, m.u, m.v, m.a, m.b, shift)
	if isStudent := m.delta != nil && &shift[0] == &zero[0]; isStudent {
		p.scale = b.studentScale(m.b)
	} else {
		p.scale = b.betaScale(p.shapes.A.Hi[:max(len(m.a), len(shift))], m.b)
	}
	return p
}

// central writes the central tail for the shape a + shift.
func (m mixture) central(b block, dst, shift column, s side) {
	if m.b == nil {
		incompleteGamma(b, dst, gammaAt(m.u, m.a, m.v, shift), s, magnified)
		return
	}
	p := m.place(&b, shift)
	magnified(dst, p.tails(b).Tail, s)
}
