package conformance_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/reference"
)

// cephesFigures holds the relative errors that Cephes publishes.
// testdata/families/cephes.py defines the domains and draws their rows.
var cephesFigures = []struct {
	function, domain string
	peak, rms        float64
}{
	{"Incbet", "to-5", 6.9e-15, 4.5e-16},
	{"Incbet", "to-85", 2.2e-13, 1.7e-14},
	{"Incbet", "to-1000", 5.3e-12, 6.3e-13},
	{"Incbet", "to-10000", 9.3e-11, 7.1e-12},
	{"Incbet", "to-100000", 8.7e-10, 4.8e-11},
	{"Incbi", "to-5", 1.1e-12, 5.5e-15},
	{"Incbi", "to-100", 1.8e-13, 3.9e-15},
	{"Incbi", "to-10000", 5.8e-12, 1.3e-13},
	{"Incbi", "halves-to-100", 1.7e-14, 7.9e-16},
	{"Incbi", "halves-to-10000", 5.8e-12, 1.1e-13},
	{"Incbi", "half-and-halves", 8.3e-11, 1e-11},
	{"Bdtr", "to-100", 4.3e-15, 2.6e-16},
	{"Bdtrc", "to-100", 6.7e-15, 8.2e-16},
	{"Bdtrc", "small-p", 1.5e-13, 2.7e-15},
	{"Fdtr", "to-100-below-1", 9.8e-15, 1.7e-15},
	{"Fdtr", "to-100-above-1", 6.5e-15, 3.5e-16},
	{"Fdtr", "to-10000-below-1", 2.2e-11, 3.3e-12},
	{"Fdtr", "to-10000-above-1", 1.1e-11, 1.7e-13},
}

func TestErrorsAreBelowThoseOfCephes(t *testing.T) {
	for _, c := range cephesFigures {
		rows, err := reference.Load("Cephes."+c.function+"."+c.domain, reference.Float64)
		require.NoError(t, err)
		require.NotEmpty(t, rows)
		t.Run(c.domain, func(t *testing.T) {
			eachSubject(t, lookup(t, c.function), func(t *testing.T, s subject) {
				var peak, squares float64
				for i, got := range s.eval(reference.Columns(rows)...) {
					relative := rows[i].Error(got) * (ulp(rows[i].Want) / rows[i].Want)
					peak, squares = max(peak, relative), squares+relative*relative
				}
				rms := math.Sqrt(squares / float64(len(rows)))
				t.Logf("peak %.1e (Cephes %.1e), rms %.1e (Cephes %.1e)", peak, c.peak, rms, c.rms)
				assert.LessOrEqual(t, peak, c.peak, "peak")
				assert.LessOrEqual(t, rms, c.rms, "rms")
			})
		})
	}
}
