package flow

import (
	"fmt"
	"maps"
	"slices"

	"github.com/ogive-go/ogive/avo/simd"
)

// The block form of the constructs that have a body.

// enter makes the scope of a step's body, in which what it reads from outside has new
// names. The function that it returns restores the old ones.
func (w *blockWriter) enter(s *step, size string) (inner *scope, leave func()) {
	for _, v := range s.variables() {
		for _, other := range s.variables() {
			if v != other && isColumn(v.Next) && (v.Next == other.In || v.Next == other.Init) {
				panic("flow: one variable takes the former value of another")
			}
		}
	}
	of, views, owns := maps.Clone(w.of), w.views, w.owns
	w.views, w.owns = map[value][]*home{}, map[value]*home{}
	return newScope(s.body, results(s.node.Region), size, s), func() {
		for v := range w.views {
			w.forget(v)
		}
		w.of, w.views, w.owns = of, views, owns
	}
}

// changing declares the variables that a step may change for some elements, and returns their
// homes. One moves there, and is widened, only in a block that has such elements.
func (w *blockWriter) changing(sc *scope, at int) []*home {
	s := sc.steps[at]
	wholes := make([]*home, len(s.variables()))
	for i, v := range s.variables() {
		if v.Out == nil {
			panic("flow: nothing reads a variable")
		}
		if wished := sc.wished[v.Out]; wished == nil || wished == w.owns[v.Init] {
			wholes[i] = w.inherit(sc, at, v.Init)
		}
		if wholes[i] == nil {
			wholes[i] = w.homeFor(sc, v.Out)
		}
		start := wholes[i].expression
		if v.Init.Op != simd.OpUndefined {
			start = w.name(v.Init)
		}
		w.Declare(w.define(v.Out), start)
		w.views[v.Out] = share(slices.DeleteFunc(slices.Clone(w.views[v.Init]), func(h *home) bool { return h == wholes[i] })...)
		w.settle(v.Out, wholes[i])
	}
	return wholes
}

// seldom runs the one-value form of its body on each flagged element.
func (w *blockWriter) seldom(sc *scope, at int) {
	s, home := sc.steps[at], w.changing(sc, at)[0]
	flag, whole, i := w.name(s.node.Args[0]), w.name(s.out[0]), w.fresh("i")
	w.If(reportOn(flag)+" != 0", func() {
		w.Do(whole + " = " + call("widen", home.expression, whole, sc.size))
		w.Each(i, sc.size, func() {
			var args []any
			for _, v := range append(slices.Clone(s.in), s.out[0]) {
				args = append(args, call("get", w.name(v), i))
			}
			w.If(call("get", flag, i)+" > 0", func() { w.call("put", whole, i, call(oneName(s), args...)) })
		})
	})
}

// when packs the elements of some regimes, runs the body on them, and puts the results back.
func (w *blockWriter) when(sc *scope, at int) {
	s := sc.steps[at]
	grouping, first, last := "&"+w.name(s.node.Args[0]), s.node.First, s.node.Last
	choose := call("choose", grouping, first, last)
	isNested := sc.outer != nil && sc.outer.is(simd.OpWhen) && sc.outer.node.Args[0] == s.node.Args[0]
	if isNested {
		choose = call("chooseWithin", grouping, sc.outer.node.First, first, last)
	} else if w.owns[s.node.Args[0]] == nil {
		panic("flow: a grouping is used inside another construct")
	}

	wholes := w.changing(sc, at)
	chosen := w.fresh("s")
	w.Declare(chosen, choose)
	w.If(chosen+".n > 0", func() {
		inner, leave := w.enter(s, chosen+".n")
		defer leave()
		pack := func(v value, whole string) {
			if isNested {
				w.Declare(w.define(v), call("view", "&"+chosen, whole))
				return
			}
			w.settle(v, w.take())
			w.Declare(w.define(v), call("pack", "&"+chosen, w.owns[v].expression, whole))
		}
		for _, v := range s.in {
			pack(v, w.name(v))
		}
		var targets []*home
		for i, v := range s.variables() {
			whole := w.name(v.Out)
			w.Do(whole + " = " + call("widen", wholes[i].expression, whole, sc.size))
			if inner.lastRead(v.In) >= 0 {
				pack(v.In, whole)
			}
			// Where the elements lie side by side, the body can write in place.
			target := &home{w.fresh("target"), -1, 1}
			if !inner.wish(v.Next, target, inner.lastRead(v.In)) {
				continue
			}
			place := call("view", "&"+chosen, whole)
			if !isNested {
				room := w.owns[v.In]
				if room == nil {
					room = w.take()
				} else {
					share(room)
				}
				targets, place = append(targets, room), call("target", "&"+chosen, room.expression, whole)
			}
			target.users = 0
			w.Declare(target.expression, place)
		}
		w.steps(inner)
		for _, v := range s.variables() {
			w.call("unpack", "&"+chosen, w.name(v.Out), w.name(v.Next))
		}
		w.release(targets...)
	})
}

// while drops the elements that have finished after each round, so that every round runs
// on full vectors.
func (w *blockWriter) while(sc *scope, at int) {
	s, loop := sc.steps[at], w.fresh("loop")
	held := []*home{w.take(), w.take()}
	w.Declare(loop, call("iterate", held[0].expression, held[1].expression, sc.size, s.node.Imm))
	loop = "&" + loop

	// What the body reads from outside shrinks with the variables.
	type carried struct {
		inner value
		start string
		home  *home
	}
	var all []carried
	carry := func(inner, outer value) {
		h := w.inherit(sc, at, outer)
		if h == nil || h.index < 0 {
			if h != nil {
				w.release(h)
			}
			h = w.take()
		}
		all, held = append(all, carried{inner, w.name(outer), h}), append(held, h)
	}
	for _, v := range s.variables() {
		carry(v.In, v.Init)
	}
	for _, v := range s.in {
		carry(v, v)
	}
	for _, v := range s.out {
		w.settle(v, w.homeFor(sc, v))
		w.Declare(w.define(v), w.owns[v].expression)
	}
	pending := w.fresh("pending")
	w.Declare(pending, w.name(s.node.Args[0]))

	inner, leave := w.enter(s, loop[1:]+".n")
	columns, homes := w.fresh("columns"), w.fresh("homes")
	var starts, places []string
	for i, c := range all {
		w.of[c.inner], starts, places = fmt.Sprintf("%s[%d]", columns, i), append(starts, c.start), append(places, c.home.expression)
	}
	w.Columns(columns, starts)
	w.Columns(homes, places)
	for i, v := range s.variables() {
		inner.wish(v.Next, all[i].home, inner.lastRead(v.In))
	}
	w.Loop(func() {
		w.If(call("sift", loop, pending), func() {
			for _, v := range s.variables() {
				if v.Out != nil {
					w.call("deliver", loop, w.name(v.Out), w.name(v.In))
				}
			}
			w.If(call("isOver", loop, w.name(s.variables()[0].Out)), func() { w.Do("break") })
			w.call("keep", loop, homes, columns, len(all))
		})
		w.steps(inner)
		for i, v := range s.variables() {
			next := w.name(v.Next)
			if !inner.isWrittenTo(v.Next, all[i].home) {
				next = call("move", fmt.Sprintf("%s[%d]", homes, i), next, inner.size)
			}
			w.Do(w.name(v.In) + " = " + next)
		}
		w.Do(pending + " = " + w.name(s.node.Region.Again))
	})
	leave()
	w.release(held...)
}
