package numeral

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// What the short cut reads has the bits that strconv gives, with either decimal mark.
func FuzzParseShort(f *testing.F) {
	for _, seed := range []string{"-0.125", "0.1", "-0", "5.", ".5", ".", "-", "-.", "1.2.3", "999999999999999", ".00000000000007", "1e5", "1,5"} {
		f.Add(seed)
	}
	swapMarks := strings.NewReplacer(".", ",", ",", ".")
	f.Fuzz(func(t *testing.T, text string) {
		got, ok := Style{Mark: '.'}.parseShort([]byte(text))
		withComma, okWithComma := Style{Mark: ','}.parseShort([]byte(swapMarks.Replace(text)))
		require.Equal(t, ok, okWithComma)
		if ok {
			want, err := strconv.ParseFloat(text, 64)
			require.NoError(t, err)
			require.Equal(t, math.Float64bits(want), math.Float64bits(got))
			require.Equal(t, want, withComma)
		}
	})
}
