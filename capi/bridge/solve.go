//go:build cgo

package main

import (
	"errors"

	"github.com/ogive-go/ogive/capi/internal/dcdflib"
	"github.com/ogive-go/ogive/cdflib"
)

// solve runs a routine on C's arguments. It reads only the given quantities and
// writes only the unknown ones, so a caller may share the former or leave the
// latter unset.
func solve(r *dcdflib.Routine, which *int32, quantities []*float64) (status int, bound float64) {
	if which == nil {
		return -1, 0
	}
	unknown := int(*which)
	var values dcdflib.Values
	for i, q := range r.Quantities {
		if quantities[i] == nil {
			return -(i + 2), 0
		}
		if q.Which != unknown {
			values[i] = *quantities[i]
		}
	}
	if err := r.Solve(unknown, &values); err != nil {
		fault := &cdflib.Error{Status: cdflib.StatusFailed}
		errors.As(err, &fault)
		return fault.Status, fault.Bound
	}
	for i, q := range r.Quantities {
		if q.Which == unknown {
			*quantities[i] = values[i]
		}
	}
	return 0, 0
}
