package conformance_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/conformance/reference"
)

var (
	ulp      = reference.Float64.ULP
	distance = reference.Float64.Distance
)

// A trial is one method of a distribution, in one package and on one path, with arguments drawn for it.
type trial struct {
	subject
	*testing.T
	d  distribution
	in [][]float64
	x  []float64 // the column of in that holds the points or the probabilities
}

// eachTrial runs body on a method of every distribution that has it and passes the filter.
func eachTrial(t *testing.T, method string, filter func(distribution) bool, body func(c trial)) {
	for _, d := range distributions {
		if d.has(method) && filter(d) {
			f := lookup(t, d.nameOf(method))
			in := profileOf(t, f).draw(f)
			eachSubject(t, f, func(t *testing.T, s subject) { body(trial{s, t, d, in, in[d.variable()]}) })
		}
	}
}

func every(distribution) bool        { return true }
func discrete(d distribution) bool   { return d.Discrete }
func continuous(d distribution) bool { return !d.Discrete }

// at evaluates a method of the same package at x, with the trial's parameters.
func (c trial) at(method string, x []float64) []float64 {
	return c.sibling(c.T, c.d.nameOf(method)).eval(replaced(c.in, c.d.variable(), x)...)
}

// The other checks would pass over a distribution whose name is misspelt.
func TestDistributionsAreInTheCatalogue(t *testing.T) {
	for _, d := range distributions {
		for _, s := range sides {
			assert.Len(t, lookup(t, d.nameOf(s.tail)).Args, len(d.fields)+1)
			assert.Len(t, lookup(t, d.nameOf(s.quantile)).Args, len(d.fields)+1)
		}
	}
}

func TestTailsSumToOne(t *testing.T) {
	eachTrial(t, "CDF", every, func(c trial) {
		p, q := c.at("CDF", c.x), c.at("Survival", c.x)
		worst, i := worstOf(len(p), func(i int) float64 { return distance(max(p[i], q[i]), 1-min(p[i], q[i])) })
		assert.LessOrEqual(c, worst, 2*c.Bound, "%v + %v at %v", p[i], q[i], rowOf(c.in, i))
	})
}

// The true quantile lies within the bound of x, so the smaller tail must pass
// through its target over that interval, within its own bound.
func TestQuantilesLeadBack(t *testing.T) {
	for _, s := range sides {
		eachTrial(t, s.quantile, continuous, func(c trial) {
			x, p := c.at(s.quantile, c.x), profileOf(c.T, c.Function)
			left, right := make([]float64, len(x)), make([]float64, len(x))
			for i := range x {
				// Twice the bound, as the true value's ULP may be twice that of x.
				reach := within(x[i], 2*c.Bound*p.slackAt(x[i], rowOf(c.in, i)))
				left[i], right[i] = c.d.support.nearest(reach.lo), c.d.support.nearest(reach.hi)
			}
			ownLeft, ownRight := c.at(s.tail, left), c.at(s.tail, right)
			otherLeft, otherRight := c.at(s.opposite().tail, left), c.at(s.opposite().tail, right)
			worst, i := worstOf(len(x), func(i int) float64 {
				target, passed := c.x[i], between(ownLeft[i], ownRight[i])
				if target > 0.5 {
					target, passed = 1-target, between(otherLeft[i], otherRight[i])
				}
				return distance(passed.nearest(target), target)
			})
			assert.LessOrEqual(c, worst, c.Bound, "%v gives %v, which leads back to %v … %v", rowOf(c.in, i), x[i], ownLeft[i], ownRight[i])
		})
	}
}

func TestLogTailsMatchTails(t *testing.T) {
	for _, s := range sides {
		eachTrial(t, s.logTail, every, func(c trial) {
			got, own, other := c.at(s.logTail, c.x), c.at(s.tail, c.x), c.at(s.opposite().tail, c.x)
			worst, i := worstOf(len(got), func(i int) float64 {
				want := logOf(within(own[i], c.Bound))
				if own[i] > 0.5 {
					rest := within(other[i], c.Bound)
					want = interval{math.Log1p(-rest.hi), math.Log1p(-rest.lo)}
				}
				return distance(got[i], want.nearest(got[i]))
			})
			assert.LessOrEqual(c, worst, c.Bound, "%v at %v, but the tails are %v and %v", got[i], rowOf(c.in, i), own[i], other[i])
		})
	}
}

func TestLogProbMatchesProb(t *testing.T) {
	eachTrial(t, "LogProb", every, func(c trial) {
		got, plain, p := c.at("LogProb", c.x), c.at("Prob", c.x), profileOf(c.T, c.Function)
		worst, i := worstOf(len(got), func(i int) float64 {
			return p.disagreement(c.Function, got[i], logOf(within(plain[i], c.Bound)).nearest(got[i]), rowOf(c.in, i))
		})
		assert.LessOrEqual(c, worst, c.Bound, "%v at %v, but Prob is %v", got[i], rowOf(c.in, i), plain[i])
	})
}

// Simpson's rule gives the mass of an interval so short that the density hardly changes over it.
func TestProbIsTheSlopeOfEachTail(t *testing.T) {
	eachTrial(t, "Prob", continuous, func(c trial) {
		x := mapped(c.x, finiteLine.nearest)
		left := mapped(x, func(x float64) float64 { return x - 0x1p26*ulp(x) })
		right := mapped(x, func(x float64) float64 { return x + 0x1p26*ulp(x) })
		before, at, after := c.at("Prob", left), c.at("Prob", x), c.at("Prob", right)
		for _, s := range sides {
			from, to := c.at(s.tail, left), c.at(s.tail, right)
			worst, i := worstOf(len(x), func(i int) float64 {
				if !(at[i] > 0x1p-1000 && max(math.Abs(before[i]/at[i]-1), math.Abs(after[i]/at[i]-1)) < 0x1p-14) {
					return 0
				}
				mass := (right[i] - left[i]) * (before[i]/6 + at[i]/1.5 + after[i]/6)
				return (math.Abs(s.slope*(to[i]-from[i])-mass) - 0x1p-26*mass) / (ulp(from[i]) + ulp(to[i]))
			})
			assert.LessOrEqual(c, worst, c.Bound, "%v at %v, but %s goes from %v to %v", at[i], rowOf(c.in, i), s.tail, from[i], to[i])
		}
	})
}

// The hardest probabilities are the tail's own values and their neighbours.
func TestDiscreteQuantilesAgreeWithTheirTails(t *testing.T) {
	for _, s := range sides {
		eachTrial(t, s.quantile, discrete, func(c trial) {
			steps := c.at(s.tail, c.at(s.quantile, c.x))
			below := mapped(steps, func(p float64) float64 { return math.Nextafter(p, 0) })
			above := mapped(steps, func(p float64) float64 { return math.Nextafter(p, 1) })
			for _, p := range [][]float64{c.x, steps, below, above} {
				k := c.at(s.quantile, p)
				at, before := c.at(s.tail, k), c.at(s.tail, mapped(k, wholeBefore))
				for i := range k {
					isFirst := k[i] == math.Floor(k[i]) && s.slope*at[i] >= s.slope*p[i] && s.slope*before[i] < s.slope*p[i]
					if !isFirst && p[i] != 0 && p[i] != 1 { // those give the ends of the support
						require.Failf(c, "not the first to reach it", "%v gives %v, where %s goes from %v to %v",
							replaced(rowOf(c.in, i), c.d.variable(), p[i]), k[i], s.tail, before[i], at[i])
					}
				}
			}
		})
	}
}

func TestDiscreteProbIsTheStepOfEachTail(t *testing.T) {
	eachTrial(t, "Prob", discrete, func(c trial) {
		k := mapped(c.x, func(x float64) float64 { return interval{-1, 0x1p53}.nearest(math.Floor(x)) })
		prob := c.at("Prob", k)
		for _, s := range sides {
			at, before := c.at(s.tail, k), c.at(s.tail, mapped(k, wholeBefore))
			worst, i := worstOf(len(k), func(i int) float64 {
				return math.Abs(s.slope*(at[i]-before[i])-prob[i]) / (ulp(at[i]) + ulp(before[i]) + ulp(prob[i]))
			})
			assert.LessOrEqual(c, worst, c.Bound, "%v at the floor of %v, but %s goes from %v to %v", prob[i], rowOf(c.in, i), s.tail, before[i], at[i])
		}
	})
}

func TestNothingHappensBetweenWholeNumbers(t *testing.T) {
	eachTrial(t, "Prob", discrete, func(c trial) {
		k := mapped(c.x, func(x float64) float64 { return interval{-2, 0x1p51}.nearest(math.Floor(x)) })
		x := mapped(k, func(k float64) float64 { return math.Nextafter(k+1, k) })
		assertSameBits(c.T, make([]float64, len(x)), c.at("Prob", x), c.in)
		for _, s := range sides {
			assertSameBits(c.T, c.at(s.tail, k), c.at(s.tail, x), c.in)
			assertSameBits(c.T, c.at(s.logTail, k), c.at(s.logTail, x), c.in)
		}
	})
}

// Up to two arguments of each row become awkward, so good rows and bad ones lie side by side.
// A solver may also give NaN inside its domain, where there is no root.
func TestNaNExactlyOutsideTheDomain(t *testing.T) {
	for _, f := range distinctFunctions() {
		p := profileOf(t, f)
		in, r := draw(f, p.args...), rand.New(rand.NewPCG(7, 8))
		for i := range in[0] {
			for range r.IntN(3) {
				in[r.IntN(len(in))][i] = awkward[r.IntN(len(awkward))]
			}
		}
		if f.Float32 {
			in[0] = convert[float64](convert[float32](in[0]))
		}
		eachSubject(t, f, func(t *testing.T, s subject) {
			for i, got := range s.eval(in...) {
				if args := rowOf(in, i); math.IsNaN(got) == p.defined(args) && !(p.solver != nil && math.IsNaN(got)) {
					require.Failf(t, "wrong domain", "%s%v = %v", f.Name, args, got)
				}
			}
		})
	}
}

// within returns the numbers no more than n ULP from x. An infinity counts as the neighbour of the largest number.
func within(x, n float64) interval {
	x = finiteLine.nearest(x)
	return interval{x - n*ulp(x), x + n*ulp(x)}
}

// logOf returns the logarithms of an interval's non-negative part.
func logOf(v interval) interval {
	log := func(x float64) float64 {
		if x < 0x1p-1022 { // math.Log is not reliable on subnormal numbers
			return math.Log(max(x, 0)*0x1p64) - 64*math.Ln2
		}
		return math.Log(x)
	}
	return interval{log(v.lo), log(v.hi)}
}
