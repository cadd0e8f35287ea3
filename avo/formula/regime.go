package formula

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ogive-go/ogive/avo/simd"
)

// Regimes names the methods that a function chooses among. A block is sorted in this order.
type Regimes []string

// Named is the value that stands for a regime.
func (r Regimes) Named(name string) Bits { return simd.Regime(r.number(name)) }

// Is holds where a value stands for the regime. As numbers, those values would be subnormal.
func (r Regimes) Is(name string, regime Vec) Mask { return regime.Xor(r.Named(name)).Or(1).Equal(1) }

func (r Regimes) number(name string) int {
	if !slices.Contains(r, name) {
		panic("formula: no regime " + name)
	}
	return slices.Index(r, name)
}

// Classes makes regimes for one method, from "Name0" on. They keep elements of like cost together,
// so that the quick ones in a vector need not wait for the slow.
func Classes(name string, count int) (classes Regimes) {
	for i := range count {
		classes = append(classes, name+strconv.Itoa(i))
	}
	return classes
}

// span finds a regime, or the first and the last of a method's classes.
func (r Regimes) span(name string) (first, last int) {
	if slices.Contains(r, name) {
		return r.number(name), r.number(name)
	}
	first = r.number(name + "0")
	for last = first; slices.Contains(r, name+strconv.Itoa(last-first+1)); {
		last++
	}
	return first, last
}

// Ranked is the value that stands for the method's class ⌊rank⌋, or for the nearest that there is.
func (r Regimes) Ranked(name string, rank Vec) Vec {
	first, last := r.span(name)
	// A NaN gets the last class. In the sum, the last bit is an eighth.
	bounded := rank.Const(last - first).AtMost(rank).AtLeast(0)
	return bounded.Add(0x1p49 + float64(first)).And(simd.Regime(simd.MaxRegimes - 1))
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
	from, _ := c.span(first)
	_, to := c.span(last)
	c.grouping.When(from, to, vars, body)
}
