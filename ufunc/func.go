package ufunc

import (
	"slices"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
)

// A Func is a function or method of package vec, as [Lookup] and [All] return it.
// Its fields describe it; changing them does not change what it computes. It is
// safe to call from many goroutines.
type Func struct {
	Name    string   // as vec exports it: "Ndtri" or "Normal.CDF"
	Aliases []string // its other names, most of them SciPy's
	Args    []Arg    // for a method, its own argument and then its receiver's fields
	Summary string   // one line
	Bound   float64  // the largest error, in ULP of the kernel's type; 0 if exact
	Float32 bool     // the kernel computes in float32

	entry   *binding.Function
	report  *Report
	workers int
}

// An Arg describes one input of a [Func].
type Arg struct {
	Name     string
	Domain   string // for people to read: "[0, 1]", "(0, +Inf)"
	Optional bool   // it may be left out, along with those after it
	Default  float64
}

// Lookup finds a function by its name or an alias, in any case. The error for
// an unknown name suggests the nearest one.
func Lookup(name string) (Func, error) {
	entry, ok := binding.Lookup(name)
	if ok {
		return describe(entry), nil
	}
	// Comparing takes time in proportion to the length, and so long a name is no slip.
	const longestSlip = 64
	if len(name) > longestSlip {
		return Func{}, within("Lookup", errorf(ErrUnknown, "%.*q...", longestSlip, name))
	}
	nearest, _ := catalog.Nearest(name)
	return Func{}, within("Lookup", errorf(ErrUnknown, "%q; the nearest is %s", name, nearest))
}

// All returns every function, family by family.
func All() []Func {
	var all []Func
	for _, entry := range binding.All() {
		all = append(all, describe(entry))
	}
	return all
}

func describe(entry binding.Function) Func {
	args := make([]Arg, len(entry.Args))
	for i, arg := range entry.Args {
		args[i] = Arg{Name: arg.Name, Domain: arg.Domain.String(), Optional: arg.Optional, Default: arg.Default}
	}
	return Func{
		Name: entry.Name, Aliases: slices.Clone(entry.Aliases), Args: args,
		Summary: entry.Summary, Bound: entry.Bound, Float32: entry.Vec32 != nil,
		entry: &entry,
	}
}

// WithReport returns f such that each call overwrites *r with the conditions
// that it met, or with the zero Report if it fails. Calls that run at the same
// time need a Report each. A nil r turns reporting off.
func (f Func) WithReport(r *Report) Func {
	f.report = r
	return f
}

// WithWorkers returns f such that a call works on at most n goroutines, the
// caller's included: with 1 it starts none. The default, which n ≤ 0 restores,
// and the most is GOMAXPROCS.
func (f Func) WithWorkers(n int) Func {
	f.workers = n
	return f
}
