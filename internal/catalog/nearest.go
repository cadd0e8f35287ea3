package catalog

import (
	"math"
	"strings"
)

// Nearest returns the name or alias that is most like a name that Lookup does not
// know. It is likely to be what was meant if it is that function's counterpart in R
// or SciPy, or only a slip or two away.
func Nearest(name string) (nearest string, likely bool) {
	name = strings.ToLower(name)
	for _, module := range []string{"scipy.", "stats.", "special.", "stats::"} {
		name = strings.TrimPrefix(name, module)
	}
	least := math.MaxInt
	consider := func(spelling, meant string) {
		if distance, tolerated := slips(name, strings.ToLower(spelling)); distance < least {
			nearest, least, likely = meant, distance, distance <= tolerated
		}
	}
	for _, f := range functions {
		// R's names are so alike that one slip gives another function.
		if f.inR == name && name != "" {
			return f.Name, true
		}
		for _, spelling := range f.names() {
			consider(spelling, spelling)
		}
		for _, spelling := range f.guesses {
			consider(spelling, f.Name)
		}
	}
	return nearest, likely
}

// slips returns how far name is from a known one, and how far a mistyping may be.
func slips(name, known string) (distance, tolerated int) {
	distance = editDistance(name, known)
	if _, method, ok := strings.Cut(known, "."); ok {
		// Leaving out a method's type counts as one slip.
		distance = min(distance, 1+editDistance(name, method))
		// A method that is right says nothing for the type: lognorm.cdf is not norm.cdf.
		name = strings.TrimSuffix(name, "."+method)
	}
	return distance, max(1, len(name)/3)
}

// editDistance counts the insertions, deletions, substitutions and swaps of
// neighbours that turn a into b.
func editDistance(a, b string) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			if i == 0 || j == 0 {
				d[i][j] = i + j
				continue
			}
			substitute := d[i-1][j-1]
			if a[i-1] != b[j-1] {
				substitute++
			}
			d[i][j] = min(substitute, d[i-1][j]+1, d[i][j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(a)][len(b)]
}
