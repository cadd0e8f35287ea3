package catalog

import (
	"math"
	"strconv"
	"strings"
)

// Admits reports whether v lies in a's Domain.
func (a Arg) Admits(v float64) bool {
	if a.Whole {
		// The domain is a list, which may end in dots.
		first, _, _ := strings.Cut(a.Domain, ",")
		lo, errLo := strconv.ParseFloat(first, 64)
		hi, errHi := strconv.ParseFloat(a.Domain[strings.LastIndex(a.Domain, " ")+1:], 64)
		return errLo == nil && v >= lo && (errHi != nil || v <= hi) && v == math.Floor(v) && !math.IsInf(v, 0)
	}
	last := len(a.Domain) - 1
	from, to, _ := strings.Cut(a.Domain[1:last], ", ")
	lo, errLo := strconv.ParseFloat(from, 64)
	hi, errHi := strconv.ParseFloat(to, 64)
	return errLo == nil && errHi == nil &&
		(v > lo || v == lo && a.Domain[0] == '[') && (v < hi || v == hi && a.Domain[last] == ']')
}
