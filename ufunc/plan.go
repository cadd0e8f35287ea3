package ufunc

import (
	"cmp"
	"slices"

	"github.com/ogive-go/ogive/internal/catalog"
)

// A plan lays out a call's arrays for one walk, which follows the output through
// memory.
type plan struct {
	size   int
	order  []leg // the slowest first
	out    view
	in     []view // in inputs
	inputs [maxInputs]view

	// ordered means that an input is a shifted view of the output, so that the
	// elements must be done in turn.
	ordered bool
}

// A leg is an axis of the output, of length 2 or more, as the walk takes it.
type leg struct {
	axis, length int
	backwards    bool
}

// lay fills in p. With keepInputs, what the kernel was given is still there to
// read after it has run. It reuses p's slices.
func (p *plan) lay(args []catalog.Arg, out *Array, in []Array, keepInputs bool) {
	p.size, p.order, p.in, p.ordered = product(out.Shape), p.order[:0], p.inputs[:len(args)], false
	for k, length := range out.Shape {
		if length > 1 {
			p.order = append(p.order, leg{k, length, out.stride(k) < 0})
		}
	}
	slices.SortFunc(p.order, func(a, b leg) int { return cmp.Compare(abs(out.stride(b.axis)), abs(out.stride(a.axis))) })

	p.project(&p.out, out, len(out.Shape))
	for i := range in {
		p.project(&p.in[i], &in[i], len(out.Shape))
	}
	for i := len(in); i < len(args); i++ {
		omitted := Scalar(args[i].Default)
		p.project(&p.in[i], &omitted, len(out.Shape))
	}
	p.protectInputs(keepInputs)
}

// project makes v the view of a, broadcast to an output of the given rank.
func (p *plan) project(v *view, a *Array, rank int) {
	*v = view{wide: a.Float64, narrow: a.Float32, origin: a.Offset, axes: v.axes[:0]}
	for _, l := range p.order {
		stride := a.stride(l.axis - rank + len(a.Shape))
		if l.backwards {
			v.origin += (l.length - 1) * stride
			stride = -stride
		}
		v.extend(axis{l.length, stride})
	}
	if len(v.axes) == 0 {
		v.extend(axis{1, 1})
	}
}

// protectInputs sees to it that no element of an input is overwritten before it
// is read. A copy is the last resort.
func (p *plan) protectInputs(keepInputs bool) {
	descend := false
	for i := range p.in {
		v := &p.in[i]
		inStep := v.width() == p.out.width() && slices.Equal(v.axes, p.out.axes)
		behind := v.address() < p.out.address()
		switch {
		case inStep && v.address() == p.out.address():
			v.buffered = keepInputs
		case !mayOverlap(v, &p.out, p.size):
		case inStep && ascends(p.out.axes) && (!p.ordered || behind == descend):
			// As in memmove, the walk heads towards the input.
			v.buffered, p.ordered, descend = true, true, behind
		default:
			v.detach()
		}
	}
	if descend {
		p.reverse()
	}
}

// ascends reports whether a walk along the axes only ever moves up in memory.
func ascends(axes []axis) bool {
	reach := 0
	for _, a := range slices.Backward(axes) {
		if a.stride <= reach {
			return false
		}
		reach += (a.length - 1) * a.stride
	}
	return true
}

// reverse turns the walk round.
func (p *plan) reverse() {
	for k := range p.order {
		p.order[k].backwards = !p.order[k].backwards
	}
	p.out.reverse(p.size)
	for i := range p.in {
		p.in[i].reverse(p.size)
	}
}

func (v *view) reverse(size int) {
	v.origin = v.position(size - 1)
	for k := range v.axes {
		v.axes[k].stride *= -1
	}
}

// detach moves v to a copy of its elements. What is broadcast is copied once.
func (v *view) detach() {
	source := view{wide: v.wide, narrow: v.narrow, origin: v.origin, axes: []axis{{1, 0}}}
	for _, a := range v.axes {
		if a.stride != 0 {
			source.extend(a)
		}
	}
	size := 1
	for k, a := range slices.Backward(v.axes) {
		if a.stride != 0 {
			v.axes[k].stride = size
			size *= a.length
		}
	}
	v.origin = 0
	if v.narrow != nil {
		v.narrow = make([]float32, size)
		gather(&source, 0, v.narrow)
	} else {
		v.wide = make([]float64, size)
		gather(&source, 0, v.wide)
	}
}

// rank returns the place in C order of the walk's element i.
func (p *plan) rank(i int, shape []int) int {
	rank := 0
	for _, l := range slices.Backward(p.order) {
		index := i % l.length
		if l.backwards {
			index = l.length - 1 - index
		}
		rank += index * product(shape[l.axis+1:])
		i /= l.length
	}
	return rank
}

// inCOrder reports whether each element of the walk is its own rank.
func (p *plan) inCOrder() bool {
	for k, l := range p.order {
		if l.backwards || k > 0 && l.axis < p.order[k-1].axis {
			return false
		}
	}
	return true
}

// release drops p's hold on the caller's buffers.
func (p *plan) release() {
	p.out.wide, p.out.narrow = nil, nil
	for i := range p.in {
		p.in[i].wide, p.in[i].narrow = nil, nil
	}
}

func abs(n int) int { return max(n, -n) }
