package ufunc

import "unsafe"

// An axis is one dimension of a walk through a buffer.
type axis struct{ length, stride int }

// A view is an array as a call walks it. Its elements are numbered from 0 in the
// order of the walk, which is the same for all of the call's arrays.
type view struct {
	wide   []float64
	narrow []float32
	origin int    // the position of element 0
	axes   []axis // the slowest first; at least one

	// buffered keeps the kernel from reading an input where it lies.
	buffered bool
}

// extend adds an axis faster than the others. It merges the two fastest if they
// step as one.
func (v *view) extend(a axis) {
	if last := len(v.axes) - 1; last >= 0 && v.axes[last].stride == a.length*a.stride {
		v.axes[last] = axis{v.axes[last].length * a.length, a.stride}
		return
	}
	v.axes = append(v.axes, a)
}

// row returns the fastest axis.
func (v *view) row() axis { return v.axes[len(v.axes)-1] }

// width returns the bytes in an element.
func (v *view) width() int {
	if v.narrow != nil {
		return 4
	}
	return 8
}

// address returns where element 0 is in memory. The buffer is on the heap, since
// it is handed to other goroutines, so it does not move.
func (v *view) address() uintptr {
	if v.narrow != nil {
		return uintptr(unsafe.Pointer(&v.narrow[v.origin]))
	}
	return uintptr(unsafe.Pointer(&v.wide[v.origin]))
}

// position returns where element i is in the buffer.
func (v *view) position(i int) int {
	position := v.origin
	for k := len(v.axes) - 1; k > 0; k-- {
		a := v.axes[k]
		position += i % a.length * a.stride
		i /= a.length
	}
	return position + i*v.axes[0].stride
}

// inOneRow reports whether the elements [lo, hi) are.
func (v *view) inOneRow(lo, hi int) bool {
	length := v.row().length
	return len(v.axes) == 1 || lo%length+hi-lo <= length
}

// bufferOf returns v's buffer if its elements are of type T, and otherwise nil.
func bufferOf[T float](v *view) []T {
	if wide, ok := any(v.wide).([]T); ok {
		return wide
	}
	return any(v.narrow).([]T)
}

// direct returns the elements [lo, hi) as vec takes them, without a copy: whole,
// or as one element if they are all the same one. It returns nil if it cannot.
func direct[T float](v *view, lo, hi int) []T {
	data, stride := bufferOf[T](v), v.row().stride
	switch {
	case data == nil || v.buffered || !v.inOneRow(lo, hi):
		return nil
	case stride == 0:
		return data[v.position(lo):][:1]
	case stride == 1:
		return data[v.position(lo):][:hi-lo]
	}
	return nil
}

// load returns the elements [lo, hi) as vec takes them, in scratch if need be.
func load[T float](v *view, lo, hi int, scratch []T) []T {
	if elements := direct[T](v, lo, hi); elements != nil {
		return elements
	}
	if v.row().stride == 0 && v.inOneRow(lo, hi) {
		hi = lo + 1
	}
	gather(v, lo, scratch[:hi-lo])
	return scratch[:hi-lo]
}

// gather fills flat with the elements from lo on.
func gather[T float](v *view, lo int, flat []T) {
	v.eachRun(lo, len(flat), func(r run) {
		if v.narrow != nil {
			move(flat, r.flat, v.narrow, r.buffer, r.length)
		} else {
			move(flat, r.flat, v.wide, r.buffer, r.length)
		}
	})
}

// scatter stores flat as the elements from lo on.
func scatter[T float](v *view, lo int, flat []T) {
	v.eachRun(lo, len(flat), func(r run) {
		if v.narrow != nil {
			move(v.narrow, r.buffer, flat, r.flat, r.length)
		} else {
			move(v.wide, r.buffer, flat, r.flat, r.length)
		}
	})
}

// A cursor is a position in a slice, and the step to the next.
type cursor struct{ at, step int }

// A run is evenly spaced elements, both in a view's buffer and in a flat copy.
type run struct {
	buffer, flat cursor
	length       int
}

func move[D, S float](dst []D, to cursor, src []S, from cursor, n int) {
	if to.step == 1 && from.step == 1 {
		dst, src := dst[to.at:][:n], src[from.at:][:n]
		if same, ok := any(src).([]D); ok {
			copy(dst, same)
			return
		}
		for i, v := range src {
			dst[i] = D(v)
		}
		return
	}
	for range n {
		dst[to.at] = D(src[from.at])
		to.at += to.step
		from.at += from.step
	}
}

// eachRun covers the n elements from lo on with runs, in no particular order. It
// cuts them into boxes: some steps along one axis, and the whole of the faster ones.
func (v *view) eachRun(lo, n int, visit func(run)) {
	for done := 0; done < n; {
		i, k, cell := lo+done, len(v.axes)-1, 1
		for k > 0 && cell*v.axes[k].length <= n-done && i%(cell*v.axes[k].length) == 0 {
			cell *= v.axes[k].length
			k--
		}
		a := v.axes[k]
		a.length = min(a.length-i/cell%a.length, (n-done)/cell)
		eachRunInBox(a, v.axes[k+1:], cell, run{cursor{v.position(i), 0}, cursor{done, 0}, 1}, visit)
		done += a.length * cell
	}
}

// A run of this length pays for its own start.
const longRun = 16

// eachRunInBox covers r repeated along a and the faster axes, which together have
// cell elements. Runs lie along the fastest axis that is long, or else along the
// longest, so short rows are copied column by column.
func eachRunInBox(a axis, faster []axis, cell int, r run, visit func(run)) {
	next := run{cursor{r.buffer.at, a.stride}, cursor{r.flat.at, cell}, a.length}
	if a.length >= min(r.length, longRun) {
		r, next = next, r
	}
	for range next.length {
		if len(faster) == 0 {
			visit(r)
		} else {
			eachRunInBox(faster[0], faster[1:], cell/faster[0].length, r, visit)
		}
		r.buffer.at += next.buffer.step
		r.flat.at += next.flat.step
	}
}
