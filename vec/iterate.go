package vec

import "math"

// An iteration advances all of a block's unfinished elements in step, so that
// every round runs on the SIMD kernels.
type iteration struct {
	limit int // on the rounds; what is unfinished then gives NaN

	// round updates the state, and sets pending to 0 for each element whose
	// results now stand in the state's first columns.
	round func(b block, in row, state state, pending column)
}

// A state is the columns that an iteration carries. The unused ones are nil.
type state [16]column

// run writes the results to dst, which may share columns with the inputs. The state and
// pending are columns of the block, set by whatever started the iteration.
func (it iteration) run(b block, dst, in row, state state, pending column) {
	var places []uint16 // in dst, of the elements left; nil while that is all
	kept := b.indices(b.n)
	for rounds := 0; ; rounds++ {
		left := 0
		for i, p := range bitsOf(pending) {
			kept[left] = uint16(i)
			left += int(p >> 61) // 1 for the bits of 1.0
		}
		if rounds == it.limit {
			for _, i := range kept[:left] {
				state[0][i] = math.NaN()
			}
			left = 0
		}
		switch {
		case left == b.n:
		case places == nil:
			// Copy the inputs that are still needed before dst overwrites them.
			places = b.indices(left)
			copy(places, kept)
			b.n = left
			rest := subset{b, kept[:left]}
			in = rest.packAll(in)
			b = rest.block
			for j := 0; dst[j] != nil; j++ {
				copy(dst[j], state[j])
			}
			keep(state[:], kept[:left])
		default:
			for j := 0; dst[j] != nil; j++ {
				scatter(dst[j], state[j], places)
			}
			for i, j := range kept[:left] {
				places[i] = places[j]
			}
			b.n, places = left, places[:left]
			keep(in[:], kept[:left])
			keep(state[:], kept[:left])
		}
		if left == 0 {
			return
		}
		pending = pending[:left]
		it.round(b, in, state, pending)
	}
}

// keep moves the given elements, in rising order, to the front of each column.
func keep(r []column, elements []uint16) {
	for i, c := range r {
		if len(c) > 1 {
			gather(c, c, elements)
			r[i] = c[:len(elements)]
		}
	}
}
