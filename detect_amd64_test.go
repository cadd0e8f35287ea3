//go:build !purego

package ogive

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/klauspost/cpuid/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestEachPathNeedsAllItsFeatures(t *testing.T) {
	forAVX2 := []cpuid.FeatureID{cpuid.AVX2, cpuid.FMA3}
	forAVX512 := []cpuid.FeatureID{cpuid.AVX512F, cpuid.AVX512DQ, cpuid.AVX512VL, cpuid.AVX512BW, cpuid.BMI2}
	without := func(missing ...cpuid.FeatureID) []Path {
		var cpu cpuid.CPUInfo
		cpu.Enable(forAVX2...)
		cpu.Enable(forAVX512...)
		cpu.Disable(missing...)
		return pathsFor(cpu, permissions{true, true})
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
	assert.Equal(t, []Path{Generic, AVX2}, pathsFor(cpu, permissions{avx2: true}))
}

// The test runs itself again, since GODEBUG is read at start.
func TestGODEBUGTurnsPathsOff(t *testing.T) {
	if os.Getenv("OGIVE_TEST_PRINT_PATHS") != "" {
		fmt.Println(Available(), Active())
		return
	}
	for setting, best := range map[string]Path{
		"cpu.all=off": Generic, "cpu.avx=off": Generic, "cpu.avx2=off": Generic, "cpu.fma=off": Generic,
		"cpu.avx512f=off": AVX2, "cpu.avx512bw=off": AVX2, "cpu.avx512vl=off": AVX2, "cpu.avx512dq=off": AVX2, "cpu.bmi2=off": AVX2,
	} {
		child := exec.Command(os.Args[0], "-test.run=^TestGODEBUGTurnsPathsOff$")
		child.Env = append(os.Environ(), "OGIVE_TEST_PRINT_PATHS=1", "OGIVE_PATH=avx512", "GODEBUG="+setting)
		out, err := child.Output()
		require.NoError(t, err)
		// Under an emulator the child runs on the real processor, which may have more.
		var allowed []string
		for last := range best + 1 {
			allowed = append(allowed, fmt.Sprint([]Path{Generic, AVX2}[:last+1], last))
		}
		got, _, _ := strings.Cut(string(out), "\n")
		assert.Contains(t, allowed[min(best, Available()[len(Available())-1]):], got, setting)
	}
}
