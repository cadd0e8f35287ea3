package catalog

import (
	"github.com/ogive-go/ogive/scalar"
	"github.com/ogive-go/ogive/vec"
)

var sampleSize = Arg{Name: "n", Domain: "1, 2, ..., 1e15", Usual: Interval{1, 300}, Whole: true}

var kolmogorovFamily = []Function{
	unary(Function{
		Name: "Kolmogorov", Args: []Arg{anyReal("y", 0, 3)}, Bound: 4, Kind: Formula,
		Summary: "limiting upper tail of sqrt(n) times the two-sided Kolmogorov-Smirnov statistic",
	}, vec.Kolmogorov, scalar.Kolmogorov),
	unary(Function{
		Name: "Kolmogi", Args: []Arg{probability("p")}, Bound: 4, Kind: Formula,
		Summary: "inverse of Kolmogorov",
	}, vec.Kolmogi, scalar.Kolmogi),
	binary(Function{
		Name: "Smirnov", Args: []Arg{sampleSize, anyReal("d", 0, 0.6)}, Bound: 32,
		Summary: "exact upper tail of the one-sided Kolmogorov-Smirnov statistic",
	}, vec.Smirnov, scalar.Smirnov),
	binary(Function{
		Name: "Smirnovi", Args: []Arg{sampleSize, probability("p")}, Bound: 32,
		Summary: "inverse of Smirnov",
	}, vec.Smirnovi, scalar.Smirnovi),
}
