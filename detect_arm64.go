//go:build !purego

package ogive

// Go's arm64 port itself requires Advanced SIMD, so there is nothing to ask.
func detect() []Path { return []Path{Generic, NEON} }
