package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/ogive-go/ogive/cmd/ogive/internal/npy"
	"github.com/ogive-go/ogive/ufunc"
)

// maxExpansion is the most elements that a range or broadcasting may ask for beyond
// what the files hold. Arrays lie in memory, and a slip should not exhaust it.
const maxExpansion = 1 << 27

// writeArray writes the results for arrays, as an .npy file or as text.
func (e *evaluation) writeArray(w io.Writer) error {
	in := make([]ufunc.Array, len(e.operands))
	for a, o := range e.operands {
		var err error
		if in[a], err = o.load(); err != nil {
			return err
		}
	}
	if err := checkExpansion(in); err != nil {
		return err
	}
	var report ufunc.Report
	results, err := e.function.WithReport(&report).Call(context.Background(), in...)
	if err != nil {
		return err
	}
	e.tally.add(length(results), report.Domain, in)
	if len(report.Domain.First) > 0 {
		e.tally.firstPlace = fmt.Sprintf(", first at index %v", report.Domain.First)
	}
	if extension(e.out) == ".npy" {
		return npy.Write(w, results)
	}
	return writeLines(w, results)
}

func (o operand) load() (ufunc.Array, error) {
	if o.values == nil {
		return o.array.read()
	}
	if o.values.count > maxExpansion {
		return ufunc.Array{}, usageErrorf("%d values are too many for an array; the limit is %d", o.values.count, maxExpansion)
	}
	values := make([]float64, o.values.count)
	o.values.read(values)
	if len(values) == 1 {
		return ufunc.Scalar(values[0]), nil
	}
	return ufunc.Of(values), nil
}

func checkExpansion(in []ufunc.Array) error {
	var lengths []int // of the result's axes, from the last
	allowed := maxExpansion
	for _, a := range in {
		allowed = max(allowed, length(a))
		for i, n := range slices.Backward(a.Shape) {
			if axis := len(a.Shape) - 1 - i; axis == len(lengths) {
				lengths = append(lengths, n)
			} else if lengths[axis] == 1 {
				lengths[axis] = n
			}
		}
	}
	count := 1.0
	for _, n := range lengths {
		count *= float64(n)
	}
	if count > float64(allowed) {
		slices.Reverse(lengths)
		return fmt.Errorf("the arrays broadcast to the shape %v, which is over the limit of %d elements", lengths, allowed)
	}
	return nil
}

func length(a ufunc.Array) int { return len(a.Float64) + len(a.Float32) }

// writeLines writes one element a line.
func writeLines(w io.Writer, a ufunc.Array) error {
	lines := bufio.NewWriter(w)
	for i := range length(a) {
		line := lines.AvailableBuffer()
		if a.Float32 != nil {
			line = strconv.AppendFloat(line, float64(a.Float32[i]), 'g', -1, 32)
		} else {
			line = strconv.AppendFloat(line, a.Float64[i], 'g', -1, 64)
		}
		if _, err := lines.Write(append(line, '\n')); err != nil {
			return err
		}
	}
	return lines.Flush()
}
