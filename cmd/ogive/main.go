// Ogive evaluates probability functions from the command line.
//
//	ogive eval ndtri 0.025,0.5,0.975
//	ogive eval '2*t.sf(abs(@beta/@se), @n-2)' --in results.tsv --as p
//	ogive eval ndtri @u.npy --out z.npy
//	ogive solve binomial --cdf 0.025 --k 3 --n 50
//	ogive help nbdtrik
//	ogive list
//	ogive cpu
//	ogive bench
//	ogive --version
//
// "ogive help" describes the commands and their arguments.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"golang.org/x/term"

	"github.com/ogive-go/ogive/internal/catalog"
)

func main() {
	os.Exit(run(os.Args[1:], console{os.Stdin, os.Stdout, os.Stderr, isTerminal}))
}

// A console is the standard streams.
type console struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	terminal       func(stream any) bool
}

func isTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// run carries out a command line and returns the exit status.
func run(args []string, c console) int {
	if len(args) == 0 {
		fmt.Fprint(c.stderr, usage)
		return 2
	}
	err := dispatch(args[0], args[1:], c)
	if err == nil {
		return 0
	}
	var signal interruption
	if errors.As(err, &signal) && c.terminal(c.stderr) {
		fmt.Fprintln(c.stderr) // past the progress line
	}
	fmt.Fprintln(c.stderr, "ogive:", err)
	switch {
	case signal.Signal != nil:
		return signal.status()
	case errors.As(err, new(usageError)):
		return 2
	}
	return 1
}

func dispatch(command string, args []string, c console) error {
	if isHelpFlag(command) {
		return help(nil, c.stdout)
	}
	if slices.ContainsFunc(args, isHelpFlag) {
		return help([]string{command}, c.stdout)
	}
	switch command {
	case "eval":
		return eval(args, c)
	case "solve":
		return solve(args, c.stdout)
	case "help":
		return help(args, c.stdout)
	case "list":
		return list(args, c.stdout)
	case "cpu":
		return cpu(args, c.stdout)
	case "bench":
		return bench(args, c.stdout)
	case "--version", "-version", "version":
		return version(args, c.stdout)
	}
	if _, ok := catalog.Lookup(command); ok {
		return usageErrorf(`%s is a function, not a command; try "ogive eval %[1]s ..."`, command)
	}
	return usageErrorf("unknown command %q; the commands are eval, solve, list, cpu, bench and help", command)
}

func isHelpFlag(arg string) bool { return arg == "-h" || arg == "-help" || arg == "--help" }

// A usageError is a fault in the command line.
type usageError struct{ error }

func usageErrorf(format string, args ...any) error {
	return usageError{fmt.Errorf(format, args...)}
}
