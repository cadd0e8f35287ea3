package catalog

import (
	"slices"
	"strings"
)

// A Link says which method of which distribution a function stands for, and in which order.
type Link struct {
	Relation Relation
	Of       *Distribution
	Method   string // such as "CDF"
	Order    []int  // for each of the function's arguments, the index among the method's
	Unknown  int    // the index among the CDF's arguments that a solver seeks. The probability takes its place
}

// A Relation is what a function is to its method.
type Relation int

// The relations.
const (
	Unrelated   Relation = iota
	IsMethod             // the method itself
	Classic              // a name from Cephes or SciPy that has the method's bits
	SpecialCase          // equal to the method in its far tails, with defaults for the fields that it lacks
	Solver               // seeks a parameter, and so may find that none fits
)

// MethodName returns the method's name in the catalogue.
func (l Link) MethodName() string { return l.Of.Name + "." + l.Method }

// Variable returns the index of the argument that is no parameter.
func (l Link) Variable() int { return max(0, slices.Index(l.Order, 0)) }

// Arrange puts a method's arguments in the order of the linked function.
func Arrange[T any](l Link, args []T) []T {
	arranged := make([]T, len(l.Order))
	for i, j := range l.Order {
		arranged[i] = args[j]
	}
	return arranged
}

// KernelCall returns the name of the kernel behind f, and f's arguments in that kernel's order.
func (f Function) KernelCall(args []string) (string, []string) {
	if f.Kernel.Of == nil {
		return strings.ReplaceAll(f.Name, ".", ""), args
	}
	passed := make([]string, len(args))
	for i, j := range f.Kernel.Order {
		passed[j] = args[i]
	}
	return f.Kernel.Of.Name + f.Kernel.Method, passed
}

// link finds each of the words of order among the names of a method's arguments. A word
// such as dfn=d1 renames one.
func (d *Distribution) link(r Relation, method, order string) Link {
	l, args := Link{Relation: r, Of: d, Method: method}, d.args(methodNamed(method))
	for _, word := range strings.Fields(order) {
		l.Order = append(l.Order, indexOf(word[strings.Index(word, "=")+1:], args))
	}
	return l
}

func indexOf(name string, args []Arg) int {
	i := slices.IndexFunc(args, func(a Arg) bool { return a.Name == name })
	if i < 0 {
		panic("catalog: a link names " + name + ", which is no argument of its method")
	}
	return i
}

func (d *Distribution) caseOf(method, order string) Link { return d.link(SpecialCase, method, order) }

func (d *Distribution) solvedFor(unknown, order string) Link {
	l := d.link(Solver, "CDF", order)
	l.Unknown = indexOf(unknown, d.args(methodNamed("CDF")))
	return l
}

// The libraries from which classic names come.
const cephes, scipy = "Cephes", "SciPy"

// classic returns the entry of a classic name. Its comment ends with the notes.
func (d *Distribution) classic(name, library, method, order string, notes ...string) Function {
	m, l := methodNamed(method), d.link(Classic, method, order)
	args := Arrange(l, d.args(m))
	for i, word := range strings.Fields(order) {
		args[i].Name, _, _ = strings.Cut(word, "=")
		args[i].Optional, args[i].Default = false, 0
	}
	f := d.entry(m, l, args)
	f.Name, f.Kernel = name, l
	f.Doc = strings.Join(append([]string{"[" + l.MethodName() + "], under its name in " + library + "."}, notes...), " ")
	f.Summary = l.MethodName() + ", in SciPy's order"
	if library == cephes {
		f.Summary = l.MethodName() + either(slices.IsSorted(l.Order), ", by Cephes' name", ", in Cephes' order")
	}
	return f
}

func (f Function) alias(names ...string) Function { f.Aliases = names; return f }
