package emit

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/avo/simd"
)

const chunking = `
// chunk is the most elements that one call of a kernel takes. Assembly cannot be
// preempted, so this bounds how long the garbage collector waits for it.
const chunk = 4096

// part is what an input contributes to the elements from lo to hi.
func part[T float32 | float64](input []T, lo, hi int) []T {
	if len(input) == 1 {
		return input
	}
	return input[lo:hi:len(input)]
}
`

// dispatch writes the exported functions for an architecture with the given
// assembly paths. They use a switch, since a call through a function value
// would make every argument escape.
func dispatch(programs []*simd.Program, paths ...string) []byte {
	var out bytes.Buffer
	if len(paths) > 0 {
		out.WriteString("import \"github.com/ogive-go/ogive\"\n")
	}
	for _, p := range programs {
		var declared, parts []string
		for _, arg := range slices.Concat(p.Outputs, p.Inputs) {
			declared = append(declared, declare(arg, p.Lane))
		}
		for _, path := range p.Outputs.Paths() {
			parts = append(parts, fmt.Sprintf("%s[lo:hi:len(%[1]s)]", path))
		}
		for _, path := range p.Inputs.Paths() {
			parts = append(parts, fmt.Sprintf("part(%s, lo, hi)", path))
		}
		names := strings.Join(p.Slices(), ", ")
		fmt.Fprintf(&out, "\n// %s %s\nfunc %[1]s(%[3]s) {\n", p.Name, p.Doc, strings.Join(declared, ", "))
		fmt.Fprintf(&out, "for lo := 0; lo < len(%s); lo += chunk {\nhi := min(lo+chunk, len(%[1]s))\n", p.Outputs.Paths()[0])
		fmt.Fprintf(&out, "%s := %s\n", names, strings.Join(parts, ", "))
		if len(paths) == 0 {
			fmt.Fprintf(&out, "%s(%s)\n}\n}\n", p.Symbol("Generic"), names)
			continue
		}
		out.WriteString("switch ogive.Active() {\n")
		for _, path := range paths {
			fmt.Fprintf(&out, "case ogive.%s:\n%s(%s)\n", path, p.Symbol(path), names)
		}
		fmt.Fprintf(&out, "default:\n%s(%s)\n}\n}\n}\n", p.Symbol("Generic"), names)
		for _, path := range paths {
			fmt.Fprintf(&out, "\n//go:noescape\nfunc %s(%s)\n", p.Symbol(path), p.Parameters())
		}
	}
	return out.Bytes()
}

func declare(arg simd.Argument, lane simd.Lane) string {
	if arg.Fields == nil {
		return arg.Name + " []" + lane.GoType()
	}
	return arg.Name + " " + arg.Type
}

// structs declares the types of the programs' arguments.
func structs(programs []*simd.Program) []byte {
	var out bytes.Buffer
	seen := map[string]bool{"": true}
	var visit func(args simd.Arguments, lane simd.Lane)
	visit = func(args simd.Arguments, lane simd.Lane) {
		for _, arg := range args {
			if seen[arg.Type] {
				continue
			}
			seen[arg.Type] = true
			fmt.Fprintf(&out, "\n// %s holds a slice for each value of its namesake in avo/kernels.\ntype %[1]s struct {\n", arg.Type)
			for _, field := range arg.Fields {
				// A field with its type's name was embedded.
				fmt.Fprintln(&out, strings.TrimPrefix(declare(field, lane), field.Type+" "))
			}
			out.WriteString("}\n")
			visit(arg.Fields, lane)
		}
	}
	for _, p := range programs {
		visit(slices.Concat(p.Outputs, p.Inputs), p.Lane)
	}
	return out.Bytes()
}
