package main

import (
	"math"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/conformance/reference"
	"github.com/ogive-go/ogive/scalar"
)

// A region is a column of the page, whose text gives the limits below.
type region int

const (
	bulk region = iota
	farTail
	tinyParameter
	hugeParameter
	regionCount
)

const (
	farTailBelow = 1e-6
	tinyBelow    = 1e-3
	hugeAbove    = 1e4
)

func regionOf(f binding.Function, row reference.Row) region {
	p, parameters := dissect(f, row)
	switch {
	case slices.ContainsFunc(parameters, func(v float64) bool { return math.Abs(v) > hugeAbove }):
		return hugeParameter
	case slices.ContainsFunc(parameters, func(v float64) bool { return v != 0 && math.Abs(v) < tinyBelow }):
		return tinyParameter
	case min(p, 1-p) < farTailBelow:
		return farTail
	}
	return bulk
}

// dissect returns the probability of either tail at a row, and the row's parameters.
func dissect(f binding.Function, row reference.Row) (p float64, parameters []float64) {
	if f.Of == nil {
		return dissectUnlinked(f, row.Args)
	}
	for i, j := range f.Order {
		switch {
		case f.Relation == catalog.Solver && j == f.Unknown: // the root counts among the parameters
			p, parameters = row.Args[i], append(parameters, row.Want)
		case j > 0 || f.Relation == catalog.Solver && f.Of.Discrete:
			parameters = append(parameters, row.Args[i])
		}
	}
	switch variable := row.Args[f.Variable()]; {
	case f.Relation == catalog.Solver:
		return p, parameters
	case f.Method == "Quantile" || f.Method == "InvSurvival":
		return variable, parameters
	case strings.HasPrefix(f.Method, "InvLog"):
		return math.Exp(variable), parameters
	case f.Relation == catalog.IsMethod:
		return lookup(f.Of.Name + ".CDF").Scalar(row.Args...), parameters
	case strings.HasPrefix(f.Method, "Log"):
		return math.Exp(row.Want), parameters
	}
	return row.Want, parameters
}

// dissectUnlinked is for a function that stands for no method.
func dissectUnlinked(f binding.Function, args []float64) (p float64, parameters []float64) {
	switch strings.TrimSuffix(f.Name, "32") {
	case "Erf", "Erfc", "Erfcx":
		return scalar.Erfc(args[0]) / 2, nil
	case "Erfinv":
		return (1 - args[0]) / 2, nil
	case "Erfcinv":
		return args[0] / 2, nil
	}
	return 0.5, args // it has no tails
}
