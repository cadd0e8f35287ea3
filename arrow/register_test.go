package ogivearrow_test

import (
	"math/rand/v2"
	"testing"

	"github.com/apache/arrow-go/v18/arrow/compute"
	"github.com/stretchr/testify/require"

	ogivearrow "github.com/ogive-go/ogive/arrow"
	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/vec"
)

func TestEveryNameGivesVecsBits(t *testing.T) {
	const rows = 12
	ctx, random := checked(t), rand.New(rand.NewPCG(1, 2))
	for _, f := range binding.All() {
		valid := validity(random, rows, 0.25)
		var columns [][]float64
		var args []compute.Datum
		for _, arg := range f.Args {
			column := uniform(random, rows, arg.Usual.Lo, arg.Usual.Hi)
			if arg.Whole {
				column = convert[float64](convert[int64](column))
			}
			columns, args = append(columns, column), append(args, compute.NewDatum(arrayOf(column, valid)))
		}
		for _, name := range append([]string{f.Name}, f.Aliases...) {
			t.Run(name, func(t *testing.T) {
				if got := call(ctx, t, name, args...); f.Vec32 != nil {
					requireRows(t, f.Vec32(nil, convert[float32](columns[0])), valid, got)
				} else {
					requireRows(t, f.Vec(nil, columns...), valid, got)
				}
				function, _ := compute.GetExecCtx(ctx).Registry.GetFunction(name)
				require.NoError(t, function.Validate())
			})
		}
	}
}

func TestLowerCaseNames(t *testing.T) {
	ctx := checked(t)
	requireRows(t, vec.Ndtri(nil, vec.Const(0.3)), nil, call(ctx, t, "ndtri", datumOf(0.3)))
	_, found := compute.GetExecCtx(ctx).Registry.GetFunction("gamma.cdf")
	require.False(t, found, "its third argument would not be SciPy's")
}

func TestRegisterReplacesNothing(t *testing.T) {
	parent := compute.NewRegistry()
	child := compute.NewChildRegistry(parent)
	erf := compute.NewScalarFunction("erf", compute.Unary(), compute.EmptyFuncDoc)
	parent.AddFunction(erf, false)

	for _, registry := range []compute.FunctionRegistry{child, child, parent, parent} {
		require.Equal(t, []string{"erf"}, ogivearrow.Register(registry))
		holder, _ := registry.GetFunction("erf")
		require.Same(t, erf, holder)
		_, found := registry.GetFunction("Erf")
		require.True(t, found)
	}
}

func TestNoNameIsABuiltIn(t *testing.T) {
	require.Empty(t, ogivearrow.Register(compute.NewChildRegistry(compute.GetFunctionRegistry())))
}
