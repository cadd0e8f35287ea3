package catalog

// The constructors here give functions of every arity the one signature that
// Function has.

func unary(f Function, v func(dst, a []float64) []float64, s func(a float64) float64) Function {
	f.Vec = func(dst []float64, in ...[]float64) []float64 { return v(dst, in[0]) }
	f.Scalar = func(in ...float64) float64 { return s(in[0]) }
	return f
}

func binary(f Function, v func(dst, a, b []float64) []float64, s func(a, b float64) float64) Function {
	f.Vec = func(dst []float64, in ...[]float64) []float64 { return v(dst, in[0], in[1]) }
	f.Scalar = func(in ...float64) float64 { return s(in[0], in[1]) }
	return f
}

func ternary(f Function, v func(dst, a, b, c []float64) []float64, s func(a, b, c float64) float64) Function {
	f.Vec = func(dst []float64, in ...[]float64) []float64 { return v(dst, in[0], in[1], in[2]) }
	f.Scalar = func(in ...float64) float64 { return s(in[0], in[1], in[2]) }
	return f
}

func quaternary(f Function, v func(dst, a, b, c, d []float64) []float64, s func(a, b, c, d float64) float64) Function {
	f.Vec = func(dst []float64, in ...[]float64) []float64 { return v(dst, in[0], in[1], in[2], in[3]) }
	f.Scalar = func(in ...float64) float64 { return s(in[0], in[1], in[2], in[3]) }
	return f
}

func anyReal(name string, usualLo, usualHi float64) Arg {
	return Arg{Name: name, Domain: "[-Inf, +Inf]", Usual: Interval{usualLo, usualHi}}
}

func finite(name string, usualLo, usualHi float64) Arg {
	return Arg{Name: name, Domain: "(-Inf, +Inf)", Usual: Interval{usualLo, usualHi}}
}

func nonNegative(name string, usualLo, usualHi float64) Arg {
	return Arg{Name: name, Domain: "[0, +Inf)", Usual: Interval{usualLo, usualHi}}
}

func positive(name string, usualLo, usualHi float64) Arg {
	return Arg{Name: name, Domain: "(0, +Inf)", Usual: Interval{usualLo, usualHi}}
}

func probability(name string) Arg {
	return Arg{Name: name, Domain: "[0, 1]", Usual: Interval{0, 1}}
}

func logProbability(name string) Arg {
	return Arg{Name: name, Domain: "[-Inf, 0]", Usual: Interval{-20, 0}}
}

func fraction(name string, usualLo, usualHi float64) Arg {
	return Arg{Name: name, Domain: "(0, 1)", Usual: Interval{usualLo, usualHi}}
}

// usually returns a with other everyday values.
func (a Arg) usually(lo, hi float64) Arg {
	a.Usual = Interval{lo, hi}
	return a
}

// orLimit lets a shape be 0 or +Inf too.
func (a Arg) orLimit() Arg {
	a.Domain = "[0, +Inf]"
	return a
}

// orElse makes a optional, with the given default.
func (a Arg) orElse(value float64) Arg {
	a.Optional, a.Default = true, value
	return a
}
