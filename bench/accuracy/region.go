package main

import (
	"math"
	"slices"
	"strings"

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

func regionOf(f catalog.Function, row reference.Row) region {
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
func dissect(f catalog.Function, row reference.Row) (p float64, parameters []float64) {
	args, last := row.Args, len(row.Args)-1
	if isSolver(f) {
		return dissectSolver(f, row)
	}
	if distribution, method, ok := strings.Cut(f.Name, "."); ok {
		switch method {
		case "Quantile", "InvSurvival":
			return args[0], args[1:]
		case "InvLogCDF", "InvLogSurvival":
			return math.Exp(args[0]), args[1:]
		}
		return lookup(distribution + ".CDF").Scalar(args...), args[1:]
	}
	switch strings.TrimSuffix(f.Name, "32") {
	case "Erf", "Erfc", "Erfcx":
		return scalar.Erfc(args[0]) / 2, nil
	case "Erfinv":
		return (1 - args[0]) / 2, nil
	case "Erfcinv":
		return args[0] / 2, nil
	case "Ndtr", "LogNdtr":
		return scalar.Ndtr(args[0]), nil
	case "NdtriExp":
		return math.Exp(args[0]), nil
	case "Ndtri", "Igaminv", "Igami", "Incbi", "Incbci", "Kolmogi", "Smirnovi":
		return args[last], args[:last]
	case "Igam", "Igamc", "Incbet", "Incbetc", "Kolmogorov", "Smirnov":
		return row.Want, args[:last]
	case "Cdfn", "Cdfnc":
		return row.Want, args[1:]
	}
	return 0.5, args // Lgam and Lbeta have no tails
}

// dissectSolver counts the root among the parameters.
func dissectSolver(f catalog.Function, row reference.Row) (p float64, parameters []float64) {
	probability := "p"
	if slices.ContainsFunc(f.Args, func(arg catalog.Arg) bool { return arg.Name == "y" }) {
		probability = "y"
	}
	for j, arg := range f.Args {
		switch arg.Name {
		case probability:
			p = row.Args[j]
		case "x", "t", "f":
		default:
			parameters = append(parameters, row.Args[j])
		}
	}
	return p, append(parameters, row.Want)
}

// isSolver holds for a function that is no classic name of a method.
func isSolver(f catalog.Function) bool {
	return strings.Contains(f.Name, "dtri") && !strings.HasPrefix(f.Name, "Ndtri")
}
