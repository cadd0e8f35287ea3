//go:build linux && amd64

package test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// makeSmallLibrary runs the real Makefile with testdata/exact.c as the only source.
// ../check builds the whole library with such options.
func makeSmallLibrary(t *testing.T, variables ...string) (folder, output string, err error) {
	folder = t.TempDir()
	run(t, "", "cp", "-r", "../Makefile", "../VERSION", "../src", "../include", folder)
	sources, err := filepath.Glob(folder + "/src/*.c")
	require.NoError(t, err)
	run(t, "", "rm", sources...)
	run(t, "", "cp", "testdata/exact.c", folder+"/src")
	require.NoError(t, os.Mkdir(folder+"/generated", 0o755))
	for name, text := range map[string]string{
		"generated.h": "", "one.inc": "", "blocks.inc": "", "tables.c": "", "kernels.S": "#include \"protection.h\"\n",
	} {
		require.NoError(t, os.WriteFile(folder+"/generated/"+name, []byte(text), 0o644))
	}
	arguments := []string{"-C", folder, "BUILD=build", "GENERATED=generated", "CC=" + *compiler}
	printed, err := exec.Command("make", append(arguments, variables...)...).CombinedOutput()
	return folder + "/build", string(printed), err
}

func isClang(t *testing.T) bool { return strings.Contains(run(t, "", *compiler, "--version"), "clang") }

func TestOptionsThatWouldChangeResultsAreOverridden(t *testing.T) {
	needsPlainProcess(t)
	variables := []string{
		"CFLAGS=-Ofast", "CFLAGS=-O2 -ffast-math -flto -Werror", "CFLAGS=-O1 -funsafe-math-optimizations",
		"CFLAGS=-O2 -fassociative-math -fno-signed-zeros -fno-trapping-math -freciprocal-math",
		"CFLAGS=-O2 -ffinite-math-only -ffp-contract=fast -std=gnu11",
		"CPPFLAGS=-ffast-math", "LDFLAGS=-Ofast -ffast-math -funsafe-math-optimizations", "CC=" + *compiler + " -Ofast",
	}
	if isClang(t) {
		variables = append(variables, "CFLAGS=-O2 -ffp-model=fast", "CFLAGS=-O2 -fno-honor-nans -fno-honor-infinities -fapprox-func")
	}
	for _, variable := range variables {
		t.Run(variable, func(t *testing.T) {
			build, output, err := makeSmallLibrary(t, "CFLAGS=-O2", variable)
			require.NoError(t, err, output)
			t.Setenv("LD_LIBRARY_PATH", build)
			for _, library := range []string{"libogive.so", "libogive.a"} {
				run(t, "", *compiler, "-o", build+"/program", "testdata/report_liberty.c", build+"/"+library)
				assert.Empty(t, run(t, "", build+"/program"), library)
			}
		})
	}
}

func TestOptionsThatCannotBeOverriddenAreRefused(t *testing.T) {
	needsPlainProcess(t)
	variables := []string{"CFLAGS=-mno-ieee-fp", "CFLAGS=-mpc32", "LDFLAGS=-mdaz-ftz", "CFLAGS=-fdenormal-fp-math=preserve-sign"}
	if !isClang(t) { // it ignores or refuses these itself
		variables = append(variables, "CFLAGS=-mfpmath=387", "CFLAGS=-mfpmath=both", "CFLAGS=-fsingle-precision-constant")
	}
	for _, variable := range variables {
		_, output, err := makeSmallLibrary(t, variable)
		assert.Error(t, err, variable)
		assert.Contains(t, output, "Ogive cannot be built with", variable)
	}
}

func TestATargetInCFLAGSReachesTheKernelsAndTheLinks(t *testing.T) {
	if !isClang(t) {
		t.Skip("only clang takes --target")
	}
	build, output, err := makeSmallLibrary(t, "CFLAGS=--target=aarch64-linux-gnu -O1 -Wall -Werror")
	require.NoError(t, err, output)
	for _, file := range []string{"obj/kernels.o", "libogive.so", "libogive.a"} {
		assert.Regexp(t, `Machine: +AArch64`, run(t, "", "readelf", "--file-header", build+"/"+file), file)
	}
}
