package conformance_test

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/conformance"
	"github.com/ogive-go/ogive/internal/conformance/reference"
	"github.com/ogive-go/ogive/internal/random"
)

// These tests run on the active path. Those of package vec hold the others to its bits.

// leastTabledTail is as far out as a prepared distribution's tables go.
const leastTabledTail = 0x1p-24

// A preparedMethod is a method of a prepared distribution, with its unprepared namesake.
type preparedMethod struct {
	binding.Function
	d      distribution
	method string
}

func eachPreparable(t *testing.T, body func(t *testing.T, d distribution)) {
	among := distributions
	if testing.Short() { // an emulator is slow to build tables
		among = []distribution{named("Gamma"), named("Poisson")}
	}
	for _, d := range among {
		if d.functions == nil {
			t.Run(d.Name, func(t *testing.T) { body(t, d) })
		}
	}
}

func eachPreparedMethod(t *testing.T, body func(t *testing.T, m preparedMethod)) {
	eachPreparable(t, func(t *testing.T, d distribution) {
		for _, method := range slices.Sorted(maps.Keys(conformance.PreparedMethods)) {
			t.Run(method, func(t *testing.T) { body(t, preparedMethod{lookup(t, d.nameOf(method)), d, method}) })
		}
	})
}

func (m preparedMethod) isInverse() bool {
	return m.method == lower.quantile || m.method == upper.quantile
}

// preparations is how many tables a test can afford to build.
func (m preparedMethod) preparations(ifCheap int) int {
	if testing.Short() {
		return 1
	}
	return max(2, ifCheap/thinning(m.Function))
}

func (d distribution) prepared(method string, x, parameters []float64) []float64 {
	return conformance.PreparedMethods[method](conformance.Prepare(d.Name, parameters...), nil, x)
}

func (d distribution) unprepared(method string, x, parameters []float64) []float64 {
	f, _ := binding.Lookup(d.nameOf(method))
	return f.Vec(nil, slices.Insert(conformance.Consts(parameters...), 0, x)...)
}

// Each row costs a table, so this takes a sample of the rows that a table might serve.
func TestPreparedErrorBounds(t *testing.T) {
	eachPreparedMethod(t, func(t *testing.T, m preparedMethod) {
		all := tableOf(t, m.Function)
		rows := slices.DeleteFunc(slices.Concat(all.measured, all.special), func(row reference.Row) bool {
			tail := row.Want
			if m.isInverse() {
				tail = row.Args[0]
			} else if tail < 0 {
				tail = math.Exp(tail)
			}
			return !(min(tail, 1-tail) >= leastTabledTail)
		})
		require.GreaterOrEqual(t, len(rows), 100)
		rand.New(rand.NewPCG(1, 2)).Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
		rows = rows[:min(len(rows), m.preparations(200))]

		worst, i := worstOf(len(rows), func(i int) float64 {
			return rows[i].Error(m.d.prepared(m.method, rows[i].Args[:1], rows[i].Args[1:])[0])
		})
		t.Logf("worst of %d rows: %.3f ULP at %v", len(rows), worst, rows[i].Args)
		assert.LessOrEqual(t, worst, m.Bound, "at %v, want %v", rows[i].Args, rows[i].Want)
	})
}

func TestPreparedAgreesWithUnprepared(t *testing.T) {
	eachPreparedMethod(t, func(t *testing.T, m preparedMethod) {
		r := rand.New(rand.NewPCG(3, 4))
		for range m.preparations(16) {
			usual := make([]float64, len(m.d.fields))
			anywhere := slices.Clone(usual)
			for j, arg := range m.Args[1:] {
				usual[j], anywhere[j] = random.Uniform(arg.Usual.Lo, arg.Usual.Hi)(r), m.d.fields[j].Wide(r)
				if arg.Whole {
					usual[j] = math.Floor(usual[j])
				}
			}
			extreme := replaced(usual, r.IntN(len(usual)), awkward[r.IntN(len(awkward))])
			for _, parameters := range [][]float64{usual, anywhere, extreme} {
				m.requireAgreement(t, m.probes(r, parameters), parameters)
			}
		}
	})
}

// requireAgreement asks for the same bits where a result is exact: from a discrete
// distribution, at NaN and at an end of the range.
func (m preparedMethod) requireAgreement(t *testing.T, x, parameters []float64) {
	t.Helper()
	p := profileOf(t, m.Function)
	got, want := m.d.prepared(m.method, x, parameters), m.d.unprepared(m.method, x, parameters)
	for i := range x {
		if sameBits(got[i], want[i]) {
			continue
		}
		args := slices.Concat(x[i:i+1], parameters)
		isInside := p.results.contains(got[i]) && p.results.lo < want[i] && want[i] < p.results.hi
		// The condition number is slow to find, and seldom needed.
		isClose := distance(got[i], want[i]) <= m.Bound || p.disagreement(m.Function, got[i], want[i], args) <= m.Bound
		if m.d.Discrete || !isInside || !isClose {
			require.Failf(t, "disagreement", "%v gives %v prepared, and %v unprepared", args, got[i], want[i])
		}
	}
}

// probes returns inputs all over a method's table, on both sides of its seams and ends, and beyond.
func (m preparedMethod) probes(r *rand.Rand, parameters []float64) []float64 {
	var x []float64
	for tail := 0.5; tail >= leastTabledTail/2; tail /= 2 {
		x = append(x, tail, 1-tail)
	}
	tail := random.OneOf(random.Uniform(0, 0.5), random.BitPatterns(leastTabledTail/8, 0.5))
	for range sampleSize(m.Function) / 20 {
		x = append(x, random.OneOf(tail, random.Subtracted(1, tail))(r))
	}
	switch {
	case !m.isInverse():
		x = m.d.unprepared(lower.quantile, x, parameters)
	case m.d.Discrete:
		s := sides[slices.IndexFunc(sides, func(s side) bool { return s.quantile == m.method })]
		x = append(x, m.d.unprepared(s.tail, m.d.unprepared(s.quantile, x, parameters), parameters)...)
	}
	probes := slices.Clone(awkward)
	for _, v := range x {
		seam := seamNear(r, v)
		probes = append(probes, v, math.Nextafter(v, -inf), math.Nextafter(v, inf), seam, math.Nextafter(seam, -inf), math.Nextafter(seam, inf))
	}
	return probes
}

// seamNear rounds to a few bits the distance of x from 0, or from 1. Cells end at such points.
func seamNear(r *rand.Rand, x float64) float64 {
	origin := 0.0
	if 0.5 < x && x < 1 {
		origin = 1
	}
	fraction, exponent := math.Frexp(x - origin)
	bits := 1 + r.IntN(1+r.IntN(24))
	return origin + math.Ldexp(math.Round(math.Ldexp(fraction, bits)), exponent-bits)
}

func TestPreparedMediansAreExact(t *testing.T) {
	for _, c := range []struct {
		name       string
		parameters []float64
		median     float64
	}{
		{"Normal", []float64{3, 2}, 3},
		{"StudentsT", []float64{0.3}, 0}, {"StudentsT", []float64{7.5}, 0}, {"StudentsT", []float64{inf}, 0},
		{"Beta", []float64{0.5, 0.5}, 0.5}, {"Beta", []float64{7.3, 7.3}, 0.5}, {"Beta", []float64{1e9, 1e9}, 0.5},
		{"F", []float64{5, 5}, 1}, {"F", []float64{1000, 1000}, 1},
		{"Binomial", []float64{21, 0.5}, 10},
	} {
		p, half := conformance.Prepare(c.name, c.parameters...), []float64{0.5, 0.5}
		medians := []float64{c.median, c.median}
		if c.median == 0 {
			medians[1] = math.Copysign(0, -1)
		}
		assert.Equal(t, half, p.CDF(nil, medians), "%+v", c)
		assert.Equal(t, half, p.Survival(nil, medians), "%+v", c)
		for _, s := range sides {
			got := conformance.PreparedMethods[s.quantile](p, nil, half)
			assert.Equal(t, medians, got, "%s of %+v", s.quantile, c)
			assertSameBits(t, named(c.name).unprepared(s.quantile, half, c.parameters), got, [][]float64{half})
		}
	}
}

// Here the quantile times its condition number overflows, which must not excuse any error in a piece.
func TestPreparedQuantileNearOverflow(t *testing.T) {
	m, parameters := preparedMethod{lookup(t, "F.Quantile"), named("F"), "Quantile"}, []float64{1e70, 0.003068653190597076}
	var p []float64
	for v := 0.66; v < 0.67; v += 1e-4 {
		p = append(p, v)
	}
	m.requireAgreement(t, p, parameters)
}
