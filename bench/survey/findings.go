package main

import (
	"fmt"
	"strings"
)

// tolerance is the ratio of two times that counts as growth and not as noise.
const tolerance = 1.25

// losses describes the lengths, from one vector up, at which vec is slower than scalar.
func (r row) losses() string {
	var found []string
	for _, t := range r.vec {
		if t.n >= lanes && t.ns > r.scalar {
			found = append(found, fmt.Sprintf("%.1f at n=%d", t.ns, t.n))
		}
	}
	if found == nil {
		return ""
	}
	return fmt.Sprintf("scalar %.1f, vec %s", r.scalar, strings.Join(found, ", "))
}

// growth describes the steepest rise in the time per element from one vector up.
func (r row) growth() string {
	found, steepest := "", tolerance
	for i, from := range r.vec {
		for _, to := range r.vec[i+1:] {
			if rise := to.ns / from.ns; from.n >= lanes && rise > steepest {
				found, steepest = fmt.Sprintf("%.2f at n=%d, %.2f at n=%d", from.ns, from.n, to.ns, to.n), rise
			}
		}
	}
	return found
}

func (r row) String() string {
	text := fmt.Sprintf("%-32s %-19s %9.1f", r.function, r.regime, r.scalar)
	for _, t := range r.vec {
		text += fmt.Sprintf("  %d: %.2f", t.n, t.ns)
	}
	if r.vec[len(r.vec)-1].n < longest {
		text += "  (too costly for more)"
	}
	return text
}
