package kernels

import (
	"reflect"
	"strings"

	"github.com/ogive-go/ogive/avo/simd"
)

// kernel makes a float64 kernel of a function. The signature names it, its
// arguments and its results, as in "Erf(x) dst".
//
// The function takes and returns vecs, or structs of them such as pairs. In
// package asm, each vec is a slice, and each struct one of slices.
func kernel(signature, doc string, interleave simd.Interleave, function any) simd.Kernel {
	name, rest, _ := strings.Cut(signature, "(")
	inputs, outputs, _ := strings.Cut(rest, ")")
	f := reflect.ValueOf(function)
	return simd.Kernel{
		Name: name, Doc: doc, Lane: simd.Float64, Interleave: interleave,
		Inputs:  arguments(inputs, f.Type().NumIn(), f.Type().In),
		Outputs: arguments(outputs, f.Type().NumOut(), f.Type().Out),
		Body: func(in []vec) (out []vec) {
			var args []reflect.Value
			for i := range f.Type().NumIn() {
				args = append(args, reflect.New(f.Type().In(i)).Elem())
				for _, v := range vecsOf(args[i]) {
					*v, in = in[0], in[1:]
				}
			}
			for _, result := range f.Call(args) {
				addressable := reflect.New(result.Type()).Elem()
				addressable.Set(result)
				for _, v := range vecsOf(addressable) {
					out = append(out, *v)
				}
			}
			return out
		},
	}
}

func arguments(names string, count int, typeOf func(int) reflect.Type) (args simd.Arguments) {
	for i, name := range strings.Fields(names) {
		args = append(args, argument(name, typeOf(i)))
	}
	if len(args) != count {
		panic("kernels: the names '" + names + "' do not fit their function")
	}
	return args
}

func argument(name string, t reflect.Type) simd.Argument {
	arg := simd.Argument{Name: name}
	if t != reflect.TypeFor[vec]() {
		arg.Type = exported(t.Name())
		for i := range t.NumField() {
			arg.Fields = append(arg.Fields, argument(exported(t.Field(i).Name), t.Field(i).Type))
		}
	}
	return arg
}

func exported(name string) string { return strings.ToUpper(name[:1]) + name[1:] }

// vecsOf points at each vec in an addressable value.
func vecsOf(v reflect.Value) (found simd.Vars) {
	if v.Type() == reflect.TypeFor[vec]() {
		return simd.Vars{(*vec)(v.Addr().UnsafePointer())}
	}
	for i := range v.NumField() {
		found = append(found, vecsOf(v.Field(i))...)
	}
	return found
}

// assigned lists, for a branch or a loop, the vecs that the pointers lead to.
func assigned(pointers ...any) (found simd.Vars) {
	for _, p := range pointers {
		found = append(found, vecsOf(reflect.ValueOf(p).Elem())...)
	}
	return found
}
