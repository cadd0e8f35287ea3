package kernels

import "github.com/ogive-go/ogive/avo/simd"

// A rootProblem asks for the x at which a tail has a given probability.
type rootProblem struct {
	tail    func(x, side vec) vec // magnified
	smaller vec                   // the side of the smaller tail
	goal    pair                  // its normal quantile
	cdf     vec                   // about the CDF, and exact if it is 0 or 1
}

// seek poses the problem for the probability p on a side.
func seek(p, side vec, tail func(x, side vec) vec) rootProblem {
	smaller, goal, cdf := rootGoal(p, side)
	return rootProblem{tail, smaller, goal, cdf}
}

// fromGuess finds the root of a monotone tail. One outside the guess's range gives ifBelow or ifAbove.
func (r rootProblem) fromGuess(guess func(cdf vec) rootGuess, ifBelow, ifAbove float64) vec {
	return r.narrow(guess(r.cdf), ifBelow, ifAbove)
}

// largest finds the largest root of a tail that need not be monotone in the degrees of freedom.
// Far above the other degrees and the noncentrality's square, it is.
func (r rootProblem) largest(other, noncentrality vec) vec {
	scale := scanScale(other, noncentrality)
	s, pending := firstScan(r.cdf)
	simd.While(pending, 2000, assigned(&s), func() vec {
		s, pending = nextScan(r.tail(s.x, r.smaller), r.goal, scale, s)
		return pending
	})
	return r.narrow(scannedGuess(s.scanResult, r.smaller), nan, nan)
}

func (r rootProblem) narrow(guess rootGuess, ifBelow, ifAbove float64) vec {
	within := guess.rootRange
	direction, p, pending := firstRoot(guess, r.goal, r.smaller)
	within.direction = direction
	simd.While(pending, 400, assigned(&p), func() vec {
		p, pending = nextRoot(r.tail(p.x, r.smaller), r.goal, within, p, p.x.Const(ifBelow), p.x.Const(ifAbove))
		return pending
	})
	return p.x
}

var (
	rootGoal     = stage("RootGoal", manyValues, rootGoalOf)
	firstRoot    = stage("RootStart", shortChain, startRoot)
	nextRoot     = stage("RootStep", manyBranches, stepRoot)
	scanScale    = stage("ScanScale", shortChain, func(other, nc vec) vec { return nc.Square().AtLeast(other) })
	firstScan    = stage("ScanStart", shortChain, startScan)
	nextScan     = stage("ScanStep", shortChain, stepScan)
	scannedGuess = stage("ScanGuess", shortChain, guessFromScan)
)
