package catalog

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// Two functions that shared a name or an alias would fail here too.
func TestLookupFindsEveryNameInAnyCase(t *testing.T) {
	for _, f := range All() {
		for _, name := range f.names() {
			for _, spelling := range []string{name, strings.ToLower(name), strings.ToUpper(name)} {
				found, ok := Lookup(spelling)
				assert.True(t, ok, spelling)
				assert.Equal(t, f.Name, found.Name, spelling)
			}
		}
	}
	for _, name := range []string{"", "Normal", "erf "} {
		_, ok := Lookup(name)
		assert.False(t, ok, "%q", name)
	}
}

func TestNearest(t *testing.T) {
	for slip, want := range map[string]string{
		"ndrti": "Ndtri", "ERFINF": "Erfinv", "normalcdf": "Normal.CDF", "quantile": "Normal.Quantile", "norm_ppf": "norm.ppf",
		"chi2_sf": "chi2.sf", "gammaincinverse": "gammaincinv",
		"gamma.ppf": "Gamma.Quantile", "gamma.isf": "Gamma.InvSurvival", "StudentsT.sf": "StudentsT.Survival", "t.quantile": "StudentsT.Quantile",
		"scipy.stats.norm.ppf": "norm.ppf", "scipy.special.erf": "Erf",
		"qnorm": "Normal.Quantile", "pt": "StudentsT.CDF", "df": "F.Prob", "stats::qchisq": "ChiSquared.Quantile", "dnbinom": "NegativeBinomial.Prob",
	} {
		nearest, likely := Nearest(slip)
		assert.Equal(t, want, nearest, slip)
		assert.True(t, likely, slip)
	}
	for _, absent := range []string{"", "qlnorm", "rnorm", "qexp", "ptukey", "lognorm.cdf", "invgamma.ppf", "median"} {
		nearest, likely := Nearest(absent)
		assert.False(t, likely, "%s is not %s", absent, nearest)
	}
}

func TestAdmits(t *testing.T) {
	for domain, cases := range map[Domain]map[float64]bool{
		probability("p").Domain:    {0: true, 1: true, -0.1: false, 1.1: false},
		positive("a", 1, 2).Domain: {0: false, 5e-324: true, math.Inf(1): false},
		anyReal("x", 1, 2).Domain:  {math.Inf(-1): true, math.NaN(): false},
		sampleSize.Domain:          {0: false, 1: true, 1e15: true, 2e15: false},
		binomial.Fields[0].Domain:  {0: true, 3: true, 2.5: false, -1: false, math.Inf(1): false},
	} {
		for v, want := range cases {
			assert.Equal(t, want, domain.Admits(v), "%v in %s", v, domain)
		}
	}
}

func TestEntriesAreComplete(t *testing.T) {
	for _, f := range All() {
		t.Run(f.Name, func(t *testing.T) {
			assert.NotEmpty(t, f.Summary)
			assert.Equal(t, strings.HasPrefix(f.Summary, "smallest k"), f.Bound == 0, "only a discrete quantile is exact")
			assert.NotEmpty(t, f.Doc)
			assert.NotEmpty(t, f.Special)
			assert.NotZero(t, f.Cost)
			assert.NotNil(t, f.TrueZero)
			assert.True(t, f.Of == nil || len(f.Order) == len(f.Args), "its link must place each argument")
			require.NotEmpty(t, f.Args)
			assert.False(t, f.Args[0].Optional)
			named := map[string]bool{}
			for i, arg := range f.DistinctArgs() {
				assert.False(t, named[arg.Name], "two arguments are called %s", arg.Name)
				named[arg.Name] = true
				assert.True(t, arg.Admits(arg.Usual.Hi) || arg.Admits((arg.Usual.Lo+arg.Usual.Hi)/2), "the usual values are outside %s", arg.Domain)
				assert.Less(t, arg.Min, arg.Max, arg.Name)
				assert.NotNil(t, arg.Wide, arg.Name)
				assert.Less(t, arg.Usual.Lo, arg.Usual.Hi, arg.Name)
				assert.True(t, i == 0 || arg.Optional || !f.Args[i-1].Optional, "%s follows an optional argument", arg.Name)
			}
		})
	}
}
