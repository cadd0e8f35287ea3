//go:build !purego

//lint:file-ignore U1000 the generated code uses all of this

package support

import "unsafe"

// A batch is the regimes of 32 elements, a byte each. That of element 4j + i is at 8i + j.
type batch [32]byte

// sortByRegime writes the numbers of the elements to home, regime after regime, unless all are in one.
//
// With AVX2, one comparison finds a regime in a whole batch, and a table turns the bits
// that it gives into numbers. That is four times as fast as plain Go. Most processors with AVX-512
// have an instruction that does the table's work.
func sortByRegime(home column, names []uint64) (starts regimeStarts) {
	n, size := len(names), len(batch{})
	if n < size {
		return sortByCounting(home, names)
	}
	// The numbers take the first quarter of home, and up to 64 bytes more while they are written.
	batches := unsafe.Slice((*batch)(unsafe.Pointer(word(home, n/2))), (n+size-1)/size)
	narrowAVX2(&batches[0], &names[0], n/size)
	if n%size == 0 && areAll(batches, names[0]) {
		return allIn(names[0], n)
	}
	if rest := names[n/size*size:]; len(rest) > 0 {
		last := &batches[n/size]
		for i := range last {
			last[i] = 0xff
		}
		for i, name := range rest {
			last[i%4*8+i/4] = byte(name)
		}
	}
	order, compresses := placesIn(home, n), canCompressWords()
	for r := range maxRegimes {
		switch starts[r+1] = starts[r]; {
		case int(starts[r]) == n:
		case compresses:
			starts[r+1] += uint16(listAVX512(&order[starts[r]], &batches[0], len(batches), 8*r))
		default:
			starts[r+1] += uint16(listAVX2(&order[starts[r]], &batches[0], len(batches), 8*r, &placesOfBits))
		}
	}
	return starts
}

func areAll(batches []batch, name uint64) bool {
	eight := name * 0x0101010101010101
	for i := range batches {
		if w := (*[4]uint64)(unsafe.Pointer(&batches[i])); (w[0]^eight)|(w[1]^eight)|(w[2]^eight)|(w[3]^eight) != 0 {
			return false
		}
	}
	return true
}

// listFirstFlags writes the numbers of the flags that are 1, as far as they come in eights.
func listFirstFlags(numbers []uint16, flags []uint64) (seen, listed int) {
	if len(flags) < 8 {
		return 0, 0
	}
	return len(flags) &^ 7, listFlagsAVX2(&numbers[0], &flags[0], len(flags)/8, &placesOfBits)
}

//go:noescape
func listFlagsAVX2(numbers *uint16, flags *uint64, eights int, table *[256][8]uint16) (listed int)

//go:noescape
func narrowAVX2(batches *batch, names *uint64, count int)

//go:noescape
func listAVX2(order *uint16, batches *batch, count, name int, table *[256][8]uint16) (listed int)

//go:noescape
func listAVX512(order *uint16, batches *batch, count, name int) (listed int)
