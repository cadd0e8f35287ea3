package golang

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/ogive-go/ogive/avo/simd"
)

// usualChunk is the most elements that one call of the assembly takes. That cannot be
// preempted, so this bounds how long the garbage collector waits for it.
const usualChunk = 4096

// Export returns the exported function for a function that is one kernel, in a build with
// assembly or without.
func Export(p *simd.Program, withAssembly bool) []byte {
	slices, columns := list(p.Slices()), each("home(%s)", p.Outputs)+", "+each("columnOf(%s)", p.Inputs)
	columns += fmt.Sprintf(", lo, min(lo+%d, len(%s)), path", usualChunk, p.Outputs[0])
	for _, t := range p.GivenTables() {
		slices, columns = slices+", "+t.Name, columns+fmt.Sprintf(", &%s[0], len(%[1]s)-1", t.Name)
	}
	generic, collect, end := p.Symbol("Generic")+"("+slices+")\n", "", ""
	if p.Reports {
		generic, collect, end = "return "+generic, "report |= ", "return report\n"
	}
	run := generic
	if withAssembly {
		run = fmt.Sprintf("if path := activePath(); path != genericPath {\nfor lo := 0; lo < len(%s); lo += %d {\n%s%s(%s)\n}\n%s}\n%s",
			p.Outputs[0], usualChunk, collect, p.Symbol("Kernel"), columns, cmp.Or(end, "return\n"), generic)
	}
	return fmt.Appendf(nil, "\n// %s %s\nfunc %[1]s(%[3]s)%s {\n%s%s}\n",
		p.Name, p.Doc, sliceParameters(p), p.Result(), lengthCheck(p.Kernel, p.GivenTables()), run)
}

func sliceParameters(p *simd.Program) string {
	text := list(p.Slices()) + " []" + p.Lane.GoType()
	for _, t := range p.GivenTables() {
		text += fmt.Sprintf(", %s [][%d]float64", t.Name, t.Columns())
	}
	return text
}

// Declare returns the declaration of a kernel's assembly function.
func Declare(p *simd.Program) []byte {
	return fmt.Appendf(nil, "\n//go:noescape\nfunc %s(%s)%s\n", p.Symbol("Kernel"), p.Parameters(), p.Result())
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
