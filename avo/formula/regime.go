package formula

import (
	"slices"
	"strings"

	"github.com/ogive-go/ogive/avo/simd"
)

// Regimes names the methods that a function chooses among. A block is sorted in this order.
type Regimes []string

// Named is the value that stands for a regime.
func (r Regimes) Named(name string) Bits { return simd.Regime(r.number(name)) }

func (r Regimes) number(name string) int {
	if !slices.Contains(r, name) {
		panic("formula: no regime " + name)
	}
	return slices.Index(r, name)
}

// A Choice is the elements, sorted by regime.
type Choice struct {
	Regimes
	grouping simd.Grouping
}

func (r Regimes) Choose(regime Vec) Choice { return Choice{r, simd.Group(regime)} }

// When runs body for the elements of one regime, or of a range such as "Series to Fraction".
func (c Choice) When(names string, vars simd.Vars, body func()) {
	first, last, isRange := strings.Cut(names, " to ")
	if !isRange {
		last = first
	}
	c.grouping.When(c.number(first), c.number(last), vars, body)
}
