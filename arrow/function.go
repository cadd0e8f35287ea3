package ogivearrow

import (
	"fmt"
	"slices"
	"strings"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/compute"
	"github.com/apache/arrow-go/v18/arrow/compute/exec"

	"github.com/ogive-go/ogive/ufunc"
)

// newFunction describes f to Arrow. One kernel takes every mix of types, so Arrow
// casts nothing: a cast would copy a whole column, and refuse integers above 2⁵³.
func newFunction(name string, f ufunc.Func) compute.Function {
	var required, optional []string
	for _, arg := range f.Args {
		if arg.Optional {
			optional = append(optional, fmt.Sprintf("%s=%g", arg.Name, arg.Default))
		} else {
			required = append(required, arg.Name)
		}
	}
	arity := compute.Arity{NArgs: len(required), IsVarArgs: len(optional) > 0}
	doc := compute.FunctionDoc{Summary: f.Summary, ArgNames: required}
	inputs := slices.Repeat([]exec.InputType{exec.NewMatchedInput(number{})}, len(required))
	if arity.IsVarArgs {
		// Arrow allows one name for all the arguments that may be left out.
		doc.ArgNames = append(required, strings.Join(optional, ", "))
	}

	output := exec.NewComputedOutputType(func(_ *exec.KernelCtx, types []arrow.DataType) (arrow.DataType, error) {
		// Arrow's arities have no upper limit.
		if len(types) > len(f.Args) {
			return nil, fmt.Errorf("%w: function '%s' accepts at most %d arguments but %d passed",
				arrow.ErrInvalid, name, len(f.Args), len(types))
		}
		return resultType(f, types), nil
	})

	// The engine that calls decides how many cores to use.
	serial := f.WithWorkers(1)
	kernel := func(ctx *exec.KernelCtx, in *exec.ExecSpan, out *exec.ExecResult) error {
		return evaluate(ctx.Ctx, serial, in.Values, out)
	}

	function := compute.NewScalarFunction(name, arity, doc)
	signature := &exec.KernelSignature{InputTypes: inputs, OutType: output, IsVarArgs: arity.IsVarArgs}
	if err := function.AddKernel(exec.NewScalarKernelWithSig(signature, kernel, nil)); err != nil {
		panic(err) // the inputs were made from the arity, so they cannot disagree
	}
	return inlineFunction{function}
}

func resultType(f ufunc.Func, args []arrow.DataType) arrow.DataType {
	isOther := func(t arrow.DataType) bool { return t.ID() != arrow.FLOAT32 }
	if f.Float32 || !slices.ContainsFunc(args, isOther) {
		return arrow.PrimitiveTypes.Float32
	}
	return arrow.PrimitiveTypes.Float64
}

// number matches the types that an argument may have.
type number struct{}

func (number) String() string { return "float64, float32, integer or null" }

func (number) Matches(t arrow.DataType) bool {
	id := t.ID()
	return id == arrow.FLOAT64 || id == arrow.FLOAT32 || arrow.IsInteger(id) || id == arrow.NULL
}

func (number) Equals(other exec.TypeMatcher) bool { return other == number{} }
