package roots

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/normal"
	"github.com/ogive-go/ogive/avo/simd"
)

// Counts finds the quantiles of a discrete distribution.
type Counts[D Distribution] struct {
	start       func(d D, z, p, side Vec) (s Search, pending Vec)
	probability func(d D, k, side Vec) Vec
}

// NewCounts takes a function that starts a search from the quantile's normal score z. Its p
// may be off by 2⁻¹⁴, but is 0 or 1 only if the probability is.
func NewCounts[D Distribution](name string, start func(d D, z, p, side Vec) (s Search, pending Vec)) Counts[D] {
	return Counts[D]{Stage(name+"Start", ManyValues, start), SharedProbability[D](name)}
}

var (
	scoreOnSide = Stage("ScoreOnSide", LongRows, func(p, side Vec) Vec { return normal.Ndtri(p).Mul(side) })
	scoreOfLog  = Stage("ScoreOfLog", LongRows, func(logp, side Vec) (z, p Vec) {
		return normal.NdtriExp(logp).Mul(side), logp.Less(0).Select(logp.Greater(-Inf).Select(QuickExp(logp).AtMost(normal.BelowOne), 0), logp.Equal(0).Select(1, NaN))
	})
)

func (c Counts[D]) Quantile(d D, p, side Vec) Vec {
	s, pending := c.start(d, scoreOnSide(p, side), p, side)
	return s.finish(pending, p, side, func(k Vec) Vec { return c.probability(d, k, side) })
}

func (c Counts[D]) LogQuantile(d D, logp, side Vec, own Shared) Vec {
	z, p := scoreOfLog(logp, side)
	s, pending := c.start(d, z, p, side)
	return s.finish(pending, logp, side, func(k Vec) Vec { return own.LogTail(k, side) })
}

// A Search looks for the smallest whole k whose CDF reaches p, or whose upper
// tail is down to p. It starts from a guess, and takes a few secant steps on the tail's
// logarithm. Failing those, it gallops until it has k between two probes, and then bisects.
type Search struct {
	above  Vec // k is at most this, which is the answer in the end
	below  Vec // and above this
	probe  Vec // where to evaluate next
	stride Vec

	last, miss Vec // the probe before, and the logarithm by which it missed
	secants    Vec // that may still be taken
}

// NewSearch starts a search in the support from 0 to last. It is over at once,
// with the right answer, if p is 0 or 1, the support is one point, or something
// is not valid.
func NewSearch(guess, stride, last, p, side Vec, valid Mask) (s Search, pending Vec) {
	valid = valid.And(IsProbability(p))
	atFirst := p.Equal(side.Greater(0).Select(0, 1))
	guess = IsNumber(guess).Select(guess.Floor().AtMost(last.AtMost(Largest)).AtLeast(0), 0)
	s = Search{valid.Select(atFirst.Select(0, last), NaN), p.Const(-1), guess, stride.Floor().AtLeast(1), guess, p.Const(NaN), p.Const(8)}
	return s, Flag(valid.And(p.Greater(0)).And(p.Less(1)).And(last.Greater(0)))
}

// From moves the start of a new search's support from 0 to first.
func (s Search) From(first, pending Vec) (Search, Vec) {
	s.above, s.below, s.probe = s.above.AtLeast(first), first.Sub(1), s.probe.AtLeast(first)
	return s, s.above.Greater(first).Select(pending, 0)
}

// Trusting ends a search at its guess, where that is known to be right.
func (s Search) Trusting(isRight Mask, pending Vec) (Search, Vec) {
	isRight = isRight.And(pending.Greater(0))
	s.above = isRight.Select(s.probe, s.above)
	return s, isRight.Select(0, pending)
}

// step takes the value of the CDF or the upper tail at the probe, or its logarithm.
func (s Search) step(value, p, side Vec) (next Search, pending Vec) {
	reached := value.Mul(side).GreaterEq(p.Mul(side))
	next.below, next.above = reached.Select(s.below, s.probe), reached.Select(s.probe, s.above)
	between := func(k Vec) Mask { return k.Greater(next.below).And(k.Less(next.above)) }

	// From 2⁵³ on, not every whole number is a float64.
	stride := s.stride.AtLeast(s.probe.Mul(0x1p-52).Floor())
	leap := reached.Select(s.probe.Sub(stride), s.probe.Add(stride).AtMost(Largest))
	// Once the guess has proved wrong by a factor, work on the exponent.
	middle := next.above.Greater(next.below.MulAdd(16, 32)).Select(
		next.below.Add(2).Sqrt().Mul(next.above.Sqrt()),
		next.below.MulAdd(0.5, next.above.Mul(0.5))).Floor()
	growth := stride.Greater(s.probe.Mul(0.4)).Select(stride.Sqrt().Floor().AtLeast(2), 2)
	next.probe, next.stride = between(leap).Select(leap, middle), stride.Mul(growth)
	isPending := between(next.probe)

	// The miss is that of the smaller tail. A negative p is a logarithm, which near 0 is about minus the other tail.
	isLarge := p.Greater(0.5)
	ratio := isLarge.Select(value.SubFrom(1), value).Div(isLarge.Select(p.SubFrom(1), p))
	next.last, next.secants = s.probe, s.secants.Sub(1)
	next.miss = p.Less(-1).Select(value.Sub(p), QuickLog(ratio.AtLeast(0x1p-1000).AtMost(0x1p1000)))
	isPending.And(IsNumber(s.miss)).And(s.secants.Greater(0)).If(Assigned(&next.probe), func() {
		root := next.miss.Mul(s.probe.Sub(s.last)).Div(next.miss.Sub(s.miss)).SubFrom(s.probe)
		// A root just beside an end is confirmed by that end's neighbour.
		k := root.Floor().Add(1).AtMost(next.above.Sub(1)).AtLeast(next.below.Add(1))
		next.probe = between(k).And(k.Sub(root).Abs().Less(2)).Select(k, next.probe)
	})
	return next, Flag(isPending)
}

var stepSearch = Stage("SearchStep", ShortChain, Search.step)

// finish goes on until each search has its k. It probes the distribution's own tail, or
// that tail's logarithm, with which the quantile therefore agrees exactly.
func (s Search) finish(pending, p, side Vec, probability func(k Vec) Vec) Vec {
	const limit = 300 // twice the rounds that it takes to gallop across all float64s and bisect back
	simd.While(pending, limit, Assigned(&s), func() Vec {
		s, pending = stepSearch(s, probability(s.probe), p, side)
		return pending
	})
	return s.above
}

// Descend finishes a search for the first k at which a falling logarithm is down to 0.
func (s Search) Descend(pending Vec, logarithm func(k Vec) Vec) Vec {
	return s.finish(pending, pending.Const(deepGoal), UpperSide(pending), func(k Vec) Vec { return deepened(logarithm(k)) })
}

// A step takes a goal below −1 for a logarithm.
const deepGoal = -2

var deepened = Stage("Deepened", ShortChain, func(logarithm Vec) Vec { return logarithm.Add(deepGoal) })
