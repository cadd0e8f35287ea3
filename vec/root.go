package vec

import (
	"math"

	"github.com/ogive-go/ogive/asm"
)

// A solver finds the input of a model at which its tail has a given value. Its
// own inputs are the model's, with that value in the unknown's place.
type solver struct {
	model
	unknown int

	// guess gives a start, a range and a direction. Without one, the tail is not
	// monotone, and a scan finds the largest root, given these two inputs for scale.
	guess func(start, width, direction, knee, least, most, in0, in1, in2, in3 column)
	scale [2]int

	ifBelow, ifAbove column // for a root outside the range; NaN if nil
}

var notANumber = column{math.NaN()}

// sideInput is where an iteration's inputs hold the side of the smaller tail.
const sideInput = 4

// solverColumns is the most that a solver takes besides its tails.
const solverColumns = 32

// task solves for the probability on the given side.
func (s solver) task(given side) task {
	if s.ifBelow == nil {
		s.ifBelow = notANumber
	}
	if s.ifAbove == nil {
		s.ifAbove = notANumber
	}
	narrow := iteration{limit: 400, round: s.narrow}
	scan := iteration{limit: 2000, round: s.scan}
	return task{s.columns + solverColumns, func(b block, dst column, in row) {
		var st state
		for i := range 16 {
			st[i] = b.column()
		}
		x, z, direction, knee, least, most := st[0], pair{st[10], st[11]}, st[12], st[13], st[14], st[15]
		smaller, width, pending, p := b.column(), b.column(), b.column(), b.column()
		asm.RootGoal(smaller, z.high, z.low, p, in[s.unknown], given)
		in[s.unknown] = p
		known := row{zero, zero, zero, zero}
		for i := 0; in[i] != nil; i++ {
			known[i] = in[i]
		}
		in[s.unknown], in[sideInput] = nil, smaller

		if s.guess != nil {
			s.guess(x, width, direction, knee, least, most, known[0], known[1], known[2], known[3])
		} else {
			asm.ScanScale(knee, known[s.scale[0]], known[s.scale[1]])
			s.bracket(b, scan, st, in, p, pending)
			asm.ScanGuess(x, width, direction, knee, least, most, least, most, direction, smaller)
		}
		asm.RootStart(direction, x, st[1], st[2], st[3], st[4], st[5], st[6], st[7], st[8], st[9], pending,
			x, width, z.high, z.low, direction, knee, least, most, smaller)
		narrow.run(b, row{dst}, in, st, pending)
	}}
}

// probe returns the smaller tail with x for the unknown.
func (s solver) probe(b *block, in row, x column) column {
	values := b.column()
	in[s.unknown] = x
	s.tail(*b, values, in, in[sideInput], value)
	return values
}

// narrow is a round of the root finder. Its state is x, nine more columns that
// change, and then the goal and the range.
func (s solver) narrow(b block, in row, st state, pending column) {
	asm.RootStep(st[0], st[1], st[2], st[3], st[4], st[5], st[6], st[7], st[8], st[9], pending,
		s.probe(&b, in, st[0]), st[10], st[11], st[12], st[13], st[14], st[15],
		st[0], st[1], st[2], st[3], st[4], st[5], st[6], st[7], st[8], st[9], s.ifBelow, s.ifAbove)
}

// bracket scans for the largest root, and sets the range and the direction in
// the root finder's state, whose changing columns it borrows.
func (s solver) bracket(b block, scan iteration, root state, in row, p, pending column) {
	st := root
	st[10], st[11], st[12], st[13], st[14], st[15] = b.column(), b.column(), b.column(), root[13], nil, nil
	copy(st[11], root[10])
	copy(st[12], root[11])
	asm.ScanStart(st[0], st[1], st[3], st[4], st[5], st[6], st[7], st[8], st[9], st[10], st[2], pending, p)
	scan.run(b, row{root[14], root[15], root[12]}, in, st, pending)
}

// scan is a round of the scan. Its state is x, the probe, the sign, four points,
// and then the goal and the scale.
func (s solver) scan(b block, in row, st state, pending column) {
	asm.ScanStep(st[0], st[1], st[3], st[4], st[5], st[6], st[7], st[8], st[9], st[10], st[2], pending,
		s.probe(&b, in, st[0]), st[11], st[12], st[13],
		st[1], st[3], st[4], st[5], st[6], st[7], st[8], st[9], st[10], st[2])
}
