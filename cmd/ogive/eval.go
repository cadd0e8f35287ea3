package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/ufunc"
)

// An evaluation is a checked "ogive eval" command line.
type evaluation struct {
	console
	evalFlags
	function ufunc.Func
	operands []operand // one for each argument

	tally nanTally
	notes []string // for standard error, once all has gone well
}

// An operand is what was given for an argument. One of its fields is set.
type operand struct {
	values *sequence
	column string // of the table
	array  *arrayFile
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
	if e.tally.nans > 0 {
		fmt.Fprintln(c.stderr, "ogive: warning:", e.tally.warning(e.function))
	}
	for _, note := range e.notes {
		fmt.Fprintln(c.stderr, "ogive: note:", note)
	}
	return nil
}

func parseEvaluation(args []string, c console) (*evaluation, error) {
	e := &evaluation{console: c}
	words, err := e.parse(args)
	if err != nil {
		return nil, err
	}
	if len(words) == 0 {
		return nil, usageErrorf(`eval needs a function and its values, as in "ogive eval ndtri 0.025,0.975"`)
	}
	if e.function, err = lookup(words[0]); err != nil {
		return nil, err
	}
	return e, e.parseOperands(words[1:])
}

func (e *evaluation) parseOperands(texts []string) error {
	f := e.function
	if len(texts) > len(f.Args) {
		return usageErrorf("too many arguments for %s; separate the values of one argument by commas, with no spaces", signature(f))
	}
	for i, arg := range f.Args {
		text := fmt.Sprint(arg.Default)
		if i < len(texts) {
			text = texts[i]
		} else if !arg.Optional {
			return usageErrorf("%s needs values for %s", signature(f), arg.Name)
		}
		o, err := e.parseOperand(text)
		if err != nil {
			return usageErrorf("argument %s of %s: %w", arg.Name, f.Name, err)
		}
		e.operands = append(e.operands, o)
	}
	return nil
}

func (e *evaluation) parseOperand(text string) (operand, error) {
	name, named := strings.CutPrefix(text, "@")
	array := parseArrayFile(name)
	switch {
	case named && strings.TrimSpace(name) == "":
		return operand{}, usageErrorf("@ needs the name of a column or of an .npy or .npz file")
	case named && array != nil:
		return operand{array: array}, nil
	case named:
		return operand{column: strings.TrimSpace(name)}, nil
	}
	values, err := parseSequence(text, e.bitSize())
	if err != nil && (e.in != "" || array != nil) {
		err = fmt.Errorf("%w; for a column or a file, write @%s", err, text)
	}
	return operand{values: values}, err
}

// producer returns the function that computes and writes the results, provided that
// the operands and the flags go together.
func (e *evaluation) producer() (func(io.Writer) error, error) {
	columns := slices.ContainsFunc(e.operands, func(o operand) bool { return o.column != "" })
	arrays := slices.ContainsFunc(e.operands, func(o operand) bool { return o.array != nil }) || extension(e.out) == ".npy"
	switch {
	case columns && arrays:
		return nil, usageErrorf("columns of a table and arrays cannot be mixed")
	case !columns && e.tableFlag != "":
		return nil, usageErrorf("%s is for a table, but no argument is a column, such as @t", e.tableFlag)
	case e.showInputs && (columns || arrays):
		return nil, usageErrorf("--table is for values on the command line, and results as text")
	case columns:
		return e.writeTable, e.checkTable()
	case arrays:
		return e.writeArray, nil
	}
	count, err := e.countValues()
	return func(w io.Writer) error { return e.writeValues(w, count) }, err
}

// bitSize is the size of the floats in which the function computes.
func (e *evaluation) bitSize() int {
	if e.function.Float32 {
		return 32
	}
	return 64
}
