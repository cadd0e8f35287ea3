package main

import (
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/ogive-go/ogive/internal/catalog"
)

// blockSize is how many results are computed and written at a time.
const blockSize = 4096

// An evaluation is a checked "ogive eval" command line.
type evaluation struct {
	function catalog.Function
	bitSize  int
	inputs   []*sequence // one for each argument
	count    int64       // of results
	table    bool
}

func eval(args []string, stdout, stderr io.Writer) error {
	e, err := parseEvaluation(args)
	if err != nil {
		return err
	}
	nans, err := e.write(stdout)
	if err == nil && nans > 0 {
		fmt.Fprintf(stderr, "ogive: warning: NaN in %d of %d results; %s needs %s\n",
			nans, e.count, e.function.Name, domain(e.function))
	}
	return err
}

func parseEvaluation(args []string) (*evaluation, error) {
	e := &evaluation{bitSize: 64, count: 1}

	// Package flag would take a negative number for an option.
	var words []string
	for _, arg := range args {
		switch {
		case arg == "--table" || arg == "-table":
			e.table = true
		case arg == "--":
		case strings.HasPrefix(arg, "--"):
			return nil, usageErrorf("unknown option %s; eval has only --table", arg)
		default:
			words = append(words, arg)
		}
	}
	if len(words) == 0 {
		return nil, usageErrorf(`eval needs a function and its values, as in "ogive eval ndtri 0.025,0.975"`)
	}

	var err error
	if e.function, err = lookup(words[0]); err != nil {
		return nil, err
	}
	if e.function.Vec32 != nil {
		e.bitSize = 32
	}
	return e, e.parseInputs(words[1:])
}

func (e *evaluation) parseInputs(texts []string) error {
	f := e.function
	if len(texts) > len(f.Args) {
		return usageErrorf("too many arguments for %s; separate the values of one argument by commas, with no spaces", signature(f))
	}
	var counted string // the argument that set e.count
	for i, arg := range f.Args {
		text := fmt.Sprint(arg.Default)
		if i < len(texts) {
			text = texts[i]
		} else if !arg.Optional {
			return usageErrorf("%s needs values for %s", signature(f), arg.Name)
		}
		input, err := parseSequence(text, e.bitSize)
		if err != nil {
			return usageErrorf("argument %s of %s: %w", arg.Name, f.Name, err)
		}
		e.inputs = append(e.inputs, input)

		if input.count == 1 {
			continue
		}
		if e.count != 1 && input.count != e.count {
			return usageErrorf("%s has %d values, but %s has %d; give each argument equally many, or one",
				arg.Name, input.count, counted, e.count)
		}
		e.count, counted = input.count, arg.Name
	}
	return nil
}

// write streams the results to w, and counts the NaNs among them.
func (e *evaluation) write(w io.Writer) (nans int64, err error) {
	in := make([][]float64, len(e.inputs))
	for a, input := range e.inputs {
		in[a] = make([]float64, min(input.count, blockSize))
	}
	results := make([]float64, blockSize)
	var text []byte
	if e.table {
		for _, arg := range e.function.Args {
			text = append(text, arg.Name+"\t"...)
		}
		text = append(text, e.function.Name+"\n"...)
	}

	for done := int64(0); done < e.count; done += blockSize {
		results = results[:min(e.count-done, blockSize)]
		for a, input := range e.inputs {
			if input.count > 1 || done == 0 {
				in[a] = in[a][:min(len(in[a]), len(results))]
				input.read(in[a])
			}
		}
		e.compute(results, in)
		nans += int64(floats.Count(math.IsNaN, results))

		text = e.appendRows(text, results, in)
		if _, err := w.Write(text); err != nil {
			return nans, err
		}
		text = text[:0]
	}
	return nans, nil
}

func (e *evaluation) compute(results []float64, in [][]float64) {
	if e.function.Vec != nil {
		e.function.Vec(results, in...)
		return
	}
	single := make([]float32, len(results))
	for i, v := range in[0] {
		single[i] = float32(v)
	}
	for i, v := range e.function.Vec32(single, single) {
		results[i] = float64(v)
	}
}

func (e *evaluation) appendRows(text []byte, results []float64, in [][]float64) []byte {
	for i, result := range results {
		if e.table {
			for _, values := range in {
				text = append(strconv.AppendFloat(text, values[i%len(values)], 'g', -1, e.bitSize), '\t')
			}
		}
		text = append(strconv.AppendFloat(text, result, 'g', -1, e.bitSize), '\n')
	}
	return text
}
