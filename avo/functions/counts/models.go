package counts

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/beta"
)

// The two distributions that the exact tests assume.

var (
	fisherTest   = newTest[Hypergeometric]("Fisher", sumOfTables)
	binomialTest = newTest[trials]("BinomialTest", Stage("SumOfTrials", sumTuning, func(d trials, k, direction Vec) Vec {
		return sumOfSteps(d.ladder(k, direction), 1)
	}))

	marginsOfTable = Stage("MarginsOfTable", ShortChain, func(a, b, c, d Vec) Hypergeometric {
		isWhole := func(n Vec) Mask { return n.AtLeast(0).Floor().Equal(n) }
		valid := isWhole(a).And(isWhole(b)).And(isWhole(c)).And(isWhole(d))
		return Hypergeometric{valid.Select(a.Add(b).Add(c.Add(d)), NaN), a.Add(b), a.Add(c)}
	})
)

func (d Hypergeometric) tail(k, side Vec, as Finish) Vec {
	return SharedTail("Hypergeometric", d, k, side, as)
}

func (d Hypergeometric) survey(k Vec) (s survey) {
	t := d.cellsAt(k)
	s.toMode = cells{t.a, t.b.Add(1), t.c.Add(1), t.d}.cross().Hi.Div(d.Population.Add(2))
	s.spread, s.skew = d.moments()
	s.first, s.last = d.ends()
	s.atEdge = d.Population.LessEq(largestTotal).Select(s.first.Equal(s.last).Select(1, isPending), NaN)
	return s
}

// trials is the binomial distribution.
type trials struct{ N, P Vec }

func (d trials) tail(k, side Vec, as Finish) Vec {
	return SharedTail("Binomial", beta.Binomial(d), k, side, as)
}

// mass is too large for a tiny chance. But then only the order of the outcomes counts.
func (d trials) mass(k Vec) Tail { return beta.Binomial(d).QuickMass(k) }

func (d trials) survey(k Vec) survey {
	q := d.P.SubFrom(1)
	valid := k.AtLeast(0).AtMost(d.N).Floor().Equal(k).And(d.N.AtMost(largestTotal).AtLeast(0).Floor().Equal(d.N)).And(IsProbability(d.P))
	isCertain := k.Equal(d.N.Mul(d.P))
	atEdge := d.P.Mul(q).Mul(d.N).Equal(0).Select(Flag(isCertain), isPending)
	return survey{d.N.Add(1).MulSub(d.P, k), d.N.Mul(d.P).Mul(q), q.Sub(d.P), k.Const(0), d.N, valid.Select(atEdge, NaN)}
}

// An exchange is a ladder on which each step turns one of the outcomes that are left into one of the others.
type exchange struct {
	left, others Vec
	odds         Pair
}

func (d trials) ladder(k, direction Vec) exchange {
	isUp, p, q := direction.Greater(0), Exactly(d.P), OrderedSum(k.Const(1), d.P.Neg())
	return exchange{isUp.Select(d.N.Sub(k), k), isUp.Select(k, d.N.Sub(k)), Choose(isUp, p, q).Div(Choose(isUp, q, p))}
}

// The odds are a pair, and come last. Their product with consecutive counts could round one way at every step.
func (e exchange) step(numerator Vec) (nextNumerator, below Vec, next exchange) {
	next, numerator = exchange{e.left.Sub(1), e.others.Add(1), e.odds}, numerator.Mul(e.left)
	return numerator.MulAdd(e.odds.Hi, numerator.Mul(e.odds.Lo)), next.others, next
}
