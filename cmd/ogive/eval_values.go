package main

import (
	"context"
	"io"
	"strconv"

	"github.com/ogive-go/ogive/ufunc"
)

// blockSize is how many results are computed and written at a time.
const blockSize = 4096

// countValues returns how many results the values on the command line give.
func (e *evaluation) countValues() (int64, error) {
	count, counted := int64(1), ""
	for i, o := range e.operands {
		if o.values.count == 1 {
			continue
		}
		name := e.function.Args[i].Name
		if count != 1 && o.values.count != count {
			return 0, usageErrorf("%s has %d values, but %s has %d; give each argument equally many, or one",
				name, o.values.count, counted, count)
		}
		count, counted = o.values.count, name
	}
	return count, nil
}

// writeValues streams the results for the values on the command line.
func (e *evaluation) writeValues(w io.Writer, count int64) error {
	in := make([][]float64, len(e.operands))
	for a, o := range e.operands {
		in[a] = make([]float64, min(o.values.count, blockSize))
	}
	results := make([]float64, blockSize)
	var text []byte
	if e.showInputs {
		for _, arg := range e.function.Args {
			text = append(text, arg.Name+"\t"...)
		}
		text = append(text, e.function.Name+"\n"...)
	}

	for done := int64(0); done < count; done += blockSize {
		results = results[:min(count-done, blockSize)]
		for a, o := range e.operands {
			if o.values.count > 1 || done == 0 {
				in[a] = in[a][:min(len(in[a]), len(results))]
				o.values.read(in[a])
			}
		}
		if _, err := e.compute(results, in); err != nil {
			return err
		}
		text = e.appendRows(text, results, in)
		if _, err := w.Write(text); err != nil {
			return err
		}
		text = text[:0]
	}
	return nil
}

// compute fills a block of results, and keeps count for the warning.
func (e *evaluation) compute(results []float64, in [][]float64) (outsideDomain ufunc.Tally, err error) {
	arrays := make([]ufunc.Array, len(in))
	for a, values := range in {
		arrays[a] = ufunc.Of(values)
	}
	var report ufunc.Report
	err = e.function.WithReport(&report).CallInto(context.Background(), ufunc.Of(results), arrays...)
	e.tally.add(len(results), report.Domain, arrays)
	return report.Domain, err
}

func (e *evaluation) appendRows(text []byte, results []float64, in [][]float64) []byte {
	for i, result := range results {
		if e.showInputs {
			for _, values := range in {
				text = append(strconv.AppendFloat(text, values[i%len(values)], 'g', -1, e.bitSize()), '\t')
			}
		}
		text = append(strconv.AppendFloat(text, result, 'g', -1, e.bitSize()), '\n')
	}
	return text
}
