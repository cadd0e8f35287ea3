package formula

import (
	"reflect"
	"strings"

	"github.com/ogive-go/ogive/avo/simd"
)

// Each f here is a Go function that takes and returns vecs, or structs of them such as
// pairs. In the generated code, each of those vecs is a slice or a number.

// Function describes one of the library's functions. The signature names it, its arguments
// and its results, as in "Erf(x) dst"; the fields of a struct name themselves. The tuning
// is for a function that is a single kernel, or says from which length it runs in blocks.
func Function(signature, doc string, tuning simd.Tuning, f any) simd.Kernel {
	name, rest, _ := strings.Cut(signature, "(")
	inputs, outputs, _ := strings.Cut(rest, ")")
	k, t := describe(name, tuning, f), reflect.TypeOf(f)
	k.Doc, k.Inputs, k.Outputs = doc, namesOf(inputs, t.NumIn(), t.In), namesOf(outputs, t.NumOut(), t.Out)
	return k
}

// OneValue is Function for one that is never wanted on slices. It may have several results.
func OneValue(signature, doc string, f any) simd.Kernel {
	k := Function(signature, doc, simd.Tuning{}, f)
	k.IsOneValue = true
	return k
}

// Stage makes f a kernel of its own, which all its callers share. In a block, it runs for one
// element if all its inputs are broadcast. So a stage is how work on parameters is hoisted.
func Stage[F any](name string, tuning simd.Tuning, f F) F {
	return calling[F]((&simd.Routine{Kernel: describe(name, tuning, f), IsStage: true}).Call)
}

// Subroutine marks a long formula, which the one-value forms then hold only once.
func Subroutine[F any](name string, f F) F {
	return calling[F]((&simd.Subroutine{Kernel: describe(name, simd.Tuning{}, f)}).Call)
}

// Routine makes f, which has a flow, a part that all its callers share.
func Routine[F any](name string, f F) F {
	return calling[F]((&simd.Routine{Kernel: describe(name, simd.Tuning{}, f)}).Call)
}

// OnCounts is Routine for an f of one result whose first argument is a count, which many elements may share.
func OnCounts[F any](name string, f F) F {
	return calling[F]((&simd.Routine{Kernel: describe(name, simd.Tuning{}, f), IsOnCounts: true}).Call)
}

func describe(name string, tuning simd.Tuning, f any) simd.Kernel {
	t := reflect.TypeOf(f)
	return simd.Kernel{
		Name: name, Lane: simd.Float64, Tuning: tuning,
		Inputs:  simd.Numbered("in", len(vecsOf(zeros(t.NumIn(), t.In)...))),
		Outputs: simd.Numbered("out", len(vecsOf(zeros(t.NumOut(), t.Out)...))),
		Body:    func(in []Vec) []Vec { return flatten(reflect.ValueOf(f).Call(assemble(in, t.NumIn(), t.In))) },
	}
}

func calling[F any](call func(args []Vec) []Vec) F {
	t := reflect.TypeFor[F]()
	return reflect.MakeFunc(t, func(args []reflect.Value) []reflect.Value {
		return assemble(call(flatten(args)), t.NumOut(), t.Out)
	}).Interface().(F)
}

func zeros(count int, typeOf func(int) reflect.Type) (values []reflect.Value) {
	for i := range count {
		values = append(values, reflect.New(typeOf(i)).Elem())
	}
	return values
}

// assemble fills values of some types with vecs, and flatten takes them apart again.
func assemble(vecs []Vec, count int, typeOf func(int) reflect.Type) []reflect.Value {
	values := zeros(count, typeOf)
	for i, v := range vecsOf(values...) {
		*v = vecs[i]
	}
	return values
}

func flatten(values []reflect.Value) (vecs []Vec) {
	for _, value := range values {
		addressable := reflect.New(value.Type()).Elem()
		addressable.Set(value)
		for _, v := range vecsOf(addressable) {
			vecs = append(vecs, *v)
		}
	}
	return vecs
}

// vecsOf points at each vec in some addressable values.
func vecsOf(values ...reflect.Value) (found simd.Vars) {
	for _, v := range values {
		if v.Type() == reflect.TypeFor[Vec]() {
			found = append(found, (*Vec)(v.Addr().UnsafePointer()))
			continue
		}
		for i := range v.NumField() {
			found = append(found, vecsOf(v.Field(i))...)
		}
	}
	return found
}

func namesOf(list string, count int, typeOf func(int) reflect.Type) (names []string) {
	if len(strings.Fields(list)) != count {
		panic("formula: the names '" + list + "' do not fit their function")
	}
	for i, name := range strings.Fields(list) {
		if typeOf(i) == reflect.TypeFor[Vec]() {
			names = append(names, name)
			continue
		}
		for j := range typeOf(i).NumField() {
			field := typeOf(i).Field(j).Name
			names = append(names, strings.ToLower(field[:1])+field[1:])
		}
	}
	return names
}

// Assigned lists, for a branch or a loop, the vecs that the pointers lead to.
func Assigned(pointers ...any) (found simd.Vars) {
	for _, p := range pointers {
		found = append(found, vecsOf(reflect.ValueOf(p).Elem())...)
	}
	return found
}
