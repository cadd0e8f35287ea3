//go:build !purego

package ogive

import syscpu "golang.org/x/sys/cpu"

// Go's arm64 port itself requires Advanced SIMD, so only GODEBUG can turn it off.
func detect() []Path {
	if !syscpu.ARM64.HasASIMD {
		return []Path{Generic}
	}
	return []Path{Generic, NEON}
}
