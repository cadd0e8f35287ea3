package scalar

import "math"

// discreteQuantile returns the smallest whole k in [0, last] whose lower tail
// is at least p, or whose upper tail is at most p, according to s. The last
// point of the support may be +Inf.
//
// It compares p with the rounded tails, so it agrees exactly with CDF and Survival.
func discreteQuantile(p float64, s side, last float64, guess func(z float64) float64, at func(k float64, s side) float64) float64 {
	t := smallerTail(p, s)
	switch {
	case !isProbability(p):
		return math.NaN()
	case t.p == 0 && t.side == lower:
		return 0
	case t.p == 0:
		return last
	}
	return firstCount(guess(t.score()), last, func(k float64) bool { return s.reaches(at(k, s), p) })
}

// reaches reports whether a tail on side s, or its logarithm, has come as far as goal.
func (s side) reaches(got, goal float64) bool {
	return s == lower && got >= goal || s == upper && got <= goal
}

// firstCount returns the smallest whole k in [0, last] that has reached a goal, which
// last has. It strides away from a guess in doubling steps and then bisects: two
// probes for a good guess, and at most about 125 for any.
func firstCount(guess, last float64, reached func(k float64) bool) float64 {
	// The answer's rank is above lo and at most hi.
	lo, hi := int64(-1), rankOf(last)
	next := int64(0)
	if guess > 0 {
		next = min(rankOf(guess), hi-1)
	}
	for stride := int64(1); hi-lo > 1; stride = min(2*stride, hi-lo) {
		if reached(wholeAt(next)) {
			hi, next = next, next-stride
		} else {
			lo, next = next, next+stride
		}
		if next <= lo || next >= hi {
			next = lo + (hi-lo)/2
		}
	}
	return wholeAt(hi)
}

// cumulants describe a discrete distribution well enough to guess its quantiles.
type cumulants struct {
	mean, deviation float64
	skew            float64 // the third cumulant over the second
}

// guess returns Cornish and Fisher's expansion at the normal score z, plus 1/2
// since a guess is rounded down.
func (c cumulants) guess(z float64) float64 {
	return c.mean + math.FMA(z, c.deviation, math.FMA(math.FMA(z, z, -1), c.skew, 3)/6)
}

// isCount reports whether k is a whole number ≥ 0.
func isCount(k float64) bool { return k == 0 || positive(k) && k == math.Floor(k) }

// From allWhole on, every float64 is a whole number.
const allWhole = 1 << 53

// rankOf counts the whole float64s above 0 and up to k ≥ 0, which may be +Inf.
func rankOf(k float64) int64 {
	if k < allWhole {
		return int64(k)
	}
	return allWhole + int64(math.Float64bits(k)-math.Float64bits(allWhole))
}

// wholeAt inverts rankOf.
func wholeAt(rank int64) float64 {
	if rank < allWhole {
		return float64(rank)
	}
	return math.Float64frombits(math.Float64bits(allWhole) + uint64(rank-allWhole))
}
