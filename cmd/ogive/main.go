// Ogive evaluates probability functions from the command line.
//
//	ogive eval ndtri 0.025,0.5,0.975
//	ogive eval cdfn 0.5 1.1 3
//	ogive list
//	ogive cpu
//	ogive bench
//
// "ogive help" describes the commands and their arguments.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/ogive-go/ogive/internal/catalog"
)

const usage = `Ogive evaluates probability functions on SIMD kernels.

Usage:
  ogive eval [--table] FUNCTION VALUES...   print one result a line
  ogive list                                list the functions
  ogive cpu                                 show which SIMD path runs
  ogive bench [FUNCTION...]                 time each path beside Go's math and gonum

Function names match in any case, and SciPy's names work too.

Each argument of the function is given as VALUES:
  -1.5            a number; inf, -inf and nan are numbers too
  0:1:101         a range: 101 evenly spaced numbers from 0 to 1, both included
  0.1,0.5,1:5:3   a list of numbers and ranges
All arguments have equally many values, or a single one that is used throughout.

Results have the fewest digits that read back exactly. With --table, each
follows its arguments, separated by tabs, under a line of names.

Examples:
  ogive eval ndtri 0.025,0.5,0.975
  ogive eval cdfn 0.5 1.1 3
  ogive eval --table erf -3:3:13

OGIVE_PATH=generic|avx2|avx512|neon overrides the choice of path.

The exit status is 2 for a wrong command line and 1 for any other failure. A
value outside a function's domain is neither: it gives NaN and a warning.
`

func main() {
	os.Exit(run(os.Args[1:], os.Stdout, os.Stderr))
}

// run carries out a command line and returns the exit status.
func run(args []string, stdout, stderr io.Writer) int {
	if len(args) == 0 {
		fmt.Fprint(stderr, usage)
		return 2
	}
	err := dispatch(args, stdout, stderr)
	if err == nil {
		return 0
	}
	fmt.Fprintln(stderr, "ogive:", err)
	if errors.As(err, new(usageError)) {
		return 2
	}
	return 1
}

func dispatch(args []string, stdout, stderr io.Writer) error {
	if args[0] == "help" || slices.ContainsFunc(args, isHelpFlag) {
		_, err := io.WriteString(stdout, usage)
		return err
	}
	switch command, rest := args[0], args[1:]; command {
	case "eval":
		return eval(rest, stdout, stderr)
	case "list":
		return list(rest, stdout)
	case "cpu":
		return cpu(rest, stdout)
	case "bench":
		return bench(rest, stdout)
	default:
		if _, ok := catalog.Lookup(command); ok {
			return usageErrorf(`%s is a function, not a command; try "ogive eval %[1]s ..."`, command)
		}
		return usageErrorf("unknown command %q; the commands are eval, list, cpu, bench and help", command)
	}
}

func isHelpFlag(arg string) bool { return arg == "-h" || arg == "-help" || arg == "--help" }

// A usageError is a fault in the command line.
type usageError struct{ error }

func usageErrorf(format string, args ...any) error {
	return usageError{fmt.Errorf(format, args...)}
}

func lookup(name string) (catalog.Function, error) {
	f, ok := catalog.Lookup(name)
	if !ok {
		return f, usageErrorf(`unknown function %q; did you mean %s? ("ogive list" shows all)`, name, catalog.Nearest(name))
	}
	return f, nil
}
