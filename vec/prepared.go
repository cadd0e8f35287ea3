package vec

import (
	"math"
	"math/rand/v2"
	"sync"

	"github.com/ogive-go/ogive/vec/internal/table"
)

// Prepared is one distribution with fixed parameters, made ready for many points.
// Each distribution's Prepare method returns one.
//
// On its first call, a method builds a table of at most 512 KB. That takes as long as
// some tens of thousands of unprepared elements, or less. From then on the method is
// nearly as fast as [Ndtri] and allocates nothing. What the table cannot serve at full
// accuracy, such as a far tail, is computed as if unprepared.
//
// The methods follow the package's rules for slices, and are safe from many goroutines.
// Their domains, special values and bounds are those of the distribution. A discrete
// distribution gives the very bits of its unprepared methods; a continuous one may
// differ from those within the bound. Either way a result is the same on every path.
//
// The zero Prepared gives NaN, as one with bad parameters does.
type Prepared struct {
	fixed
	tables [methodCount]struct {
		sync.Once
		*table.Table
	}
}

// CDF computes the distribution function, P(X ≤ x).
func (p *Prepared) CDF(dst, x []float64) []float64 {
	return p.evaluate(cdf, checked("Prepared.CDF x", dst, x), x)
}

// Survival computes the upper tail, P(X > x), without cancellation.
func (p *Prepared) Survival(dst, x []float64) []float64 {
	return p.evaluate(survival, checked("Prepared.Survival x", dst, x), x)
}

// LogCDF computes the logarithm of CDF.
func (p *Prepared) LogCDF(dst, x []float64) []float64 {
	return p.evaluate(logCDF, checked("Prepared.LogCDF x", dst, x), x)
}

// LogSurvival computes the logarithm of Survival.
func (p *Prepared) LogSurvival(dst, x []float64) []float64 {
	return p.evaluate(logSurvival, checked("Prepared.LogSurvival x", dst, x), x)
}

// Quantile computes the x with CDF(x) = prob. For a discrete distribution it is the
// smallest whole x with CDF(x) ≥ prob.
func (p *Prepared) Quantile(dst, prob []float64) []float64 {
	return p.evaluate(quantile, checked("Prepared.Quantile prob", dst, prob), prob)
}

// InvSurvival computes the x with Survival(x) = q. For a discrete distribution it is
// the smallest whole x with Survival(x) ≤ q.
func (p *Prepared) InvSurvival(dst, q []float64) []float64 {
	return p.evaluate(invSurvival, checked("Prepared.InvSurvival q", dst, q), q)
}

// Rand fills dst with random variates, and returns it.
//
// Each variate is the Quantile of a uniform number, (⌊u/2¹²⌋ + ½)/2⁵², for the next u
// from src. That number is never 0 or 1, and the variates depend neither on the path
// nor on how a stream is cut into calls. Sources are seldom safe for concurrent use,
// so give each goroutine its own.
func (p *Prepared) Rand(dst []float64, src rand.Source) []float64 {
	// The uniforms of a stretch are still in the cache when Quantile reads them.
	const stretch = 4 * lookUpBlock
	for lo := 0; lo < len(dst); lo += stretch {
		part := dst[lo:min(lo+stretch, len(dst))]
		fillUniform(part, src)
		p.evaluate(quantile, part, part)
	}
	return dst
}

func fillUniform(dst []float64, src rand.Source) {
	uniform := func(u uint64) float64 { return math.Float64frombits(u>>12|0x3ff<<52) - (1 - 0x1p-53) }
	if pcg, ok := src.(*rand.PCG); ok {
		// A direct call is inlined, which halves the time.
		for i := range dst {
			dst[i] = uniform(pcg.Uint64())
		}
		return
	}
	for i := range dst {
		dst[i] = uniform(src.Uint64())
	}
}

// table returns a method's table, which the first call builds.
func (p *Prepared) table(m method) *table.Table {
	entry := &p.tables[m]
	entry.Do(func() { entry.Table = p.build(m) })
	return entry.Table
}

func (p *Prepared) build(m method) *table.Table {
	unprepared := func(m method) table.Function { return func(dst, x []float64) { p.general(m, dst, x) } }
	switch {
	case p.isDiscrete && m == quantile:
		return table.OfSteps(unprepared(cdf), unprepared(quantile), 1)
	case p.isDiscrete && m == invSurvival:
		return table.OfSteps(unprepared(survival), unprepared(quantile), -1)
	case p.isDiscrete:
		return table.OfCounts(unprepared(m), unprepared(quantile))
	case p.bound == 0 || p.isClosedForm(m):
		return new(table.Table)
	}
	// Most of a piece's miss is the rounding noise of the values that it is compared with, so
	// a tolerance below half of the bound would leave out cells that are sound.
	continuous := table.Continuous{Quantile: unprepared(quantile), EndsAtOne: p.endsAtOne, Tolerance: p.bound / 2}
	if m == quantile || m == invSurvival {
		return continuous.OfQuantile(unprepared(m))
	}
	return continuous.OfTail(unprepared(m))
}
