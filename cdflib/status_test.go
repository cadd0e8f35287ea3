package cdflib

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var inf, nan = math.Inf(1), math.NaN()

// fails asserts that a Solve has the status and the bound, and changes no field.
func (r routine) fails(t *testing.T, which int, args []float64, status int, bound float64) {
	t.Helper()
	name := fmt.Sprint(r.name, " which ", which, args)
	got, err := r.solve(which, args)
	var failure *Error
	if !assert.ErrorAs(t, err, &failure, name) {
		return
	}
	assert.Equal(t, status, failure.Status, name)
	assert.Equal(t, bound, failure.Bound, name)
	assert.Equal(t, r.name, failure.Routine)
	assert.ErrorIs(t, err, []error{ErrArgument, ErrBelow, ErrAbove, ErrProbabilities, ErrComplements}[max(status, 0)], name)
	assert.Equal(t, fmt.Sprint(args), fmt.Sprint(got), name)
}

// with returns the typical arguments after p and q.
func (r routine) with(p, q float64) []float64 { return append([]float64{p, q}, r.typical...) }

func TestWhichOutOfRange(t *testing.T) {
	for _, r := range routines {
		r.fails(t, 0, r.with(0.5, 0.5), -1, 1)
		r.fails(t, r.lastWhich()+1, r.with(0.5, 0.5), -1, float64(r.lastWhich()))
	}
}

func TestBadProbabilities(t *testing.T) {
	for _, r := range routines {
		for which := 2; which <= r.lastWhich(); which++ {
			r.fails(t, which, r.with(-0.1, 0.5), -2, 0)
			r.fails(t, which, r.with(nan, 0.5), -2, 0)
			r.fails(t, which, r.with(1.1, 0.5), -2, 1)
			if slices.Contains([]string{"cdfnor", "cdft", "cdftnc"}, r.name) {
				r.fails(t, which, r.with(0, 1), -2, 0)
			}
			if r.noncentral() {
				r.fails(t, which, r.with(1, 0), -2, 1)
				r.fails(t, which, r.with(1, 0.5), -2, 1)
				continue
			}
			if r.name != "cdfbet" && r.name != "cdfbin" {
				r.fails(t, which, r.with(1, 0), -3, 0)
			}
			r.fails(t, which, r.with(0.5, -0.1), -3, 0)
			r.fails(t, which, r.with(0.5, 1.1), -3, 1)
			r.fails(t, which, r.with(0.5, 0.5+1e-14), StatusProbabilities, 1)
		}
	}
}

func TestArgumentsOutOfRange(t *testing.T) {
	type limits map[float64]float64 // from a value to the limit that it breaks
	const huge = math.MaxFloat64
	var (
		share    = limits{-0.1: 0, 1.1: 1, nan: 0}
		positive = limits{-1: 0, 0: 0, 1e-101: 1e-100, inf: huge, nan: 0}
		nu       = limits{-1: 0, 0: 0, 1e-101: 1e-100, nan: 0}
		point    = limits{-1: 0, nan: 0}
		events   = limits{-1: 0, inf: huge, nan: 0}
		finite   = limits{-inf: -huge, inf: huge, nan: -huge}
		squares  = limits{-1: 0, 2e24: 1e24, nan: 0}
	)
	want := map[string][]limits{
		"cdfbet": {share, share, positive, positive},
		"cdfbin": {{-1: 0, nan: 0}, {-1: 0, 0: 0, inf: huge, nan: 0}, share, share},
		"cdfchi": {point, positive},
		"cdfchn": {point, positive, squares},
		"cdff":   {point, positive, positive},
		"cdffnc": {point, positive, positive, squares},
		"cdfgam": {point, positive, positive},
		"cdfnbn": {events, events, share, share},
		"cdfnor": {finite, finite, positive},
		"cdfpoi": {events, events},
		"cdft":   {{nan: -inf}, nu},
		"cdftnc": {{nan: -inf}, nu, {-2e12: -1e12, 2e12: 1e12}},
	}
	for _, r := range routines {
		for i := 2; i < len(r.which); i++ {
			for v, bound := range want[r.name][i-2] {
				for which := 1; which <= r.lastWhich(); which++ {
					if which != r.which[i] {
						r.fails(t, which, replaced(r.with(0.5, 0.5), i, v), -(i + 2), bound)
					}
				}
			}
		}
	}
	cdfbin.fails(t, 1, []float64{0, 0, 6, 5, 0.5, 0.5}, -4, 5)
}

func TestComplementsMustSumToOne(t *testing.T) {
	cdfbet.fails(t, 1, []float64{0, 0, 0.3, 0.6, 2, 3}, StatusComplements, 1)
	cdfbin.fails(t, 2, []float64{0.5, 0.5, 2, 5, 0.3, 0.8}, StatusComplements, 1)
	cdfnbn.fails(t, 3, []float64{0.5, 0.5, 2, 5, 0.3, 0}, StatusComplements, 1)
}

func TestAnswersOutsideTheRange(t *testing.T) {
	for _, c := range []struct {
		routine routine
		which   int
		args    []float64
		status  int
		bound   float64
	}{
		{cdfbet, 3, []float64{1, 1e-200, 0.5, 0.5, 9, 2}, StatusBelow, 1e-100},
		{cdfbet, 3, []float64{0.5, 0.5, 1, 1e-200, 9, 2}, StatusAbove, 1e100},
		{cdfbet, 4, []float64{1e-200, 1, 0.5, 0.5, 2, 9}, StatusBelow, 1e-100},
		{cdfbet, 4, []float64{1, 0, 0.5, 0.5, 2, 9}, StatusAbove, 1e100},
		{cdfbet, 3, []float64{0.999, 0.001, 0, 1, 9, 3.5}, StatusBelow, 1e-100},
		{cdfbin, 2, []float64{0.3, 0.7, 9, 1, 0.25, 0.75}, StatusBelow, 0},
		{cdfbin, 2, []float64{0.01, 0.99, 9, 3, 0.5, 0.5}, StatusBelow, 0},
		{cdfbin, 2, []float64{0.5, 0.5, 9, 1e200, 0.5, 0.5}, StatusAbove, 1e100},
		{cdfbin, 3, []float64{1, 1e-200, 0, 9, 0.5, 0.5}, StatusBelow, 1e-100},
		{cdfbin, 3, []float64{0.5, 0.5, 3, 9, 1, 0}, StatusBelow, 3},
		{cdfbin, 3, []float64{0.5, 0.5, 3, 9, 1e-200, 1}, StatusAbove, 1e100},
		{cdfbin, 3, []float64{0.5, 0.5, 3, 9, 0, 1}, StatusAbove, 1e100},
		{cdfbin, 4, []float64{0.5, 0.5, 3, 3, 9, 9}, StatusAbove, 1},
		{cdfchi, 2, []float64{0.5, 0.5, 9, 1e200}, StatusAbove, 1e100},
		{cdfchi, 3, []float64{0.5, 0.5, 0, 9}, StatusBelow, 1e-100},
		{cdfchi, 3, []float64{0, 1, 2, 9}, StatusAbove, 1e100},
		{cdfchn, 2, []float64{0.5, 0.5, 9, 1e200, 1}, StatusAbove, 1e100},
		{cdfchn, 3, []float64{0.9, 0.1, 1, 9, 20}, StatusBelow, 1e-100},
		{cdfchn, 3, []float64{0.5, 0.5, 1e200, 9, 1}, StatusAbove, 1e100},
		{cdfchn, 4, []float64{0.9, 0.1, 1, 3, 9}, StatusBelow, 0},
		{cdfchn, 4, []float64{0.5, 0.5, 1e30, 3, 9}, StatusAbove, 1e24},
		{cdfchn, 4, []float64{0.5, 0.5, 1e300, 1e100, 9}, StatusAbove, 1e24},
		{cdff, 3, []float64{0.01, 0.99, 2, 9, 1000}, StatusAbove, 1e100},
		{cdff, 2, []float64{1, 1e-200, 9, 2, 2}, StatusAbove, 1e100},
		{cdff, 3, []float64{1, 1e-200, 2, 9, 5}, StatusBelow, 1e-100},
		{cdff, 3, []float64{0.01, 0.99, 2, 9, 5}, StatusAbove, 1e100},
		{cdff, 4, []float64{1e-200, 1, 2, 5, 9}, StatusBelow, 1e-100},
		{cdff, 4, []float64{0.99, 0.01, 2, 5, 9}, StatusAbove, 1e100},
		{cdffnc, 2, []float64{1, 1e-200, 9, 2, 2, 1}, StatusAbove, 1e100},
		{cdffnc, 3, []float64{0.01, 0.99, 2, 9, 5, 1}, StatusBelow, 1e-100},
		{cdffnc, 4, []float64{0.99, 0.01, 2, 5, 9, 1}, StatusAbove, 1e100},
		{cdffnc, 5, []float64{0.99, 0.01, 1, 3, 5, 9}, StatusBelow, 0},
		{cdffnc, 5, []float64{0.5, 0.5, 1e30, 3, 5, 9}, StatusAbove, 1e24},
		{cdfgam, 2, []float64{0.5, 0.5, 9, 100, 1e-100}, StatusAbove, 1e100},
		{cdfgam, 3, []float64{1, 1e-200, 1, 9, 1}, StatusBelow, 1e-100},
		{cdfgam, 3, []float64{0.5, 0.5, 1e200, 9, 1e200}, StatusAbove, 1e100},
		{cdfgam, 4, []float64{1e-200, 1, 1, 1, 9}, StatusBelow, 1e-100},
		{cdfgam, 4, []float64{0.5, 0.5, 0, 1, 9}, StatusAbove, 1e100},
		{cdfnbn, 2, []float64{0.01, 0.99, 9, 2, 0.5, 0.5}, StatusBelow, 0},
		{cdfnbn, 2, []float64{0.5, 0.5, 9, 2, 1e-200, 1}, StatusAbove, 1e100},
		{cdfnbn, 3, []float64{1, 1e-200, 2, 9, 0.5, 0.5}, StatusBelow, 1e-100},
		{cdfnbn, 3, []float64{0.5, 0.5, 2, 9, 1, 0}, StatusAbove, 1e100},
		{cdfnbn, 2, []float64{0.3, 0.7, 9, 0, 0.25, 0.75}, StatusBelow, 0},
		{cdfnbn, 4, []float64{0.3, 0.7, 3, 0, 9, 9}, StatusBelow, 0},
		{cdfnor, 2, []float64{0.01, 0.99, 9, 0, 1e100}, StatusBelow, -1e100},
		{cdfnor, 3, []float64{0.01, 0.99, 0, 9, 1e100}, StatusAbove, 1e100},
		{cdfnor, 4, []float64{0.1, 0.9, 1, 0, 9}, StatusBelow, 1e-100},
		{cdfnor, 4, []float64{0.5, 0.5, 1, 0, 9}, StatusAbove, 1e100},
		{cdfpoi, 2, []float64{0.01, 0.99, 9, 1}, StatusBelow, 0},
		{cdfpoi, 2, []float64{0.5, 0.5, 9, 1e200}, StatusAbove, 1e100},
		{cdfpoi, 2, []float64{0.3, 0.7, 9, 0}, StatusBelow, 0},
		{cdfpoi, 3, []float64{0, 1, 2, 9}, StatusAbove, 1e100},
		{cdft, 2, []float64{1e-200, 1, 9, 1}, StatusBelow, -1e100},
		{cdft, 2, []float64{1, 1e-200, 9, 1}, StatusAbove, 1e100},
		{cdft, 3, []float64{0.4, 0.6, 1, 9}, StatusBelow, 1e-100},
		{cdft, 3, []float64{0.5, 0.5, 1, 9}, StatusBelow, 1e-100},
		{cdft, 3, []float64{0.01, 0.99, -1, 9}, StatusAbove, 1e100},
		{cdftnc, 2, []float64{1e-200, 1, 9, 1, 1}, StatusBelow, -1e100},
		{cdftnc, 3, []float64{0.01, 0.99, 2, 9, 1}, StatusBelow, 1e-100},
		{cdftnc, 3, []float64{0.99, 0.01, 2, 9, 1}, StatusAbove, 1e100},
		{cdftnc, 4, []float64{0.5, 0.5, -1e20, 3, 9}, StatusBelow, -1e12},
		{cdftnc, 4, []float64{0.5, 0.5, 1e20, 3, 9}, StatusAbove, 1e12},
	} {
		c.routine.fails(t, c.which, c.args, c.status, c.bound)
	}
}

func TestMessages(t *testing.T) {
	for want, args := range map[string][]float64{
		"cdfbin: pr is -1, below its limit of 0":          {0.5, 0.5, 0, 5, -1, 0.5},
		"cdfbin: p is 2, above its limit of 1":            {2, 0.5, 0, 5, 0.5, 0.5},
		"cdfbin: xn must not be 0":                        {0.5, 0.5, 0, 0, 0.5, 0.5},
		"cdfbin: ompr must not be NaN":                    {0.5, 0.5, 0, 5, 0.5, nan},
		"cdfbin: p + q is 0.5, but must be 1":             {0.5, 0, 0, 5, 0.5, 0.5},
		"cdfbin: pr + ompr is 0.25, but must be 1":        {0.5, 0.5, 0, 5, 0.25, 0},
		"cdfbin: s has no solution: it would lie below 0": {0.01, 0.99, 0, 5, 0.5, 0.5},
	} {
		_, err := cdfbin.solve(2, args)
		assert.EqualError(t, err, want)
	}
}

// Whatever passes the checks gets a number, or is told which way the answer lies.
func TestExtremeArgumentsGetAnAnswerOrADirection(t *testing.T) {
	values := []float64{0, 1e-300, 1e-100, 1e-9, 0.5, 1, 3, 1e9, 1e100, 1e300, math.MaxFloat64, inf, -1, -1e100, -inf}
	small := []float64{0, 5e-324, 1e-200, 1e-9, 0.3, 0.5}
	draws := 1000
	if testing.Short() {
		draws = 50
	}
	random := rand.New(rand.NewPCG(1, 2))
	for _, r := range routines {
		for range draws {
			args := make([]float64, len(r.which))
			for i := range args {
				args[i] = values[random.IntN(len(values))]
				if i > 0 && r.which[i] == r.which[i-1] {
					v, j := small[random.IntN(len(small))], random.IntN(2)
					args[i-j], args[i-1+j] = v, 1-v
				}
			}
			which := 1 + random.IntN(r.lastWhich())
			got, err := r.solve(which, args)
			require.NotErrorIs(t, err, ErrFailed, "which %d %v", which, args)
			require.False(t, slices.ContainsFunc(got, math.IsNaN), "%s which %d %v", r.name, which, args)
		}
	}
}
