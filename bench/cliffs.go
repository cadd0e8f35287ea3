package main

import (
	"fmt"
	"io"
	"regexp"
	"text/tabwriter"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/bench/internal/regions"
)

// writeCliffs lists the cliffs of the active path, which OGIVE_PATH sets.
func writeCliffs(out io.Writer, only *regexp.Regexp, rounds int) error {
	const leastHeight = 3
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintf(w, "height\tns on %v\tusual\tfunction\tregion\tplace\n", ogive.Active())
	for _, c := range regions.Cliffs(only, leastHeight, rounds) {
		fmt.Fprintf(w, "%.1fx\t%.1f\t%.1f\t%s\t%s\t%s\n", c.Height(), c.Ns, c.UsualNs, c.Function, c.Region, c.Place)
	}
	return w.Flush()
}
