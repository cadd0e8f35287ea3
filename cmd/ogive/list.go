package main

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/ogive-go/ogive/cmd/ogive/internal/formula"
	"github.com/ogive-go/ogive/ufunc"
)

func list(args []string, stdout io.Writer) error {
	if len(args) > 0 {
		return usageErrorf("list takes no arguments")
	}
	return writeFunctions(stdout, allFunctions())
}

func writeFunctions(w io.Writer, functions []ufunc.Func) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "function\terror bound\tdescription")
	for _, f := range functions {
		description := f.Summary
		if len(f.Aliases) > 0 {
			description += " (also " + strings.Join(f.Aliases, ", ") + ")"
		}
		fmt.Fprintf(table, "%s\t%g ULP\t%s\n", formula.Signature(f), f.Bound, description)
	}
	return table.Flush()
}

// signature returns, for example, "Cdfn(x, mu=0, sigma=1)".
// domain returns, for example, "p in [0, 1]".
func domain(f ufunc.Func) string {
	args := make([]string, len(f.Args))
	for i, arg := range f.Args {
		args[i] = arg.Name + " in " + arg.Domain
	}
	return strings.Join(args, ", ")
}
