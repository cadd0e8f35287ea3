package catalog

import (
	"math"
	"slices"
)

// A zeroRule is a Function's TrueZero. It may assume that the inputs are in the
// domain and that the computed result is 0.
type zeroRule = func(in []float64) bool

// always is for whole-numbered results, and for those that reach 0 only by
// crossing it.
func always([]float64) bool { return true }

func never([]float64) bool { return false }

func at(arg int, value float64) zeroRule {
	return func(in []float64) bool { return in[arg] == value }
}

// ofShapes is at for a function whose earlier arguments are shapes. One of 0 or
// +Inf makes a point mass, whose zeros are all true.
func ofShapes(arg int, value float64) zeroRule {
	return func(in []float64) bool {
		return in[arg] == value || slices.Contains(in[:arg], 0) || slices.Contains(in[:arg], inf)
	}
}

// shiftedDeviate is for in[shift] ± σ Ndtri(in[0]). With a shift, a zero comes of
// cancellation.
func shiftedDeviate(shift int) zeroRule {
	return func(in []float64) bool { return in[shift] != 0 || in[0] == 0.5 }
}

// zeroRule derives a method's rule from the support, for arguments in the link's order.
func (d *Distribution) zeroRule(m method, l Link) zeroRule {
	if d.Shifted && m.inverts != "" {
		return shiftedDeviate(1)
	}
	variable := l.Variable()
	return func(in []float64) bool {
		var parameters Parameters
		for i, j := range l.Order {
			if j > 0 {
				parameters[j-1] = in[i]
			}
		}
		x, ends := in[variable], d.Ends(parameters)
		noneUpTo := x < ends.Lo || x == ends.Lo && !d.Discrete
		switch {
		case m.inverts != "":
			return d.Discrete || ends.Lo < 0 || x == m.first
		case m.name == "LogProb": // a density may cross 1, but a count is certain only if it is the only one
			return !d.Discrete || ends.Lo == ends.Hi
		case m.name == "Prob" && d.Discrete:
			return noneUpTo || x > ends.Hi || x == inf || x != math.Floor(x)
		}
		return m.first == 0 && noneUpTo || m.last == 0 && x >= ends.Hi
	}
}
