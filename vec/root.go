package vec

import (
	"math"
	"slices"

	"github.com/ogive-go/ogive/asm"
)

// A solver finds the input of a model at which its tail has a given value. Its
// own inputs are the model's, with that value in the unknown's place.
type solver struct {
	model
	unknown int

	// guess gives a start, a range and a direction. Without one, the tail is not
	// monotone, and a scan finds the largest root, given these two inputs for scale.
	guess func(g asm.RootGuess, in0, in1, in2, in3 column)
	scale [2]int

	ifBelow, ifAbove column // for a root outside the range; NaN if nil
}

var notANumber = column{math.NaN()}

// A rootQuestion is the known inputs, and the side of the smaller tail.
type rootQuestion struct {
	known   row
	smaller side
}

type rootState struct {
	asm.RootProgress
	goal   pair // the normal quantile of the smaller tail
	within asm.RootRange
}

type scanState struct {
	asm.Scan
	goal  pair
	scale column
}

// solverColumns is the most that a solver takes besides its tails.
const solverColumns = 43

// orScalar solves for the probability on the given side, and leaves to f the
// elements with an extreme shape among their known inputs.
func (s solver) orScalar(given side, f func(element) float64) task {
	known := slices.DeleteFunc(s.shapes[:], func(i int) bool { return i == s.unknown })
	if len(known) == 0 {
		return s.task(given)
	}
	shapes := shapeInputs{known[0], known[len(known)-1]}
	return s.task(given).orScalar(shapes, f)
}

func (s solver) task(given side) task {
	if s.ifBelow == nil {
		s.ifBelow = notANumber
	}
	if s.ifAbove == nil {
		s.ifAbove = notANumber
	}
	narrow, scan := s.narrow, s.scan
	return task{s.columns + solverColumns, func(b block, dst column, in row) {
		state, q := fresh[rootState](&b), rootQuestion{in, b.column()}
		cdf, pending := b.column(), b.column()
		asm.RootGoal(q.smaller, state.goal, cdf, in[s.unknown], given)
		q.known[s.unknown], in[s.unknown] = nil, cdf
		for i := range in {
			if in[i] == nil {
				in[i] = zero
			}
		}

		guess := asm.RootGuess{Start: state.X, Width: state.Stride, RootRange: state.within}
		if s.guess != nil {
			s.guess(guess, in[0], in[1], in[2], in[3])
		} else {
			scratch := b
			found, walk := fresh[asm.ScanResult](&scratch), fresh[scanState](&scratch)
			copy(walk.goal.Hi, state.goal.Hi)
			copy(walk.goal.Lo, state.goal.Lo)
			asm.ScanScale(walk.scale, in[s.scale[0]], in[s.scale[1]])
			asm.ScanStart(walk.Scan, pending, cdf)
			iterate(scratch, found, q, walk, pending, 2000, scan)
			asm.ScanGuess(guess, found, q.smaller)
		}
		asm.RootStart(state.within.Direction, state.RootProgress, pending, guess, state.goal, q.smaller)
		iterate(b, dst, q, state, pending, 400, narrow)
	}}
}

// probe returns the smaller tail, magnified, with x for the unknown.
func (s solver) probe(b block, q rootQuestion, x column) column {
	values := b.column()
	q.known[s.unknown] = x
	s.tail(b, values, q.known, q.smaller, magnified)
	return values
}

func (s solver) narrow(b block, q rootQuestion, state rootState, pending column) {
	asm.RootStep(state.RootProgress, pending, s.probe(b, q, state.X), state.goal, state.within, state.RootProgress, s.ifBelow, s.ifAbove)
}

func (s solver) scan(b block, q rootQuestion, state scanState, pending column) {
	asm.ScanStep(state.Scan, pending, s.probe(b, q, state.X), state.goal, state.scale, state.Scan)
}
