package conformance

import (
	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/vec"
)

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
	return binding.Prepare(name, Consts(parameters...)...)
}

// PreparedMethods has the methods that take a point or a probability, by name.
var PreparedMethods = map[string]func(p *vec.Prepared, dst, x []float64) []float64{
	"CDF": (*vec.Prepared).CDF, "Survival": (*vec.Prepared).Survival,
	"LogCDF": (*vec.Prepared).LogCDF, "LogSurvival": (*vec.Prepared).LogSurvival,
	"Quantile": (*vec.Prepared).Quantile, "InvSurvival": (*vec.Prepared).InvSurvival,
}
