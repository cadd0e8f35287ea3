package conformance_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/conformance/reference"
)

func TestErrorsAreBelowThoseOfCephes(t *testing.T) {
	for _, c := range reference.CephesDomains {
		rows, err := c.Load()
		require.NoError(t, err)
		require.NotEmpty(t, rows)
		t.Run(c.Key, func(t *testing.T) {
			eachSubject(t, lookup(t, c.Function), func(t *testing.T, s subject) {
				errors := reference.RelativeErrors(rows, s.eval(reference.Columns(rows)...))
				t.Logf("peak %.1e (Cephes %.1e), rms %.1e (Cephes %.1e)", errors.Worst, c.Peak, errors.RMS(), c.RMS)
				assert.LessOrEqual(t, errors.Worst, c.Peak, "peak")
				assert.LessOrEqual(t, errors.RMS(), c.RMS, "rms")
			})
		})
	}
}
