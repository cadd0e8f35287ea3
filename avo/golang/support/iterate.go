//lint:file-ignore U1000 the generated code uses all of this

package support

// An iteration advances all of a block's unfinished elements in step. Before each round,
// sift finds those that have finished. If there are any, deliver stores the results, isOver
// ends the loop or drops them, and keep closes the gaps in each column.
type iteration struct {
	n, left int  // the elements before and after the latest sift
	rounds  int  // that may still run
	isWhole bool // no element has been dropped

	places []uint16 // of the elements, in the block
	kept   []uint16 // the pending ones, among the elements
}

//go:noinline
func iterate(places, kept column, n, limit int) iteration {
	return iteration{n: n, rounds: limit, isWhole: true, places: placesIn(places, n), kept: placesIn(kept, n)}
}

// sift lists the elements whose flag is 1, and reports whether any must leave the loop.
//
//go:noinline
func sift(l *iteration, pending column) bool {
	left, kept := 0, l.kept[:l.n]
	if markOf(pending) == 1 {
		for ; left < l.n*int(only(pending)>>61); left++ {
			kept[left] = uint16(left)
		}
	} else {
		left = listFlags(kept, words(pending, l.n), true)
	}
	l.left = left
	l.rounds--
	return left < l.n || l.rounds < 0
}

// listFlags writes the numbers of the flags that are 1.
func listFlags(numbers []uint16, flags []uint64, hasVectors bool) (listed int) {
	seen := 0
	if hasVectors {
		seen, listed = listFirstFlags(numbers, flags)
	}
	for ; seen < len(flags); seen++ {
		numbers[listed] = uint16(seen)
		listed += int(flags[seen] >> 61)
	}
	return listed
}

// deliver stores a variable for all the elements. Those that go on will be stored again.
//
//go:noinline
func deliver(l *iteration, whole, c column) {
	if l.isWhole {
		fill(whole, c, l.n)
	} else {
		scatter(whole, c, l.places[:l.n])
	}
}

// isOver drops the finished elements. If the rounds have run out, the others get NaN in result.
//
//go:noinline
func isOver(l *iteration, result column) bool {
	for i, j := range l.kept[:l.left] {
		if !l.isWhole {
			j = l.places[j]
		}
		l.places[i] = j
	}
	l.n, l.isWhole = l.left, false
	if l.rounds < 0 {
		for _, place := range l.places[:l.n] {
			put(result, int(place), quietNaN)
		}
	}
	return l.n == 0 || l.rounds < 0
}

// keep moves the elements that go on to the homes of their columns.
//
//go:noinline
func keep(l *iteration, homes, columns []column, count int) {
	for i, c := range columns[:count] {
		if markOf(c) == 0 {
			gather(homes[i], c, l.kept[:l.n])
			columns[i] = unescaping(homes[i])
		}
	}
}
