package cdflib

import (
	"reflect"
	"slices"
)

// A routine is one of the twelve, called as from C: with which and a row of arguments.
type routine struct {
	name    string
	typ     reflect.Type
	which   []int     // for each argument, the which that solves for it
	typical []float64 // valid arguments after p and q
}

var (
	cdfbet = describe[Beta]("cdfbet", []int{2, 2, 3, 4}, 0.25, 0.75, 2, 3.5)
	cdfbin = describe[Binomial]("cdfbin", []int{2, 3, 4, 4}, 3.5, 12.25, 0.25, 0.75)
	cdfchi = describe[ChiSquared]("cdfchi", []int{2, 3}, 2, 3.5)
	cdfchn = describe[NoncentralChiSquared]("cdfchn", []int{2, 3, 4}, 4, 3.5, 2)
	cdff   = describe[F]("cdff", []int{2, 3, 4}, 3, 4, 9)
	cdffnc = describe[NoncentralF]("cdffnc", []int{2, 3, 4, 5}, 3, 4, 9, 2)
	cdfgam = describe[Gamma]("cdfgam", []int{2, 3, 4}, 2, 3.5, 1.5)
	cdfnbn = describe[NegativeBinomial]("cdfnbn", []int{2, 3, 4, 4}, 3.5, 2.5, 0.25, 0.75)
	cdfnor = describe[Normal]("cdfnor", []int{2, 3, 4}, 2, -1, 4)
	cdfpoi = describe[Poisson]("cdfpoi", []int{2, 3}, 3.5, 5)
	cdft   = describe[StudentsT]("cdft", []int{2, 3}, 1.5, 4)
	cdftnc = describe[NoncentralT]("cdftnc", []int{2, 3, 4}, 3, 4, 1)

	routines = []routine{cdfbet, cdfbin, cdfchi, cdfchn, cdff, cdffnc, cdfgam, cdfnbn, cdfnor, cdfpoi, cdft, cdftnc}
)

func describe[T any](name string, which []int, typical ...float64) routine {
	return routine{name, reflect.TypeFor[T](), append([]int{1, 1}, which...), typical}
}

func (r routine) lastWhich() int { return slices.Max(r.which) }

func (r routine) noncentral() bool {
	_, ok := r.typ.FieldByName("PNonc")
	return ok
}

// solve returns the fields after Solve.
func (r routine) solve(which int, args []float64) ([]float64, error) {
	d := reflect.New(r.typ)
	for i, v := range args {
		d.Elem().Field(i).SetFloat(v)
	}
	method := d.MethodByName("Solve")
	err, _ := method.Call([]reflect.Value{reflect.ValueOf(which).Convert(method.Type().In(0))})[0].Interface().(error)
	fields := make([]float64, len(args))
	for i := range fields {
		fields[i] = d.Elem().Field(i).Float()
	}
	return fields, err
}

// tails returns the arguments with p and q in front.
func (r routine) tails(args []float64) ([]float64, error) {
	return r.solve(1, append([]float64{0, 0}, args...))
}
