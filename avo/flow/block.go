package flow

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/avo/simd"
)

// WriteBlock writes the body of a plan's block form, and returns how many columns of room
// that needs. The plans that it calls must have been written. The form's arguments are
// room, the number of elements, which is called size, the active path, the outputs and the inputs.
func WriteBlock(p *Plan, to Syntax) (columns int) {
	w := &blockWriter{to, newNames(p), &memory{syntax: to, views: map[value][]*home{}, owns: map[value]*home{}}}
	sc := newScope(p.steps, p.results, "size", nil)
	busyUntil := -1
	if p.IsPublic {
		busyUntil = len(p.steps) - 1
	}
	for i, v := range p.results {
		sc.wish(v, &home{p.Outputs[i], -1, 0}, busyUntil)
	}
	w.steps(sc)
	for i, v := range p.results {
		w.call("fill", p.Outputs[i], w.name(v), sc.size)
	}
	p.columns = w.columns
	return p.columns
}

type blockWriter struct {
	Syntax
	*names
	*memory
}

func (w *blockWriter) name(v value) string {
	if v.Op == simd.OpConst {
		return w.Column(v.Imm)
	}
	return w.of[v]
}

func call(function string, args ...any) string {
	texts := make([]string, len(args))
	for i, arg := range args {
		texts[i] = fmt.Sprint(arg)
	}
	return function + "(" + strings.Join(texts, ", ") + ")"
}

func (w *blockWriter) call(function string, args ...any) { w.Do(call(function, args...)) }

// homeFor returns the home that was wished for v, or a new one.
func (w *blockWriter) homeFor(sc *scope, v value) *home {
	if h := sc.wished[v]; h != nil {
		return share(h)[0]
	}
	return w.take()
}

// inherit returns the home of a value that the step at is the last to read, if nothing else views it.
func (w *blockWriter) inherit(sc *scope, at int, v value) *home {
	if h := w.owns[v]; h != nil && h.users == 1 && sc.lastRead(v) == at && sc.steps[at].readsOnce(v) {
		return share(h)[0]
	}
	return nil
}

func (w *blockWriter) steps(sc *scope) {
	for at, s := range sc.steps {
		forgetReads := func() {
			for _, v := range s.reads() {
				if sc.lastRead(v) == at {
					w.forget(v)
				}
			}
		}
		switch {
		case s.is(simd.OpGroup):
			w.group(sc, at)
		case s.is(simd.OpWhen):
			w.when(sc, at)
		case s.is(simd.OpSeldom):
			w.seldom(sc, at)
		case s.is(simd.OpWhile):
			w.while(sc, at)
		case s.worksInPlace():
			forgetReads()
			w.run(sc, at)
		default:
			w.run(sc, at)
		}
		forgetReads()
		for _, v := range s.out {
			if sc.lastRead(v) < 0 {
				w.forget(v)
			}
		}
	}
}

// run calls a kernel, a routine or a sum. If all its inputs are broadcast, it runs for one
// element and its results are broadcast too. That is what hoists the work on fixed parameters.
func (w *blockWriter) run(sc *scope, at int) {
	s := sc.steps[at]
	var in, out, varying []string
	for _, v := range s.in {
		if in = append(in, w.name(v)); isColumn(v) && !slices.Contains(varying, w.name(v)) {
			varying = append(varying, w.name(v))
		}
	}
	mark := w.fresh("mark")
	w.Declare(mark, w.SharedMark(varying))
	size := fmt.Sprintf("(%s-%s*(%[1]s-1))", sc.size, mark)
	for _, v := range s.out {
		w.settle(v, w.homeFor(sc, v))
		home := w.owns[v].expression
		marked := w.Marked(home, mark)
		if sc.lastRead(v) >= 0 {
			w.Declare(w.define(v), marked)
			marked = w.name(v)
		}
		if s.worksInPlace() {
			home, size = marked, sc.size // the kernel reads the mark
		}
		out = append(out, home)
	}
	switch {
	case s.kernel == nil && s.is(simd.OpSum):
		w.call(s.callee.Name+"Sum", size, "path", strings.Join(slices.Concat(out, in), ", "))
	case s.kernel == nil && s.node.Routine.IsOnCounts:
		w.tabulated(s, size, out[0], in)
	case s.kernel == nil:
		w.call(s.callee.Name+"Block", w.lend(s.callee.columns), size, "path", strings.Join(slices.Concat(out, in), ", "))
	case s.kernel.Chunk > 0:
		chunk := w.fresh("chunk")
		w.Each(chunk, fmt.Sprintf("(%s+%d)/%d", size, s.kernel.Chunk-1, s.kernel.Chunk), func() {
			lo := fmt.Sprint(chunk, "*", s.kernel.Chunk)
			w.Do(w.Kernel(s.kernel, slices.Concat(out, in), lo, call("min", fmt.Sprint(lo, "+", s.kernel.Chunk), size)))
		})
	case at+1 < len(sc.steps) && sc.steps[at+1].is(simd.OpSeldom):
		w.Declare(reportOn(w.name(s.out[len(s.out)-1])), w.Kernel(s.kernel, slices.Concat(out, in), "0", size))
	default:
		w.Do(w.Kernel(s.kernel, slices.Concat(out, in), "0", size))
	}
}

// tabulated calls a routine on the range of its counts, if that is shorter than the block.
func (w *blockWriter) tabulated(s *step, size, out string, in []string) {
	counts, places, values, table := w.take(), w.take(), w.take(), w.fresh("table")
	w.Declare(table, call("tabulate", counts.expression, places.expression, in[0], w.SharedMark(in[1:]), size))
	w.call(s.callee.Name+"Block", w.lend(s.callee.columns), table+".n", "path", call("entries", "&"+table, values.expression, out), table+".counts", strings.Join(in[1:], ", "))
	w.call("lookUp", "&"+table, out, values.expression)
	w.release(counts, places, values)
}

func reportOn(flag string) string { return flag + "Report" }

func (w *blockWriter) group(sc *scope, at int) {
	s := sc.steps[at]
	w.settle(s.node, w.take())
	w.Declare(w.define(s.node), call("group", w.owns[s.node].expression, w.name(s.in[0]), sc.size))
}
