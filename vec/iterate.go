package vec

import "math"

// iterate advances all of a block's unfinished elements in step, so that every
// round runs on the SIMD kernels.
//
// A round reads the bundle given and updates the bundle state, and sets pending
// to 0 for each element whose results now stand in the state's first columns.
// Those go to dst, which may share columns with what is given. The caller has
// taken state and pending from the block, and started them. An element that is
// still pending after limit rounds gives NaN.
func iterate[Results, Given, State any](
	b block, dst Results, given Given, state State, pending column,
	limit int, round func(b block, given Given, state State, pending column),
) {
	results, current := columnsOf(&dst), columnsOf(&state)
	var places []uint16 // in dst, of the elements left; nil while that is all
	kept := b.indices(b.n)
	for rounds := 0; ; rounds++ {
		left := listPending(kept, pending)
		if rounds == limit {
			for _, i := range left {
				current[0][i] = math.NaN()
			}
			left = left[:0]
		}
		switch {
		case len(left) == b.n:
		case places == nil:
			// Copy what is still needed before dst overwrites it.
			rest := subset{b.sized(len(left)), left}
			given, places = pack(&rest, given), append(rest.indices(len(left))[:0], left...)
			b = rest.block
			for j, c := range results {
				copy(c, current[j])
			}
			keep(current, left)
		default:
			for j, c := range results {
				scatter(c, current[j], places)
			}
			for i, j := range left {
				places[i] = places[j]
			}
			b.n, places = len(left), places[:len(left)]
			keep(columnsOf(&given), left)
			keep(current, left)
		}
		if len(left) == 0 {
			return
		}
		pending = pending[:len(left)]
		round(b, given, state, pending)
	}
}

// listPending lists the elements whose flag is 1.
func listPending(room []uint16, flags column) []uint16 {
	n := 0
	for i, bits := range bitsOf(flags) {
		room[n] = uint16(i)
		n += int(bits >> 61)
	}
	return room[:n]
}

// keep moves the given elements, in rising order, to the front of each column.
func keep(columns []column, elements []uint16) {
	for i, c := range columns {
		if len(c) > 1 {
			gather(c, c, elements)
			columns[i] = c[:len(elements)]
		}
	}
}
