package simd

import (
	"slices"
	"strings"
)

// An Argument of a kernel's exported function is a slice, or a struct of further
// arguments. The back ends see only the slices.
type Argument struct {
	Name   string
	Type   string // of a struct
	Fields Arguments
}

// Arguments is a list of arguments or fields.
type Arguments []Argument

// Plain makes arguments that are all slices.
func Plain(names ...string) (args Arguments) {
	for _, name := range names {
		args = append(args, Argument{Name: name})
	}
	return args
}

// Paths returns the Go expression for each slice.
func (args Arguments) Paths() (paths []string) {
	for _, arg := range args {
		if arg.Fields == nil {
			paths = append(paths, arg.Name)
		}
		for _, inner := range arg.Fields.Paths() {
			paths = append(paths, arg.Name+"."+inner)
		}
	}
	return paths
}

// Slices returns a name for each slice.
func (args Arguments) Slices() (names []string) {
	for _, path := range args.Paths() {
		names = append(names, strings.ReplaceAll(path, ".", ""))
	}
	return names
}

// Symbol is the name of the kernel's function for one back end.
func (k Kernel) Symbol(backEnd string) string {
	return strings.ToLower(k.Name[:1]) + k.Name[1:] + backEnd
}

// Slices names the arguments of that function: outputs, then inputs.
func (k Kernel) Slices() []string { return slices.Concat(k.Outputs, k.Inputs).Slices() }

// Parameters declares those arguments in Go, and the range of elements to work on.
func (k Kernel) Parameters() string {
	return strings.Join(k.Slices(), ", ") + " []" + k.Lane.GoType() + ", lo, hi int"
}
