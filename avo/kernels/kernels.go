// Package kernels describes each of the library's kernels once, in the language
// of package simd.
package kernels

import (
	"math"
	"slices"

	"github.com/ogive-go/ogive/avo/emit"
	"github.com/ogive-go/ogive/avo/simd"
)

type (
	vec  = simd.Vec
	mask = simd.Mask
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

// How many vectors to interleave. The x86 figures are the fastest on Zen 5, and
// NEON's the best by llvm-mca's models of Neoverse N1 and V2.
var (
	usual = simd.Interleave{AVX512: 5, AVX2: 4, NEON: 3}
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
		{Name: "prepared", Kernels: preparedKernels()},
	}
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
