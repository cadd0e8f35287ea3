package main

import (
	"fmt"
	"math"
	"strings"

	"github.com/ogive-go/ogive/internal/catalog"
)

// list joins an item for each argument.
func list(args []catalog.Arg, separator string, item func(i int, arg catalog.Arg) string) string {
	items := make([]string, len(args))
	for i, arg := range args {
		items[i] = item(i, arg)
	}
	return strings.Join(items, separator)
}

// A function spells an entry in Go.
type function struct{ catalog.Function }

func (f function) IsMethod() bool { return f.Relation == catalog.IsMethod }

// own returns the arguments that are not a receiver's fields.
func (f function) own() []catalog.Arg {
	if f.IsMethod() {
		return f.Args[:len(f.Args)-len(f.Of.Fields)]
	}
	return f.Args
}

func (f function) GoName() string { return f.Name[strings.Index(f.Name, ".")+1:] }

func (f function) Parameters() string {
	return list(f.own(), ", ", func(_ int, arg catalog.Arg) string { return arg.Name })
}

// Inputs lists all the arguments, with a prefix on each field.
func (f function) Inputs(separator, prefix string) string {
	return list(f.Args, separator, func(i int, arg catalog.Arg) string {
		if i < len(f.own()) {
			return arg.Name
		}
		return prefix + arg.FieldName()
	})
}

func (f function) AsmCall() string {
	name, args := f.KernelCall(strings.Fields(f.Inputs(" ", "d.")))
	return fmt.Sprintf("asm.%s(dst, %s)", name, strings.Join(args, ", "))
}

// CallIn calls the function of a package on the elements of a slice named in.
func (f function) CallIn(pkg, dst string) string {
	args := list(f.own(), ", ", func(i int, _ catalog.Arg) string { return fmt.Sprintf("in[%d]", i) })
	if f.IsMethod() {
		pkg = distribution{f.Of}.Literal(pkg, len(f.own()))
	}
	return fmt.Sprintf("%s.%s(%s%s)", pkg, f.GoName(), dst, args)
}

func (f function) DomainText() string {
	text := list(f.own(), ", ", func(_ int, arg catalog.Arg) string { return arg.InWords() })
	if f.Joint.Words != "" && !f.IsMethod() { // the fields' comments have a method's
		text += ", with " + f.Joint.Words
	}
	return text + ". " + f.Proviso
}

func (f function) BoundText() string {
	switch {
	case f.Bound == 0:
		return "exact" + string(f.Conditioning)
	case f.Float32:
		return fmt.Sprintf("%g ULP of float32%s", f.Bound, f.Conditioning)
	}
	return fmt.Sprintf("%g ULP%s", f.Bound, f.Conditioning)
}

// A distribution spells a type in Go.
type distribution struct{ *catalog.Distribution }

// Literal takes the fields from a slice named in, from index first on.
func (d distribution) Literal(pkg string, first int) string {
	field := func(i int, arg catalog.Arg) string { return fmt.Sprintf("%s: in[%d]", arg.FieldName(), first+i) }
	return fmt.Sprintf("%s.%s{%s}", pkg, d.Name, list(d.Fields, ", ", field))
}

// ParameterSlices cuts a broadcast input for each field from a slice named p.
func (d distribution) ParameterSlices() string {
	return list(d.Fields, ", ", func(i int, _ catalog.Arg) string { return fmt.Sprintf("p[%d:%d]", i, i+1) })
}

// PreparedMethods gives vec's constant for each method of a Prepared.
func (distribution) PreparedMethods() map[string]string {
	return map[string]string{
		"CDF": "cdf", "Survival": "survival", "LogCDF": "logCDF", "LogSurvival": "logSurvival",
		"Quantile": "quantile", "InvSurvival": "invSurvival",
	}
}

// Traits gives the fields of vec's family that say how to build the tables.
func (d distribution) Traits() string {
	switch {
	case d.Discrete:
		return ", isDiscrete: true"
	case d.Cost == catalog.Formula:
		return "" // its own kernels are as fast as a table
	}
	traits := fmt.Sprintf(", bound: %g", d.Bound)
	if d.Support.Hi == 1 {
		traits += ", endsAtOne: true"
	}
	if math.IsInf(d.ClosedAt, 1) {
		traits += ", closedAt: infinity"
	} else if d.ClosedAt != 0 {
		traits += fmt.Sprintf(", closedAt: %g", d.ClosedAt)
	}
	if d.ClosedLogs {
		traits += ", closedLogs: true"
	}
	return traits
}
