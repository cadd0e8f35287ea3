package scalar

import (
	"math"
	"math/rand/v2"
)

// Random pairs a distribution with a source of random numbers. It satisfies gonum's
// distuv.Rander and distuv.RandLogProber, so it can be a proposal in stat/sampleuv.
//
// It is safe from many goroutines only if Src is nil or is itself safe.
type Random struct {
	// Dist is any of this package's distributions. If it is nil, the methods give NaN.
	Dist interface {
		LogProb(x float64) float64
		Quantile(p float64) float64
	}
	// Src supplies the random bits. If it is nil, math/rand/v2's global source does.
	Src rand.Source
}

// Rand returns a random variate, or NaN if the distribution's parameters are bad.
//
// The variate is the Quantile of (⌊u/2¹²⌋ + ½)/2⁵², for the next u from Src, as in
// [github.com/ogive-go/ogive/vec.Prepared.Rand]. That number is never 0 or 1, and both
// it and its complement are exact, so the two tails are drawn equally finely.
func (r Random) Rand() float64 {
	if r.Dist == nil {
		return math.NaN()
	}
	odd := r.bits()>>11 | 1
	return r.Dist.Quantile(float64(odd) / (1 << 53))
}

// LogProb returns the logarithm of the distribution's density or mass at x.
func (r Random) LogProb(x float64) float64 {
	if r.Dist == nil {
		return math.NaN()
	}
	return r.Dist.LogProb(x)
}

func (r Random) bits() uint64 {
	if r.Src == nil {
		return rand.Uint64()
	}
	return r.Src.Uint64()
}
