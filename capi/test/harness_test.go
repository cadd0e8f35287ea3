//go:build linux

// Package test installs the C library, and runs the programs in testdata against it.
// ../check runs it with each compiler and CPU.
package test

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

var (
	compiler = flag.String("cc", "cc", "the C compiler")
	cflags   = flag.String("cflags", "-O2", "its options, for the library and the programs")
	extra    = flag.String("library-cflags", "", "more options, for the library alone")
	emulator = flag.String("emulator", "", "the command that runs the programs")
	build    = flag.String("build", "", "a folder, by its absolute path, that keeps the build for the next run")
)

// prefix is where the library is installed.
var prefix string

func TestMain(m *testing.M) {
	flag.Parse()
	if err := installAndRun(m); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func installAndRun(m *testing.M) (err error) {
	if prefix, err = os.MkdirTemp("", "ogive"); err != nil {
		return err
	}
	defer os.RemoveAll(prefix)
	if output, err := exec.Command("make", makeArguments("-j2", "install", "PREFIX="+prefix)...).CombinedOutput(); err != nil {
		return fmt.Errorf("make: %w\n%s", err, output)
	}
	os.Setenv("PKG_CONFIG_PATH", prefix+"/lib/pkgconfig")
	os.Setenv("LD_LIBRARY_PATH", prefix+"/lib")
	m.Run()
	return nil
}

func buildFolder() string { return cmp.Or(*build, prefix+"/build") }

func makeArguments(more ...string) []string {
	return append([]string{
		"-C", "..", "BUILD=" + buildFolder(), "CC=" + *compiler, "CFLAGS=" + *cflags + " " + *extra + " -Wall -Wextra -Werror",
	}, more...)
}

func isSanitized() bool { return strings.Contains(*cflags, "-fsanitize") }

// needsPlainProcess skips a test that an emulator's or a sanitizer's own threads, handlers or libraries would upset.
func needsPlainProcess(t *testing.T) {
	if *emulator != "" || isSanitized() {
		t.Skip("needs a process without an emulator or a sanitizer")
	}
}

// run returns all that a command prints. It must succeed.
func run(t *testing.T, input, name string, args ...string) string {
	t.Helper()
	command := exec.Command(name, args...)
	command.Stdin = strings.NewReader(input)
	output, err := command.CombinedOutput()
	require.NoError(t, err, "%s\n%s", command, output)
	return string(output)
}

type linkage string

const (
	shared linkage = "shared"
	static linkage = "static"
	loaded linkage = "loaded" // the program calls dlopen
)

func (link linkage) flags(t *testing.T) []string {
	query := func(options ...string) []string {
		return strings.Fields(run(t, "", "pkg-config", append(options, "--cflags", "ogive")...))
	}
	switch {
	case link == shared:
		return query("--libs")
	case link == loaded:
		return append(query(), "-ldl")
	case isSanitized(): // the sanitizers need a shared C library
		return append(query(), prefix+"/lib/libogive.a")
	}
	return append(query("--libs", "--static"), "-static")
}

// compile builds a program of testdata, as a user of pkg-config would, and returns a command that runs it.
func compile(t *testing.T, source string, link linkage, options ...string) (program string) {
	t.Helper()
	program = filepath.Join(t.TempDir(), "program")
	run(t, "", *compiler, slices.Concat(strings.Fields(*cflags), options,
		[]string{"-O0", "-std=c99", "-Wall", "-Wextra", "-Werror", "-I../src", "-o", program, "testdata/" + source},
		link.flags(t), []string{"-lm", "-pthread"})...)
	if *emulator == "" {
		return program
	}
	script := fmt.Sprintf("#!/bin/sh\nexec %s '%s' \"$@\"\n", *emulator, program)
	require.NoError(t, os.WriteFile(program+".sh", []byte(script), 0o755))
	return program + ".sh"
}

func bothWays(t *testing.T, source string, test func(t *testing.T, program string)) {
	for _, link := range []linkage{shared, static} {
		t.Run(string(link), func(t *testing.T) { test(t, compile(t, source, link)) })
	}
}

// writeNumbers writes values exactly, for scanf.
func writeNumbers(text *strings.Builder, values ...float64) {
	for _, v := range values {
		text.WriteString(" " + strconv.FormatFloat(v, 'x', -1, 64))
	}
	text.WriteByte('\n')
}
