//lint:file-ignore U1000 the generated code uses all of this

package support

import (
	"math"
	"unsafe"
)

// A countTable stands for a block in which only a count varies. A routine runs on the n counts,
// which are either each number in the block's range or, where that is too wide, the block's own.
type countTable struct {
	counts column
	n      int
	places []uint16 // of the elements in the table; nil if there is none
	first  int      // the place of the least count
}

// shortestTabulated is the length from which a block is likely to repeat its counts.
const shortestTabulated = 64

// tabulate makes a table if fixed is 1, and all counts are whole and near the first.
//
//go:noinline
func tabulate(home, places, counts column, fixed, n int) countTable {
	none := countTable{counts: counts, n: n}
	if fixed == 0 || n < shortestTabulated {
		return none
	}
	// Adding this leaves a whole number in the low bits.
	const shifter = 0x1.8p52
	all, t := unsafe.Slice((*float64)(counts), n), countTable{counts: home, places: placesIn(places, n)}
	if !(math.Abs(all[0]) < 0x1p50) {
		return none
	}
	reach := uint64(n / 3)
	origin, least, most := math.Float64bits(all[0]+shifter)-reach, reach, reach
	for i, k := range all {
		place := math.Float64bits(k+shifter) - origin
		if place > 2*reach || k+shifter-shifter != k {
			return none
		}
		t.places[i], least, most = uint16(place), min(least, place), max(most, place)
	}
	t.first, t.n = int(least), int(most-least+1)
	for i := range t.n {
		*word(home, i) = math.Float64bits(math.Float64frombits(origin+least+uint64(i)) - shifter)
	}
	return t
}

// entries returns where to write what lookUp will put into whole.
//
//go:noinline
func entries(t *countTable, home, whole column) column {
	if t.places == nil {
		return whole
	}
	return skip(home, t.first)
}

//go:noinline
func lookUp(t *countTable, whole, home column) {
	if t.places != nil {
		gather(whole, home, t.places)
	}
}
