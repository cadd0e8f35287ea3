//go:build !purego

package ogive

import (
	"github.com/klauspost/cpuid/v2"
	syscpu "golang.org/x/sys/cpu"
)

func detect() []Path {
	x86 := syscpu.X86
	return pathsFor(cpuid.CPU, permissions{
		avx2:   x86.HasAVX && x86.HasAVX2 && x86.HasFMA,
		avx512: x86.HasAVX512 && x86.HasAVX512F && x86.HasAVX512DQ && x86.HasAVX512VL && x86.HasAVX512BW && x86.HasBMI2,
	})
}

// permissions are the verdicts of x/sys/cpu, which knows two things that cpuid does not: which
// features GODEBUG turns off, and that macOS before 12.2 corrupts the mask registers on return
// from a signal.
type permissions struct{ avx2, avx512 bool }

// pathsFor lists the paths that cpu can run. cpuid reports AVX2 and AVX-512 only
// if the operating system saves their registers.
func pathsFor(cpu cpuid.CPUInfo, may permissions) []Path {
	if !may.avx2 || !cpu.Supports(cpuid.AVX2, cpuid.FMA3) {
		return []Path{Generic}
	}
	if !may.avx512 || !cpu.Supports(cpuid.AVX512F, cpuid.AVX512DQ, cpuid.AVX512VL, cpuid.AVX512BW, cpuid.BMI2) {
		return []Path{Generic, AVX2}
	}
	return []Path{Generic, AVX2, AVX512}
}
