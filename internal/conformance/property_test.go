package conformance_test

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/pathtest"
)

// A source draws one argument.
type source func(r *rand.Rand) float64

// A profile says what the property tests need to know of a function.
// A float32 function has the profile of its float64 namesake.
type profile struct {
	args  []source
	slope float64 // the sign of the derivative in the first argument, or 0 if that varies

	// slack, if not nil, is the condition number that multiplies the bound.
	slack func(result float64, args []float64) float64
}

func float64Name(f catalog.Function) string { return strings.TrimSuffix(f.Name, "32") }

func profileOf(t *testing.T, f catalog.Function) profile {
	t.Helper()
	p, ok := normalProfiles[float64Name(f)]
	require.True(t, ok, "%s has no profile", f.Name)
	return p
}

func (p profile) slackAt(result float64, args []float64) float64 {
	if p.slack != nil {
		if slack := p.slack(result, args); slack > 1 {
			return slack
		}
	}
	return 1
}

// draw returns seeded columns of arguments for f, rounded to its format.
func draw(f catalog.Function, sources ...source) [][]float64 {
	n := 10000
	if testing.Short() {
		n = 500
	}
	r := rand.New(rand.NewPCG(1, 2))
	columns := make([][]float64, len(sources))
	for j, next := range sources {
		columns[j] = make([]float64, n)
		for i := range n {
			columns[j][i] = next(r)
		}
		if f.Vec32 != nil {
			columns[j] = convert[float64](convert[float32](columns[j]))
		}
	}
	return columns
}

func uniform(lo, hi float64) source {
	return func(r *rand.Rand) float64 { return lo + (hi-lo)*r.Float64() }
}

// bitPatterns draws every float64 in [lo, hi) equally often, for lo ≥ 0.
func bitPatterns(lo, hi float64) source {
	first, end := math.Float64bits(lo), math.Float64bits(hi)
	return func(r *rand.Rand) float64 { return math.Float64frombits(first + r.Uint64N(end-first)) }
}

func oneOf(sources ...source) source {
	return func(r *rand.Rand) float64 { return sources[r.IntN(len(sources))](r) }
}

// subtracted draws c − x.
func subtracted(c float64, x source) source {
	return func(r *rand.Rand) float64 { return c - x(r) }
}

func eitherSign(x source) source { return oneOf(x, subtracted(0, x)) }

// mapped returns f of each value.
func mapped(values []float64, f func(float64) float64) []float64 {
	results := make([]float64, len(values))
	for i, v := range values {
		results[i] = f(v)
	}
	return results
}

// withFirst returns columns with another first column.
func withFirst(columns [][]float64, first []float64) [][]float64 {
	return append([][]float64{first}, columns[1:]...)
}

// Two results, each within the bound, are out of order by at most twice the bound.
func TestMonotoneWithinTheBound(t *testing.T) {
	for _, f := range catalog.All() {
		p, format := profileOf(t, f), formatOf(f)
		if p.slope == 0 {
			continue
		}
		in, r := draw(f, p.args...), rand.New(rand.NewPCG(3, 4))
		further := mapped(in[0], func(x float64) float64 {
			if math.IsInf(x, 0) {
				return x
			}
			return x + math.Ldexp(format.ULP(x), r.IntN(12))
		})
		eachSubject(t, f, func(t *testing.T, s subject) {
			before, after := s.eval(in...), s.eval(withFirst(in, further)...)
			worst, i := worstOf(len(before), func(i int) float64 {
				// after is NaN where the step left the domain.
				if math.IsNaN(after[i]) || p.slope*after[i] >= p.slope*before[i] {
					return 0
				}
				distance := min(format.Distance(after[i], before[i]), format.Distance(before[i], after[i]))
				return distance / p.slackAt(before[i], rowOf(in, i))
			})
			assert.LessOrEqual(t, worst, 2*f.Bound, "%v at %v, but %v at %v", before[i], rowOf(in, i), after[i], further[i])
		})
	}
}

func TestVecAgreesWithScalar(t *testing.T) {
	for _, f := range catalog.All() {
		p, format := profileOf(t, f), formatOf(f)
		in := draw(f, p.args...)
		want := subject{lookup(t, float64Name(f)), true}.eval(in...)
		allowed := 2 * f.Bound
		if f.Vec32 != nil {
			allowed = f.Bound // scalar's own error vanishes beside a float32's ULP
		}
		t.Run(f.Name, func(t *testing.T) {
			pathtest.Each(t, func(t *testing.T) {
				got := subject{f, false}.eval(in...)
				worst, i := worstOf(len(got), func(i int) float64 {
					return format.Distance(got[i], want[i]) / p.slackAt(want[i], rowOf(in, i))
				})
				assert.LessOrEqual(t, worst, allowed, "at %v: vec %v, scalar %v", rowOf(in, i), got[i], want[i])
			})
		})
	}
}
