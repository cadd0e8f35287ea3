package catalog

import (
	"slices"

	"github.com/ogive-go/ogive/scalar"
	"github.com/ogive-go/ogive/vec"
)

var noncentralFamily = slices.Concat(noncentralChiSquaredMethods, noncentralFMethods, noncentralTMethods, noncentralClassics)

func lambda(name string) Arg {
	return Arg{Name: name, Domain: "[0, 1e24]", Usual: Interval{0, 40}}
}

func delta(name string) Arg {
	return Arg{Name: name, Domain: "[-1e12, 1e12]", Usual: Interval{-6, 6}}
}

var noncentralChiSquaredMethods = methods(
	distribution{
		name: "NoncentralChiSquared", prose: "noncentral chi-square", scipy: "ncx2", bound: 64,
		point: chiSquaredPoint, fields: []Arg{degrees("k"), lambda("lambda")},
	},
	func(f [][]float64) vec.NoncentralChiSquared { return vec.NoncentralChiSquared{K: f[0], Lambda: f[1]} },
	func(f []float64) scalar.NoncentralChiSquared {
		return scalar.NoncentralChiSquared{K: f[0], Lambda: f[1]}
	},
)

var noncentralFMethods = methods(
	distribution{
		name: "NoncentralF", prose: "noncentral F", scipy: "ncf", bound: 64,
		point: fPoint, fields: []Arg{degrees("d1"), unboundedDegrees("d2"), lambda("lambda")},
	},
	func(f [][]float64) vec.NoncentralF { return vec.NoncentralF{D1: f[0], D2: f[1], Lambda: f[2]} },
	func(f []float64) scalar.NoncentralF { return scalar.NoncentralF{D1: f[0], D2: f[1], Lambda: f[2]} },
)

var noncentralTMethods = methods(
	distribution{
		name: "NoncentralT", prose: "noncentral t", scipy: "nct", bound: 64,
		point: anyReal("x", -8, 8), fields: []Arg{unboundedDegrees("nu"), delta("delta")},
	},
	func(f [][]float64) vec.NoncentralT { return vec.NoncentralT{Nu: f[0], Delta: f[1]} },
	func(f []float64) scalar.NoncentralT { return scalar.NoncentralT{Nu: f[0], Delta: f[1]} },
)

var noncentralClassics = []Function{
	ternary(Function{
		Name: "Chndtr", Args: []Arg{chiSquaredPoint, degrees("df"), lambda("nc")}, Bound: 64,
		Summary: "NoncentralChiSquared.CDF, in SciPy's order",
	}, vec.Chndtr, scalar.Chndtr),
	ternary(Function{
		Name: "Chndtrix", Args: []Arg{probability("p"), degrees("df"), lambda("nc")}, Bound: 64,
		Summary: "NoncentralChiSquared.Quantile, in SciPy's order",
	}, vec.Chndtrix, scalar.Chndtrix),
	quaternary(Function{
		Name: "Ncfdtr", Args: []Arg{degrees("dfn"), fDfd, lambda("nc"), anyReal("f", 0, 8)}, Bound: 64,
		Summary: "NoncentralF.CDF, in SciPy's order",
	}, vec.Ncfdtr, scalar.Ncfdtr),
	quaternary(Function{
		Name: "Ncfdtri", Args: []Arg{degrees("dfn"), fDfd, lambda("nc"), probability("p")}, Bound: 64,
		Summary: "NoncentralF.Quantile, in SciPy's order",
	}, vec.Ncfdtri, scalar.Ncfdtri),
	ternary(Function{
		Name: "Nctdtr", Args: []Arg{unboundedDegrees("df"), delta("nc"), studentsTPoint}, Bound: 64,
		Summary: "NoncentralT.CDF, in SciPy's order",
	}, vec.Nctdtr, scalar.Nctdtr),
	ternary(Function{
		Name: "Nctdtrit", Args: []Arg{unboundedDegrees("df"), delta("nc"), probability("p")}, Bound: 64,
		Summary: "NoncentralT.Quantile, in SciPy's order",
	}, vec.Nctdtrit, scalar.Nctdtrit),
}
