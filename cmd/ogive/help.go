package main

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/ogive-go/ogive/cmd/ogive/internal/formula"
	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/ufunc"
)

const usage = `Ogive evaluates probability functions on SIMD kernels.

Usage:
  ogive eval FUNCTION ARGUMENTS... [OPTIONS]   compute on numbers, a table or arrays
  ogive eval 'FORMULA'... [OPTIONS]            the same, with arithmetic
  ogive solve DISTRIBUTION --NAME VALUE...     print the one quantity that is left out
  ogive help eval|solve|FUNCTION|DISTRIBUTION  describe one of these
  ogive list                                   list the functions
  ogive cpu                                    show which SIMD path runs
  ogive bench [FUNCTION...]                    time each path beside Go's math and gonum
  ogive --version                              show the version

Function names match in any case, and SciPy's names work too.

A two-sided p-value for each row of a table, and -log10 p, however small p is:
  ogive eval '2*t.sf(abs(@beta/@se), @n-2)' --in results.tsv --as p
  ogive eval '-log10(2*norm.sf(abs(@beta/@se)))' --in results.tsv --as mlog10p

Examples:
  ogive eval ndtri 0.025,0.5,0.975
  ogive eval --table erf -3:3:13
  ogive solve binomial --cdf 0.025 --k 3 --n 50
  ogive help nbdtrik

With files:
  ogive eval StudentsT.Survival @t 10 --in results.tsv --as p
  ogive eval ndtri @u.npy --out z.npy

OGIVE_PATH=generic|avx2|avx512|neon overrides the choice of path.

The exit status is 2 for a wrong command line, and 1 for bad data or any other
failure. A value outside a function's domain is neither: it gives NaN and a warning.
`

const evalUsage = `Usage: ogive eval 'FORMULA'... [OPTIONS]
       ogive eval FUNCTION ARGUMENTS... [OPTIONS]

  ogive eval '2*t.sf(abs(@beta/@se), @n-2)' --in results.tsv --as p
  ogive eval '@beta/@se' --as z '-log10(@P)' --as mlog10p --in results.tsv
  ogive eval chi2.isf @P 1 --in results.tsv --as chisq

A formula goes in single quotes. It has up to 2000 characters, nested up to 50 deep:
  2.5, 1e-400     numbers, with a decimal point; pi and inf are numbers too
  @beta, @3       a column, by name or by number; @u.npy is an array
  @"p-value"      a column or a file whose name holds signs or spaces
  + - * / ^ ( )   as in mathematics: -2^2 is -4, and 2^3^2 is 512; ** is ^ too
  < <= > >= == != give 1 or 0, as do the words and, or and not
  if(c, a, b)     a where c is true, and b where it is 0
  abs sign round floor ceil sqrt min max exp expm1 log ln log2 log10 log1p
  tanh atanh, and every function of "ogive list"
Each formula adds a column to a table. A probability too small for a float64 keeps
its digits inside a logarithm or a quantile, as in -log10(2*norm.sf(60)), and so
does one near 1, as in norm.ppf(1-@P/2). A warning tells of results that lost digits.
A formula sees one row at a time. For ranks, medians or adjusted p-values, pipe the
output to sort, datamash or R.

Each argument after a FUNCTION is one of these:
  -1.5            a number; inf, -inf and nan are numbers too
  0:1:101         a range: 101 evenly spaced numbers from 0 to 1, both included
  0.1,0.5,1:5:3   a list of numbers and ranges
  @t, @3          a column of the table, by name or by number
  @u.npy          an array of floats, integers or bool
  @a.npz:u        the array u of an archive; @a.npz will do if it holds only one
  '(@P/2)'        a formula; it needs brackets if it starts with @
Lists have equally many values, and arrays broadcast as in NumPy. A single number
is used throughout. Results have the fewest digits that read back exactly.

  --out FILE      write to FILE, which appears only when complete and may be the
                  input; .gz, .bgz and .zst are compressed, and .npy is an array
  --table         print each result after its arguments, under a line of names

A table is CSV, TSV or space-separated, plain, gzip or zstd, with lines of up to
16 MB. It is copied with the results as a new column. Missing cells stay missing:
those that are empty, NA, N/A, #N/A, #NA, <NA>, a dot, or .a to .z. A cell such as
12.5% is read as 0.125.
  --in FILE       the table (default: standard input)
  --as NAME       the name of the new column (default: the function or formula);
                  give it once for each formula, in their order
  --where FORMULA keep only the rows where the formula is true: not 0, NaN or missing

How the table was saved is detected. Where it cannot be, a message asks for one of:
  --delimiter D   comma, semicolon, tab, space, pipe or another sign
  --decimal MARK  point or comma; the other one then separates thousands
  --encoding NAME for example windows-1251 or shift_jis
  --header LINE   the number of the header's line
  --no-header     there is none; choose columns by number
  --na TEXT       one more mark of a missing value (-9 matches -9.0); may be repeated
  --no-quotes     quotes are ordinary text
  --quotes        a quoted field is meant, even if it seems to hold whole rows
  --row-names     each row starts with a name that has no header, as R writes it
  --pad           short rows end in empty cells
  --extra-delimiters
                  empty fields beyond the header's columns mean nothing
`

const solveUsage = `Usage: ogive solve DISTRIBUTION --NAME VALUE... [--complement]

Give --cdf and the distribution's quantities, all but one. That one is printed.
Counts need not be whole. Where several values fit, the answer is the largest.

A probability near 1 keeps its digits when given as its complement: --sf for --cdf,
--ompr for --p, and --y for the --x of beta. --complement prints the answer's.

`

// help describes the topic, if there is one, or else the whole command.
func help(topics []string, stdout io.Writer) error {
	if len(topics) > 1 {
		return usageErrorf("help takes one command or function")
	}
	var text string
	switch {
	case len(topics) == 0 || slices.Contains([]string{"help", "list", "cpu", "bench", "version", "--version"}, topics[0]):
		text = usage
	case topics[0] == "eval":
		text = evalUsage
	case topics[0] == "solve":
		text = solveUsage + describeProblems(problems()...)
	default:
		if p, err := findProblem(topics[0]); err == nil {
			text = describeDistribution(p)
			break
		}
		if methods := methodsOfTopic(topics[0]); len(methods) > 0 {
			text = describeMethods(methods)
			break
		}
		f, err := lookup(topics[0])
		if err != nil {
			return err
		}
		text = describeFunction(f)
	}
	_, err := io.WriteString(stdout, text)
	return err
}

func describeFunction(f ufunc.Func) string {
	var text strings.Builder
	fmt.Fprintf(&text, "%s: %s\n\nArguments:\n", formula.Signature(f), f.Summary)
	columns := tabwriter.NewWriter(&text, 0, 0, 1, ' ', 0)
	call := "ogive eval " + f.Name
	for _, arg := range f.Args {
		note, placeholder := "", strings.ToUpper(arg.Name)
		if arg.Optional {
			note, placeholder = fmt.Sprintf(", by default %g", arg.Default), "["+placeholder+"]"
		}
		fmt.Fprintf(columns, "  %s\tin %s%s\n", arg.Name, arg.Domain, note)
		call += " " + placeholder
	}
	columns.Flush()
	if entry, _ := catalog.Lookup(f.Name); entry.Joint.Words != "" {
		fmt.Fprintf(&text, "  with %s\n", entry.Joint.Words)
	}

	bound := fmt.Sprintf("%g ULP", f.Bound)
	if f.Bound == 0 {
		bound += " (exact)"
	} else if f.Float32 {
		bound += " of float32"
	}
	fmt.Fprintf(&text, "\nError bound: %s\n", bound)
	if len(f.Aliases) > 0 {
		fmt.Fprintf(&text, "Also called: %s\n", strings.Join(f.Aliases, ", "))
	}
	fmt.Fprintf(&text, "Usage:       %s\n", call)
	return text.String()
}

// methodsOfTopic takes the name of a distribution, here or in SciPy.
func methodsOfTopic(topic string) []ufunc.Func {
	if cdf, ok := catalog.Lookup(topic + ".cdf"); ok {
		topic = cdf.Of.Name
	}
	return methodsOf(topic)
}

func describeMethods(methods []ufunc.Func) string {
	var text strings.Builder
	text.WriteString(`Methods, for "ogive eval"; "ogive help METHOD" describes one:` + "\n\n")
	_ = writeFunctions(&text, methods) // a Builder never fails
	return text.String()
}

func describeDistribution(p problem) string {
	return describeMethods(p.methods()) + "\nTo find a parameter:\n\n" + solveUsage + describeProblems(p)
}

func describeProblems(problems ...problem) string {
	var text strings.Builder
	columns := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, p := range problems {
		var flags []string
		for _, q := range p.quantities[1:] {
			flags = append(flags, "--"+strings.Join(q.flags, "|"))
		}
		fmt.Fprintf(columns, "  %s\t%s\n", p.names[0], strings.Join(flags, "  "))
	}
	columns.Flush()
	return text.String()
}
