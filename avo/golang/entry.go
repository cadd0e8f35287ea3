package golang

import (
	"bytes"
	"fmt"
	"maps"
	"slices"

	"github.com/ogive-go/ogive/avo/flow"
	"github.com/ogive-go/ogive/avo/simd"
)

// The functions here lead from slices, or from the terms of a sum, to a plan's two forms.

// entry writes the exported function of a public plan. It goes one value at a time, unless the
// shortcut has returned. That loop calls directly, since a function value would show in its time.
func (f *Flows) entry(p *flow.Plan, k simd.Kernel, shortcut string) {
	f.line("\n// %s %s\nfunc %[1]s(dst, %[3]s []float64) {%s", k.Name, k.Doc, list(p.Inputs), shortcut)
	f.line("for i := range dst {\ndst[i] = %sOne(%s)\n}\n}", p.Name, each("%s[min(i, len(%[1]s)-1)]", p.Inputs))
}

// inBlocks is the shortcut for a plan with so many columns. A block has a cost of its own, which a short call cannot bear.
func (f *Flows) inBlocks(p *flow.Plan, k simd.Kernel, columns int) string {
	if f.arities == nil {
		f.arities = map[int]bool{}
	}
	f.arities[len(p.Inputs)] = true
	return fmt.Sprintf("\nif len(dst) >= %d && inBlocks%d(%sBlock, %d, %d, dst, %s) {\nreturn\n}",
		k.ShortestBlock, len(p.Inputs), p.Name, columns, flow.LongestBlock(columns), list(p.Inputs))
}

// Runners returns the functions that those shortcuts call, one for each number of inputs.
func (f *Flows) Runners() []byte {
	f.out = bytes.Buffer{}
	for _, arity := range slices.Sorted(maps.Keys(f.arities)) {
		in := simd.Numbered("in", arity)
		f.line(`
			func inBlocks%d(block func(room column, size, path int, dst, %s column), columns, size int, dst, %[2]s []float64) bool {
				%s
				path := activePath()
				if path == genericPath {
					return false
				}
				if len(dst) < 2*size {
					size = usualBlock
				}
				l := borrow(columns)
				for lo := 0; lo < len(dst); lo += size {
					block(l.room, min(size, len(dst)-lo), path, unescaping(home(dst[lo:])), %s)
				}
				l.giveBack()
				return true
			}`, arity, list(in), lengthCheck(simd.Kernel{Outputs: []string{"dst"}, Inputs: in}, nil), each("unescaping(skip(columnOf(%s), lo))", in))
	}
	return f.out.Bytes()
}

// sumOne writes the function that adds up a sum for one value, term by term unless the shortcut has returned.
func (f *Flows) sumOne(p *flow.Plan, shortcut string) {
	in := list(p.Inputs[:len(p.Inputs)-1])
	f.line("\nfunc %sSumOne(%s float64) (total float64) {%s", p.Name, in, shortcut)
	f.line("for number := range %d {\ntotal += %sOne(%s, float64(number))\n}\nreturn total\n}", p.Samples, p.Name, in)
}

// sum has memory of its own, which most calls never need. The terms of even one value fill a block.
func (f *Flows) sum(p *flow.Plan, columns int) {
	if f.sums == nil {
		f.sums = map[int]bool{}
	}
	f.sums[p.Samples] = true
	in := p.Inputs[:len(p.Inputs)-1]
	f.sumOne(p, fmt.Sprintf("\nif path := activePath(); path != genericPath {\n%sSum(1, path, unsafe.Pointer(&total), %s)\nreturn total\n}",
		p.Name, each("unsafe.Add(unsafe.Pointer(&%s), 1)", in)))

	var spread []string
	for i, name := range in {
		spread = append(spread, fmt.Sprintf("spread(%s, %s, lo, size, %d)", f.RoomFrom(i+1), name, p.Samples))
	}
	f.line(`
		func %[1]sSum(count, path int, dst, %[2]s column) {
			const terms = %[3]d
			l := borrow(%[4]d)
			for room, lo := l.room, 0; lo < count; lo += usualBlock/terms {
				size := min(usualBlock/terms, count-lo)
				%[1]sBlock(%[5]s, terms*size, path, room, %[6]s, unsafe.Pointer(&numbersTo%[3]d))
				addUp(dst, room, lo, size, terms)
			}
			l.giveBack()
		}`, p.Name, list(in), p.Samples, columns+len(in)+1, f.RoomFrom(len(in)+1), list(spread))
}
