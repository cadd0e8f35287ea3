// Package ogive chooses the instruction set on which Ogive's probability
// functions run. The functions themselves are in two packages that export the
// same names: [github.com/ogive-go/ogive/vec] works on slices, with SIMD
// kernels, and [github.com/ogive-go/ogive/scalar] on one value at a time.
//
// Most programs never import this package. The fastest [Path] that the CPU and
// the operating system support is chosen at start, and every path gives the
// same bits, so the choice affects speed alone. There are four ways to change
// it:
//
//   - The environment variable OGIVE_PATH names a path, in any case: generic,
//     avx2, avx512 or neon. If that path is unknown or unavailable, the fastest
//     one is used, and the command "ogive cpu" says so.
//   - GODEBUG's cpu options, such as cpu.avx512f=off or cpu.all=off, make the
//     paths that need those features unavailable.
//   - [Use] switches paths while the program runs.
//   - The build tag purego leaves out all assembly, so that only [Generic] is
//     available.
package ogive
