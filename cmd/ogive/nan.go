package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/ufunc"
)

// A nanTally counts the results that are NaN though no input was.
type nanTally struct {
	results, nans int64
	firstPlace    string    // as the warning puts it: ", first on line 7"
	firstInputs   []float64 // one for each argument
}

// add counts the results of a call on the given arrays.
func (t *nanTally) add(results int, nans ufunc.Tally, in []ufunc.Array) {
	if t.nans == 0 && nans.Count > 0 {
		for _, a := range in {
			t.firstInputs = append(t.firstInputs, broadcastElement(a, nans.First))
		}
	}
	t.results += int64(results)
	t.nans += int64(nans.Count)
}

// broadcastElement returns the element of a that goes into the result with the index.
func broadcastElement(a ufunc.Array, index []int) float64 {
	index = index[len(index)-len(a.Shape):]
	at, stride := a.Offset, 1
	for axis, length := range slices.Backward(a.Shape) {
		if a.Strides != nil {
			stride = a.Strides[axis]
		}
		at += index[axis] % length * stride
		stride *= length
	}
	if a.Float32 != nil {
		return float64(a.Float32[at])
	}
	return a.Float64[at]
}

// warning gives the count, and the cause of the first.
func (t *nanTally) warning(f ufunc.Func) string {
	count := fmt.Sprintf("NaN in %d of %d results%s", t.nans, t.results, t.firstPlace)
	entry, _ := catalog.Lookup(f.Name)
	var given []string
	for i, v := range t.firstInputs {
		if !entry.Args[i].Admits(v) {
			return fmt.Sprintf("%s; %s needs %s", count, f.Name, domain(f))
		}
		given = append(given, f.Args[i].Name+" = "+strconv.FormatFloat(v, 'g', -1, 64))
	}
	inputs := strings.Join(given, ", ")
	if entry.IsSolver() {
		return fmt.Sprintf("%s; %s has no solution for %s: it seeks the %s", count, f.Name, inputs, f.Summary)
	}
	return fmt.Sprintf("%s; %s has no value for %s", count, f.Name, inputs)
}
