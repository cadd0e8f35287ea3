package main

import (
	"fmt"
	"io"
	"slices"

	"github.com/ogive-go/ogive/cmd/ogive/internal/formula"
)

// An evaluation is a checked "ogive eval" command line.
type evaluation struct {
	console
	evalFlags
	targets    []*target // several only for a table, and perhaps none beside a condition
	conditions []*target // those of --where

	findings formula.Findings
	place    func(position int64) string // as a warning puts it: ", first on line 7"
	notes    []string                    // for standard error, once all has gone well
}

func eval(args []string, c console) error {
	e, err := parseEvaluation(args, c)
	if err != nil {
		return err
	}
	produce, err := e.producer()
	if err != nil {
		return err
	}
	format := outputCompression(e.in, e.out)
	if err := writeOutput(e.out, c.stdout, func(w io.Writer) error { return format.Write(w, produce) }); err != nil {
		return err
	}
	if index := staleIndex(e.out); index != "" {
		e.notes = append(e.notes, fmt.Sprintf("the index %s is now out of date; run tabix again", index))
	}
	for _, warning := range e.warnings() {
		fmt.Fprintln(c.stderr, "ogive: warning:", warning)
	}
	for _, note := range append(e.callNotes(), e.notes...) {
		fmt.Fprintln(c.stderr, "ogive: note:", note)
	}
	return nil
}

func parseEvaluation(args []string, c console) (*evaluation, error) {
	e := &evaluation{console: c, place: func(int64) string { return "" }}
	words, err := e.parse(args)
	if err != nil {
		return nil, err
	}
	if e.conditions, err = parseConditions(e.where); err != nil {
		return nil, err
	}
	switch {
	case len(words) == 0 && len(e.conditions) > 0 && len(e.as) > 0:
		return nil, usageErrorf("--as names the column of a formula, but there is only --where, which adds no column")
	case len(words) == 0 && len(e.conditions) > 0:
		return e, nil
	case len(words) == 0:
		return nil, usageErrorf(`eval needs a function and its values, as in "ogive eval ndtri 0.025,0.975", or a formula`)
	}
	if e.targets, err = parseTargets(words, e.in != ""); err != nil {
		return nil, err
	}
	return e, e.nameTargets()
}

// nameTargets hands out the names that --as gave, in their order.
func (e *evaluation) nameTargets() error {
	names := e.as
	if len(e.targets) == 1 && len(names) > 1 {
		names = names[len(names)-1:] // as with any option, the last one counts
	}
	if len(names) > 0 && len(names) != len(e.targets) {
		return usageErrorf("there are %d formulas, so give --as %[1]d times, or not at all", len(e.targets))
	}
	for i, name := range names {
		e.targets[i].name = name
	}
	for i, t := range e.targets {
		if slices.ContainsFunc(e.targets[:i], func(earlier *target) bool { return earlier.name == t.name }) {
			return usageErrorf("two new columns are called %q; give each its own name with --as", t.name)
		}
	}
	return nil
}

func (e *evaluation) hasOperand(fits func(operand) bool) bool {
	return slices.ContainsFunc(e.targets, func(t *target) bool { return slices.ContainsFunc(t.operands, fits) })
}

// producer returns the function that computes and writes the results, provided that
// the operands and the flags go together.
func (e *evaluation) producer() (func(io.Writer) error, error) {
	columns := len(e.wantedColumns()) > 0
	arrayOperands := e.hasOperand(func(o operand) bool { return o.array != nil })
	arrays := arrayOperands || extension(e.out) == ".npy"
	switch {
	case arrayOperands && len(e.conditions) > 0:
		return nil, errWhereOnArrays
	case columns && arrays && !arrayOperands:
		return nil, usageErrorf("--out %s: a table is written as text, and an .npy file holds only results for arrays or values; use .csv or .tsv", e.out)
	case columns && arrays:
		return nil, usageErrorf("columns of a table and arrays cannot be mixed")
	case !columns && e.tableFlag != "":
		return nil, usageErrorf("%s is for a table, but no argument is a column, such as @t", e.tableFlag)
	case e.showInputs && (columns || arrays):
		return nil, usageErrorf("--table is for values on the command line, and results as text")
	case columns:
		return e.writeTable, e.checkTable()
	case len(e.targets) > 1:
		return nil, usageErrorf("several formulas are for a table; if this is one formula, put it in single quotes")
	case arrays:
		return func(w io.Writer) error { return e.writeArray(w, maxHeld) }, nil
	}
	count, err := e.targets[0].countValues()
	return func(w io.Writer) error { return e.writeValues(w, count) }, err
}
