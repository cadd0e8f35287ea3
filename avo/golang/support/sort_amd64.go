//go:build !purego

//lint:file-ignore U1000 the generated code uses all of this

package support

import "unsafe"

// A batch is the regimes of 32 elements, a byte each. That of element 4j + i is at 8i + j.
type batch [32]byte

// sortByRegime writes the numbers of the elements to home, regime after regime.
//
// With AVX2, one comparison finds a regime in a whole batch, and a table turns the bits
// that it gives into numbers. That is four times as fast as plain Go.
func sortByRegime(home column, names []uint64) (starts regimeStarts) {
	n, size := len(names), len(batch{})
	if n < size {
		return sortByTallies(home, names)
	}
	// The numbers take the first quarter of home, and a little more while they are written.
	batches := unsafe.Slice((*batch)(unsafe.Pointer(word(home, n/2))), (n+size-1)/size)
	narrowAVX2(&batches[0], &names[0], n/size)
	if rest := names[n/size*size:]; len(rest) > 0 {
		last := &batches[n/size]
		for i := range last {
			last[i] = 0xff
		}
		for i, name := range rest {
			last[i%4*8+i/4] = byte(name)
		}
	}
	order := placesIn(home, n)
	for r := range maxRegimes {
		if starts[r+1] = starts[r]; int(starts[r]) < n {
			starts[r+1] += uint16(listAVX2(&order[starts[r]], &batches[0], len(batches), 8*r, &placesOfBits))
		}
	}
	return starts
}

//go:noescape
func narrowAVX2(batches *batch, names *uint64, count int)

//go:noescape
func listAVX2(order *uint16, batches *batch, count, name int, table *[256][8]uint16) (listed int)
