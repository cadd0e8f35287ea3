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
// assembly or without. Its calls are direct, since one through a function value would make
// every argument escape.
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

// Declare returns the declarations of a kernel's assembly functions.
func Declare(p *simd.Program, symbols ...string) (text []byte) {
	for _, symbol := range symbols {
		text = fmt.Appendf(text, "\n//go:noescape\nfunc %s(%s)%s\n", p.Symbol(symbol), p.Parameters(), p.Result())
	}
	return text
}

// Selector returns the amd64 function that jumps to a kernel for the path that it is given. So
// the many arguments are passed only once. A call whose path has changed to the generic one
// since it began goes on with AVX2.
func Selector(p *simd.Program) []byte {
	return fmt.Appendf(nil, "\nTEXT ·%s(SB), NOSPLIT|NOFRAME, $0-%d\n\tCMPQ path+%d(FP), $const_avx512Path\n\tJNE  narrow\n\tJMP  ·%s(SB)\n\nnarrow:\n\tJMP ·%s(SB)\n",
		p.Symbol("Kernel"), p.ArgumentSize(), p.PathOffset(), p.Symbol("AVX512"), p.Symbol("AVX2"))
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
