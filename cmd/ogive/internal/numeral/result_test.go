package numeral

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAppendResult(t *testing.T) {
	for want, v := range map[string]float64{
		"205811056": 205811056, "-1234567.5": -1234567.5, "1000000": 1e6, "9007199254740992": 1 << 53, "1e+16": 1e16,
		"0": math.Copysign(0, -1), "0.25": 0.25, "1e-05": 1e-5, "-Inf": math.Inf(-1), "NaN": math.NaN(),
	} {
		assert.Equal(t, want, string(AppendResult(nil, v, 64)))
	}
	assert.Equal(t, "16777216", string(AppendResult(nil, 1<<24, 32)))
	assert.Equal(t, "1e+08", string(AppendResult(nil, 1e8, 32)))
}
