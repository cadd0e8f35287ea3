package conformance_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/conformance/reference"
)

type table struct{ measured, special []reference.Row }

// tables keeps what has been read, as reading takes longer than the tests.
var tables = map[string]table{}

func tableOf(t *testing.T, f binding.Function) table {
	t.Helper()
	found, ok := tables[f.Name]
	if ok {
		return found
	}
	rows, err := reference.Load(f.Name, formatOf(f))
	require.NoError(t, err)
	for _, row := range rows {
		if row.Exact() {
			found.special = append(found.special, row)
		} else {
			found.measured = append(found.measured, row)
		}
	}
	tables[f.Name] = found
	return found
}

// thinned returns all rows or, with -short, fewer the more f costs.
func thinned(f binding.Function, rows []reference.Row) []reference.Row {
	if !testing.Short() {
		return rows
	}
	var kept []reference.Row
	for i := 0; i < len(rows); i += thinning(f) {
		kept = append(kept, rows[i])
	}
	return kept
}

func TestEveryFunctionHasReferenceRows(t *testing.T) {
	require.NotEmpty(t, distinctFunctions())
	for _, f := range distinctFunctions() {
		t.Run(f.Name, func(t *testing.T) {
			rows := tableOf(t, f)
			ordinary := rows.measured
			if profileOf(t, f).isWhole() {
				require.Empty(t, rows.measured, "a whole number allows no error")
				ordinary = slices.DeleteFunc(slices.Clone(rows.special), func(row reference.Row) bool { return math.IsNaN(row.Want) })
			}
			require.GreaterOrEqual(t, len(ordinary), 500)
			assert.Len(t, ordinary[0].Args, len(f.Args))
			for j, arg := range f.Args {
				hasNaN := func(row reference.Row) bool { return math.IsNaN(row.Args[j]) }
				assert.True(t, slices.ContainsFunc(rows.special, hasNaN), "no row has NaN for %s", arg.Name)
			}
		})
	}
}

func TestErrorBounds(t *testing.T) {
	for _, f := range distinctFunctions() {
		rows := thinned(f, tableOf(t, f).measured)
		if len(rows) == 0 {
			continue // every row is exact
		}
		eachSubject(t, f, func(t *testing.T, s subject) {
			got := s.eval(reference.Columns(rows)...)
			worst, i := worstOf(len(rows), func(i int) float64 { return rows[i].Error(got[i]) })
			t.Logf("worst of %d rows: %.3f ULP at %v", len(rows), worst, rows[i].Args)
			assert.LessOrEqual(t, worst, f.Bound, "%s%v = %v, want %v", f.Name, rows[i].Args, got[i], rows[i].Want)
		})
	}
}

// The exact rows are the special values, and all of a discrete quantile's.
func TestExactValues(t *testing.T) {
	for _, f := range distinctFunctions() {
		eachSubject(t, f, func(t *testing.T, s subject) {
			rows := thinned(f, tableOf(t, f).special)
			for i, got := range s.eval(reference.Columns(rows)...) {
				assert.Zero(t, rows[i].Error(got), "%s%v = %v, want %v", f.Name, rows[i].Args, got, rows[i].Want)
			}
		})
	}
}
