package main

import (
	"bufio"
	"fmt"
	"io"

	"github.com/ogive-go/ogive/cmd/ogive/internal/formula"
	"github.com/ogive-go/ogive/cmd/ogive/internal/npy"
	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
	"github.com/ogive-go/ogive/ufunc"
)

// arrayBatch is how many elements are computed at a time. It is enough for ufunc to
// share a costly function among the cores.
const arrayBatch = 1 << 15

// writeArray writes the results for arrays, as an .npy file or as text.
func (e *evaluation) writeArray(w io.Writer) error {
	t := e.targets[0]
	arrays := make([]loadedArray, len(t.operands))
	for a, o := range t.operands {
		var err error
		if arrays[a], err = o.load(); err != nil {
			return err
		}
	}
	results, err := newResults(arrays, t.bitSize() == 32)
	if err != nil {
		return err
	}
	if len(results.Shape) > 0 {
		e.place = func(rank int64) string { return fmt.Sprintf(", first at index %v", indexOf(int(rank), results.Shape)) }
	}
	if err := e.fillArray(results, t.expr, arrays); err != nil {
		return err
	}
	if extension(e.out) == ".npy" {
		return npy.Write(w, results)
	}
	return writeLines(w, results)
}

func (e *evaluation) fillArray(results ufunc.Array, x *formula.Expr, arrays []loadedArray) error {
	evaluator := formula.NewEvaluator(x, &e.findings)
	evaluator.Float32 = results.Float32 != nil
	in := make([]formula.Vector, len(arrays))
	count := length(results)
	batch := make([]float64, min(count, arrayBatch))
	for done := 0; done < count; done += arrayBatch {
		batch = batch[:min(count-done, arrayBatch)]
		for a := range arrays {
			arrays[a].gather(&in[a], results.Shape, done, len(batch))
		}
		if err := evaluator.Run(batch, in, func(i int) int64 { return int64(done + i) }); err != nil {
			return err
		}
		if results.Float32 == nil {
			copy(results.Float64[done:], batch)
			continue
		}
		for i, v := range batch {
			results.Float32[done+i] = float32(v)
		}
	}
	return nil
}

func (o operand) load() (loadedArray, error) {
	if o.values == nil {
		a, err := o.array.read()
		return loadedArray{Array: a, name: o.array.path}, err
	}
	if o.values.count > maxExpansion {
		return loadedArray{}, usageErrorf("%d values are too many for an array; the limit is %d", o.values.count, maxExpansion)
	}
	v := o.values.vector(o.values.count)
	if len(v.Values) == 1 {
		return loadedArray{ufunc.Scalar(v.Values[0]), o.name, v.Outliers}, nil
	}
	return loadedArray{ufunc.Of(v.Values), o.name, v.Outliers}, nil
}

func length(a ufunc.Array) int { return len(a.Float64) + len(a.Float32) }

// writeLines writes one element a line.
func writeLines(w io.Writer, a ufunc.Array) error {
	lines := bufio.NewWriter(w)
	for i := range length(a) {
		line := lines.AvailableBuffer()
		if a.Float32 != nil {
			line = numeral.AppendResult(line, float64(a.Float32[i]), 32)
		} else {
			line = numeral.AppendResult(line, a.Float64[i], 64)
		}
		if _, err := lines.Write(append(line, '\n')); err != nil {
			return err
		}
	}
	return lines.Flush()
}
