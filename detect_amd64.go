//go:build !purego

package ogive

import (
	"github.com/klauspost/cpuid/v2"
	syscpu "golang.org/x/sys/cpu"
)

func detect() []Path { return pathsFor(cpuid.CPU, syscpu.X86.HasAVX512) }

// pathsFor lists the paths that cpu can run. cpuid reports AVX2 and AVX-512 only
// if the operating system saves their registers. But macOS before 12.2 then
// corrupts the mask registers on return from a signal, which only x/sys/cpu
// checks: keepsMasks is its verdict.
func pathsFor(cpu cpuid.CPUInfo, keepsMasks bool) []Path {
	if !cpu.Supports(cpuid.AVX2, cpuid.FMA3) {
		return []Path{Generic}
	}
	if !keepsMasks || !cpu.Supports(cpuid.AVX512F, cpuid.AVX512DQ, cpuid.AVX512VL, cpuid.AVX512BW, cpuid.BMI2) {
		return []Path{Generic, AVX2}
	}
	return []Path{Generic, AVX2, AVX512}
}
