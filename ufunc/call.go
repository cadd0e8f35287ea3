package ufunc

import (
	"context"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
)

// maxInputs is the most arguments that a function has.
const maxInputs = 4

// maxResultBytes turns an absurd broadcast into an error. Go cannot recover from
// an allocation that fails.
const maxResultBytes = min(1<<40, math.MaxInt)

// Call evaluates f on the inputs, one for each of f.Args, and returns a new array
// of their broadcast shape: in C order, with no offset and nil strides.
//
// The result is float32 if f.Float32 is set or all inputs are float32, and
// otherwise float64. Beside an input with axes, those with none do not count, so
// a [Scalar] parameter leaves float32 data float32; its value is not rounded.
//
// A result of more than 1 TiB is refused. A smaller one that exceeds the
// machine's memory ends the program, as any allocation does; [Func.CallInto]
// leaves that decision to the caller.
func (f Func) Call(ctx context.Context, in ...Array) (Array, error) {
	if err := f.admit(ctx, in); err != nil {
		return Array{}, err
	}
	out, err := newResult(f.entry, in)
	if err != nil {
		return Array{}, within(f.entry.Name, err)
	}
	if err := f.evaluate(ctx, &out, in); err != nil {
		return Array{}, err
	}
	return out, nil
}

// CallInto evaluates f on the inputs and stores the results in out, which may be
// of either type. The inputs must broadcast to its shape, and its elements must
// all lie at different positions.
//
// Every error but one leaves out untouched. If ctx ends while the work is under
// way, CallInto stops its workers and returns ctx.Err(), and each element of out
// has either its old value or its result.
func (f Func) CallInto(ctx context.Context, out Array, in ...Array) error {
	if err := f.admit(ctx, in); err != nil {
		return err
	}
	if err := checkOutput(f.entry, &out, in); err != nil {
		return within(f.entry.Name, err)
	}
	return f.evaluate(ctx, &out, in)
}

// admit starts a call, with the checks that do not involve the output.
func (f *Func) admit(ctx context.Context, in []Array) error {
	if f.report != nil {
		*f.report = Report{}
	}
	if f.entry == nil {
		return within("Call", errorf(ErrUnknown, "this Func is not from Lookup or All"))
	}
	args := f.entry.Args
	if len(in) > len(args) || len(in) < len(args) && !args[len(in)].Optional {
		return within(f.entry.Name, errorf(ErrArgs, "got %d for (%s)", len(in), argumentList(args)))
	}
	for i := range in {
		if err := in[i].check(args[i].Name); err != nil {
			return within(f.entry.Name, err)
		}
	}
	return ctx.Err()
}

// argumentList returns, for example, "x, mu=0, sigma=1".
func argumentList(args []catalog.Arg) string {
	words := make([]string, len(args))
	for i, arg := range args {
		words[i] = arg.Name
		if arg.Optional {
			words[i] += "=" + strconv.FormatFloat(arg.Default, 'g', -1, 64)
		}
	}
	return strings.Join(words, ", ")
}

func newResult(entry *binding.Function, in []Array) (Array, error) {
	shape, err := broadcast(entry.Args, in)
	if err != nil {
		return Array{}, err
	}
	size, err := sizeOf("the result", shape)
	if err != nil {
		return Array{}, err
	}
	narrow, width := entry.Vec32 != nil || allFloat32(in, len(shape) > 0), 8
	if narrow {
		width = 4
	}
	switch {
	case size > maxResultBytes/width:
		return Array{}, errorf(ErrSize, "the result has shape %s, which takes more than %d bytes", tuple(shape), maxResultBytes)
	case narrow:
		return Array{Float32: make([]float32, size), Shape: shape}, nil
	}
	return Array{Float64: make([]float64, size), Shape: shape}, nil
}

func allFloat32(in []Array, exceptScalars bool) bool {
	return !slices.ContainsFunc(in, func(a Array) bool {
		return !a.isFloat32() && (len(a.Shape) > 0 || !exceptScalars)
	})
}

// broadcast returns the shape that the inputs have together.
func broadcast(args []catalog.Arg, in []Array) ([]int, error) {
	rank := 0
	for i, a := range in {
		rank = max(rank, len(a.Shape))
		for j, b := range in[:i] {
			if !compatible(a.Shape, b.Shape) {
				return nil, errorf(ErrShape, "%s has shape %s and %s has shape %s, which do not broadcast",
					args[j].Name, tuple(b.Shape), args[i].Name, tuple(a.Shape))
			}
		}
	}
	shape := slices.Repeat([]int{1}, rank)
	for _, a := range in {
		for k, length := range a.Shape {
			if length != 1 {
				shape[rank-len(a.Shape)+k] = length
			}
		}
	}
	return shape, nil
}

func compatible(a, b []int) bool {
	for k := range min(len(a), len(b)) {
		if m, n := a[len(a)-1-k], b[len(b)-1-k]; m != n && m != 1 && n != 1 {
			return false
		}
	}
	return true
}

func broadcastsTo(shape, target []int) bool {
	missing := len(target) - len(shape)
	return missing >= 0 && slices.EqualFunc(shape, target[missing:], func(m, n int) bool { return m == n || m == 1 })
}

func checkOutput(entry *binding.Function, out *Array, in []Array) error {
	if err := out.check("the output"); err != nil {
		return err
	}
	for i := range in {
		if !broadcastsTo(in[i].Shape, out.Shape) {
			return errorf(ErrShape, "%s has shape %s, which does not broadcast to the output's shape %s",
				entry.Args[i].Name, tuple(in[i].Shape), tuple(out.Shape))
		}
	}
	if mayOverlapItself(out) {
		return errorf(ErrLayout, "the output, with shape %s and strides %s, may hold two elements at one position",
			tuple(out.Shape), tuple(out.Strides))
	}
	return nil
}

// evaluate runs a call that has passed its checks.
func (f *Func) evaluate(ctx context.Context, out *Array, in []Array) error {
	switch {
	case slices.Contains(out.Shape, 0):
		return nil
	case f.entry.Vec32 != nil:
		return float32Engine.run(ctx, f, out, in)
	}
	return float64Engine.run(ctx, f, out, in)
}
