package cdflib

import (
	"math"
	"slices"

	"github.com/ogive-go/ogive/internal/search"
)

// Positive parameters start at least, and answers end at ±most.
const (
	least = 1e-100
	most  = 1e100
)

// A domain is the range of an argument.
type domain struct {
	lo, hi   float64
	positive bool // 0 is left out
}

var (
	unit         = domain{0, 1, false}
	positiveUnit = domain{0, 1, true}
	parameter    = domain{least, math.MaxFloat64, true}
	degreesOfT   = domain{least, math.Inf(1), true}
	count        = domain{0, math.MaxFloat64, false}
	location     = domain{-math.MaxFloat64, math.MaxFloat64, false}
	halfLine     = domain{0, math.Inf(1), false}
	line         = domain{math.Inf(-1), math.Inf(1), false}
	lambda       = domain{0, search.MostLambda, false}
	delta        = domain{-search.MostDelta, search.MostDelta, false}
)

// broken returns the limit that v breaks, if any. NaN breaks the lower one.
func (d domain) broken(v float64) (limit float64, ok bool) {
	switch {
	case d.positive && !(v > 0):
		return 0, true
	case !(v >= d.lo):
		return d.lo, true
	}
	return d.hi, v > d.hi
}

// An argument is a field of a routine.
type argument struct {
	name   string
	field  *float64
	which  int // the which that makes it the unknown
	domain domain
}

// A call is one Solve of a routine.
type call struct {
	routine string
	which   int
	args    []argument // in DCDFLIB's order, from p on
}

// check returns the first fault in the given arguments, in DCDFLIB's order.
func (c call) check() error {
	choices := domain{lo: 1, hi: float64(c.args[len(c.args)-1].which)}
	if limit, ok := choices.broken(float64(c.which)); ok {
		return &Error{c.routine, "which", float64(c.which), -1, limit}
	}
	args := c.args
	if c.ignoresQ() {
		args = slices.Clone(args)
		q := c.given().q
		args[1] = argument{"q", &q, 1, line}
		if *args[0].field == 1 {
			return &Error{c.routine, "p", 1, -2, 1}
		}
	}
	for i, arg := range args {
		if limit, ok := arg.domain.broken(*arg.field); ok && arg.which != c.which {
			return &Error{c.routine, arg.name, *arg.field, -(i + 2), limit}
		}
	}
	// Two arguments that are solved for together are complements.
	for i, second := range args[1:] {
		first := args[i]
		if first.which != second.which || first.which == c.which || complements(*first.field, *second.field) {
			continue
		}
		status := StatusComplements
		if i == 0 {
			status = StatusProbabilities
		}
		return &Error{c.routine, first.name + " + " + second.name, *first.field + *second.field, status, 1}
	}
	return nil
}

// ignoresQ reports whether the routine is noncentral, which its last argument
// shows, and is given a q that is not the complement of p. Callers often pass 0.
func (c call) ignoresQ() bool {
	p, q := *c.args[0].field, *c.args[1].field
	usable := complements(p, q) && (q > 0 && q <= 1 || q == 0 && p == 1)
	return c.args[len(c.args)-1].name == "pnonc" && c.which != 1 && !usable
}

// given returns p and q.
func (c call) given() pair {
	p, q := *c.args[0].field, *c.args[1].field
	if c.ignoresQ() {
		return pair{p, 1 - p}
	}
	return pair{p, q}
}

// complements reports whether p + q is 1, to within 3ε.
func complements(p, q float64) bool { return math.Abs(p+q-1) <= 3*0x1p-52 }

// unknown returns the index of the first argument that is solved for.
func (c call) unknown() int {
	i := 0
	for c.args[i].which != c.which {
		i++
	}
	return i
}

// set stores the answer, with its complement if it has one, provided that it lies
// in the search range.
func (c call) set(answer ...float64) error {
	args := c.args[c.unknown():]
	lo, hi := max(args[0].domain.lo, -most), min(args[0].domain.hi, most)
	switch {
	case math.IsNaN(answer[0]):
		return c.fail(StatusFailed, 0)
	case answer[0] < lo:
		return c.fail(StatusBelow, lo)
	case answer[0] > hi:
		return c.fail(StatusAbove, hi)
	}
	for i, v := range answer {
		*args[i].field = v
	}
	return nil
}

// search solves a problem within the search range, and stores the answer.
func (c call) search(problem search.Problem, curve search.Curve) error {
	return c.setRoot(problem.Within(least, most).Solve(curve))
}

// setRoot stores a root, if it was found.
func (c call) setRoot(root search.Root) error {
	switch root.Outcome {
	case search.Below:
		return c.fail(StatusBelow, root.Value)
	case search.Above:
		return c.fail(StatusAbove, root.Value)
	}
	return c.set(root.Value)
}

// fail returns the error for an unknown that has no answer.
func (c call) fail(status int, bound float64) error {
	return &Error{Routine: c.routine, Argument: c.args[c.unknown()].name, Status: status, Bound: bound}
}
