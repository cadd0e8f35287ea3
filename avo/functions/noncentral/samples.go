package noncentral

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/gamma"
	"github.com/ogive-go/ogive/avo/simd"
)

// sampleSpacing is √centre/2, cut to so few bits that the nodes are exact. The
// terms are a smooth bump at least √(centre/2) wide, so the trapezoidal rule at
// this spacing gives their sum to 1e-17.
func sampleSpacing(centre Vec) Vec { return centre.Sqrt().Mul(0.5).And(^Bits(1<<44 - 1)) }

// The samples run from 8.5 standard deviations below the largest term to 11 above, since the
// terms are skewed. The last is the term j = 0, which towers over its neighbours when both
// shapes are tiny.
const samples, samplesBelow = 41, 17

// mixtureNode is the j of a sample.
func mixtureNode(centre, number Vec) Vec {
	j := number.Sub(samplesBelow).MulAdd(sampleSpacing(centre), centre.And(^Bits(1<<8-1)))
	// The terms near 1 are negligible, so it does no harm that several samples may land there.
	return number.Equal(samples-1).Select(0, j.AtLeast(1))
}

// sampleWidth is how many terms the sample at j stands for.
func sampleWidth(j, centre Vec) Vec { return j.Equal(0).Select(1, sampleSpacing(centre)) }

func logWeight(j Vec, mu Pair) Pair {
	return gamma.LogPoisson(j, mu, Log(mu.Hi).PlusSmall(mu.Lo.Div(mu.Hi.AtLeast(Smallest))), gamma.ModestLogFactorial(j))
}

// sampled is the mixture of some magnified values.
func sampled(centre Vec, mu Pair, value func(j Vec) Vec) Vec {
	return simd.Sum(centre, samples, func(number Vec) Vec {
		j := sampleShift(centre, number)
		return weighed(value(j), j, centre, mu)
	})
}

// sampledFromLogs is the mixture of values that may all underflow. It sums them relative to
// the term at the centre.
func sampledFromLogs(centre Vec, mu Pair, logValue func(j Vec) Pair) Tail {
	j := sampleShift(centre, centre.Const(samplesBelow))
	level := termLevel(logValue(j), j, mu)
	return Tail{Exponent: Exactly(level), Factor: simd.Sum(centre, samples, func(number Vec) Vec {
		j := sampleShift(centre, number)
		return weighedAtLevel(logValue(j), j, centre, mu, level)
	})}
}

// relativeTo is exp(exponent − level)·factor. Where the level is so far out that the difference
// is only rounding, nothing but the level counts, and this need only stay positive and finite.
func relativeTo(level Vec, exponent Pair, factor Vec) Vec {
	const limit = 600
	e := exponent.Sub(Exactly(level)).Finite().Retight().Within(limit)
	return ExpTimes(Pair{Hi: e.Hi.AtMost(limit).AtLeast(-limit), Lo: e.Lo}, factor)
}

var (
	sampleShift = Stage("MixtureNode", ShortChain, mixtureNode)
	weighed     = Stage("WeighSample", SideBySide, func(value, j, centre Vec, mu Pair) Vec {
		return ExpTimes(logWeight(j, mu), sampleWidth(j, centre).Mul(Magnification)).Mul(value).Mul(1 / Magnification)
	})
	termLevel = Stage("TermLevel", Compact, func(logValue Pair, j Vec, mu Pair) Vec {
		return logValue.Hi.Add(logWeight(j, mu).Hi).AtLeast(-Largest)
	})
	weighedAtLevel = Stage("WeighSampleAtLevel", Compact, func(logValue Pair, j, centre Vec, mu Pair, level Vec) Vec {
		return relativeTo(level, logValue.Add(logWeight(j, mu)), sampleWidth(j, centre).AtMost(0x1p100))
	})
)
