package conformance_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/random"
)

func (d distribution) logQuantileProfile(s side) profile {
	p := profile{results: d.support, slope: s.slope, slack: d.quantileSlack()}
	if d.Discrete {
		// Far enough out, every logarithm has steps that are smaller than its error.
		logTail, _ := binding.Lookup(d.nameOf(s.logTail))
		p.miss = d.miss(s.logTail, 2*logTail.Bound)
	} else if p.slack == nil {
		p.slack = func(_ float64, args []float64) float64 { return d.logCondition(s, args) }
	}
	return d.withArgs(p, random.LogProbability, logOfUnit)
}

// logCondition returns the relative change in a log tail's inverse for a relative change in the logarithm.
func (d distribution) logCondition(s side, args []float64) float64 {
	logp := args[0]
	switch {
	case logp > -math.Ln2:
		return d.condition(s.opposite(), replaced(args, 0, -math.Expm1(logp))) * (logp / math.Expm1(logp)) * math.Exp(logp)
	case logp > -700:
		return d.condition(s, replaced(args, 0, math.Exp(logp))) * -logp
	}
	x := d.scalarAt(s.logQuantile, logp, args)
	for step := 0x1p-30; ; step *= 0x1p-10 {
		change := math.Abs(d.scalarAt(s.logQuantile, logp*(1+step), args)/x - 1)
		if !(change > 0x1p-6) || step == 0x1p-50 {
			return change / step
		}
	}
}

// The true inverse lies within the bound of x, so the log tail must pass through its target over that interval.
func TestLogQuantilesLeadBack(t *testing.T) {
	for _, s := range sides {
		eachTrial(t, s.logQuantile, continuous, func(c trial) {
			x, p := c.at(s.logQuantile, c.x), profileOf(c.T, c.Function)
			left, right := make([]float64, len(x)), make([]float64, len(x))
			for i := range x {
				reach := within(x[i], 2*c.Bound*p.slackAt(x[i], rowOf(c.in, i)))
				left[i], right[i] = c.d.support.nearest(reach.lo), c.d.support.nearest(reach.hi)
			}
			from, to := c.at(s.logTail, left), c.at(s.logTail, right)
			worst, i := worstOf(len(x), func(i int) float64 { return distance(between(from[i], to[i]).nearest(c.x[i]), c.x[i]) })
			assert.LessOrEqual(c, worst, c.Bound, "%v gives %v, which leads back to %v … %v", rowOf(c.in, i), x[i], from[i], to[i])
		})
	}
}

// The hardest logarithms are the log tail's own values and their neighbours.
func TestDiscreteLogQuantilesAgreeWithTheirLogTails(t *testing.T) {
	for _, s := range sides {
		eachTrial(t, s.logQuantile, discrete, func(c trial) {
			steps := c.at(s.logTail, c.at(s.logQuantile, c.x))
			below := mapped(steps, func(logp float64) float64 { return math.Nextafter(logp, -inf) })
			above := mapped(steps, func(logp float64) float64 { return math.Nextafter(logp, 0) })
			for _, logp := range [][]float64{c.x, steps, below, above} {
				k := c.at(s.logQuantile, logp)
				at, before := c.at(s.logTail, k), c.at(s.logTail, mapped(k, wholeBefore))
				for i := range k {
					isFirst := k[i] == math.Floor(k[i]) && s.slope*at[i] >= s.slope*logp[i] && s.slope*before[i] < s.slope*logp[i]
					if !isFirst && logp[i] != 0 && logp[i] != -inf { // those give the ends of the support
						require.Failf(c, "not the first to reach it", "%v gives %v, where %s goes from %v to %v",
							replaced(rowOf(c.in, i), 0, logp[i]), k[i], s.logTail, before[i], at[i])
					}
				}
			}
		})
	}
}
