package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// A recurrence relates a ladder's drops:
//
//	drop(j + 1)/drop(j) = growth(j)/(a + j + 1),  growth(j) = u + v·(a + j).
type recurrence struct {
	a    float64
	u, v dd.Float
}

func (r recurrence) growth(j float64) float64 { return r.u.Hi + float64(r.v.Hi*(r.a+j)) }

func (r recurrence) growthLine() line { return line{r.v.MulAdd(dd.From(r.a), r.u), r.v} }

// A line is a linear function of the index j.
type line struct{ origin, slope dd.Float }

var nextIndex = line{one, one}

// at returns the line's value, unsettled.
func (l *line) at(j float64) dd.Float { return l.origin.Collect(l.slope.Compound(dd.From(j))) }

// A ratio is the quotient of two lines, by which a recurrence multiplies:
//
//	n(j)/d(j) = first + (excess + slope·(j − start))/d(j).
//
// The left side would repeat the rounding errors of the lines at every step, and over
// hundreds of steps they would add up. On the right they touch only the second term, which
// is small near start. What remains is one rounding for each step, and those mostly cancel.
type ratio struct {
	start, first, excess, slope float64
	dOrigin, dSlope             float64
}

func newRatio(n, d *line, start float64) ratio {
	above, below := n.at(start), d.at(start)
	first := above.Hi / below.Hi
	remainder := func(n, d dd.Float) float64 {
		return math.FMA(-first, d.Hi, n.Hi) + (n.Lo - float64(first*d.Lo))
	}
	return ratio{start, first, remainder(above, below), remainder(n.slope, d.slope), d.origin.Hi, d.slope.Hi}
}

// plainRatio returns the left side as it stands.
func plainRatio(n, d *line) ratio {
	return ratio{excess: n.origin.Hi, slope: n.slope.Hi, dOrigin: d.origin.Hi, dSlope: d.slope.Hi}
}

// times returns x times the ratio at j.
func (r *ratio) times(x, j float64) float64 {
	change := (r.excess + float64(r.slope*(j-r.start))) / (r.dOrigin + float64(r.dSlope*j))
	return math.FMA(x, r.first, x*change)
}

// ratios returns those of the lines for a walk from start: n/d if it goes up, and d/n if it goes
// down. Either way, the step between j and j + 1 takes the ratio at j.
func ratios(n, d line, start float64) (up, down ratio) {
	// A walk from below this index is too short to gather errors, or to repay newRatio.
	const longFrom = 64

	if start < longFrom {
		return plainRatio(&n, &d), plainRatio(&d, &n)
	}
	return newRatio(&n, &d, start), newRatio(&d, &n, start-1)
}
