// Package ogiveexpr puts Ogive's functions in the Substrait expressions that
// arrow-go's package compute/exprs evaluates. It stands apart from ogivearrow so
// that other programs do not compile Substrait.
package ogiveexpr

import (
	"fmt"
	"slices"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/compute"
	"github.com/apache/arrow-go/v18/arrow/compute/exprs"
	"github.com/substrait-io/substrait-go/v8/expr"
	"github.com/substrait-io/substrait-go/v8/extensions"
	"github.com/substrait-io/substrait-go/v8/types"

	ogivearrow "github.com/ogive-go/ogive/arrow"
)

const urn = "extension:ogive-go:functions"

// own holds Ogive's functions alone.
var own = compute.NewRegistry()

// Arrow's default mapping has no lock, so it is completed before anything can read it.
func init() {
	ogivearrow.Register(own)
	for _, name := range own.GetFunctionNames() {
		mapToArrow(exprs.DefaultExtensionIDRegistry, name)
	}
}

// Call returns the expression that applies the named function to args. Evaluate
// it with set in the context ([exprs.WithExtensionIDSet]), and with a function
// registry that [ogivearrow.Register] has filled.
//
// Like arrow-go's own builders, Call changes set, so it must not run beside any
// other use of it.
func Call(set exprs.ExtensionIDSet, name string, args ...expr.Expression) (expr.Expression, error) {
	function, ok := own.GetFunction(name)
	if !ok {
		return nil, fmt.Errorf("%w: Ogive has no function '%s'", arrow.ErrNotFound, name)
	}
	result, err := resultType(set, function, args)
	if err != nil {
		return nil, err
	}
	operands := make([]types.FuncArg, len(args))
	for i, arg := range args {
		operands[i] = arg
	}
	variant := extensions.NewScalarFuncVariant(mapToArrow(set.GetArrowRegistry(), name))
	return expr.NewCustomScalarFunc(set.GetSubstraitRegistry(), variant, result, nil, operands...)
}

// resultType checks the arguments as a call would, and asks the kernel what it returns.
func resultType(set exprs.ExtensionIDSet, function compute.Function, args []expr.Expression) (types.Type, error) {
	argTypes, nullable := make([]arrow.DataType, len(args)), make([]bool, len(args))
	for i, arg := range args {
		var err error
		if argTypes[i], nullable[i], err = exprs.FromSubstraitType(arg.GetType(), set); err != nil {
			return nil, err
		}
	}
	kernel, err := function.DispatchBest(argTypes...)
	if err != nil {
		return nil, err
	}
	result, err := kernel.GetSig().OutType.Resolve(nil, argTypes)
	if err != nil {
		return nil, err
	}
	return exprs.ToSubstraitType(result, slices.Contains(nullable, true), set)
}

// mapToArrow makes sure that mapping knows the named function, and returns its Substrait ID.
func mapToArrow(mapping *exprs.ExtensionIDRegistry, name string) extensions.ID {
	id := extensions.ID{URN: urn, Name: name}
	// This fails only if the ID is there already, and then writes nothing.
	_ = mapping.AddSubstraitScalarToArrow(id,
		func(_ *expr.ScalarFunction, args []compute.Datum) (string, []compute.Datum, compute.FunctionOptions, error) {
			return name, args, nil, nil
		})
	return id
}
