// Package kernels describes each of the library's kernels once, in the language
// of package simd.
package kernels

import (
	"math"
	"reflect"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/avo/emit"
	"github.com/ogive-go/ogive/avo/simd"
)

type (
	vec  = simd.Vec
	mask = simd.Mask
	vars = simd.Vars
	bits = simd.Bits
)

const (
	largest  = math.MaxFloat64
	smallest = math.SmallestNonzeroFloat64
)

var (
	inf = math.Inf(1)
	nan = math.NaN()
)

// How many vectors to interleave. The x86 figures are the fastest on Zen 5.
var (
	usual = simd.Interleave{AVX512: 5, AVX2: 4, NEON: 4}
	// For kernels that keep many values at once.
	crowded = simd.Interleave{AVX512: 4, AVX2: 4, NEON: 3}
	// For those that also carry many through branches and loops.
	branchy = simd.Interleave{AVX512: 3, AVX2: 2, NEON: 2}
	// For those that do little besides loading long rows.
	longRows = simd.Interleave{AVX512: 5, AVX2: 2, NEON: 4}
	// For those with no long chain of dependent steps, or that seldom run.
	brief = simd.Interleave{AVX512: 2, AVX2: 2, NEON: 2}
)

// Families lists every kernel.
func Families() []emit.Family {
	return []emit.Family{
		{Name: "normal", Kernels: normalKernels()},
		{Name: "normal32", Kernels: normal32Kernels()},
		{Name: "tail", Kernels: tailKernels()},
		{Name: "gamma", Kernels: gammaKernels(), Regimes: map[string][]string{"Gamma": gammaRegimes}},
		{Name: "beta", Kernels: betaKernels(), Regimes: map[string][]string{"Beta": betaRegimes}},
		{Name: "noncentral", Kernels: noncentralKernels(), Regimes: map[string][]string{"Mixture": mixtureRegimes, "Remainder": remainderRegimes}},
		{Name: "root", Kernels: rootKernels()},
	}
}

// kernel makes a float64 kernel of a function. The signature names it and its
// slices, as in "Erf(x) dst".
//
// The function takes and returns vecs, or structs of them such as pairs. Each
// vec, in order, is one slice.
func kernel(signature, doc string, interleave simd.Interleave, function any) simd.Kernel {
	name, rest, _ := strings.Cut(signature, "(")
	inputs, outputs, _ := strings.Cut(rest, ")")
	f := reflect.ValueOf(function)
	return simd.Kernel{
		Name: name, Doc: doc, Lane: simd.Float64, Interleave: interleave,
		Inputs: strings.Fields(inputs), Outputs: strings.Fields(outputs),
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

// vecsOf points at each vec in an addressable value.
func vecsOf(v reflect.Value) (found vars) {
	if v.Type() == reflect.TypeFor[vec]() {
		return vars{(*vec)(v.Addr().UnsafePointer())}
	}
	if v.Kind() == reflect.Array {
		for i := range v.Len() {
			found = append(found, vecsOf(v.Index(i))...)
		}
		return found
	}
	for i := range v.NumField() {
		found = append(found, vecsOf(v.Field(i))...)
	}
	return found
}

// assigned lists, for a branch or a loop, the vecs that the pointers lead to.
func assigned(pointers ...any) (found vars) {
	for _, p := range pointers {
		found = append(found, vecsOf(reflect.ValueOf(p).Elem())...)
	}
	return found
}

// regimes names the methods that a classifying kernel chooses among, in the order
// in which package vec groups their elements.
type regimes []string

// named is what the kernel gives for a regime: eight times its number, as bits.
func (r regimes) named(name string) bits {
	if !slices.Contains(r, name) {
		panic("kernels: no regime " + name)
	}
	return bits(8 * slices.Index(r, name))
}

func positiveFinite(x vec) mask { return x.Greater(0).And(x.Less(inf)) }
func isNumber(x vec) mask       { return x.Equal(x) }
func isProbability(p vec) mask  { return p.GreaterEq(0).And(p.LessEq(1)) }

// flag is 1 where m holds, and 0 elsewhere.
func flag(m mask) vec { return m.Select(1, 0) }
