package catalog

import "github.com/ogive-go/ogive/internal/random"

var erfFamily = family("erf", []Function{
	erf, erfc,
	{
		Name: "Erfcx", Args: []Arg{anyReal("x", -27, 50)}, Bound: 1, Cost: Formula,
		Summary: "scaled complementary error function, exp(x^2) erfc(x)",
		Doc:     "the scaled complementary error function, exp(x²) erfc x, which stays in range long after erfc x has underflowed.",
		Special: "Erfcx(0) = 1, Erfcx(+Inf) = 0; +Inf for x below about −26.63",
		Results: halfLine, Slope: -1, TrueZero: at(0, inf),
	},
	erfinv,
	{
		Name: "Erfcinv", Bound: 1, Cost: Formula,
		Args:    []Arg{within("y", Domain{Max: 2}, 0, 2, random.OneOf(random.Probability, random.Subtracted(2, random.Probability)))},
		Summary: "inverse of Erfc",
		Doc:     "the inverse complementary error function: the x with erfc x = y.",
		Special: "Erfcinv(0) = +Inf, Erfcinv(1) = 0, Erfcinv(2) = −Inf",
		Slope:   -1, TrueZero: always,
	},
	erf.inFloat32(2, -4, 4), erfc.inFloat32(3, -4, 11), erfinv.inFloat32(3, -1, 1),
})

var erf = Function{
	Name: "Erf", Args: []Arg{anyReal("x", -6, 6)}, Bound: 1, Cost: Formula,
	Summary: "error function",
	Doc:     "the error function, erf x = 2/√π ∫₀ˣ exp(−t²) dt.",
	Special: "Erf(±0) = ±0, Erf(±Inf) = ±1",
	Results: Interval{-1, 1}, Slope: 1, TrueZero: at(0, 0),
}

var erfc = Function{
	Name: "Erfc", Args: []Arg{anyReal("x", -6, 28)}, Bound: 1, Cost: Formula,
	Summary: "complementary error function, 1 - erf(x)",
	Doc:     "the complementary error function, 1 − erf x, without cancellation.",
	Special: "Erfc(−Inf) = 2, Erfc(0) = 1, Erfc(+Inf) = 0",
	Results: Interval{0, 2}, Slope: -1, TrueZero: at(0, inf),
}

var erfinv = Function{
	Name: "Erfinv", Args: []Arg{within("y", Domain{Min: -1, Max: 1}, -1, 1, random.EitherSign(random.Probability))}, Bound: 1, Cost: Formula,
	Summary: "inverse of Erf",
	Doc:     "the inverse error function: the x with erf x = y.",
	Special: "Erfinv(±0) = ±0, Erfinv(±1) = ±Inf",
	Slope:   1, TrueZero: at(0, 0),
}
