// Package roots describes the root finder behind the solvers and the noncentral quantiles.
package roots

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// A Problem asks for the x at which a tail has a given probability.
type Problem struct {
	tail    func(x, side Vec) Vec // magnified
	smaller Vec                   // the side of the smaller tail
	goal    Pair                  // its normal quantile
	cdf     Vec                   // about the CDF, and exact if it is 0 or 1
}

// Seek poses the problem for the probability p on a side.
func Seek(p, side Vec, tail func(x, side Vec) Vec) Problem {
	smaller, goal, cdf := rootGoal(p, side)
	return Problem{tail, smaller, goal, cdf}
}

// FromGuess finds the root of a monotone tail. One outside the guess's range gives ifBelow or ifAbove.
func (r Problem) FromGuess(guess func(cdf Vec) Guess, ifBelow, ifAbove float64) Vec {
	return r.narrow(guess(r.cdf), ifBelow, ifAbove)
}

// Within is FromGuess where a root outside the range is no root.
func (r Problem) Within(guess func(cdf Vec) Guess) Vec { return r.FromGuess(guess, NaN, NaN) }

// OrDirection is FromGuess for a caller that has checked the other parameters. It searches even
// where the guess gives up, and a root outside the range is −Inf or +Inf. The probabilities 0 and
// 1 count as outside.
func (r Problem) OrDirection(guess func(cdf Vec) Guess) Vec {
	return r.narrow(insistentGuess(guess(r.cdf), r.cdf), -Inf, Inf)
}

// Largest finds the largest root of a tail that need not be monotone in the degrees of freedom.
// Far above the other degrees and the noncentrality's square, it is.
func (r Problem) Largest(other, noncentrality Vec) Vec {
	return r.LargestBelow(scanTop, other, noncentrality)
}

// LargestBelow is Largest for a range whose top has a given logarithm.
func (r Problem) LargestBelow(logTop float64, other, noncentrality Vec) Vec {
	scale := scanScale(other, noncentrality)
	s, pending := firstScan(r.cdf, r.cdf.Const(logTop))
	simd.While(pending, 2000, Assigned(&s), func() Vec {
		s, pending = nextScan(r.tail(s.x, r.smaller), r.goal, scale, s)
		return pending
	})
	return r.narrow(scannedGuess(s.scanResult, r.smaller), NaN, NaN)
}

func (r Problem) narrow(guess Guess, ifBelow, ifAbove float64) Vec {
	within := guess.rootRange
	direction, p, pending := firstRoot(guess, r.goal, r.smaller)
	within.Direction = direction
	simd.While(pending, 400, Assigned(&p), func() Vec {
		p, pending = nextRoot(r.tail(p.x, r.smaller), r.goal, within, p, p.x.Const(ifBelow), p.x.Const(ifAbove))
		return pending
	})
	return p.x
}

var (
	rootGoal     = Stage("RootGoal", SideBySide, rootGoalOf)
	firstRoot    = Stage("RootStart", ShortChain, startRoot)
	nextRoot     = Stage("RootStep", SideBySide, stepRoot)
	scanScale    = Stage("ScanScale", ShortChain, func(other, nc Vec) Vec { return nc.Square().AtLeast(other) })
	firstScan    = Stage("ScanStart", Compact, startScan)
	nextScan     = Stage("ScanStep", ShortChain, stepScan)
	scannedGuess = Stage("ScanGuess", Compact, guessFromScan)

	insistentGuess = Stage("InsistentGuess", Compact, Guess.insistent)
)
