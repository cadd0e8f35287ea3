package main

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/cmd/ogive/internal/formula"
	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
	"github.com/ogive-go/ogive/internal/catalog"
)

// warnings sums up the results that are NaN, have lost digits, or rest on a doubtful count.
func (e *evaluation) warnings() (lines []string) {
	f := &e.findings
	summary := func(t formula.Tally) string {
		return fmt.Sprintf("%d of %d results%s", t.Count, f.Results, e.place(t.Position))
	}
	if f.NaNs.Count > 0 {
		lines = append(lines, "NaN in "+summary(f.NaNs)+"; "+explainNaN(f.NaNs.Cause, f.NaNArguments))
	}
	// A range is swept into the tails on purpose, as for a plot.
	sweeps := e.hasOperand(func(o operand) bool { return o.values != nil && o.values.hasRange })
	if f.Losses.Count > 0 && !sweeps {
		lines = append(lines, "digits lost in "+summary(f.Losses)+"; "+explainLoss(f.Losses.Cause, f.Loss))
	}
	if f.Counts.Count > 0 {
		lines = append(lines, fmt.Sprintf("a count is not quite whole in %s; %s is %s, so write round(%[2]s) if %[4]s is meant",
			summary(f.Counts), f.Counts.Cause.Text, numeral.AppendResult(nil, f.Count, 64), numeral.AppendResult(nil, math.Round(f.Count), 64)))
	}
	return lines
}

func explainNaN(cause *formula.Expr, args []float64) string {
	given := make([]string, len(args))
	for i, v := range args {
		given[i] = string(numeral.AppendResult(nil, v, 64))
	}
	f := cause.Function
	if f == nil {
		return fmt.Sprintf("%s has no value for %s", cause.Text, strings.Join(given, " and "))
	}
	entry, _ := catalog.Lookup(f.Name)
	for i, v := range args {
		if !entry.Args[i].Admits(v) {
			return fmt.Sprintf("%s needs %s", f.Name, domain(*f))
		}
		given[i] = f.Args[i].Name + " = " + given[i]
	}
	if !entry.Joint.Admits(args) {
		return fmt.Sprintf("%s needs %s", f.Name, entry.Joint.Words)
	}
	inputs := strings.Join(given, ", ")
	if entry.Relation == catalog.Solver {
		return fmt.Sprintf("%s has no solution for %s: it seeks the %s", f.Name, inputs, f.Summary)
	}
	return fmt.Sprintf("%s has no value for %s", f.Name, inputs)
}

func explainLoss(cause *formula.Expr, loss formula.Loss) string {
	switch loss {
	case formula.TooSmall:
		return fmt.Sprintf("%s is too small for a float64, but keeps its digits inside a logarithm or a quantile, as in '-log10(%[1]s)'", cause.Text)
	case formula.TooLarge:
		if cause.Function != nil {
			return cause.Text + " is too large for a float64"
		}
		return fmt.Sprintf("%s is too large for a float64, but keeps its digits inside a logarithm, as in 'log10(%[1]s)'", cause.Text)
	case formula.NearOne:
		return cause.Text + " is too close to 1 for a float64, and its distance from 1 is needed here; write the formula with the other tail, or with the complement"
	case formula.Cancelled:
		return "the terms of " + cause.Text + " are so nearly equal that their difference is mostly rounding; for a narrow interval, multiply the density by the width"
	case formula.TooSmallForFloat32:
		return cause.Text + " is too small for a float32; use float64 arrays and functions, or take the logarithm of a tail, as in 'log10(ndtr(...))'"
	}
	return cause.Text + " is too close to 0 for a float64; where it can be written with a distribution's CDF, Survival or Prob, take log or log10 of that"
}

// callNotes returns the notes on the formulas themselves, each once.
func (e *evaluation) callNotes() (notes []string) {
	for _, t := range slices.Concat(e.targets, e.conditions) {
		notes = append(notes, t.notes...)
	}
	return slices.Compact(notes)
}
