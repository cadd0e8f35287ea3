// Package kernels describes each of the library's kernels once, in the language
// of package simd.
package kernels

import (
	"math"
	"slices"
	"strings"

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

// How many vectors a kernel interleaves. The x86 figures are the fastest on Zen 5, and
// NEON's the best by llvm-mca's models of Neoverse N1 and V2.
var (
	usual = interleaving(5, 4, 3)
	// For kernels that keep many values at once.
	manyValues = interleaving(4, 4, 3)
	// For those that also carry many through branches and loops.
	manyBranches = interleaving(3, 2, 2)
	// For those that do little besides loading long rows.
	longRows = interleaving(5, 2, 4)
	// For those with no long chain of dependent steps, or that seldom run.
	shortChain = interleaving(2, 2, 2)
)

func interleaving(avx512, avx2, neon int) simd.Tuning {
	return simd.Tuning{Interleave: simd.Interleave{AVX512: avx512, AVX2: avx2, NEON: neon}}
}

// inChunks is for a kernel whose loops are so long that it must take few elements at a time.
func inChunks(t simd.Tuning, elements int) simd.Tuning {
	t.Chunk = elements
	return t
}

// blocksFrom is for a function with a flow: a shorter call takes one value at a time.
func blocksFrom(length int) simd.Tuning { return simd.Tuning{ShortestBlock: length} }

// Families lists every function.
func Families() []emit.Family {
	return []emit.Family{
		{Name: "normal", Functions: slices.Concat(normalKernels(), normal32Kernels())},
		{Name: "gamma", Functions: gammaFunctions()},
		{Name: "beta", Functions: betaFunctions()},
		{Name: "noncentral", Functions: noncentralFunctions()},
		{Name: "solver", Functions: solverFunctions()},
		{Name: "prepared", Functions: preparedKernels()},
	}
}

// regimes names the methods that a function chooses among. A block is sorted in this order.
type regimes []string

// named is the value that stands for a regime.
func (r regimes) named(name string) bits { return simd.Regime(r.number(name)) }

func (r regimes) number(name string) int {
	if !slices.Contains(r, name) {
		panic("kernels: no regime " + name)
	}
	return slices.Index(r, name)
}

// A choice is the elements, sorted by regime.
type choice struct {
	regimes
	grouping simd.Grouping
}

func (r regimes) choose(regime vec) choice { return choice{r, simd.Group(regime)} }

// when runs body for the elements of one regime, or of a range such as "Series to Fraction".
func (c choice) when(names string, vars simd.Vars, body func()) {
	first, last, isRange := strings.Cut(names, " to ")
	if !isRange {
		last = first
	}
	c.grouping.When(c.number(first), c.number(last), vars, body)
}

func positiveFinite(x vec) mask { return x.Greater(0).And(x.Less(inf)) }
func isNumber(x vec) mask       { return x.Equal(x) }
func isProbability(p vec) mask  { return p.GreaterEq(0).And(p.LessEq(1)) }

// flag is 1 where m holds, and 0 elsewhere.
func flag(m mask) vec { return m.Select(1, 0) }
