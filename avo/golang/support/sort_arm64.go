//go:build !purego

//lint:file-ignore U1000 the generated code uses all of this

package support

// sortByRegime writes the numbers of the elements to home, regime after regime, unless all are in one.
// It is sortByCounting in a third of the instructions, since a name serves as its counter's offset.
func sortByRegime(home column, names []uint64) (starts regimeStarts) {
	const shortest = 8
	n := len(names)
	if n < shortest {
		return sortByCounting(home, names)
	}
	if areAllNEON(&names[0], n) {
		return allIn(names[0], n)
	}
	sortNEON((*uint16)(home), &starts, &names[0], n)
	return starts
}

// The assembly has room for sixteen regimes.
const _ = uint(16 - maxRegimes)

// listFirstFlags writes the numbers of the flags that are 1, as far as they come in eights.
func listFirstFlags(numbers []uint16, flags []uint64) (seen, listed int) {
	if len(flags) < 8 {
		return 0, 0
	}
	return len(flags) &^ 7, listFlagsNEON(&numbers[0], &flags[0], len(flags)/8, &placesOfBits)
}

// areAllNEON reports whether eight names or more are all the same.
//
//go:noescape
func areAllNEON(names *uint64, n int) bool

//go:noescape
func sortNEON(order *uint16, starts *regimeStarts, names *uint64, n int)

//go:noescape
func listFlagsNEON(numbers *uint16, flags *uint64, eights int, table *[256][8]uint16) (listed int)
