package numeral

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestPercentagesAreRoundedOnce(t *testing.T) {
	for style, cases := range map[Style]map[string]float64{
		point: {"12.5%": 0.125, "0.07%": 0.0007, "1.1%": 0.011, "-5 %": -0.05, "1E-3%": 1e-5, "1,234.5%": 12.345, "５％": 0.05, "1e310%": 1e308},
		comma: {"12,5\u00a0%": 0.125, "1,234%": 0.01234, "33,3%": 0.333},
	} {
		for text, want := range cases {
			got, err := style.Parse([]byte(text))
			assert.NoError(t, err, text)
			assert.Equal(t, want, got, text)
		}
	}
}

func TestBadPercentages(t *testing.T) {
	for text, want := range map[string]error{
		"%": ErrSyntax, "inf%": ErrSyntax, "nan%": ErrSyntax, "0x1p3%": ErrSyntax, "1e%": ErrSyntax, "%5": ErrSyntax,
		"1,234%": ErrAmbiguous, "1,5%": ErrOtherMark, "1e400%": ErrRange,
	} {
		_, err := point.Parse([]byte(text))
		assert.Equal(t, want, err, text)
	}
}
