package flow

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/avo/simd"
)

// WriteOne writes the body of a plan's one-value form, in which a When is a branch and a
// While is a loop. It returns the expressions for the results.
func WriteOne(p *Plan, to Syntax) []string {
	w := &oneWriter{to, newNames(p)}
	w.steps(p.steps, p.results)
	return w.list(p.results)
}

type oneWriter struct {
	Syntax
	*names
}

func (w *oneWriter) name(v value) string {
	switch v.Op {
	case simd.OpConst:
		return w.Number(v.Imm)
	case simd.OpUndefined:
		return w.Number(0)
	}
	return w.of[v]
}

func (w *oneWriter) list(values []value) (names []string) {
	for _, v := range values {
		names = append(names, w.name(v))
	}
	return names
}

func (w *oneWriter) steps(steps []*step, results []value) {
	last := lastReads(steps, results)
	var own []value // that these steps have computed
	for at, s := range steps {
		if s.variables() != nil {
			w.enter(s, func(v value) bool { return slices.Contains(own, v) && last[v] == at && s.readsOnce(v) })
		}
		own = append(own, s.out...)
		switch {
		case s.is(simd.OpGroup):
			w.Declare(w.define(s.node), fmt.Sprintf("regimeOf(%s)", w.name(s.in[0])))
		case s.is(simd.OpWhen):
			w.when(s)
		case s.is(simd.OpSeldom):
			w.If(w.name(s.node.Args[0])+" > 0", func() {
				result := w.name(s.out[0])
				w.Do(result + " = " + oneName(s) + "(" + strings.Join(append(w.list(s.in), result), ", ") + ")")
			})
		case s.is(simd.OpWhile):
			w.while(s)
		default:
			out := make([]string, len(s.out))
			for i, v := range s.out {
				if _, isRead := last[v]; isRead {
					out[i] = w.define(v)
				}
			}
			w.Receive(out, oneName(s), w.list(s.in))
		}
	}
}

func oneName(s *step) string {
	switch {
	case s.kernel != nil:
		return s.kernel.Symbol("One")
	case s.is(simd.OpSum):
		return s.callee.Name + "SumOne"
	}
	return s.callee.Name + "One"
}

// enter declares the variables of a step. One may take over the name of the value that it starts from.
func (w *oneWriter) enter(s *step, inherits func(value) bool) {
	for _, v := range s.variables() {
		if inherits(v.Init) {
			w.of[v.In] = w.name(v.Init)
		} else {
			w.Declare(w.define(v.In), w.name(v.Init))
		}
		w.of[v.Out] = w.of[v.In]
	}
}

func (w *oneWriter) body(s *step) {
	w.steps(s.body, results(s.node.Region))
	for _, v := range s.variables() {
		if v.Next != v.In {
			w.Do(w.name(v.In) + " = " + w.name(v.Next))
		}
	}
}

func (w *oneWriter) when(s *step) {
	isChosen := "%s >= %d && %[1]s <= %[3]d"
	if s.node.First == s.node.Last {
		isChosen = "%s == %[3]d"
	}
	w.If(fmt.Sprintf(isChosen, w.name(s.node.Args[0]), s.node.First, s.node.Last), func() { w.body(s) })
}

func (w *oneWriter) while(s *step) {
	pending, rounds := w.fresh("pending"), w.fresh("rounds")
	w.Declare(pending, w.name(s.node.Args[0]))
	w.Declare(rounds, "0")
	w.Loop(func() {
		w.If(pending+" == 0", func() { w.Do("break") })
		w.If(fmt.Sprint(rounds, " == ", s.node.Imm), func() {
			w.Do(w.name(s.variables()[0].In) + " = " + w.Number(math.Float64bits(math.NaN())))
			w.Do("break")
		})
		w.body(s)
		w.Do(pending + " = " + w.name(s.node.Region.Again))
		w.Do(rounds + "++")
	})
}
