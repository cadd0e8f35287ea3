package main

import (
	"fmt"
	"io"

	"github.com/ogive-go/ogive/internal/workload"
	"github.com/ogive-go/ogive/ufunc"
)

// A layout copies values into an array.
type layout func(values []float64) ufunc.Array

func flat(values []float64) ufunc.Array { return ufunc.Of(values) }

func narrow(values []float64) ufunc.Array {
	data := make([]float32, len(values))
	for i, v := range values {
		data[i] = float32(v)
	}
	return ufunc.Of(data)
}

// matrix lays values out in rows of the given length.
func matrix(columns, rowStride, columnStride int) layout {
	return func(values []float64) ufunc.Array {
		rows := len(values) / columns
		down, across := (rows-1)*rowStride, (columns-1)*columnStride
		a := ufunc.Array{
			Float64: make([]float64, 1+max(down, -down)+max(across, -across)),
			Offset:  max(0, -down) + max(0, -across),
			Shape:   []int{rows, columns},
			Strides: []int{rowStride, columnStride},
		}
		for i, v := range values {
			a.Float64[a.Offset+i/columns*rowStride+i%columns*columnStride] = v
		}
		return a
	}
}

func contiguous(w io.Writer, rounds int) {
	const n = workload.Size
	fmt.Fprintf(w, "Contiguous data: ns per element, %d elements, one worker\n", n)
	fmt.Fprintln(w, "function\tvec\tufunc\tratio\twith a report")
	for _, name := range []string{
		"Erf32", "Erf", "Ndtri", "Normal.CDF (fixed)", "Igam (mixed)", "Incbet (mixed)", "StudentsT.Survival (nu=30)",
		"Incbi (mixed)", "NoncentralT.CDF (mixed)", "Nbdtrik (mixed)",
	} {
		s, dst := newSubject(name, n), make([]float64, n)
		out, in, direct := flat(dst), s.arrays(flat), func() { s.Function.Vec(dst, s.in...) }
		if s.f.Float32 {
			out, in = narrow(dst), s.arrays(narrow)
			direct = func() { s.Function.Vec32(out.Float32, in[0].Float32) }
		}
		f := s.f.WithWorkers(1)
		t := race(rounds, direct, call(f, out, in...), call(f.WithReport(new(ufunc.Report)), out, in...))
		fmt.Fprintf(w, "%s\t%.2f\t%.2f\t%.3f\t%.2f\n", name, t[0]/n, t[1]/n, t[1]/t[0], t[2]/n)
	}
}

func strided(w io.Writer, rounds int) {
	const n, side = workload.Size, 128
	layouts := []struct {
		name string
		lay  layout
	}{
		{"contiguous", flat},
		{"every other", matrix(n, 0, 2)},
		{"reversed", matrix(n, 0, -1)},
		{"transposed", matrix(side, 1, side)},
		{"sub-matrix", matrix(side, side+8, 1)},
		{"rows of 2", matrix(2, 3, 1)},
		{"float32", narrow},
	}
	fmt.Fprintf(w, "Inputs in other layouts, beside a loop over package scalar: ns per element, %d elements, one worker\n", n)
	fmt.Fprint(w, "function")
	for _, l := range layouts {
		fmt.Fprint(w, "\t", l.name)
	}
	fmt.Fprintln(w, "\tscalar")
	for _, name := range []string{"Erf", "Ndtri", "Incbet (mixed)"} {
		s, dst := newSubject(name, n), make([]float64, n)
		var contenders []func()
		for _, l := range layouts {
			in := s.arrays(l.lay)
			contenders = append(contenders, call(s.f.WithWorkers(1), ufunc.Of(dst, in[0].Shape...), in...))
		}
		fmt.Fprint(w, name)
		for _, t := range race(rounds, append(contenders, func() { s.oneByOne(dst) })...) {
			fmt.Fprintf(w, "\t%.2f", t/n)
		}
		fmt.Fprintln(w)
	}
}

func (s subject) oneByOne(dst []float64) {
	point := make([]float64, len(s.in))
	for i := range dst {
		for k, values := range s.in {
			point[k] = values[i]
		}
		dst[i] = s.Function.Scalar(point...)
	}
}
