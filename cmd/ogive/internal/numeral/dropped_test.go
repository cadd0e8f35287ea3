package numeral

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestParseDropped(t *testing.T) {
	for text, want := range map[string]float64{
		"0.99999999999999999999": -1e-20, "0,9999997": -3e-7, "9.9999999875E-01": -1.25e-9, "-0.99999999": 1e-8,
		"1.00000000000000000025000": 2.5e-19, "-10.0000001e-1": -1e-8,
		"1": 0, "1.0000000000": 0, "100000e-5": 0, "0.999": 0, "0.5": 0, "0x1.fffffffp-1": 0,
	} {
		v, _ := ParseEither([]byte(text))
		n, ok := ParseDropped([]byte(text), v)
		if assert.Equal(t, want != 0, ok, text) && ok {
			assert.Equal(t, want, n.Float(), text)
		}
	}
	n, _ := ParseDropped([]byte("0."+strings.Repeat("9", 400)), 1)
	assert.Equal(t, -400.0, n.Log10())
}
