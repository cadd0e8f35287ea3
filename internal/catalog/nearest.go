package catalog

import (
	"math"
	"strings"
)

// Nearest returns the name or alias that is most like a name that Lookup does
// not know.
func Nearest(name string) string {
	name = strings.ToLower(name)
	nearest, least := "", math.MaxInt
	for _, f := range functions {
		for _, candidate := range f.names() {
			lower := strings.ToLower(candidate)
			distance := editDistance(name, lower)
			if _, method, ok := strings.Cut(lower, "."); ok {
				// Leaving out a method's type counts as one slip.
				distance = min(distance, 1+editDistance(name, method))
			}
			if distance < least {
				nearest, least = candidate, distance
			}
		}
	}
	return nearest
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
