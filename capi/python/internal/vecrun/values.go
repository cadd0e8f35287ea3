package main

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"os"

	"github.com/ogive-go/ogive/internal/catalog"
)

// usualRows fills more than one of the extension's blocks.
const usualRows = 1000

var edges = []float64{
	0, math.Copysign(0, -1), 1, -1, 0.5, 2, 5e-324, 1e-310, 1e-40, 1e300, -1e300,
	math.Inf(1), math.Inf(-1), math.NaN(),
}

// A record holds numbers as their bits, since JSON has no NaN.
type record struct {
	Name    string     `json:"name"`
	Aliases []string   `json:"aliases,omitempty"`
	Float32 bool       `json:"float32"`
	Inputs  [][]uint64 `json:"inputs"`
	Results []uint64   `json:"results"`
	// OfRounded are the results on the inputs rounded to float32.
	OfRounded []uint64 `json:"of_rounded"`
}

func printValues() error {
	var records []record
	for _, f := range catalog.All() {
		r := record{Name: f.Name, Aliases: f.Aliases, Float32: f.Vec32 != nil}
		in := inputs(f)
		var rounded [][]float64
		for _, column := range in {
			r.Inputs = append(r.Inputs, bits(column))
			rounded = append(rounded, convert[float64](convert[float32](column)))
		}
		r.Results, r.OfRounded = bits(call(f, in)), bits(call(f, rounded))
		records = append(records, r)
	}
	return json.NewEncoder(os.Stdout).Encode(records)
}

// inputs draws everyday rows, then rows that have each edge in each argument.
func inputs(f catalog.Function) [][]float64 {
	random := rand.New(rand.NewPCG(1, 2))
	in := make([][]float64, len(f.Args))
	for j, arg := range f.Args {
		in[j] = make([]float64, usualRows+len(f.Args)*len(edges))
		for i := range in[j] {
			in[j][i] = arg.Usual.Lo + random.Float64()*(arg.Usual.Hi-arg.Usual.Lo)
			if arg.Whole {
				in[j][i] = math.Floor(in[j][i])
			}
		}
		copy(in[j][usualRows+j*len(edges):], edges)
	}
	return in
}

func call(f catalog.Function, in [][]float64) []float64 {
	if f.Vec32 != nil {
		return convert[float64](f.Vec32(nil, convert[float32](in[0])))
	}
	return f.Vec(nil, in...)
}

func bits(values []float64) []uint64 {
	patterns := make([]uint64, len(values))
	for i, v := range values {
		patterns[i] = math.Float64bits(v)
	}
	return patterns
}
