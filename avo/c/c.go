// Package c writes the generated part of the C library, which capi/src includes. The flows
// and the one-value forms become C. The kernels for slices are the very instructions that Go
// runs, spelt for the GNU assembler, so they have vec's bits and its speed.
package c

import (
	"fmt"
	"maps"
	"slices"

	"github.com/ogive-go/ogive/avo/amd64"
	"github.com/ogive-go/ogive/avo/arm64"
	"github.com/ogive-go/ogive/avo/emit"
	"github.com/ogive-go/ogive/avo/flow"
	"github.com/ogive-go/ogive/avo/golang"
	"github.com/ogive-go/ogive/avo/plain"
	"github.com/ogive-go/ogive/avo/simd"
)

// A library is these files:
//
//	generated.h  declares the tables, and each public function's forms
//	one.inc      the one-value forms, which are compiled with and without FMA instructions
//	blocks.inc   the block forms
//	tables.c     the tables, and a struct function for each public function and each sum
//	kernels.S    the kernels
type library struct{ header, one, blocks, tables *source }

// mostResults is more than any part of a function has.
const mostResults = 24

// Library returns the files. It leaves out the functions that read a table built at run time.
func Library(families []emit.Family) (emit.Files, error) {
	l := library{newSource(), newSource(), newSource(), newSource()}
	l.tables.line(`#include "function.h"` + "\n#pragma GCC visibility push(hidden)")
	for count := 2; count <= mostResults; count++ {
		l.header.line("struct results%d { double at[%[1]d]; };", count)
	}
	l.header.line("enum { usualBlock = %d, longBlock = %d, maxRegimes = %d };", flow.UsualBlock, flow.LongBlock, simd.MaxRegimes)
	var all, kernels, written []*simd.Program
	planned := emit.Plan(families)
	for i := range planned {
		f := &planned[i]
		f.Kernels = slices.DeleteFunc(f.Kernels, func(p *simd.Program) bool { return len(p.GivenTables()) > 0 })
		all, kernels, written = slices.Concat(all, f.Kernels, f.Parts), append(kernels, f.Kernels...), append(written, f.OneValueForms()...)
	}
	for _, p := range simd.Subroutines(written) {
		l.kernel(p, "INNER")
	}
	for _, f := range planned {
		l.family(f)
	}
	for _, t := range emit.FixedTables(all) {
		l.table(t)
	}

	l.tables.line("\nconst uint16_t placesOfBits[256][8] = {\n%s};", golang.PlacesOfBits())

	start := newSource()
	for _, bits := range slices.Sorted(maps.Keys(l.blocks.constants)) {
		start.line("static const uint64_t %s = %#x;", constantName(bits), bits)
	}
	for _, p := range kernels {
		start.line("DECLARE_KERNEL(%s)", p.Symbol(""))
	}
	assembly := fmt.Appendf(nil, "%s\n#include \"protection.h\"\n#if defined(__x86_64__)\n%s#elif defined(__aarch64__)\n%s#endif\n",
		notice, amd64.AssembleForC(kernels), arm64.AssembleForC(kernels))
	return emit.Files{
		"generated.h": l.header.Bytes(), "one.inc": l.one.Bytes(), "blocks.inc": append(start.Bytes(), l.blocks.Bytes()...),
		"tables.c": l.tables.Bytes(), "kernels.S": assembly,
	}, nil
}

func (l library) family(f emit.Planned) {
	for _, p := range f.Parts {
		l.kernel(f.OneValueForm(p), "INNER")
	}
	for _, p := range f.Kernels {
		if !slices.Contains(f.Parts, p) {
			l.kernel(f.OneValueForm(p), "OUTER")
			l.export(p.Kernel)
			// One element is quicker by itself than in a vector.
			l.describe(p.Kernel, 0, 2, func(in []string) { l.blocks.Do(l.blocks.Kernel(p, append([]string{"dst"}, in...), "0", "size")) })
		}
	}
	for _, p := range f.Plans {
		l.plan(p, f.Public[p.Name])
	}
}

func (l library) kernel(p *simd.Program, kind string) {
	l.one.braces(signature(kind, p.Symbol("One"), p.Kernel), func() {
		l.one.give(p.Lane, plain.Write(p, p.Inputs, l.one, spelling(p.Lane)))
	})
}

func signature(kind, name string, k simd.Kernel) string {
	return fmt.Sprintf("\n%s %s %s(%s)", kind, resultType(k.Lane, len(k.Outputs)), name, each(floatType(k.Lane)+" %s", k.Inputs))
}

// plan takes the description of a public plan.
func (l library) plan(p *flow.Plan, description simd.Kernel) {
	k := simd.Kernel{Name: p.Name, Lane: simd.Float64, Inputs: p.Inputs, Outputs: p.Outputs}
	kind := "INNER"
	if description.Name != "" {
		kind = "OUTER"
	}
	l.one.braces(signature(kind, k.Symbol("One"), k), func() { l.one.give(k.Lane, flow.WriteOne(p, l.one)) })
	if kind == "OUTER" {
		l.export(k)
	}
	if p.Samples > 0 {
		l.sum(p)
	}
	if !p.HasBlock {
		return
	}
	var columns int
	l.blocks.braces(fmt.Sprintf("\nINNER void %sBlock(const column *room, int size, int path, %s)", p.Name, each("column %s", k.Slices())), func() {
		columns = flow.WriteBlock(p, l.blocks)
	})
	if p.IsPublic || p.Samples > 0 {
		l.describe(k, columns, description.ShortestBlock, func(in []string) { l.blocks.line("%sBlock(room, size, path, dst, %s);", p.Name, list(in)) })
	}
}

// export gives the other files a one-value form, under the name of the variant being compiled.
func (l library) export(k simd.Kernel) {
	result, parameters := resultType(k.Lane, len(k.Outputs)), each(floatType(k.Lane)+" %s", k.Inputs)
	l.header.line("DECLARE_ONE(%s, %s, %s)", result, k.Symbol(""), parameters)
	l.one.line("EXPORTED %s VARIANT(%s)(%s) { return %[2]sOne(%[4]s); }", result, k.Symbol(""), parameters, list(k.Inputs))
}

// describe writes a struct function, and the forms that it points to. Those take their inputs as an array.
func (l library) describe(k simd.Kernel, columns, shortestBlock int, runBlock func(in []string)) {
	name, in := k.Symbol(""), make([]string, len(k.Inputs))
	for i := range in {
		in[i] = fmt.Sprintf("in[%d]", i)
	}
	suffix := map[simd.Lane]string{simd.Float32: "32"}[k.Lane]
	l.header.line("DECLARE_FUNCTION(%s)", name)
	l.one.braces(fmt.Sprintf("\nEXPORTED void VARIANT(%sEach)(int size, column dst, const column *in)", name), func() {
		l.one.Each("i", "size", func() { l.one.line("put%s(dst, i, %sOne(%s));", suffix, name, each("get"+suffix+"(%s, i)", in)) })
	})
	l.blocks.braces(fmt.Sprintf("\nEXPORTED void %sOnBlock(const column *room, int size, int path, column dst, const column *in)", name), func() { runBlock(in) })
	l.tables.line("DEFINE_FUNCTION(%s, .inputs = %d, .width = %d, .columns = %d, .shortestBlock = %d, .longestBlock = %d)",
		name, len(in), k.Lane, columns, shortestBlock, flow.LongestBlock(columns))
}

// sum leaves the work to addTerms, which treats the terms as a function's elements.
func (l library) sum(p *flow.Plan) {
	in := p.Inputs[:len(p.Inputs)-1]
	add := func(count, dst, columns string) string {
		return fmt.Sprintf("addTerms(&%sFunction, %d, %s, %s, (column[]){%s})", p.Name, p.Samples, count, dst, columns)
	}
	l.one.braces(fmt.Sprintf("\nINNER double %sSumOne(%s)", p.Name, each("double %s", in)), func() {
		l.one.line("double total;")
		l.one.Do(add("1", "(column)&total", each("marked((column)&%s, 1)", in)))
		l.one.line("return total;")
	})
	l.blocks.braces(fmt.Sprintf("\nINNER void %sSum(int size, int path, column dst, %s)", p.Name, each("column %s", in)), func() {
		l.blocks.Do(add("size", "dst", list(in)))
	})
}

func (l library) table(t emit.FixedTable) {
	declaration := fmt.Sprintf("const %s %s[%d][%d]", floatType(t.Lane), t.Name, len(t.Rows), t.Columns())
	l.header.line("extern %s;", declaration)
	l.tables.line("\n_Alignas(64) %s = {", declaration)
	for _, row := range t.Rows {
		texts := make([]string, len(row))
		for j, value := range row {
			texts[j] = fmt.Sprintf("%x", value)
		}
		l.tables.line("\t{%s},", list(texts))
	}
	l.tables.line("};")
}
