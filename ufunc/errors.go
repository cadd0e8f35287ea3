package ufunc

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// The kinds of refusal, for use with [errors.Is].
var (
	// ErrUnknown means that no function has the name.
	ErrUnknown = errors.New("unknown function")
	// ErrArgs means too few or too many inputs.
	ErrArgs = errors.New("wrong number of inputs")
	// ErrShape means a negative length, or shapes that do not broadcast.
	ErrShape = errors.New("bad shape")
	// ErrLayout means an array that leaves its buffer or is otherwise malformed,
	// an output that overlaps itself, or an array that gonum cannot view.
	ErrLayout = errors.New("bad layout")
	// ErrSize means more elements than an int can count, or than a call will allocate.
	ErrSize = errors.New("too large")
)

func errorf(kind error, format string, args ...any) error {
	return fmt.Errorf("%w: %s", kind, fmt.Sprintf(format, args...))
}

// within names the operation that failed.
func within(operation string, err error) error {
	return fmt.Errorf("ufunc: %s: %w", operation, err)
}

// tuple writes a shape or strides as "(2, 3)".
func tuple(values []int) string {
	words := make([]string, len(values))
	for i, v := range values {
		words[i] = strconv.Itoa(v)
	}
	return "(" + strings.Join(words, ", ") + ")"
}
