package cdflib

import (
	"errors"
	"fmt"
)

// DCDFLIB's positive status codes. The status −i means that argument i is out of
// range, counting which as 1, P as 2, and so on.
const (
	StatusBelow         = 1  // the answer lies below the search range
	StatusAbove         = 2  // the answer lies above the search range
	StatusProbabilities = 3  // P + Q is not 1
	StatusComplements   = 4  // X + Y or Pr + Ompr is not 1
	StatusFailed        = 10 // the distribution function has no value for these arguments
)

// The kinds of [Error], for [errors.Is].
var (
	ErrArgument      = errors.New("cdflib: an argument is out of range")
	ErrBelow         = errors.New("cdflib: the answer lies below the search range")
	ErrAbove         = errors.New("cdflib: the answer lies above the search range")
	ErrProbabilities = errors.New("cdflib: p + q is not 1")
	ErrComplements   = errors.New("cdflib: x + y or pr + ompr is not 1")
	ErrFailed        = errors.New("cdflib: the distribution function has no value")
)

// An Error tells why a Solve failed.
type Error struct {
	Routine  string  // DCDFLIB's name for it, such as "cdfbin"
	Argument string  // the argument at fault or the unknown, such as "xn" or "p + q"
	Value    float64 // its value, unless it is the unknown
	Status   int     // DCDFLIB's status
	Bound    float64 // the limit that was broken, or the end of the search range
}

// Error returns a message that names the routine, the argument and the limit.
func (e *Error) Error() string {
	var fault string
	switch {
	case e.Status == StatusBelow:
		fault = fmt.Sprintf("has no solution: it would lie below %g", e.Bound)
	case e.Status == StatusAbove:
		fault = fmt.Sprintf("has no solution: it would lie above %g", e.Bound)
	case e.Status == StatusFailed:
		fault = "cannot be computed for these arguments"
	case e.Status > 0:
		fault = fmt.Sprintf("is %g, but must be 1", e.Value)
	case e.Value < e.Bound:
		fault = fmt.Sprintf("is %g, below its limit of %g", e.Value, e.Bound)
	case e.Value > e.Bound:
		fault = fmt.Sprintf("is %g, above its limit of %g", e.Value, e.Bound)
	default:
		fault = fmt.Sprintf("must not be %g", e.Value)
	}
	return fmt.Sprintf("%s: %s %s", e.Routine, e.Argument, fault)
}

// Unwrap returns the kind of the error, such as [ErrAbove].
func (e *Error) Unwrap() error {
	switch e.Status {
	case StatusBelow:
		return ErrBelow
	case StatusAbove:
		return ErrAbove
	case StatusProbabilities:
		return ErrProbabilities
	case StatusComplements:
		return ErrComplements
	case StatusFailed:
		return ErrFailed
	}
	return ErrArgument
}
