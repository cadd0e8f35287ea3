// Package functions lists the library's functions. Each is described once, formulas and
// flow together, in the package of its family.
package functions

import (
	"slices"

	"github.com/ogive-go/ogive/avo/emit"
	"github.com/ogive-go/ogive/avo/functions/beta"
	"github.com/ogive-go/ogive/avo/functions/counts"
	"github.com/ogive-go/ogive/avo/functions/dcdflib"
	"github.com/ogive-go/ogive/avo/functions/gamma"
	"github.com/ogive-go/ogive/avo/functions/kolmogorov"
	"github.com/ogive-go/ogive/avo/functions/noncentral"
	"github.com/ogive-go/ogive/avo/functions/normal"
	"github.com/ogive-go/ogive/avo/functions/prepared"
	"github.com/ogive-go/ogive/avo/functions/solvers"
)

// Families lists every function.
func Families() []emit.Family {
	return []emit.Family{
		{Name: "normal", Functions: slices.Concat(normal.Functions(), normal.Functions32())},
		{Name: "gamma", Functions: gamma.Functions()},
		{Name: "beta", Functions: beta.Functions()},
		{Name: "counts", Functions: counts.Functions()},
		{Name: "noncentral", Functions: noncentral.Functions()},
		{Name: "kolmogorov", Functions: kolmogorov.Functions()},
		{Name: "solver", Functions: solvers.Functions()},
		{Name: "dcdflib", Functions: dcdflib.Functions()},
		{Name: "prepared", Functions: prepared.Functions()},
	}
}
