package catalog

import (
	"github.com/ogive-go/ogive/scalar"
	"github.com/ogive-go/ogive/vec"
)

// The parameter solvers have SciPy's names. Most of their usual inputs have a root.
var solvers = []Function{
	ternary(Function{
		Name: "Nrdtrimn", Args: []Arg{probability("p"), positive("sd", 0.25, 4), finite("x", -8, 8)}, Bound: 16, Kind: Formula,
		Summary: "mean at which Cdfn is p",
	}, vec.Nrdtrimn, scalar.Nrdtrimn),
	ternary(Function{
		Name: "Nrdtrisd", Args: []Arg{finite("mean", -2, 2), fraction("p", 0.5, 1), finite("x", 2, 8)}, Bound: 16, Kind: Formula,
		Summary: "standard deviation at which Cdfn is p",
	}, vec.Nrdtrisd, scalar.Nrdtrisd),
	ternary(Function{
		Name: "Gdtria", Args: []Arg{probability("p"), gammaShape, positive("x", 0.1, 30)}, Bound: 16,
		Summary: "rate at which Gdtr is p",
	}, vec.Gdtria, scalar.Gdtria),
	ternary(Function{
		Name: "Gdtrib", Args: []Arg{gammaRate, fraction("p", 0, 1), positive("x", 0.1, 30)}, Bound: 16,
		Summary: "shape at which Gdtr is p",
	}, vec.Gdtrib, scalar.Gdtrib),
	binary(Function{
		Name: "Chdtriv", Args: []Arg{fraction("p", 0, 1), positive("x", 0.1, 100)}, Bound: 16,
		Summary: "degrees of freedom at which Chdtr is p",
	}, vec.Chdtriv, scalar.Chdtriv),
	binary(Function{
		Name: "Pdtri", Args: []Arg{nonNegative("k", 0, 60), probability("y")}, Bound: 16,
		Summary: "mean at which Pdtr is y",
	}, vec.Pdtri, scalar.Pdtri),
	binary(Function{
		Name: "Pdtrik", Args: []Arg{probability("p"), poissonMean("m")}, Bound: 16,
		Summary: "real count at which Pdtr is p",
	}, vec.Pdtrik, scalar.Pdtrik),
	ternary(Function{
		Name: "Btdtria", Args: []Arg{fraction("p", 0, 1), betaB, fraction("x", 0, 1)}, Bound: 32,
		Summary: "shape a at which Btdtr is p",
	}, vec.Btdtria, scalar.Btdtria),
	ternary(Function{
		Name: "Btdtrib", Args: []Arg{betaA, fraction("p", 0, 1), fraction("x", 0, 1)}, Bound: 32,
		Summary: "shape b at which Btdtr is p",
	}, vec.Btdtrib, scalar.Btdtrib),
	ternary(Function{
		Name: "Fdtridfn", Args: []Arg{fraction("p", 0.3, 0.6), unboundedDegrees("dfd").usually(5, 80), positive("x", 0.2, 0.7)}, Bound: 32,
		Summary: "largest numerator degrees of freedom at which Fdtr is p",
	}, vec.Fdtridfn, scalar.Fdtridfn),
	ternary(Function{
		Name: "Fdtridfd", Args: []Arg{unboundedDegrees("dfn").usually(2, 80), fraction("p", 0.05, 0.8), positive("x", 2, 8)}, Bound: 32,
		Summary: "largest denominator degrees of freedom at which Fdtr is p",
	}, vec.Fdtridfd, scalar.Fdtridfd),
	binary(Function{
		Name: "Stdtridf", Args: []Arg{fraction("p", 0.5, 0.97), finite("t", 2, 8)}, Bound: 32,
		Summary: "degrees of freedom at which Stdtr is p",
	}, vec.Stdtridf, scalar.Stdtridf),
	ternary(Function{
		Name: "Bdtri", Args: []Arg{nonNegative("k", 0, 30), positive("n", 30, 100), probability("y")}, Bound: 32,
		Summary: "chance of success at which Bdtr is y",
	}, vec.Bdtri, scalar.Bdtri),
	ternary(Function{
		Name: "Bdtrik", Args: []Arg{probability("y"), nonNegative("n", 0, 100), binomialChance}, Bound: 32,
		Summary: "real count at which Bdtr is y",
	}, vec.Bdtrik, scalar.Bdtrik),
	ternary(Function{
		Name: "Bdtrin", Args: []Arg{nonNegative("k", 0, 60), fraction("y", 0, 1), fraction("p", 0.02, 0.98)}, Bound: 32,
		Summary: "real number of trials at which Bdtr is y",
	}, vec.Bdtrin, scalar.Bdtrin),
	ternary(Function{
		Name: "Nbdtri", Args: []Arg{nonNegative("k", 0, 60), negativeBinomialSuccesses, probability("y")}, Bound: 32,
		Summary: "chance of success at which Nbdtr is y",
	}, vec.Nbdtri, scalar.Nbdtri),
	ternary(Function{
		Name: "Nbdtrik", Args: []Arg{probability("y"), negativeBinomialSuccesses, negativeBinomialChance}, Bound: 32,
		Summary: "real count at which Nbdtr is y",
	}, vec.Nbdtrik, scalar.Nbdtrik),
	ternary(Function{
		Name: "Nbdtrin", Args: []Arg{nonNegative("k", 0, 60), fraction("y", 0, 1), fraction("p", 0.02, 0.98)}, Bound: 32,
		Summary: "number of successes at which Nbdtr is y",
	}, vec.Nbdtrin, scalar.Nbdtrin),
	ternary(Function{
		Name: "Chndtridf", Args: []Arg{positive("x", 50, 150), fraction("p", 0, 1), lambda("nc")}, Bound: 64, Kind: Noncentral,
		Summary: "degrees of freedom at which Chndtr is p",
	}, vec.Chndtridf, scalar.Chndtridf),
	ternary(Function{
		Name: "Chndtrinc", Args: []Arg{positive("x", 40, 150), positive("df", 0.2, 30), fraction("p", 0, 1)}, Bound: 64, Kind: Noncentral,
		Summary: "noncentrality at which Chndtr is p",
	}, vec.Chndtrinc, scalar.Chndtrinc),
	quaternary(Function{
		Name: "Ncfdtridfn", Args: []Arg{fraction("p", 0.05, 0.8), unboundedDegrees("dfd").usually(5, 80), lambda("nc").usually(5, 40), positive("f", 2, 8)}, Bound: 64, Kind: Noncentral,
		Summary: "largest numerator degrees of freedom at which Ncfdtr is p",
	}, vec.Ncfdtridfn, scalar.Ncfdtridfn),
	quaternary(Function{
		Name: "Ncfdtridfd", Args: []Arg{positive("dfn", 10, 80), fraction("p", 0.05, 0.8), lambda("nc").usually(0, 10), positive("f", 3, 8)}, Bound: 64, Kind: Noncentral,
		Summary: "largest denominator degrees of freedom at which Ncfdtr is p",
	}, vec.Ncfdtridfd, scalar.Ncfdtridfd),
	quaternary(Function{
		Name: "Ncfdtrinc", Args: []Arg{positive("dfn", 1, 80), unboundedDegrees("dfd").usually(5, 80), fraction("p", 0, 0.9), positive("f", 3, 8)}, Bound: 64, Kind: Noncentral,
		Summary: "noncentrality at which Ncfdtr is p",
	}, vec.Ncfdtrinc, scalar.Ncfdtrinc),
	ternary(Function{
		Name: "Nctdtridf", Args: []Arg{fraction("p", 0.5, 0.95), delta("nc").usually(0, 2), finite("t", 4, 8)}, Bound: 64, Kind: Noncentral,
		Summary: "largest degrees of freedom at which Nctdtr is p",
	}, vec.Nctdtridf, scalar.Nctdtridf),
	ternary(Function{
		Name: "Nctdtrinc", Args: []Arg{unboundedDegrees("df"), fraction("p", 0, 1), finite("t", -8, 8)}, Bound: 64, Kind: Noncentral,
		Summary: "noncentrality at which Nctdtr is p",
	}, vec.Nctdtrinc, scalar.Nctdtrinc),
}
