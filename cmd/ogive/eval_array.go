package main

import (
	"fmt"
	"io"
	"runtime/debug"

	"github.com/ogive-go/ogive/cmd/ogive/internal/formula"
	"github.com/ogive-go/ogive/cmd/ogive/internal/npy"
	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
)

// arrayBatch is how many elements are computed at a time. It is enough for ufunc to
// share a costly function among the cores.
const arrayBatch = 1 << 15

// writeArray streams the results for arrays, as an .npy file or as text. Of the inputs, it
// holds at most limit bytes in memory.
func (e *evaluation) writeArray(w io.Writer, limit float64) error {
	t := e.targets[0]
	var arrays []*arrayInput
	for _, o := range t.operands {
		a, err := o.openAsArray()
		if err != nil {
			return err
		}
		defer a.close()
		arrays = append(arrays, a)
	}
	results, count, err := broadcast(arrays)
	if err != nil {
		return err
	}
	results.Float32 = results.Float32 || t.bitSize() == 32
	asText := extension(e.out) != ".npy"
	if results.Fortran, err = needsFortran(arrays, count, asText, limit); err != nil {
		return err
	}
	if len(results.Shape) > 0 {
		e.place = func(rank int64) string { return fmt.Sprintf(", first at index %v", indexOf(int(rank), results)) }
	}

	// Garbage would otherwise pile up to the size of what is held.
	if before := debug.SetMemoryLimit(-1); before > maxHeap {
		debug.SetMemoryLimit(maxHeap)
		defer debug.SetMemoryLimit(before)
	}
	for _, a := range arrays {
		if !a.streams(count, results.Fortran) {
			if err := a.hold(); err != nil {
				return err
			}
		}
	}
	write, err := resultWriter(w, results, asText)
	if err != nil {
		return err
	}
	return e.streamResults(write, arrays, results, count)
}

func (e *evaluation) streamResults(write func([]float64) error, arrays []*arrayInput, results npy.Layout, count int) error {
	evaluator := formula.NewEvaluator(e.targets[0].expr, &e.findings)
	evaluator.Float32 = results.Float32
	in := make([]formula.Vector, len(arrays))
	batch := make([]float64, min(count, arrayBatch))
	for done := 0; done < count; done += arrayBatch {
		batch = batch[:min(count-done, arrayBatch)]
		for i, a := range arrays {
			if err := a.gather(&in[i], results, done, len(batch)); err != nil {
				return err
			}
		}
		if err := evaluator.Run(batch, in, func(i int) int64 { return int64(done + i) }); err != nil {
			return err
		}
		if err := write(batch); err != nil {
			return err
		}
	}
	return nil
}

// resultWriter returns a function that writes the next results. Text has one a line.
func resultWriter(w io.Writer, results npy.Layout, asText bool) (func([]float64) error, error) {
	if !asText {
		file, err := npy.NewWriter(w, results)
		return file.Write, err
	}
	bitSize := 64
	if results.Float32 {
		bitSize = 32
	}
	var lines []byte
	return func(batch []float64) error {
		lines = lines[:0]
		for _, v := range batch {
			if results.Float32 {
				v = float64(float32(v))
			}
			lines = append(numeral.AppendResult(lines, v, bitSize), '\n')
		}
		_, err := w.Write(lines)
		return err
	}, nil
}
