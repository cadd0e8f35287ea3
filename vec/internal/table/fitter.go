package table

import "math"

// A fitter makes pieces a batch at a time, so that the method runs at its full speed.
type fitter struct {
	Function
	isInverse bool // errors count against the condition number
	gaps      *inverseGaps
	take      func(c cell, piece [nodes]float64, miss float64) // gets each piece, in order

	waiting []cell
	points  []float64
}

type cell struct {
	*span
	number float64
}

// edges returns the cell's least and greatest point.
func (c cell) edges() (lo, hi float64) {
	inner, outer := c.point(float64((c.number-1)*c.width)), c.point(float64(c.number*c.width))
	return min(inner, outer), max(inner, outer)
}

const batch = 960 / samples

func newFitter(f Function, isInverse bool) *fitter {
	return &fitter{
		Function: f, isInverse: isInverse, gaps: newInverseGaps(),
		waiting: make([]cell, 0, batch), points: make([]float64, 0, batch*samples),
	}
}

func (f *fitter) fit(s *span, number float64) {
	f.waiting = append(f.waiting, cell{s, number})
	for _, u := range places {
		f.points = append(f.points, s.point(float64((number-u)*s.width)))
	}
	if len(f.waiting) == batch {
		f.flush()
	}
}

func (f *fitter) flush() {
	f.Function(f.points, f.points)
	for i, c := range f.waiting {
		values := (*[samples]float64)(f.points[i*samples:])
		piece, leastSize := f.gaps.interpolate(values), 0.0
		if f.isInverse {
			// This is the least change in the quantile for a relative change in the smaller tail.
			atEdges := min(math.Abs(values[1]-values[0]), math.Abs(values[nodes-1]-values[nodes-2]))
			leastSize = atEdges / places[1] * (c.number - 1)
		}
		f.take(c, piece, miss(&piece, values, leastSize))
	}
	f.waiting, f.points = f.waiting[:0], f.points[:0]
}

// chooseWidths gives each span the width at which a piece's own error is below an ULP.
//
// The rounding errors of the values would hide so small an error. So it is measured on
// wider pieces, at the ends and in the middle of the span: halving a piece divides it by 2⁸.
func (f *fitter) chooseWidths(spans []span) {
	const (
		firstCells = 8
		noise      = 6 // a miss this small says only that the width will do
		trusted    = 2 // halvings that may be foretold
		boldest    = 4 // halvings between two measurements
	)
	var open []*span
	for i := range spans {
		spans[i].width = math.Ldexp(1./firstCells, math.Ilogb(1.5*(spans[i].far-spans[i].near)))
		open = append(open, &spans[i])
	}
	worst := make(map[*span]float64, len(spans))
	f.take = func(c cell, _ [nodes]float64, miss float64) { worst[c.span] = max(worst[c.span], miss) }
	for len(open) > 0 {
		clear(worst)
		for _, s := range open {
			first, last := s.cells()
			for _, cell := range [...]float64{last, math.Floor((first + last) / 2), max(first, 1)} {
				f.fit(s, cell)
			}
		}
		f.flush()

		measured := open
		open = nil
		for _, s := range measured {
			halvings := 0
			if worst[s] > noise {
				halvings = math.Ilogb(min(worst[s], 0x1p60))/8 + 1
			}
			isSettled := halvings <= trusted
			if !isSettled {
				halvings = min(halvings-trusted, boldest)
			}
			s.width = math.Ldexp(s.width, -halvings)
			switch {
			case math.IsNaN(worst[s]) || !s.resolves(s.width*grain) || s.far-s.near > s.width*mostPieces:
				s.width = 0
			case !isSettled:
				open = append(open, s)
			}
		}
	}
}
