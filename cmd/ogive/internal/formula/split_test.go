package formula

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/ogive-go/ogive/internal/binding"
)

// The figures are from mpmath, at 60 digits or more.
func TestValuesNearOneKeepTheirDistance(t *testing.T) {
	for text, want := range map[string]float64{
		// From a tail to a quantile
		"norm.ppf(t.cdf(85,1384))":                 50.288556494925124,
		"ndtri(stdtr(1384,8))":                     7.9083380680420313,
		"norm.isf(t.sf(-85,1384))":                 -50.288556494925124,
		"norm.ppf(1-1e-20/2)":                      9.33604484923406,
		"norm.ppf(1-1e-400)":                       42.810227206611341,
		"norm.ppf(0.99999999999999999999)":         9.2623400897984076,
		"chi2.ppf(1-1e-20,1)":                      87.161733426909823,
		"chi2.isf(1-1e-20,2)":                      2.0e-20,
		"erfinv(erf(-30))":                         -30,
		"erfinv(2*ndtr(9)-1)":                      6.3639610306789277,
		"erfcinv(erfc(-7))":                        -7,
		"erfcinv(erfc(1e-30))":                     1.0e-30,
		"ndtri((1+erf(7))/2)":                      9.8994949366116653,
		"binom.ppf(binom.cdf(95,100,0.5),100,0.5)": 95,
		"ndtri(1e20/(1+1e20))":                     9.2623400897984076,

		// Complements
		"2*(1-norm.cdf(9))":        2.2571768119076813e-19,
		"2-2*ndtr(9)":              2.2571768119076813e-19,
		"log10(1-norm.cdf(60))":    -783.90742916411071,
		"ndtr(10)-ndtr(9)":         1.128512207423599e-19,
		"1-(ndtr(9)-ndtr(-9))":     2.2571768119076813e-19,
		"1-igam(1,50)":             1.9287498479639178e-22,
		"1-incbetc(2,1,1e-20)":     1.0e-40,
		"1-cdfn(9)":                1.1285884059538406e-19,
		"1-poisson.pmf(0,1e-20)":   1.0e-20,
		"1-beta.isf(1e-40,1,2)":    1.0e-20,
		"1-0.9999999":              1.0e-7,
		"1.00000000000000000003-1": 3.0e-20,
		"100-100*ndtr(9)":          1.1285884059538406e-17,

		// Products and powers
		"1-(1-1e-20)^20000":       1.9999999999999998e-16,
		"1-(1-1e-20)^(1/3)":       3.3333333333333333e-21,
		"(1-1e-20)^1e20":          0.36787944117144232,
		"log((1-1e-20)^1e24)":     -10000,
		"log10(1-(1-1e-400)^100)": -398,
		"1-(1-1e-20)*(1-2e-20)":   3.0e-20,
		"1/ndtr(9)-1":             1.1285884059538406e-19,
		"1-sqrt(1-1e-20)":         5.0e-21,
		"1-0.5^1e-20":             6.9314718055994531e-21,
		"1-ndtr(9)^1000":          1.1285884059538406e-16,
		"1-abs(erf(-7))":          4.1838256077794144e-23,

		// Elementary functions
		"1-exp(-1e-20)":                   1.0e-20,
		"log(1-exp(-1e-400))":             -921.03403719761827,
		"ndtri(exp(-1e-20))":              9.2623400897984076,
		"ln(1-1e-20)":                     -1.0e-20,
		"log10(1+1e-20)":                  4.3429448190325183e-21,
		"log2(ndtr(9)^2)":                 -3.2564177929487723e-19,
		"log1p(-ndtr(60))":                -1805.0135606805671,
		"1+expm1(-50)":                    1.9287498479639178e-22,
		"log10(-expm1(3*log1p(-1e-400)))": -399.52287874528034,
		"1-tanh(30)":                      1.7513021525393041e-26,
		"atanh(tanh(-400))":               -400,
		"atanh(1-1e-20)":                  23.372424520220429,
		"log(expm1(800))":                 800,
		"log1p(1/1e-400)":                 921.03403719761827,
		"log2(1e-400)":                    -1328.7712379549449,
		"log10(tanh(1e-400))":             -400,
		"log2(1+2^-30)":                   1.3436144592400232e-9,

		// Choices
		"1-min(1,ndtr(9),ndtr(10))": 1.1285884059538406e-19,
		"1-max(ndtr(9),ndtr(10))":   7.6198530241605261e-24,
		"1-if(1,ndtr(9),0)":         1.1285884059538406e-19,
		"log10(if(0,1,1e-400))":     -400,
	} {
		got, findings := evaluate(t, text)
		assert.InEpsilon(t, want, got[0], 1e-14, text)
		assert.Zero(t, findings.Losses.Count, text)
	}
}

func TestProbabilitiesJustAboveOneHaveNoQuantile(t *testing.T) {
	for _, text := range []string{"ndtri(1+1e-20)", "t.isf(1+1e-400, 3)", "atanh(1+1e-20)", "log1p(-1-1e-20)", "log(ndtr(9)-1)"} {
		got, findings := evaluate(t, text)
		assert.True(t, math.IsNaN(got[0]), text)
		assert.EqualValues(t, 1, findings.NaNs.Count, text)
	}
}

// At everyday values, the functions themselves check their identities.
func TestEveryIdentityHolds(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 10))
	for _, f := range binding.All() {
		results, arguments := reflections(f)
		_, in := usualCall(r, f)
		for _, identity := range results {
			got, _ := evaluate(t, identity.text, in...)
			for i, want := range f.Vec(nil, in...) {
				assert.InDelta(t, want, identity.anchor+got[i], 1e-12*max(1, want), "%s: %s", f.Name, identity.text)
			}
		}
		for _, identity := range arguments {
			_, k := f.LogInverse()
			k = max(k, 0)
			in[k] = []float64{0.125, 0.25, 0.375, 0.4375, 0.5625, 0.625, 0.75, 0.875}
			want := f.Vec(nil, in...)
			for i := range in[k] {
				in[k][i] -= identity.anchor
			}
			got, _ := evaluate(t, identity.text, in...)
			assert.InDeltaSlice(t, want, got, 1e-11*max(1, slices.Max(want)), "%s: %s", f.Name, identity.text)
		}
		if inverse, _ := f.LogInverse(); inverse != nil {
			assert.NotEmpty(t, arguments, f.Name)
		}
		isTest := f.Name == "FisherExact" || f.Name == "BinomialTest" // its p is 1, or well below
		if f.Logarithm() != nil && !isTest {
			assert.NotEmpty(t, results, f.Name)
		}
	}
}

func TestAnElementDoesNotDependOnItsNeighbours(t *testing.T) {
	z := append(draw(rand.New(rand.NewPCG(11, 12)), 200, -60, 60), 0, math.NaN(), math.Inf(1))
	for _, text := range []string{
		"ndtri(ndtr(@0))", "log(1-ndtr(@0)^3)", "erfinv(erf(@0))", "log(if(@0>0, 1-ndtr(@0), ndtr(@0)))", "1+erf(exp(-@0^2))", "beta.sf(ndtr(@0), 2, 3)",
	} {
		together, findings := evaluate(t, text, z)
		var losses int64
		for i := range z {
			alone, found := evaluate(t, text, z[i:i+1])
			losses += found.Losses.Count
			assert.Equal(t, math.IsNaN(alone[0]), math.IsNaN(together[i]), text)
			assert.False(t, alone[0] < together[i] || alone[0] > together[i], "%s at %v", text, z[i])
		}
		assert.Equal(t, losses, findings.Losses.Count, text)
	}
}
