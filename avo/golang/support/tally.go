//lint:file-ignore U1000 the generated code uses all of this

package support

// A tally is a one-byte counter for each regime, all in one register: with counters in
// memory, every element would wait for its predecessor's store. Kernels name a regime by
// its counter's first bit.
type tally uint64

// tallyLength is how many elements one tally counts.
const tallyLength = 240

// sortByTallies is sortByRegime in plain Go. It counts each regime, and then places each element.
func sortByTallies(home column, names []uint64) (starts regimeStarts) {
	n := len(names)
	var tallies [longestBlock / tallyLength]tally
	used := tallies[:(n+tallyLength-1)/tallyLength]
	for i := range used {
		used[i] = count(names[i*tallyLength : min((i+1)*tallyLength, n)])
	}
	// next has the first place of each tally's elements of each regime, by its name.
	var next [len(tallies)][8 * maxRegimes]uint16
	for r := range maxRegimes {
		starts[r+1] = starts[r]
		for i, t := range used {
			next[i][8*r] = starts[r+1]
			starts[r+1] += uint16(uint8(t >> (8 * r)))
		}
	}
	for i := range used {
		arrange(placesIn(home, n), &next[i], names[i*tallyLength:min((i+1)*tallyLength, n)], uint16(i*tallyLength))
	}
	return starts
}

func count(names []uint64) (t tally) {
	for ; len(names) >= 4; names = names[4:] {
		t += 1<<(names[0]&56) + 1<<(names[1]&56) + (1<<(names[2]&56) + 1<<(names[3]&56))
	}
	for _, name := range names {
		t += 1 << (name & 56)
	}
	return t
}

// arrange puts the number of each element, counting from i, into its place.
func arrange(order []uint16, next *[8 * maxRegimes]uint16, names []uint64, i uint16) {
	var seen tally
	put := func(name uint64, i uint16) {
		name &= 56
		order[next[name]+uint16(uint8(seen>>name))] = i
		seen += 1 << name
	}
	for ; len(names) >= 4; names, i = names[4:], i+4 {
		put(names[0], i)
		put(names[1], i+1)
		put(names[2], i+2)
		put(names[3], i+3)
	}
	for j, name := range names {
		put(name, i+uint16(j))
	}
}
