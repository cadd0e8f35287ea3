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

func (f *Flows) Declare(name, expression string)  { f.line("%s := %s", name, expression) }
func (f *Flows) Do(statement string)              { f.line("%s", statement) }
func (f *Flows) If(condition string, body func()) { f.braces("if "+condition, body) }
func (f *Flows) Loop(body func())                 { f.braces("for", body) }

func (f *Flows) Each(counter, count string, body func()) {
	if counter != "" {
		counter += " := "
	}
	f.braces("for "+counter+"range "+count, body)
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

func (f *Flows) Kernel(kernel *simd.Program, columns []string, lo, hi string) string {
	return fmt.Sprintf("%s(%s, %s, %s, activePath())", kernel.Symbol("Kernel"), list(columns), lo, hi)
}

func (f *Flows) Number(bits uint64) string {
	return spelling(simd.Float64).Constant(simd.Float64, bits)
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

// One returns a plan's one-value form. The description is that of a public plan.
func (f *Flows) One(p *flow.Plan, description simd.Kernel) []byte {
	f.out = bytes.Buffer{}
	f.braces(fmt.Sprintf("\nfunc %sOne(%s float64) (%s float64)", p.Name, list(p.Inputs), list(p.Outputs)), func() {
		f.line("return %s", list(flow.WriteOne(p, f)))
	})
	if k := description; k.IsOneValue {
		f.line("\n// %s %s\nfunc %[1]s(%[3]s float64) (%s float64) {\nreturn %sOne(%[3]s)\n}", k.Name, k.Doc, list(p.Inputs), list(p.Outputs), p.Name)
	}
	return f.out.Bytes()
}

// Plain returns what a public plan or a sum needs in a build without assembly, where every call
// takes one value at a time.
func (f *Flows) Plain(p *flow.Plan, description simd.Kernel) []byte {
	f.out = bytes.Buffer{}
	f.entry(p, description, func() {})
	return f.out.Bytes()
}

// fewColumns is the most with which a function takes long blocks. They then fill under half a megabyte of cache.
const fewColumns = 30

// Blocks is Plain for a build with assembly, and has the plan's block form too.
func (f *Flows) Blocks(p *flow.Plan, description simd.Kernel) []byte {
	if f.out = (bytes.Buffer{}); !p.HasBlock {
		return nil
	}
	var columns int
	f.braces(fmt.Sprintf("\nfunc %sBlock(room []column, size int, %s, %s column)", p.Name, list(p.Outputs), list(p.Inputs)), func() {
		columns = flow.WriteBlock(p, f)
	})
	switch {
	case p.IsPublic:
		// A block has a cost of its own, which a short call cannot bear.
		f.entry(p, description, func() {
			f.line("if len(dst) >= %d && activePath() != genericPath {", description.ShortestBlock)
			arguments := "len(dst), home(dst), " + each("columnOf(%s)", p.Inputs)
			if columns <= fewColumns {
				f.line("if len(dst) >= 2*longBlock {\n%sLongPages(nil, longBlock, %s)\nreturn\n}", p.Name, arguments)
			}
			f.line("%sUsualPages(nil, strideFor(len(dst)), %s)\nreturn\n}", p.Name, arguments)
		})
		if columns <= fewColumns {
			f.pages(p, "Long", p.Inputs, columns)
		}
		f.paged(p, p.Inputs, columns, "stride", func() {
			f.line("%sBlock(room[:], size, skip(dst, lo), %s)", p.Name, each("skip(%s, lo)", p.Inputs))
		})
	case p.Samples > 0:
		f.sum(p, columns)
	}
	return f.out.Bytes()
}

// entry writes the exported function of a public plan, or the function that adds up a sum for one
// value. They go one value at a time, unless what shortcut writes has returned.
func (f *Flows) entry(p *flow.Plan, k simd.Kernel, shortcut func()) {
	switch in := p.Inputs[:len(p.Inputs)-1]; {
	case p.IsPublic:
		f.line("\n// %s %s\nfunc %[1]s(dst, %[3]s []float64) {\n%s", k.Name, k.Doc, list(p.Inputs), lengthCheck(k, nil))
		shortcut()
		f.line("for i := range dst {\ndst[i] = %sOne(%s)\n}\n}", p.Name, each("at(%s, i)", p.Inputs))
	case p.Samples > 0:
		f.line("\nfunc %sSumOne(%s float64) (total float64) {", p.Name, list(in))
		shortcut()
		f.line("for number := range %d {\ntotal += %sOne(%s, float64(number))\n}\nreturn total\n}", p.Samples, p.Name, list(in))
	}
}

// sum has memory of its own, which most calls never need. The terms of even one value fill a block.
func (f *Flows) sum(p *flow.Plan, columns int) {
	if f.sums == nil {
		f.sums = map[int]bool{}
	}
	f.sums[p.Samples] = true
	in := p.Inputs[:len(p.Inputs)-1]
	f.entry(p, simd.Kernel{}, func() {
		f.line("if activePath() != genericPath {\ndst := []float64{0}\n%sSum(1, home(dst), %s)\nreturn dst[0]\n}", p.Name, each("columnOf([]float64{%s})", in))
	})
	f.line("\nfunc %sSum(count int, dst, %s column) {", p.Name, list(in))
	f.line("%sUsualPages(nil, strideFor(%d*count), count, dst, %s)\n}", p.Name, p.Samples, list(in))
	f.paged(p, in, columns+len(in)+1, fmt.Sprint("usualBlock / ", p.Samples), func() {
		var spread []string
		for i, name := range in {
			spread = append(spread, fmt.Sprintf("spread(room[%d], skip(%s, lo), size, %d)", i+1, name, p.Samples))
		}
		f.line("%sBlock(room[%d:], %d*size, room[0], %s, home(numbersTo%[3]d[:]))", p.Name, len(in)+1, p.Samples, list(spread))
		f.line("addUp(skip(dst, lo), room[0], size, %d)", p.Samples)
	})
}

// pages writes the function that gathers pages of one kind. The calls are direct, so the
// compiler sees that nothing escapes.
func (f *Flows) pages(p *flow.Plan, kind string, inputs []string, columns int) {
	f.line(`
func %[1]s%[4]sPages(chain *page, stride, count int, dst, %[2]s column) {
	var words %[5]sPage
	if pages := extend(chain, words[:], stride); pages.columns < %[3]d {
		%[1]s%[4]sPages(&pages, stride, count, dst, %[2]s)
	} else {
		%[1]sBlocks(carver{next: &pages}, stride, count, dst, %[2]s)
	}
}`, p.Name, list(inputs), columns, kind, strings.ToLower(kind))
}

// paged writes the function for the usual pages, and the one that then runs on each stretch of dst, from lo on.
func (f *Flows) paged(p *flow.Plan, inputs []string, columns int, stretch string, body func()) {
	f.pages(p, "Usual", inputs, columns)
	f.line(`
//go:noinline
func %[1]sBlocks(pages carver, stride, count int, dst, %[2]s column) {
	var room [%[3]d]column
	for i := range room {
		room[i], pages = pages.cut(stride)
	}
	for lo := 0; lo < count; lo += %[4]s {
		size := min(%[4]s, count-lo)`, p.Name, list(inputs), columns, stretch)
	body()
	f.line("}\n}")
}

// Data returns the constants that the plans so far have used. None needs work at start.
func (f *Flows) Data() []byte {
	const usualBlock = 960
	f.out = bytes.Buffer{}
	for _, bits := range slices.Sorted(maps.Keys(f.constants)) {
		f.line("var bits%016x uint64 = %#[1]x", bits)
	}
	for _, terms := range slices.Sorted(maps.Keys(f.sums)) {
		f.line("\nvar numbersTo%d = [...]float64{", terms)
		for range usualBlock / terms {
			f.line("%s,", list(simd.Numbered("", terms)))
		}
		f.line("}")
	}
	return f.out.Bytes()
}
