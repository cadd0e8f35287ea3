package ufunc_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/ogive-go/ogive/ufunc"
)

// A table of critical values: a column of degrees of freedom against a row of levels.
func Example() {
	f, err := ufunc.Lookup("t.isf")
	if err != nil {
		log.Fatal(err)
	}
	levels := ufunc.Of([]float64{0.05, 0.025, 0.005})
	degrees := ufunc.Of([]float64{5, 30}, 2, 1)
	t, err := f.Call(context.Background(), levels, degrees)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s %v %.3f\n", f.Name, t.Shape, t.Float64)
	// Output: StudentsT.InvSurvival [2 3] [2.015 2.571 4.032 1.697 2.042 2.750]
}

func ExampleLookup() {
	f, _ := ufunc.Lookup("GammaInc")
	fmt.Printf("%s: %s, within %g ULP\n", f.Name, f.Summary, f.Bound)
	for _, arg := range f.Args {
		fmt.Println(arg.Name, "in", arg.Domain)
	}
	_, err := ufunc.Lookup("ndrti")
	fmt.Println(err)
	// Output:
	// Igam: regularised lower incomplete gamma function, P, within 16 ULP
	// a in [0, +Inf]
	// x in [0, +Inf]
	// ufunc: Lookup: unknown function: "ndrti"; the nearest is Ndtri
}

// Every other element, read backwards, of float32 data.
func ExampleArray() {
	data := []float32{0, 9, 1, 9, 2}
	x := ufunc.Array{Float32: data, Offset: 4, Shape: []int{3}, Strides: []int{-2}}
	cdfn, _ := ufunc.Lookup("cdfn")
	p, _ := cdfn.Call(context.Background(), x) // mu and sigma default to 0 and 1
	fmt.Printf("%.4f\n", p.Float32)
	// Output: [0.9772 0.8413 0.5000]
}

func ExampleFunc_Call_error() {
	igam, _ := ufunc.Lookup("Igam")
	_, err := igam.Call(context.Background(), ufunc.Of([]float64{1, 2}), ufunc.Of([]float64{1, 2, 3}))
	fmt.Println(errors.Is(err, ufunc.ErrShape))
	fmt.Println(err)
	// Output:
	// true
	// ufunc: Igam: bad shape: a has shape (2) and x has shape (3), which do not broadcast
}

// Two columns of a gonum matrix, in place.
func ExampleFunc_CallInto() {
	m := mat.NewDense(2, 3, []float64{
		1, 0.5, 0.975,
		2, 0.1, 0.999,
	})
	p := ufunc.FromDense(m.Slice(0, 2, 1, 3).(*mat.Dense))
	ndtri, _ := ufunc.Lookup("ndtri")
	if err := ndtri.CallInto(context.Background(), p, p); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.2f\n", mat.Formatted(m))
	// Output:
	// ⎡ 1.00   0.00   1.96⎤
	// ⎣ 2.00  -1.28   3.09⎦
}

func ExampleFunc_WithReport() {
	sf, _ := ufunc.Lookup("chi2.sf")
	x := ufunc.Of([]float64{math.Inf(1), 5000, 3, math.NaN()})
	k := ufunc.Of([]float64{2, 2, -1, 2})

	var report ufunc.Report
	q, _ := sf.WithReport(&report).Call(context.Background(), x, k)
	fmt.Println(q.Float64)
	fmt.Printf("%+v\n", report)
	// Output:
	// [0 0 NaN NaN]
	// {Domain:{Count:1 First:[2]} Underflow:{Count:1 First:[1]}}
}
