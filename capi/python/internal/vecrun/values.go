package main

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"os"

	"github.com/ogive-go/ogive/capi/internal/sample"
	"github.com/ogive-go/ogive/internal/binding"
)

// usualRows fills more than one of the extension's blocks.
const usualRows, hostileRows = 1000, 100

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
	for _, f := range binding.All() {
		r := record{Name: f.Name, Aliases: f.Aliases, Float32: f.Vec32 != nil}
		in := inputs(f)
		var rounded [][]float64
		for _, column := range in {
			r.Inputs = append(r.Inputs, bits(column))
			rounded = append(rounded, sample.Convert[float64](sample.Convert[float32](column)))
		}
		r.Results, r.OfRounded = bits(sample.FromVec(f, in)), bits(sample.FromVec(f, rounded))
		records = append(records, r)
	}
	return json.NewEncoder(os.Stdout).Encode(records)
}

// inputs draws everyday rows, hostile ones, and then rows that have each edge in each argument.
func inputs(f binding.Function) [][]float64 {
	random := rand.New(rand.NewPCG(1, 2))
	in := make([][]float64, len(f.Args))
	for j, arg := range f.Args {
		in[j] = sample.Source(sample.Usual).Column(random, arg, usualRows+hostileRows+len(f.Args)*len(sample.Edges))
		copy(in[j][usualRows:], sample.Source(sample.Hostile).Column(random, arg, hostileRows))
		copy(in[j][usualRows+hostileRows+j*len(sample.Edges):], sample.Edges)
	}
	return in
}

func bits(values []float64) []uint64 {
	patterns := make([]uint64, len(values))
	for i, v := range values {
		patterns[i] = math.Float64bits(v)
	}
	return patterns
}
