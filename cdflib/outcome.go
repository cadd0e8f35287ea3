package cdflib

import "slices"

// An outcome is the status and the bound from a routine of package asm, which holds all the rules.
type outcome struct{ status, bound float64 }

// An argument is a field of a routine.
type argument struct {
	name  string
	value float64
	which int // the which that makes it the unknown
}

// explain names what is at fault. The arguments are in DCDFLIB's order, from p on.
func (o outcome) explain(routine string, which int, args []argument) error {
	e := &Error{Routine: routine, Status: int(o.status), Bound: o.bound}
	sum := func(first int) (string, float64) {
		return args[first].name + " + " + args[first+1].name, args[first].value + args[first+1].value
	}
	switch {
	case e.Status == -1:
		e.Argument, e.Value = "which", float64(which)
	case e.Status < 0:
		arg := args[-e.Status-2]
		e.Argument, e.Value = arg.name, arg.value
	case e.Status == StatusProbabilities:
		e.Argument, e.Value = sum(0)
	case e.Status == StatusComplements:
		// Two arguments that are solved for together are complements.
		first := 2
		for args[first].which != args[first+1].which {
			first++
		}
		e.Argument, e.Value = sum(first)
	default:
		e.Argument = args[slices.IndexFunc(args, func(arg argument) bool { return arg.which == which })].name
	}
	return e
}
