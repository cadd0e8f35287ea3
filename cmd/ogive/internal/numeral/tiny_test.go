package numeral

import (
	"math"
	"math/big"
	"regexp"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestParseTiny(t *testing.T) {
	for text, want := range map[string]float64{
		"1e-400": -400, "+10E-401": -400, "0.001e-397": -400, "100,0e-402": -400, ".1e-399": -400, "−1e−400": -400,
		"1,2E-320": math.Log10(1.2) - 320, "1e-99999999999999999999": -1e20,
	} {
		n, ok := ParseTiny([]byte(text))
		assert.True(t, ok, text)
		assert.InEpsilon(t, want, n.Log10(), 1e-15, text)
	}
	for _, text := range []string{"", "0", "-0.0", "0e-400", "0,000E+00", "0x1p-1074", "NA", "1e-300"} {
		_, ok := ParseTiny([]byte(text))
		assert.False(t, ok, text)
	}
}

// ParseTiny never panics, and agrees with math/big on plain decimal numbers.
func FuzzParseTiny(f *testing.F) {
	for _, seed := range []string{"3e-1255", "-1.2E-320", "0.0049e-322", "0e-400", "1,5e−400"} {
		f.Add(seed)
	}
	plain := regexp.MustCompile(`^[-+]?\d*\.?\d*[eE]-\d{1,4}$`)
	f.Fuzz(func(t *testing.T, text string) {
		n, ok := ParseTiny([]byte(text))
		if v, err := strconv.ParseFloat(text, 64); err != nil || math.Abs(v) >= 0x1p-1022 || !plain.MatchString(text) {
			return
		}
		exact, _, err := big.ParseFloat(text, 10, 100, big.ToNearestEven)
		require.NoError(t, err)
		require.Equal(t, exact.Sign() != 0, ok)
		if ok {
			exponent := exact.MantExp(exact)
			mantissa, _ := exact.Float64()
			require.Equal(t, mantissa < 0, n.Negative)
			require.InEpsilon(t, math.Log(math.Abs(mantissa))+float64(exponent)*math.Ln2, n.Log(), 1e-15)
		}
	})
}
