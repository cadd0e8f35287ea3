package catalog

import (
	"github.com/ogive-go/ogive/scalar"
	"github.com/ogive-go/ogive/vec"
)

var erfValue = Arg{Name: "y", Domain: "[-1, 1]", Usual: Interval{-1, 1}}

var erfFamily = []Function{
	unary(Function{
		Name: "Erf", Args: []Arg{anyReal("x", -6, 6)}, Bound: 1,
		Summary: "error function",
	}, vec.Erf, scalar.Erf),
	unary(Function{
		Name: "Erfc", Args: []Arg{anyReal("x", -6, 28)}, Bound: 1,
		Summary: "complementary error function, 1 - erf(x)",
	}, vec.Erfc, scalar.Erfc),
	unary(Function{
		Name: "Erfcx", Args: []Arg{anyReal("x", -27, 50)}, Bound: 1,
		Summary: "scaled complementary error function, exp(x^2) erfc(x)",
	}, vec.Erfcx, scalar.Erfcx),
	unary(Function{
		Name: "Erfinv", Args: []Arg{erfValue}, Bound: 1,
		Summary: "inverse of Erf",
	}, vec.Erfinv, scalar.Erfinv),
	unary(Function{
		Name: "Erfcinv", Args: []Arg{{Name: "y", Domain: "[0, 2]", Usual: Interval{0, 2}}}, Bound: 1,
		Summary: "inverse of Erfc",
	}, vec.Erfcinv, scalar.Erfcinv),
	{Name: "Erf32", Args: []Arg{anyReal("x", -4, 4)}, Bound: 2, Summary: "Erf in float32", Vec32: vec.Erf32},
	{Name: "Erfc32", Args: []Arg{anyReal("x", -4, 11)}, Bound: 3, Summary: "Erfc in float32", Vec32: vec.Erfc32},
	{Name: "Erfinv32", Args: []Arg{erfValue}, Bound: 3, Summary: "Erfinv in float32", Vec32: vec.Erfinv32},
}
