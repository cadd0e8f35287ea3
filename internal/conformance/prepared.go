package conformance

import (
	"reflect"

	"github.com/ogive-go/ogive/vec"
)

// A Preparable is a distribution of package vec.
type Preparable interface{ Prepare() *vec.Prepared }

// Preparables has a zero value of each distribution, by its name in the catalogue.
var Preparables = map[string]Preparable{
	"Normal": vec.Normal{}, "Gamma": vec.Gamma{}, "ChiSquared": vec.ChiSquared{}, "Poisson": vec.Poisson{},
	"Beta": vec.Beta{}, "F": vec.F{}, "StudentsT": vec.StudentsT{},
	"Binomial": vec.Binomial{}, "NegativeBinomial": vec.NegativeBinomial{},
	"NoncentralChiSquared": vec.NoncentralChiSquared{}, "NoncentralF": vec.NoncentralF{}, "NoncentralT": vec.NoncentralT{},
}

// WithFields returns the named distribution with the given fields, in their order.
func WithFields(name string, fields ...[]float64) Preparable {
	d := reflect.New(reflect.TypeOf(Preparables[name])).Elem()
	for i, field := range fields {
		d.Field(i).Set(reflect.ValueOf(field))
	}
	return d.Interface().(Preparable)
}

// Consts makes a broadcast input of each value.
func Consts(values ...float64) [][]float64 {
	inputs := make([][]float64, len(values))
	for i, v := range values {
		inputs[i] = vec.Const(v)
	}
	return inputs
}

// Prepare prepares the named distribution.
func Prepare(name string, parameters ...float64) *vec.Prepared {
	return WithFields(name, Consts(parameters...)...).Prepare()
}

// PreparedMethods has the methods that take a point or a probability, by name.
var PreparedMethods = map[string]func(p *vec.Prepared, dst, x []float64) []float64{
	"CDF": (*vec.Prepared).CDF, "Survival": (*vec.Prepared).Survival,
	"LogCDF": (*vec.Prepared).LogCDF, "LogSurvival": (*vec.Prepared).LogSurvival,
	"Quantile": (*vec.Prepared).Quantile, "InvSurvival": (*vec.Prepared).InvSurvival,
}
