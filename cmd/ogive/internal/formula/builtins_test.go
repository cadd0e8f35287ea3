package formula

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestExactResults(t *testing.T) {
	for text, want := range map[string]float64{
		"sign(-3)": -1, "sign(0)": 0, "sign(1e-400)": 1, "sign(ndtr(60)-1)": -1, "sign(-1/1e-400)": -1, "log2(1024)": 10, "LN(1)": 0,
		"round(0.29*100)": 29, "round(-2.5)": -3, "round(0.5-1e-20)": 0, "floor(-0.5)": -1, "ceil(0.2)": 1,
		"floor(ndtr(9))": 0, "ceil(1e-400)": 1, "floor(-1e-400)": -1, "floor((1+1e-3)*(1/(1+1e-3))+0.25)": 1,
		"10^-300": 1e-300, "10^308": 1e308, "(-2)^-3": -0.125,

		"1<2": 1, "2<2": 0, "2<=2": 1, "3>2": 1, "2>=3": 0, "2==2": 1, "2!=2": 0, "1<>2": 1, "1+1 == 2*1": 1, "inf == inf": 1,
		"ndtr(9)<1": 1, "ndtr(50)<ndtr(60)": 1, "1e-500<1e-400": 1, "1e-400>0": 1, "1e-400 == 10^-400": 1, "1-1e-20 == 1": 0,
		"1 or 0 and 0": 1, "not 1 and 0": 0, "not 1 > 2": 1, "NOT(0) AND(2)": 1, "not not 5": 1, "not 1e-400": 0, "1e-400 and 1": 1,
		"nan or 1": 1, "nan and 0": 0, "if(2>1, 3, 4)": 3, "if(0, nan, 4)": 4, "if(1e-400, 3, 4)": 3,

		// What is exact in float64 stays so.
		"0.1*10 == 1": 1, "0.1*10-1": 0, "1-0.3-0.7": 0, "1-0.0001 == 0.9999": 1, "1-3e-7 == 0.9999997": 1, "(1000+1)/7*7-1000": 1,
	} {
		got, findings := evaluate(t, text)
		assert.Equal(t, want, got[0], text)
		assert.Zero(t, findings.Losses.Count+findings.NaNs.Count, text)
	}
}

func TestNaNIsUnknown(t *testing.T) {
	for _, text := range []string{"nan<1", "nan==nan", "1!=nan", "not nan", "nan and 1", "0 or nan", "if(nan,1,2)", "sign(nan)", "round(nan)", "nan^0"} {
		got, findings := evaluate(t, text)
		assert.True(t, math.IsNaN(got[0]), text)
		assert.Zero(t, findings.NaNs.Count, text)
	}
	_, findings := evaluate(t, "if(1, sqrt(-1), nan)")
	assert.Equal(t, "sqrt(-1)", findings.NaNs.Cause.Text)
}

func TestCountsThatAreAlmostWhole(t *testing.T) {
	for text, want := range map[string]int64{
		"binom.cdf(0.29*100, 100, 0.5)": 1, "poisson.pmf(0.07*100, 3)": 1, "nbdtrc(0.29*100, 2, 0.5)": 1, "binom.ppf(0.5, 0.29*100, 0.5)": 1,
		"poisson.logsf((1-0.9999)*1e4, 1)": 1, "binom.cdf(0.29*100, 0.57*100, 0.5)": 1,
		"binom.cdf(round(0.29*100), 100, 0.5)": 0, "binom.cdf(28.5, 100, 0.5)": 0, "chi2.cdf(0.29*100, 0.29*100)": 0, "poisson.cdf(3, 0.29*100)": 0,
	} {
		_, findings := evaluate(t, text)
		assert.Equal(t, want, findings.Counts.Count, text)
	}
}
