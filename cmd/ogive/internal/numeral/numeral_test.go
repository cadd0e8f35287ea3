package numeral

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var point, comma = Style{Mark: '.'}, Style{Mark: ','}

func TestParse(t *testing.T) {
	for style, cases := range map[Style]map[string]float64{
		point: {
			"1.234": 1.234, "+.5": 0.5, "1E-3": 0.001, "-Inf": math.Inf(-1), "\u22122.5": -2.5, "２．５": 2.5,
			"1,234.5": 1234.5, "1,234,567": 1234567, "1'234.5": 1234.5, "12 345": 12345,
		},
		comma:                      {"1,234": 1.234, "-1,5e-3": -0.0015, "1.234,5": 1234.5, "1\u00a0234,5": 1234.5, "1\xa0234,5": 1234.5},
		{Mark: '.', Grouped: true}: {"1,234": 1234},
		{Mark: ',', Grouped: true}: {"1.234": 1234},
	} {
		for text, want := range cases {
			got, err := style.Parse([]byte(text))
			assert.NoError(t, err, text)
			assert.Equal(t, want, got, text)
		}
	}
}

func TestRefusals(t *testing.T) {
	for style, cases := range map[Style]map[string]error{
		point: {
			"": ErrSyntax, "1_0": ErrSyntax, "10²": ErrSyntax, "5%%": ErrSyntax, "1 2": ErrSyntax, "1,23.4": ErrSyntax,
			"(1.5)": ErrSign, "1.5-": ErrSign, "1e999": ErrRange, "1,234": ErrAmbiguous, "1,5": ErrOtherMark, "0,123": ErrOtherMark,
		},
		comma:                      {"1.234": ErrAmbiguous, "1.5": ErrOtherMark, "1,2,3": ErrSyntax, "1.2.2024": ErrSyntax},
		{Mark: ',', Grouped: true}: {"1.5": ErrOtherMark},
		{Mark: ',', Guessed: true}: {"1,234": ErrAmbiguous, "1.234": ErrAmbiguous},
	} {
		for text, want := range cases {
			_, err := style.Parse([]byte(text))
			assert.Equal(t, want, err, text)
		}
	}
}

func TestAnyValueReadsBackExactly(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		v := math.Float64frombits(random.Uint64())
		for _, style := range []Style{point, comma} {
			text := style.Append([]byte("a.b "), v, 64)
			require.Equal(t, "a.b ", string(text[:4]))
			got, err := style.Parse(text[4:])
			require.NoError(t, err)
			require.True(t, got == v || math.IsNaN(got) && math.IsNaN(v), "%s", text)
		}
	}
}

func TestNaNHasManySpellings(t *testing.T) {
	for _, text := range []string{"NaN", "nan", "NAN", "-nan", "-NaN", "+NAN", "\u2212NaN", "-nan(ind)", "1.#QNAN", "-1.#IND00"} {
		for _, style := range []Style{point, comma} {
			got, err := style.Parse([]byte(text))
			assert.NoError(t, err, text)
			assert.True(t, math.IsNaN(got), text)
		}
	}
}
