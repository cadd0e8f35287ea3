//go:build linux

package test

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/ogive-go/ogive/cdflib"
)

// A routine is one of the twelve. The library's own table is not used, so that it is checked.
type routine struct {
	name      string
	lastWhich int
	typical   any // valid but for P and Q
}

var routines = []routine{
	{"cdfbet", 4, cdflib.Beta{X: 0.25, Y: 0.75, A: 2, B: 3.5}},
	{"cdfbin", 4, cdflib.Binomial{S: 3.5, XN: 12.25, Pr: 0.25, Ompr: 0.75}},
	{"cdfchi", 3, cdflib.ChiSquared{X: 2, DF: 3.5}},
	{"cdfchn", 4, cdflib.NoncentralChiSquared{X: 4, DF: 3.5, PNonc: 2}},
	{"cdff", 4, cdflib.F{F: 3, DFN: 4, DFD: 9}},
	{"cdffnc", 5, cdflib.NoncentralF{F: 3, DFN: 4, DFD: 9, PNonc: 2}},
	{"cdfgam", 4, cdflib.Gamma{X: 2, Shape: 3.5, Scale: 1.5}},
	{"cdfnbn", 4, cdflib.NegativeBinomial{S: 3.5, XN: 2.5, Pr: 0.25, Ompr: 0.75}},
	{"cdfnor", 4, cdflib.Normal{X: 2, Mean: -1, SD: 4}},
	{"cdfpoi", 3, cdflib.Poisson{S: 3.5, XLam: 5}},
	{"cdft", 3, cdflib.StudentsT{T: 1.5, DF: 4}},
	{"cdftnc", 4, cdflib.NoncentralT{T: 3, DF: 4, PNonc: 1}},
}

// spellings end a routine's name in C and in Fortran.
var spellings = []string{"", "_"}

func fields(v reflect.Value) []float64 {
	values := make([]float64, v.NumField())
	for i := range values {
		values[i] = v.Field(i).Float()
	}
	return values
}

// solve returns package cdflib's answer.
func (r routine) solve(which int, given []float64) (after []float64, status int, bound float64) {
	d := reflect.New(reflect.TypeOf(r.typical))
	for i, v := range given {
		d.Elem().Field(i).SetFloat(v)
	}
	method := d.MethodByName("Solve")
	err, _ := method.Call([]reflect.Value{reflect.ValueOf(which).Convert(method.Type().In(0))})[0].Interface().(error)
	fault := new(cdflib.Error)
	errors.As(err, &fault)
	return fields(d.Elem()), fault.Status, fault.Bound
}

// problems returns a consistent set of quantities, and variations that lead to each status.
func (r routine) problems() [][]float64 {
	consistent, _, _ := r.solve(1, fields(reflect.ValueOf(r.typical)))
	all := [][]float64{consistent}
	for _, tails := range [][]float64{{1e-200, 1}, {1, 1e-200}, {0.01, 0.99}, {0.999, 0.001}} {
		all = append(all, append(tails, consistent[2:]...))
	}
	for i := range consistent {
		for _, v := range []float64{-1, 0, 0.125, math.Inf(1), math.NaN()} {
			varied := slices.Clone(consistent)
			varied[i] = v
			all = append(all, varied)
		}
	}
	return all
}

func TestRoutinesGiveCdflibsAnswersAndStatuses(t *testing.T) {
	var cases strings.Builder
	calls, statuses := 0, map[int]bool{}
	for _, r := range routines {
		whiches := []int{math.MinInt32, -1, 0, r.lastWhich + 1, math.MaxInt32}
		for which := 1; which <= r.lastWhich; which++ {
			whiches = append(whiches, which)
		}
		for _, which := range whiches {
			solved := false
			for _, given := range r.problems() {
				after, status, bound := r.solve(which, given)
				fmt.Fprint(&cases, r.name, spellings[calls%2], " ", which, len(given))
				writeNumbers(&cases, slices.Concat(given, after, []float64{float64(status), bound})...)
				calls, statuses[status], solved = calls+1, true, solved || status == 0
			}
			assert.Equal(t, 1 <= which && which <= r.lastWhich, solved, "%s with which %d", r.name, which)
		}
	}
	// No arguments are known to give status 10.
	for status := -7; status <= cdflib.StatusComplements; status++ {
		assert.True(t, statuses[status], "no call has status %d", status)
	}
	bothWays(t, "routines.c", func(t *testing.T, program string) {
		assert.Equal(t, fmt.Sprintln(calls, "calls"), run(t, cases.String(), program))
	})
}

func TestCumRoutinesGiveCdflibsTails(t *testing.T) {
	var cases strings.Builder
	calls := 0
	for _, r := range routines {
		for _, given := range r.problems() {
			// These two have no parameters of location or scale.
			count := len(given) - 2
			switch r.name {
			case "cdfgam":
				count, given[4] = 2, 1
			case "cdfnor":
				count, given[3], given[4] = 1, 0, 1
			}
			after, status, _ := r.solve(1, given)
			if status != 0 {
				continue
			}
			for _, spelling := range spellings {
				fmt.Fprint(&cases, "cum", r.name[3:], spelling, " 0 ", count)
				writeNumbers(&cases, slices.Concat(given[2:2+count], given[2:2+count], after[:2])...)
				calls++
			}
		}
	}
	bothWays(t, "routines.c", func(t *testing.T, program string) {
		assert.Equal(t, fmt.Sprintln(calls, "calls"), run(t, cases.String(), program))
	})
}

func TestRoutinesYieldToAProgramsOwn(t *testing.T) {
	bothWays(t, "own_dcdflib.c", func(t *testing.T, program string) { assert.Empty(t, run(t, "", program)) })
}
