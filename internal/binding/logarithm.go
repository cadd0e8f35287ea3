package binding

import (
	"math"
	"slices"

	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/vec"
)

// A LogForm takes a Function's arguments in that function's order, but works with the
// logarithm of the probability. It may give NaN at the limits that only Igam, Incbet
// and their like admit, such as a shape of 0.
type LogForm func(dst []float64, in ...[]float64) []float64

// Logarithm returns the form that gives the natural logarithm of f, or nil if f is not
// a tail, a density or a test that has one.
func (f Function) Logarithm() LogForm {
	if f.Name == "Erfc" {
		return logErfc
	}
	if log, ok := Lookup("Log" + f.Name); ok && f.Of == nil {
		return log.Vec
	}
	return f.logForm(map[string]string{"CDF": "LogCDF", "Survival": "LogSurvival", "Prob": "LogProb"})
}

// LogInverse returns the form of a quantile that takes the natural logarithm of the
// probability, and the index of that argument. The form is nil for other functions.
func (f Function) LogInverse() (form LogForm, arg int) {
	if f.Name == "Erfcinv" {
		return erfcinvExp, 0
	}
	form = f.logForm(map[string]string{"Quantile": "InvLogCDF", "InvSurvival": "InvLogSurvival"})
	return form, f.Variable()
}

// logForm returns the method that counterparts gives for the one that f equals.
func (f Function) logForm(counterparts map[string]string) LogForm {
	if f.Of == nil || f.Relation == catalog.Solver || f.Float32 {
		return nil
	}
	counterpart, ok := Lookup(f.Of.Name + "." + counterparts[f.Method])
	if !ok {
		return nil
	}
	return func(dst []float64, in ...[]float64) []float64 {
		args := make([][]float64, len(counterpart.Args))
		for j, arg := range counterpart.Args {
			if i := slices.Index(f.Order, j); i >= 0 {
				args[j] = in[i]
			} else {
				args[j] = vec.Const(arg.Default)
			}
		}
		return counterpart.Vec(dst, args...)
	}
}

// Erfc is twice the upper tail of this distribution.
var erfNormal = vec.Normal{Mu: vec.Const(0), Sigma: vec.Const(1 / math.Sqrt2)}

func logErfc(dst []float64, in ...[]float64) []float64 {
	dst = erfNormal.LogSurvival(dst, in[0])
	for i := range dst {
		// Near 0, adding log 2 would cancel.
		if x := in[0][min(i, len(in[0])-1)]; math.Abs(x) < 0.5 {
			dst[i] = math.Log1p(-math.Erf(x))
		} else {
			dst[i] += math.Ln2
		}
	}
	return dst
}

func erfcinvExp(dst []float64, in ...[]float64) []float64 {
	halved := slices.Clone(in[0])
	for i := range halved {
		halved[i] -= math.Ln2
	}
	return erfNormal.InvLogSurvival(dst, halved)
}
