package ogiveexpr_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/array"
	"github.com/apache/arrow-go/v18/arrow/compute"
	"github.com/apache/arrow-go/v18/arrow/compute/exprs"
	"github.com/apache/arrow-go/v18/arrow/memory"
	"github.com/stretchr/testify/require"
	"github.com/substrait-io/substrait-go/v8/expr"

	ogivearrow "github.com/ogive-go/ogive/arrow"
	"github.com/ogive-go/ogive/arrow/ogiveexpr"
	"github.com/ogive-go/ogive/vec"
)

var schema = arrow.NewSchema([]arrow.Field{
	{Name: "t", Type: arrow.PrimitiveTypes.Float64, Nullable: true},
	{Name: "df", Type: arrow.PrimitiveTypes.Int32},
}, nil)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func batchOf(mem memory.Allocator, json string) arrow.RecordBatch {
	batch, _, err := array.RecordFromJSON(mem, schema, strings.NewReader(json))
	return must(batch, err)
}

// Which rows have a one-sided p-value below 0.05?
func ExampleCall() {
	batch := batchOf(memory.DefaultAllocator, `[{"t": 2, "df": 3}, {"t": 2, "df": 30}, {"t": null, "df": 5}]`)
	defer batch.Release()

	ogivearrow.Register(compute.GetFunctionRegistry())
	set := exprs.NewDefaultExtensionSet()
	t := must(exprs.NewFieldRef(compute.FieldRefName("t"), schema, set))
	df := must(exprs.NewFieldRef(compute.FieldRefName("df"), schema, set))
	p := must(ogiveexpr.Call(set, "t.sf", t, df))
	significant := must(exprs.NewScalarCall(set, "less", nil, p, expr.NewPrimitiveLiteral(0.05, false)))

	ctx := exprs.WithExtensionIDSet(context.Background(), set)
	result := must(exprs.ExecuteScalarExpression(ctx, schema, significant, compute.NewDatumWithoutOwning(batch)))
	defer result.Release()
	column := result.(*compute.ArrayDatum).MakeArray()
	defer column.Release()
	fmt.Println(column)
	// Output: [false true (null)]
}

func TestNestedCallsWithAMappingOfTheirOwn(t *testing.T) {
	mem := memory.NewCheckedAllocator(memory.NewGoAllocator())
	defer mem.AssertSize(t, 0)
	batch := batchOf(mem, `[{"t": 2.5, "df": 7}, {"t": null, "df": 5}]`)
	defer batch.Release()

	ogivearrow.Register(compute.GetFunctionRegistry())
	set := exprs.NewExtensionSet(exprs.NewDefaultExtensionSet().GetSubstraitRegistry(), exprs.NewExtensionIDRegistry())
	p := must(ogiveexpr.Call(set, "t.cdf",
		must(exprs.NewFieldRef(compute.FieldRefName("t"), schema, set)),
		must(exprs.NewFieldRef(compute.FieldRefName("df"), schema, set))))
	z := must(ogiveexpr.Call(set, "norm.ppf", p, expr.NewPrimitiveLiteral(int64(100), false)))
	require.True(t, exprs.IsNullable(z.GetType()))

	ctx := exprs.WithExtensionIDSet(compute.WithAllocator(context.Background(), mem), set)
	result := must(exprs.ExecuteScalarExpression(ctx, schema, z, compute.NewDatumWithoutOwning(batch)))
	defer result.Release()
	got := result.(*compute.ArrayDatum).MakeArray().(*array.Float64)
	defer got.Release()

	want := vec.Normal{Mu: vec.Const(100), Sigma: vec.Const(1)}.Quantile(nil, vec.StudentsT{Nu: vec.Const(7)}.CDF(nil, vec.Const(2.5)))
	require.Equal(t, want[0], got.Value(0))
	require.True(t, got.IsNull(1))
}

func TestBadCallsFailWhenBuilt(t *testing.T) {
	set, one := exprs.NewDefaultExtensionSet(), expr.NewPrimitiveLiteral(1.0, false)
	_, err := ogiveexpr.Call(set, "add", one, one)
	require.ErrorIs(t, err, arrow.ErrNotFound)
	_, err = ogiveexpr.Call(set, "t.sf", one)
	require.ErrorIs(t, err, arrow.ErrInvalid)
	_, err = ogiveexpr.Call(set, "norm.sf", one, one, one, one)
	require.ErrorIs(t, err, arrow.ErrInvalid)
	_, err = ogiveexpr.Call(set, "erf", expr.NewPrimitiveLiteral("1", false))
	require.ErrorIs(t, err, arrow.ErrNotImplemented)
}
