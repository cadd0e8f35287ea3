//go:build linux

package test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/binding"
)

func cName(f binding.Function) string {
	return "ogive_" + strings.ToLower(strings.ReplaceAll(f.Name, ".", "_"))
}

func TestOnlyThePublicNamesAreExported(t *testing.T) {
	want := []string{"ogive_strerror"}
	for _, f := range binding.All() {
		want = append(want, cName(f), cName(f)+"_array")
	}
	for _, r := range routines {
		for _, spelling := range spellings {
			want = append(want, r.name+spelling, "cum"+r.name[3:]+spelling)
		}
	}
	released, err := os.ReadFile("testdata/released_symbols.txt")
	require.NoError(t, err)
	assert.Subset(t, want, strings.Fields(string(released)))
	for library, table := range map[string]string{"libogive.so": "--dynamic", "libogive.a": "--extern-only"} {
		symbols := run(t, "", "nm", table, "--defined-only", "--format=just-symbols", prefix+"/lib/"+library)
		assert.ElementsMatch(t, want, strings.Fields(symbols), library)
	}
}

func TestSoname(t *testing.T) {
	assert.Regexp(t, `SONAME\s+libogive\.so\.0\n`, run(t, "", "objdump", "-p", prefix+"/lib/libogive.so"))
}

func TestNeedsOnlyTheCLibraryAndNoExecutableStack(t *testing.T) {
	needsPlainProcess(t)
	headers := run(t, "", "objdump", "-p", prefix+"/lib/libogive.so")
	assert.Regexp(t, `STACK off.*\n.*flags rw-\n`, headers)
	assert.NotContains(t, headers, "TEXTREL")
	for line := range strings.Lines(headers) {
		if strings.Contains(line, "NEEDED") {
			assert.Regexp(t, `\s(lib[cm]\.so|ld-linux)`, line)
		}
	}
}

func TestExample(t *testing.T) {
	needsPlainProcess(t)
	const want = `incbet(1, 3, 0.3) = 0.657
t = 1: p = 0.3409
t = 2.5: p = 0.03145
t = 40: p = 2.281e-12
3 of 50: the chance is at most 0.1655
`
	project := t.TempDir()
	program := filepath.Join(project, "pvalue")
	run(t, "", "cp", "../example/Makefile", "../example/pvalue.c", project)
	run(t, "", "make", "-C", project)
	assert.NotContains(t, run(t, "", "objdump", "-p", program), "NEEDED")
	assert.Equal(t, want, run(t, "", program))

	flags := strings.Fields(run(t, "", "pkg-config", "--cflags", "--libs", "ogive"))
	for _, compiler := range []string{"cc -std=c99", "c++ -x c++ -std=c++98", "c++ -x c++ -std=c++20"} {
		words := strings.Fields(compiler + " -pedantic -Wall -Wextra -Werror ../example/pvalue.c")
		run(t, "", words[0], append(append(words[1:], "-o", program), flags...)...)
		assert.Equal(t, want, run(t, "", program), compiler)
	}
}

func TestStagedInstallAndUninstall(t *testing.T) {
	stage := filepath.Join(t.TempDir(), "a stage")
	files := func() []string { return strings.Fields(run(t, "", "find", stage, "!", "-type", "d", "-printf", "%P ")) }

	run(t, "", "make", makeArguments("install", "DESTDIR="+stage, "PREFIX=/opt")...)
	assert.ElementsMatch(t, []string{
		"opt/include/cdflib.h", "opt/include/ogive.h",
		"opt/lib/libogive.a", "opt/lib/libogive.so", "opt/lib/libogive.so.0", "opt/lib/pkgconfig/ogive.pc",
	}, files())
	t.Setenv("PKG_CONFIG_PATH", stage+"/opt/lib/pkgconfig")
	assert.Equal(t, []string{"-I/opt/include", "-L/opt/lib", "-logive"},
		strings.Fields(run(t, "", "pkg-config", "--cflags", "--libs", "ogive")))

	run(t, "", "make", makeArguments("uninstall", "DESTDIR="+stage, "PREFIX=/opt")...)
	assert.Empty(t, files())
}
