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
	arities   map[int]bool    // the numbers of inputs that public plans have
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
	return fmt.Sprintf("%s(%s, %s, %s, path)", kernel.Symbol("Kernel"), list(columns), lo, hi)
}

func (f *Flows) Number(bits uint64) string {
	return spelling(simd.Float64).Constant(simd.Float64, bits)
}

func (f *Flows) Column(bits uint64) string {
	if f.constants == nil {
		f.constants = map[uint64]bool{}
	}
	f.constants[bits] = true
	return fmt.Sprintf("column%016x", bits)
}

func (f *Flows) Columns(name string, columns []string) {
	f.line("%s := []column{%s}", name, list(columns))
}

// These spell out their arithmetic. Inlining a function for each would slow the build.

func (f *Flows) Home(index int) string     { return fmt.Sprintf("unsafe.Add(room, %d*stride)", index) }
func (f *Flows) RoomFrom(index int) string { return f.Home(index) }

func (f *Flows) Marked(home, mark string) string {
	if strings.HasSuffix(home, "*stride)") {
		return strings.TrimSuffix(home, ")") + "+" + mark + ")"
	}
	return fmt.Sprintf("unsafe.Add(%s, %s)", home, mark)
}

func (f *Flows) SharedMark(columns []string) string {
	marks := ""
	for _, c := range columns {
		marks += "uintptr(" + c + ")&"
	}
	return "int(" + marks + "1)"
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
	switch {
	case p.IsPublic:
		f.entry(p, description, "")
	case p.Samples > 0:
		f.sumOne(p, "")
	}
	return f.out.Bytes()
}

// Blocks is Plain for a build with assembly, and has the plan's block form too.
func (f *Flows) Blocks(p *flow.Plan, description simd.Kernel) []byte {
	if f.out = (bytes.Buffer{}); !p.HasBlock {
		return nil
	}
	var columns int
	f.braces(fmt.Sprintf("\nfunc %sBlock(room column, size, path int, %s, %s column)", p.Name, list(p.Outputs), list(p.Inputs)), func() {
		columns = flow.WriteBlock(p, f)
	})
	switch {
	case p.IsPublic:
		f.entry(p, description, f.inBlocks(p, description, columns))
	case p.Samples > 0:
		f.sum(p, columns)
	}
	return f.out.Bytes()
}

// Data returns the constants that the plans so far have used.
func (f *Flows) Data() []byte {
	f.out = bytes.Buffer{}
	for _, bits := range slices.Sorted(maps.Keys(f.constants)) {
		f.line("var column%016x = unsafe.Add(unsafe.Pointer(&[1]uint64{%#[1]x}), 1)", bits)
	}
	for _, terms := range slices.Sorted(maps.Keys(f.sums)) {
		f.line("\nvar numbersTo%d = [...]float64{", terms)
		for range flow.UsualBlock / terms {
			f.line("%s,", list(simd.Numbered("", terms)))
		}
		f.line("}")
	}
	return f.out.Bytes()
}
