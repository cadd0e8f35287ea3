//go:build linux && amd64

package test

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive"
)

func TestChoosesThePathThatGoDoes(t *testing.T) {
	needsPlainProcess(t)
	program, paths := compile(t, "chosen_path.c", loaded), ogive.Available()
	best := paths[len(paths)-1].String()
	want := map[string]string{"": best, "neon": best, "nonsense": best}
	for _, path := range paths {
		want[strings.ToUpper(path.String())] = path.String()
	}
	for asked, path := range want {
		t.Setenv("OGIVE_PATH", asked)
		assert.Equal(t, path+"\n", run(t, "", program), "OGIVE_PATH=%s", asked)
	}
}

func TestChoosesByFeaturesAndNotByVendor(t *testing.T) {
	needsPlainProcess(t)
	if _, err := exec.LookPath("qemu-x86_64"); err != nil {
		t.Skip("needs qemu-x86_64")
	}
	program := compile(t, "chosen_path.c", loaded)
	t.Setenv("OGIVE_PATH", "avx512") // none of these has it
	for cpu, want := range map[string]string{
		"Dhyana":                      "avx2", // Hygon
		"Haswell,vendor=CentaurHauls": "avx2", // Zhaoxin has two names
		"Haswell,vendor=  Shanghai  ": "avx2",
		"Haswell":                     "avx2",
		"Haswell,-fma":                "generic",
		"Haswell,-avx2":               "generic",
		"Haswell,-xsave":              "generic",
		"Haswell,level=6":             "generic", // it has no leaf that tells of AVX2
		"Nehalem":                     "generic",
	} {
		// QEMU warns on standard error of the features that it lacks.
		output, err := exec.Command("qemu-x86_64", "-cpu", cpu, program).Output()
		require.NoError(t, err, cpu)
		assert.Equal(t, want+"\n", string(output), cpu)
	}
}
