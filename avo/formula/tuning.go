package formula

import "github.com/ogive-go/ogive/avo/simd"

// How many vectors a kernel interleaves. The x86 figures are the fastest on Zen 4 and 5, and
// NEON's the best by llvm-mca's models of Neoverse N1 and V2.
var (
	Usual = Interleaving(5, 4, 3)
	// For kernels that keep many values at once.
	ManyValues = Interleaving(4, 4, 3)
	// For those that also carry many through branches and loops.
	ManyBranches = Interleaving(3, 2, 2)
	// For those with a few independent chains of steps, and those with more.
	FewChains, SideBySide = Interleaving(3, 3, 3), Interleaving(2, 2, 2)
	// For those whose own chains already fill the registers of x86.
	Crowded = Interleaving(1, 1, 1)
	// For those that do little besides loading long rows.
	LongRows = Interleaving(5, 2, 4)
	// For those with no long chain of dependent steps.
	ShortChain = Interleaving(2, 2, 2)
	// For those that seldom run, or are a small part of their callers' time. They are quickest to build.
	Compact = Interleaving(0, 0, 2)
)

func Interleaving(avx512, avx2, neon int) simd.Tuning {
	return simd.Tuning{Interleave: simd.Interleave{AVX512: avx512, AVX2: avx2, NEON: neon}}
}

// InChunks is for a kernel whose loops are so long that it must take few elements at a time.
func InChunks(t simd.Tuning, elements int) simd.Tuning {
	t.Chunk = elements
	return t
}

// BlocksFrom is for a function with a flow: a shorter call takes one value at a time.
func BlocksFrom(length int) simd.Tuning { return simd.Tuning{ShortestBlock: length} }
