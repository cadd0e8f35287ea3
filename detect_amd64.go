//go:build !purego

package ogive

import "github.com/klauspost/cpuid/v2"

func detect() []Path { return pathsFor(cpuid.CPU) }

// pathsFor lists the paths that cpu can run. cpuid reports AVX2 and AVX-512
// only if the operating system saves their registers.
func pathsFor(cpu cpuid.CPUInfo) []Path {
	if !cpu.Supports(cpuid.AVX2, cpuid.FMA3) {
		return []Path{Generic}
	}
	if !cpu.Supports(cpuid.AVX512F, cpuid.AVX512DQ, cpuid.AVX512VL, cpuid.AVX512BW, cpuid.BMI2) {
		return []Path{Generic, AVX2}
	}
	return []Path{Generic, AVX2, AVX512}
}
