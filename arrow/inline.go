package ogivearrow

import (
	"context"
	"slices"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/compute"
	"github.com/apache/arrow-go/v18/arrow/compute/exec"
)

// An inlineFunction runs Arrow's executor on the caller's goroutine. Arrow would
// start a new one for each call, which has to grow a stack for vec's working
// columns, and may wake on a core whose cache holds none of the data.
type inlineFunction struct{ *compute.ScalarFunction }

func (f inlineFunction) Execute(ctx context.Context, options compute.FunctionOptions, args ...compute.Datum) (compute.Datum, error) {
	// Without a contiguous result the executor sends pieces, and needs someone to receive them.
	isNoValue := func(arg compute.Datum) bool { return !compute.DatumIsValue(arg) }
	if !compute.GetExecCtx(ctx).PreallocContiguous || slices.ContainsFunc(args, isNoValue) {
		return f.ScalarFunction.Execute(ctx, options, args...)
	}

	batch := compute.ExecBatch{Values: args, Len: 1}
	types, chunked := make([]arrow.DataType, len(args)), false
	for i, arg := range slices.Backward(args) { // the executor compares lengths with the first column's
		types[i] = arg.(compute.ArrayLikeDatum).Type()
		chunked = chunked || arg.Kind() == compute.KindChunked
		if arg.Kind() != compute.KindScalar {
			batch.Len = arg.Len()
		}
	}
	kernel, err := f.DispatchBest(types...)
	if err != nil {
		return nil, err
	}
	executor := compute.NewScalarExecutor()
	err = executor.Init(&exec.KernelCtx{Ctx: ctx, Kernel: kernel}, exec.KernelInitArgs{Kernel: kernel, Inputs: types})
	if err != nil {
		return nil, err
	}

	result := make(chan compute.Datum, 1)
	if err := executor.Execute(ctx, &batch, result); err != nil {
		return nil, err
	}
	close(result)
	// The work is done, and an ended context would now make the executor drop it unreleased.
	return executor.WrapResults(context.WithoutCancel(ctx), result, chunked), nil
}
