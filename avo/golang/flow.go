package golang

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/avo/flow"
	"github.com/ogive-go/ogive/avo/simd"
)

// Flows writes the Go for plans. It is their [flow.Syntax].
type Flows struct {
	out       bytes.Buffer
	constants map[uint64]bool // those that the block forms need as columns
	sums      map[int]bool    // the numbers of terms that sums have
}

func (f *Flows) line(format string, args ...any) { fmt.Fprintf(&f.out, format+"\n", args...) }

func (f *Flows) Declare(_, name, expression string) { f.line("%s := %s", name, expression) }
func (f *Flows) Do(statement string)                { f.line("%s", statement) }
func (f *Flows) If(condition string, body func())   { f.braces("if "+condition, body) }
func (f *Flows) Loop(body func())                   { f.braces("for", body) }

func (f *Flows) Each(counter, count string, body func()) {
	f.braces(fmt.Sprintf("for %s := range %s", counter, count), body)
}

func (f *Flows) braces(head string, body func()) {
	f.line("%s {", head)
	body()
	f.line("}")
}

func (f *Flows) Receive(results []string, function string, args []string) {
	results = slices.Clone(results)
	for i, name := range results {
		if name == "" {
			results[i] = "_"
		}
	}
	f.line("%s := %s(%s)", list(results), function, list(args))
}

func (f *Flows) Number(bits uint64) string {
	return spellings[simd.Float64].Replace(constant(simd.Float64, bits))
}

func (f *Flows) Column(bits uint64) string {
	if f.constants == nil {
		f.constants = map[uint64]bool{}
	}
	f.constants[bits] = true
	return fmt.Sprintf("constant(&bits%016x)", bits)
}

func list(names []string) string { return strings.Join(names, ", ") }

// each lists the format with each name in it.
func each(format string, names []string) string {
	texts := make([]string, len(names))
	for i, name := range names {
		texts[i] = fmt.Sprintf(format, name)
	}
	return list(texts)
}

// Plan returns the forms of a plan, and for a public one or a sum, the functions that
// give the block form its memory. The description is that of a public one.
func (f *Flows) Plan(p *flow.Plan, description simd.Kernel) []byte {
	f.out = bytes.Buffer{}
	if p.HasOne {
		f.braces(fmt.Sprintf("\nfunc %sOne(%s float64) (%s float64)", p.Name, list(p.Inputs), list(p.Outputs)), func() {
			f.line("return %s", list(flow.WriteOne(p, f)))
		})
	}
	if !p.HasBlock {
		return f.out.Bytes()
	}
	var columns int
	f.braces(fmt.Sprintf("\nfunc %sBlock(room []column, %s, %s column)", p.Name, list(p.Outputs), list(p.Inputs)), func() {
		columns = flow.WriteBlock(p, f)
	})
	switch {
	case p.IsPublic:
		f.public(p, description, columns)
	case p.Samples > 0:
		f.sum(p, columns)
	}
	return f.out.Bytes()
}

// public takes a short call one value at a time, since a block has a cost of its own.
func (f *Flows) public(p *flow.Plan, k simd.Kernel, columns int) {
	f.line("\n// %s %s\nfunc %[1]s(dst, %[3]s []float64) {\n%sif len(dst) < %d {", k.Name, k.Doc, list(p.Inputs), lengthCheck(k, nil), k.ShortestBlock)
	f.line("for i := range dst {\ndst[i] = %sOne(%s)\n}\nreturn\n}", p.Name, each("at(%s, i)", p.Inputs))
	f.line("%sPaged(nil, strideFor(len(dst)), dst, %s)\n}", p.Name, list(p.Inputs))
	f.paged(p, p.Inputs, columns, "longestBlock", func() {
		f.line("%sBlock(room[:], dst[lo:hi], %s)", p.Name, each("part(%s, lo, hi)", p.Inputs))
	})
}

// sum has memory of its own, which most calls never need. It serves one value too.
func (f *Flows) sum(p *flow.Plan, columns int) {
	if f.sums == nil {
		f.sums = map[int]bool{}
	}
	f.sums[p.Samples] = true
	in := p.Inputs[:len(p.Inputs)-1]
	f.line("\nfunc %sSumOne(%s float64) float64 {\nvar dst [1]float64", p.Name, list(in))
	f.line("%sSum(dst[:], %s)\nreturn dst[0]\n}", p.Name, each("column{%s}", in))
	f.line("\nfunc %sSum(dst, %s column) {", p.Name, list(in))
	f.line("%sPaged(nil, strideFor(%d*len(dst)), dst, %s)\n}", p.Name, p.Samples, list(in))
	f.paged(p, in, columns+len(in)+1, fmt.Sprint("longestBlock / ", p.Samples), func() {
		var spread []string
		for i, name := range in {
			spread = append(spread, fmt.Sprintf("spread(room[%d], %s, lo, hi, %d)", i+1, name, p.Samples))
		}
		f.line("terms := room[0][:%d*(hi-lo)]", p.Samples)
		f.line("%sBlock(room[%d:], terms, %s, numbersTo%d[:len(terms)])", p.Name, len(in)+1, list(spread), p.Samples)
		f.line("addUp(dst[lo:hi], terms, %d)", p.Samples)
	})
}

// paged writes the function that gathers pages, and the one that then runs on each stretch
// of dst from lo to hi. The calls are direct, so the compiler sees that nothing escapes.
func (f *Flows) paged(p *flow.Plan, inputs []string, columns int, stretch string, body func()) {
	f.line(`
func %[1]sPaged(chain *page, stride int, dst, %[2]s column) {
	var words pageWords
	if pages := extend(chain, &words, stride); pages.columns < %[3]d {
		%[1]sPaged(&pages, stride, dst, %[2]s)
	} else {
		%[1]sBlocks(carver{next: &pages}, stride, dst, %[2]s)
	}
}

//go:noinline
func %[1]sBlocks(pages carver, stride int, dst, %[2]s column) {
	var room [%[3]d]column
	for i := range room {
		room[i], pages = pages.cut(stride)
	}
	for lo := 0; lo < len(dst); lo += %[4]s {
		hi := min(lo+%[4]s, len(dst))`, p.Name, list(inputs), columns, stretch)
	body()
	f.line("}\n}")
}

// Data returns the constants that the plans so far have used. None needs work at start.
func (f *Flows) Data() []byte {
	const longestBlock = 960
	f.out = bytes.Buffer{}
	for _, bits := range slices.Sorted(maps.Keys(f.constants)) {
		f.line("var bits%016x uint64 = %#[1]x", bits)
	}
	for _, terms := range slices.Sorted(maps.Keys(f.sums)) {
		f.line("\nvar numbersTo%d = [...]float64{", terms)
		for range longestBlock / terms {
			f.line("%s,", list(simd.Numbered("", terms)))
		}
		f.line("}")
	}
	return f.out.Bytes()
}
