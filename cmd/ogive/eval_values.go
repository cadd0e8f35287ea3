package main

import (
	"io"

	"github.com/ogive-go/ogive/cmd/ogive/internal/formula"
	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
)

// blockSize is how many results are computed and written at a time.
const blockSize = 4096

// countValues returns how many results the values on the command line give.
func (t *target) countValues() (int64, error) {
	count, counted := int64(1), ""
	for _, o := range t.operands {
		if o.values.count == 1 {
			continue
		}
		if count != 1 && o.values.count != count {
			return 0, usageErrorf("%s has %d values, but %s has %d; give each argument equally many, or one",
				o.name, o.values.count, counted, count)
		}
		count, counted = o.values.count, o.name
	}
	return count, nil
}

// writeValues streams the results for the values on the command line.
func (e *evaluation) writeValues(w io.Writer, count int64) error {
	t := e.targets[0]
	evaluator := formula.NewEvaluator(t.expr, &e.findings)
	in := make([]formula.Vector, len(t.operands))
	for a, o := range t.operands {
		in[a].Values = make([]float64, min(o.values.count, blockSize))
	}
	results := make([]float64, blockSize)
	var text []byte
	if e.showInputs {
		for _, o := range t.operands {
			text = append(text, o.name+"\t"...)
		}
		text = append(text, t.name+"\n"...)
	}

	for done := int64(0); done < count; done += blockSize {
		results = results[:min(count-done, blockSize)]
		for a, o := range t.operands {
			if o.values.count > 1 || done == 0 {
				in[a].Values = in[a].Values[:min(len(in[a].Values), len(results))]
				in[a].Outliers = o.values.read(in[a].Values)
			}
		}
		if err := evaluator.Run(results, in, func(i int) int64 { return done + int64(i) }); err != nil {
			return err
		}
		text = e.appendRows(text, results, in, t.bitSize())
		if _, err := w.Write(text); err != nil {
			return err
		}
		text = text[:0]
	}
	return nil
}

func (e *evaluation) appendRows(text []byte, results []float64, in []formula.Vector, bitSize int) []byte {
	for i, result := range results {
		if e.showInputs {
			for _, input := range in {
				text = append(numeral.AppendResult(text, input.Values[i%len(input.Values)], bitSize), '\t')
			}
		}
		text = append(numeral.AppendResult(text, result, bitSize), '\n')
	}
	return text
}
