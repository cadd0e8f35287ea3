package main

import (
	"fmt"
	"slices"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/bench/internal/processor"
	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/conformance/reference"
)

// A report is all that the page shows.
type report struct {
	Processor string
	Path      ogive.Path
	Rows      int

	Special, Distributions, Solvers []measurement
	Cephes                          []comparison
}

// A measurement is one function's errors, in ULP.
type measurement struct {
	binding.Function
	Regions           [regionCount]reference.Summary // of vec
	Overall, InScalar reference.Summary
}

// A comparison is vec's relative errors on one of Cephes' domains.
type comparison struct {
	reference.CephesDomain
	Ours reference.Summary
}

func measureAll() (report, error) {
	r := report{Processor: processor.Name(), Path: ogive.Active()}
	for _, f := range binding.All() {
		if f.Relation == catalog.Classic {
			continue
		}
		format := reference.Float64
		if f.Vec32 != nil {
			format = reference.Float32
		}
		rows, err := reference.Load(f.Name, format)
		if err != nil {
			return r, err
		}
		m, err := measure(f, rows)
		if err != nil {
			return r, err
		}
		r.Rows += len(rows)
		switch {
		case f.Bound == 0: // every row is exact
		case f.Relation == catalog.Solver:
			r.Solvers = append(r.Solvers, m)
		case f.Relation == catalog.IsMethod:
			r.Distributions = append(r.Distributions, m)
		default:
			r.Special = append(r.Special, m)
		}
	}
	for _, domain := range reference.CephesDomains {
		rows, err := domain.Load()
		if err != nil {
			return r, err
		}
		r.Cephes = append(r.Cephes, comparison{domain, reference.RelativeErrors(rows, evalVec(lookup(domain.Function), rows))})
	}
	return r, nil
}

// measure fails on a wrong special value, which has no place among the figures.
func measure(f binding.Function, rows []reference.Row) (measurement, error) {
	m := measurement{Function: f}
	for i, got := range evalVec(f, rows) {
		row := rows[i]
		inVec, inScalar := row.Error(got), 0.0
		if f.Scalar != nil {
			inScalar = row.Error(f.Scalar(row.Args...))
		}
		isSaturated := slices.Contains([]float64{-1, 0, 1, 2}, row.Want)
		switch {
		case (row.Exact() || isSaturated) && max(inVec, inScalar) < 0.001: // these would flatter the rms
		case row.Exact():
			return m, fmt.Errorf("%s%v is not exactly %v in both packages", f.Name, row.Args, row.Want)
		default:
			m.Regions[regionOf(f, row)].Add(inVec, row.Args)
			m.Overall.Add(inVec, row.Args)
			m.InScalar.Add(inScalar, row.Args)
		}
	}
	return m, nil
}

func evalVec(f binding.Function, rows []reference.Row) []float64 {
	columns := reference.Columns(rows)
	if f.Vec32 != nil {
		return convert[float64](f.Vec32(nil, convert[float32](columns[0])))
	}
	return f.Vec(nil, columns...)
}

func convert[To, From float32 | float64](values []From) []To {
	converted := make([]To, len(values))
	for i, v := range values {
		converted[i] = To(v)
	}
	return converted
}

func lookup(name string) binding.Function {
	f, ok := binding.Lookup(name)
	if !ok {
		panic(name + " is not in the catalogue")
	}
	return f
}
