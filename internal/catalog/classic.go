package catalog

// A Classic is a name from Cephes or SciPy that equals a method.
type Classic struct {
	Method string
	Order  []int // for each of its arguments, the index among the method's
}

// Classics lists them by name.
var Classics = map[string]Classic{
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

	"Chndtr":   {"NoncentralChiSquared.CDF", []int{0, 1, 2}},
	"Chndtrix": {"NoncentralChiSquared.Quantile", []int{0, 1, 2}},
	"Ncfdtr":   {"NoncentralF.CDF", []int{1, 2, 3, 0}},
	"Ncfdtri":  {"NoncentralF.Quantile", []int{1, 2, 3, 0}},
	"Nctdtr":   {"NoncentralT.CDF", []int{1, 2, 0}},
	"Nctdtrit": {"NoncentralT.Quantile", []int{1, 2, 0}},
}

// Arrange puts a method's arguments in the classic order.
func (c Classic) Arrange(columns [][]float64) [][]float64 {
	arranged := make([][]float64, len(c.Order))
	for i, j := range c.Order {
		arranged[i] = columns[j]
	}
	return arranged
}
