package ogivearrow

import (
	"context"
	"slices"
	"sync"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/compute/exec"

	"github.com/ogive-go/ogive/ufunc"
)

// blockRows is long enough to hide the cost of a call, and short enough for the
// working columns to stay in the second-level cache.
const blockRows = 16384

// A workspace is the working memory of one call, whatever its length.
type workspace struct {
	columns [][]float64 // for the arguments that cannot be read where they lie
	inputs  []ufunc.Array
	packing packing
}

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

// evaluate fills in the values of out, whose validity bitmap Arrow has made.
func evaluate(ctx context.Context, f ufunc.Func, args []exec.ExecValue, out *exec.ArraySpan) error {
	w := workspaces.Get().(*workspace)
	defer workspaces.Put(w)
	w.inputs = slices.Grow(w.inputs[:0], len(args))[:len(args)]
	defer clear(w.inputs) // or the pool would keep the caller's buffers alive

	if out.Type.ID() == arrow.FLOAT32 {
		return evaluateBlocks[float32](ctx, f, args, out, w)
	}
	return evaluateBlocks[float64](ctx, f, args, out, w)
}

func evaluateBlocks[T float](ctx context.Context, f ufunc.Func, args []exec.ExecValue, out *exec.ArraySpan, w *workspace) error {
	results := exec.GetSpanValues[T](out, 1)
	for start := 0; start < len(results); start += blockRows {
		block := results[start:min(start+blockRows, len(results))]
		w.packing.plan(out.Buffers[0].Buf, int(out.Offset)+start, len(block))
		if w.packing.valid > 0 {
			for i := range args {
				w.inputs[i] = w.input(i, &args[i], start)
			}
			if err := f.CallInto(ctx, ufunc.Of(block[:w.packing.valid]), w.inputs...); err != nil {
				return err
			}
		}
		unpack(&w.packing, block)
	}
	return nil
}

// input returns the valid rows of the i-th argument, in the block that begins at start.
func (w *workspace) input(i int, arg *exec.ExecValue, start int) ufunc.Array {
	if arg.IsScalar() {
		var span exec.ArraySpan
		span.FillFromScalar(arg.Scalar)
		value := w.column(i)[:1]
		packAny(&packing{valid: 1}, value, &span, 0)
		return ufunc.Array{Float64: value}
	}

	span, valid := &arg.Array, w.packing.valid
	if len(w.packing.holes) == 0 {
		switch span.Type.ID() {
		case arrow.FLOAT64:
			return ufunc.Of(exec.GetSpanValues[float64](span, 1)[start : start+valid])
		case arrow.FLOAT32:
			return ufunc.Of(exec.GetSpanValues[float32](span, 1)[start : start+valid])
		}
	}
	column := w.column(i)[:valid]
	packAny(&w.packing, column, span, start)
	return ufunc.Of(column)
}

func (w *workspace) column(i int) []float64 {
	for len(w.columns) <= i {
		w.columns = append(w.columns, make([]float64, blockRows))
	}
	return w.columns[i]
}

// packAny packs the block of span that begins at start. The null type has no
// valid row, and so does not get here.
func packAny(p *packing, dst []float64, span *exec.ArraySpan, start int) {
	switch span.Type.ID() {
	case arrow.FLOAT64:
		pack(p, dst, exec.GetSpanValues[float64](span, 1)[start:])
	case arrow.FLOAT32:
		pack(p, dst, exec.GetSpanValues[float32](span, 1)[start:])
	case arrow.INT8:
		pack(p, dst, exec.GetSpanValues[int8](span, 1)[start:])
	case arrow.INT16:
		pack(p, dst, exec.GetSpanValues[int16](span, 1)[start:])
	case arrow.INT32:
		pack(p, dst, exec.GetSpanValues[int32](span, 1)[start:])
	case arrow.INT64:
		pack(p, dst, exec.GetSpanValues[int64](span, 1)[start:])
	case arrow.UINT8:
		pack(p, dst, exec.GetSpanValues[uint8](span, 1)[start:])
	case arrow.UINT16:
		pack(p, dst, exec.GetSpanValues[uint16](span, 1)[start:])
	case arrow.UINT32:
		pack(p, dst, exec.GetSpanValues[uint32](span, 1)[start:])
	case arrow.UINT64:
		pack(p, dst, exec.GetSpanValues[uint64](span, 1)[start:])
	}
}
