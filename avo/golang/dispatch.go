package golang

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"

	"github.com/ogive-go/ogive/avo/simd"
)

// usualChunk is the most elements that one call of the assembly takes. That cannot be
// preempted, so this bounds how long the garbage collector waits for it.
const usualChunk = 4096

// Dispatch returns a function that runs a kernel on the active path, for an architecture
// with the given assembly paths. It uses a switch, since a call through a function value
// would make every argument escape. A public one is exported, and checks its lengths.
func Dispatch(p *simd.Program, isPublic bool, paths ...string) []byte {
	var out bytes.Buffer
	parameters := strings.Join(p.Slices(), ", ") + " []" + p.Lane.GoType()
	args := strings.Join(p.Slices(), ", ") + fmt.Sprintf(", lo, min(lo+%d, len(%s))", cmp.Or(p.Chunk, usualChunk), p.Outputs[0])
	for _, t := range p.GivenTables() {
		parameters += fmt.Sprintf(", %s [][%d]float64", t.Name, t.Columns())
		args += fmt.Sprintf(", %s, len(%[1]s)-1", t.Name)
	}
	collect := ""
	if p.Reports {
		collect = "report |= "
	}

	if isPublic {
		fmt.Fprintf(&out, "\n// %s %s\nfunc %[1]s(%[3]s)%s {\n%s", p.Name, p.Doc, parameters, p.Result(), lengthCheck(p.Kernel, p.GivenTables()))
	} else {
		fmt.Fprintf(&out, "\nfunc %s(%s)%s {\n", p.Symbol("Kernel"), parameters, p.Result())
	}
	fmt.Fprintf(&out, "for lo := 0; lo < len(%s); lo += %d {\n", p.Outputs[0], cmp.Or(p.Chunk, usualChunk))
	if len(paths) > 0 {
		out.WriteString("switch ogive.Active() {\n")
		for _, path := range paths {
			fmt.Fprintf(&out, "case ogive.%s:\n%s%s(%s)\n", path, collect, p.Symbol(path), args)
		}
		fmt.Fprintf(&out, "default:\n%s%s(%s)\n}\n}\n", collect, p.Symbol("Generic"), args)
	} else {
		fmt.Fprintf(&out, "%s%s(%s)\n}\n", collect, p.Symbol("Generic"), args)
	}
	if p.Reports {
		out.WriteString("return report\n")
	}
	out.WriteString("}\n")
	for _, path := range paths {
		fmt.Fprintf(&out, "\n//go:noescape\nfunc %s(%s)%s\n", p.Symbol(path), p.Parameters(), p.Result())
	}
	return out.Bytes()
}

func lengthCheck(k simd.Kernel, tables []*simd.Table) string {
	var faults []string
	for _, output := range k.Outputs[1:] {
		faults = append(faults, fmt.Sprintf("len(%s) < len(%s)", output, k.Outputs[0]))
	}
	for _, input := range k.Inputs {
		faults = append(faults, fmt.Sprintf("short(%s, len(%s))", input, k.Outputs[0]))
	}
	for _, t := range tables {
		faults = append(faults, fmt.Sprintf("len(%s) == 0", t.Name))
	}
	return fmt.Sprintf("if %s {\npanic(\"asm: a slice is too short\")\n}\n", strings.Join(faults, " || "))
}
