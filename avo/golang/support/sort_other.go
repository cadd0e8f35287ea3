//go:build purego || !(amd64 || arm64)

//lint:file-ignore U1000 the generated code uses all of this

package support

// sortByRegime writes the numbers of the elements to home, regime after regime.
func sortByRegime(home column, names []uint64) regimeStarts { return sortByCounting(home, names) }

// listFirstFlags leaves all the flags to its caller.
func listFirstFlags([]uint16, []uint64) (seen, listed int) { return 0, 0 }
