//go:build !purego

package ogive

import (
	"testing"

	"github.com/klauspost/cpuid/v2"
	"github.com/stretchr/testify/assert"
)

func TestEachPathNeedsAllItsFeatures(t *testing.T) {
	forAVX2 := []cpuid.FeatureID{cpuid.AVX2, cpuid.FMA3}
	forAVX512 := []cpuid.FeatureID{cpuid.AVX512F, cpuid.AVX512DQ, cpuid.AVX512VL, cpuid.AVX512BW, cpuid.BMI2}
	without := func(missing ...cpuid.FeatureID) []Path {
		var cpu cpuid.CPUInfo
		cpu.Enable(forAVX2...)
		cpu.Enable(forAVX512...)
		cpu.Disable(missing...)
		return pathsFor(cpu, true)
	}

	assert.Equal(t, []Path{Generic, AVX2, AVX512}, without())
	for _, feature := range forAVX512 {
		assert.Equal(t, []Path{Generic, AVX2}, without(feature), "without %v", feature)
	}
	for _, feature := range forAVX2 {
		assert.Equal(t, []Path{Generic}, without(feature), "without %v", feature)
	}
}

func TestAVX512NeedsASystemThatKeepsItsMasks(t *testing.T) {
	var cpu cpuid.CPUInfo
	cpu.Enable(cpuid.AVX2, cpuid.FMA3, cpuid.AVX512F, cpuid.AVX512DQ, cpuid.AVX512VL, cpuid.AVX512BW, cpuid.BMI2)
	assert.Equal(t, []Path{Generic, AVX2}, pathsFor(cpu, false))
}
