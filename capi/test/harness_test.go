//go:build linux

// Package test installs the C library, and runs the programs in testdata against it.
package test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// prefix is where the library is installed.
var prefix string

func TestMain(m *testing.M) {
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
	if output, err := exec.Command("make", makeArguments("install", "PREFIX="+prefix)...).CombinedOutput(); err != nil {
		return fmt.Errorf("make: %w\n%s", err, output)
	}
	os.Setenv("PKG_CONFIG_PATH", prefix+"/lib/pkgconfig")
	os.Setenv("LD_LIBRARY_PATH", prefix+"/lib")
	m.Run()
	return nil
}

func makeArguments(more ...string) []string {
	return append([]string{"-C", "..", "BUILD=" + prefix + "/build", "CFLAGS=-O2 -Wall -Wextra -Werror"}, more...)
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
)

// compile builds a program of testdata, as a user of pkg-config would.
func compile(t *testing.T, source string, link linkage) (program string) {
	t.Helper()
	program = filepath.Join(t.TempDir(), "program")
	args := []string{"-std=c99", "-Wall", "-Wextra", "-Werror", "-I../src", "-o", program, "testdata/" + source}
	query := []string{"--cflags", "--libs", "ogive"}
	if link == static {
		args, query = append(args, "-static"), append(query, "--static")
	}
	args = append(args, strings.Fields(run(t, "", "pkg-config", query...))...)
	run(t, "", "cc", append(args, "-lm", "-pthread")...)
	return program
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
