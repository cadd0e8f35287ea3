// Package conformance holds packages scalar and vec, on every path, to what the
// catalogue promises of each function. Outside its tests, it and its folders hold
// only what other packages' tests share with them.
package conformance

import (
	"regexp"
	"strings"

	"github.com/ogive-go/ogive/internal/catalog"
)

// A Cost is a class of functions, and the number by which a test divides its
// sample for them. It is not a timing, so a test draws the same on any machine.
type Cost int

// The classes, from the cheapest.
const (
	Formula  Cost = 1    // a kernel or two
	Series   Cost = 4    // a tail or a density of the gamma or beta family
	Inverse  Cost = 16   // a few such tails
	Mixture  Cost = 32   // a noncentral tail, or Smirnov's sum
	Search   Cost = 128  // a search over either kind of tail
	Scanning Cost = 1024 // a search for the largest of several roots
)

var (
	scans    = regexp.MustCompile(`^(F|Ncf|Nct)dtridf`)
	searches = regexp.MustCompile(`^(Gdtrib|Chdtriv|Btdtri[ab]|.*dtri(k|n|df|nc))$`)
	inverts  = regexp.MustCompile(`Quantile|InvSurvival|InvLog|dtri|Igami|Incbc?i`)
)

// CostOf returns the class of f.
func CostOf(f catalog.Function) Cost {
	isInverse, isNoncentral := inverts.MatchString(f.Name), f.Kind == catalog.Noncentral
	switch {
	case f.IsFormula():
		return Formula
	case scans.MatchString(f.Name):
		return Scanning
	case searches.MatchString(f.Name) || isInverse && isNoncentral:
		return Search
	case isNoncentral || strings.HasPrefix(f.Name, "Smirnov"):
		return Mixture
	case isInverse:
		return Inverse
	}
	return Series
}
