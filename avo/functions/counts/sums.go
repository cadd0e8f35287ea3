package counts

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// A ladder steps from one count to the next. A step takes a probability's numerator, and returns the
// next one and a factor for the denominator. Sums on a ladder are relative to the probability at its start.
type ladder[L any] interface {
	step(numerator Vec) (nextNumerator, below Vec, next L)
}

const (
	stepsAtOnce = 4 // between divisions
	mostTurns   = 128
	negligible  = 0x1p-55
)

// sumOfSteps adds to a total all terms after the first. They must not rise.
func sumOfSteps[L ladder[L]](l L, total float64) Vec {
	like := *Assigned(&l)[0]
	term, sum := like.Const(1), like.Const(0)
	simd.Repeat(mostTurns, Assigned(&l, &term, &sum), func() Mask {
		numerator, denominator, next := l.step(term)
		group := numerator
		for range stepsAtOnce - 1 {
			var below Vec
			numerator, below, next = next.step(numerator)
			denominator, group = denominator.Mul(below), group.MulAdd(below, numerator)
		}
		inverse := denominator.Inv()
		l, term, sum = next, numerator.Mul(inverse), group.MulAdd(inverse, sum)
		return term.Greater(sum.Add(total).Mul(negligible))
	})
	return sum.Add(total)
}

// tolerance is how much likelier than the outcome seen another may be, and still count in a test.
const tolerance = 1e-7

// sumAcrossMode climbs over the mode. It adds up the terms that do not count in a test where isInner
// is 1, and otherwise those after the first that do.
func sumAcrossMode[L ladder[L]](l L, isInner Vec) Vec {
	term, sum := isInner.Const(1), isInner.Const(0)
	sign, least := isInner.MulSub(2, 1), isInner.AtLeast(negligible)
	simd.Repeat(mostTurns, Assigned(&l, &term, &sum), func() Mask {
		numerator, denominator, group := term, term.Const(1), term.Const(0)
		for range stepsAtOnce {
			var below Vec
			numerator, below, l = l.step(numerator)
			denominator = denominator.Mul(below)
			isWanted := denominator.NegMulAdd(1+tolerance, numerator).Mul(sign).Greater(0)
			group = group.MulAdd(below, isWanted.Select(numerator, 0))
		}
		inverse := denominator.Inv()
		term, sum = numerator.Mul(inverse), group.MulAdd(inverse, sum)
		return term.Greater(least)
	})
	return sum
}

// slopes gives about the variance near a table, and the fall in the logarithm at the first step.
func (t cells) slopes() (spread, fall Vec) {
	a, b, c, d := t.a.Add(0.5), t.b.Add(0.5), t.c.Add(0.5), t.d.Add(0.5)
	falling, rising := a.Mul(d), b.Mul(c)
	return falling.Mul(rising).Div(a.Add(d).MulAdd(rising, b.Add(c).Mul(falling))), RoughLog(rising.Div(falling)).AtLeast(0)
}

// termsToEnd is about how far a parabola with those slopes runs until its exponential is negligible.
func termsToEnd(spread, fall Vec) Vec {
	past := spread.Mul(fall)
	return spread.Mul(76).Div(RoughSqrt(past.MulAdd(past, spread.Mul(76))).Add(past))
}

// lengthClass goes up by 1 each time that a number of terms grows by three quarters, from 7 on.
func lengthClass(terms Vec) Vec { return RoughLog(terms).MulSub(1.8, 2.5) }

var (
	sumTuning   = InChunks(SideBySide, 960)
	sumOfTables = Stage("SumOfTables", sumTuning, func(d Hypergeometric, k, direction Vec) Vec { return sumOfSteps(d.ladder(k, direction), 1) })
)
