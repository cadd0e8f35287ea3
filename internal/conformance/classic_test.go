package conformance_test

import (
	"slices"
	"testing"

	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/reference"
)

// A classic is a name from Cephes or SciPy that equals a method.
type classic struct {
	method string
	order  []int // for each of its arguments, the index among the method's
}

var classics = map[string]classic{
	"Gdtr":   {"Gamma.CDF", []int{2, 1, 0}},
	"Gdtrc":  {"Gamma.Survival", []int{2, 1, 0}},
	"Gdtrix": {"Gamma.Quantile", []int{2, 1, 0}},
	"Chdtr":  {"ChiSquared.CDF", []int{1, 0}},
	"Chdtrc": {"ChiSquared.Survival", []int{1, 0}},
	"Chdtri": {"ChiSquared.InvSurvival", []int{1, 0}},
	"Pdtr":   {"Poisson.CDF", []int{0, 1}},
	"Pdtrc":  {"Poisson.Survival", []int{0, 1}},

	"Btdtr":   {"Beta.CDF", []int{1, 2, 0}},
	"Fdtr":    {"F.CDF", []int{1, 2, 0}},
	"Fdtrc":   {"F.Survival", []int{1, 2, 0}},
	"Fdtri":   {"F.Quantile", []int{1, 2, 0}},
	"Stdtr":   {"StudentsT.CDF", []int{1, 0}},
	"Stdtrit": {"StudentsT.Quantile", []int{1, 0}},
	"Bdtr":    {"Binomial.CDF", []int{0, 1, 2}},
	"Bdtrc":   {"Binomial.Survival", []int{0, 1, 2}},
	"Nbdtr":   {"NegativeBinomial.CDF", []int{0, 1, 2}},
	"Nbdtrc":  {"NegativeBinomial.Survival", []int{0, 1, 2}},
}

// distinctFunctions returns the catalogue without the classic names, which need no table or profile of their own.
func distinctFunctions() []catalog.Function {
	return slices.DeleteFunc(catalog.All(), func(f catalog.Function) bool {
		_, isClassic := classics[f.Name]
		return isClassic
	})
}

// arrange puts a method's arguments in the classic order.
func (c classic) arrange(columns [][]float64) [][]float64 {
	arranged := make([][]float64, len(c.order))
	for i, j := range c.order {
		arranged[i] = columns[j]
	}
	return arranged
}

func TestClassicNamesEqualTheirMethods(t *testing.T) {
	for name, c := range classics {
		rows := tableOf(t, lookup(t, c.method))
		in := reference.Columns(slices.Concat(rows.measured, rows.special))
		eachSubject(t, lookup(t, name), func(t *testing.T, s subject) {
			assertSameBits(t, s.sibling(t, c.method).eval(in...), s.eval(c.arrange(in)...), in)
		})
	}
}
