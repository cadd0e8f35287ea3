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

// short reports whether an input can neither be broadcast nor supply n elements.
// The assembly checks nothing, so this is what keeps it inside the slices.
func short[T float32 | float64](input []T, n int) bool { return len(input) < n && len(input) != 1 }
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
		var declared []string
		args := slices.Concat(p.Outputs, p.Inputs)
		for _, arg := range args {
			declared = append(declared, declare(arg, p.Lane))
		}
		var faults []string
		for _, path := range p.Outputs.Paths()[1:] {
			faults = append(faults, fmt.Sprintf("len(%s) < count", path))
		}
		for _, path := range p.Inputs.Paths() {
			faults = append(faults, fmt.Sprintf("short(%s, count)", path))
		}
		names := strings.Join(args.Paths(), ", ") + ", lo, min(lo+chunk, count)"
		for _, t := range p.GivenTables() {
			declared = append(declared, fmt.Sprintf("%s [][%d]float64", t.Name, t.Columns()))
			faults = append(faults, fmt.Sprintf("len(%s) == 0", t.Name))
			names += fmt.Sprintf(", %s, len(%[1]s)-1", t.Name)
		}
		result, collect, end := "", "", "}\n"
		if p.Reports {
			result, collect, end = " (report uint64)", "report |= ", "return report\n}\n"
		}
		fmt.Fprintf(&out, "\n// %s %s\nfunc %[1]s(%[3]s)%s {\n", p.Name, p.Doc, strings.Join(declared, ", "), result)
		fmt.Fprintf(&out, "count := len(%s)\n", p.Outputs.Paths()[0])
		fmt.Fprintf(&out, "if %s {\npanic(\"asm: a slice is too short\")\n}\n", strings.Join(faults, " || "))
		out.WriteString("for lo := 0; lo < count; lo += chunk {\n")
		if len(paths) == 0 {
			fmt.Fprintf(&out, "%s%s(%s)\n}\n%s", collect, p.Symbol("Generic"), names, end)
			continue
		}
		out.WriteString("switch ogive.Active() {\n")
		for _, path := range paths {
			fmt.Fprintf(&out, "case ogive.%s:\n%s%s(%s)\n", path, collect, p.Symbol(path), names)
		}
		fmt.Fprintf(&out, "default:\n%s%s(%s)\n}\n}\n%s", collect, p.Symbol("Generic"), names, end)
		for _, path := range paths {
			fmt.Fprintf(&out, "\n//go:noescape\nfunc %s(%s)%s\n", p.Symbol(path), p.Parameters(), p.Result())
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
