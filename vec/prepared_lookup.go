package vec

import (
	"sync"

	"github.com/ogive-go/ogive/asm"
	"github.com/ogive-go/ogive/vec/internal/table"
)

// lookUpBlock is how many elements go through a table at a time.
const lookUpBlock = 960

// longestWait is how many elements a very long call collects for the general kernels, each
// call of which has a cost of its own.
const longestWait = 4 * lookUpBlock

// evaluate takes from the method's table what that serves, and the rest from the
// general kernels. It returns dst.
func (p *Prepared) evaluate(m method, dst, x []float64) []float64 {
	// A short call clears its own room sooner than it could borrow one.
	const short, medium = 16, 80
	switch t := p.table(m); {
	case t.IsEmpty():
		p.general(m, dst, x)
	case len(x) == 1:
		var result, missed [1]float64
		if !t.MayServe(x[0]) || t.LookUp(result[:], missed[:], x) {
			p.general(m, result[:], x)
		}
		for i := range dst {
			dst[i] = result[0]
		}
	case len(x) <= short:
		var flags, values [short]float64
		var flagged [short]uint16
		var places [short]int
		lookUp{p, m, t, flags[:], flagged[:], values[:], places[:]}.run(dst, x)
	case len(x) <= medium:
		var flags, values [medium]float64
		var flagged [medium]uint16
		var places [medium]int
		lookUp{p, m, t, flags[:], flagged[:], values[:], places[:]}.run(dst, x)
	default:
		wait := lookUpBlock
		if len(x) >= 4*longestWait {
			wait = longestWait
		}
		r := rooms.Get().(*room)
		lookUp{p, m, t, r.flags[:], r.flagged[:], r.values[:wait], r.places[:wait+lookUpBlock]}.run(dst, x)
		rooms.Put(r)
	}
	return dst
}

// A room is the memory of a long call. On the stack, it would stay with the goroutine.
type room struct {
	flags   [lookUpBlock]float64
	values  [longestWait]float64
	places  [longestWait + lookUpBlock]int
	flagged [lookUpBlock]uint16
}

var rooms = sync.Pool{New: func() any { return new(room) }}

// A lookUp is one call of a method, with room for a block's flags and for the elements that wait.
type lookUp struct {
	*Prepared
	method method
	table  *table.Table

	flags   []float64
	flagged []uint16
	values  []float64
	places  []int
}

func (l lookUp) run(dst, x []float64) {
	// Misses are rare, and wait here until there are enough to fill the kernels' vectors.
	waiting := 0
	for lo, hi := 0, 0; lo < len(dst); lo = hi {
		hi = min(lo+len(l.flags), len(dst))
		if l.isMostlyOutside(x[lo:hi]) {
			if waiting > 0 {
				l.complete(dst, l.places[:waiting])
			}
			hi, waiting = lo+l.runOutside(dst[lo:], x[lo:]), 0
			continue
		}
		if !l.table.LookUp(dst[lo:hi], l.flags[:hi-lo], x[lo:hi]) {
			continue
		}
		if waiting += l.listFlagged(l.places[waiting:], lo, hi); waiting >= len(l.values) {
			waiting -= len(l.values)
			l.complete(dst, l.places[waiting:][:len(l.values)])
		}
	}
	if waiting > 0 {
		l.complete(dst, l.places[:waiting])
	}
}

// complete runs the general kernels on the places at which dst still holds the input.
func (l *lookUp) complete(dst []float64, places []int) {
	values := l.values[:len(places)]
	for i, place := range places {
		values[i] = dst[place]
	}
	l.general(l.method, values, values)
	for i, place := range places {
		dst[place] = values[i]
	}
}

// listFlagged stores the places from lo to hi whose flags are 1, and returns how many there are.
func (l *lookUp) listFlagged(places []int, lo, hi int) int {
	flagged := l.flagged[:asm.ListFlags(l.flagged, l.flags[:hi-lo])]
	places = places[:len(flagged)]
	for i, number := range flagged {
		places[i] = lo + int(number)
	}
	return len(flagged)
}

// isMostlyOutside judges by a sample. The verdict changes the speed alone, never a result.
func (l *lookUp) isMostlyOutside(x []float64) bool {
	const samples = 16
	inside, seen, allowed := 0, 0, 3
	if l.isDiscrete {
		allowed = 8 // since those inside then need no look-up
	}
	for i, step := 0, len(x)/samples|1; i < len(x) && inside <= allowed; i, seen = i+step, seen+1 {
		if l.table.MayServe(x[i]) {
			inside++
		}
	}
	return inside <= allowed && samples*inside < (allowed+1)*seen
}

// runOutside packs the few elements that the table may serve, and not the many that it
// cannot. It takes x's first block and more like it, since each call of the general
// kernels has a cost of its own. It returns how many elements it has taken.
func (l *lookUp) runOutside(dst, x []float64) (taken int) {
	const most = 16 * lookUpBlock // are still in the cache for the second pass
	count := 0
	for taken < min(len(x), most) && 2*count < len(l.values) {
		end := min(taken+len(l.flags), taken+len(l.values)-count, len(x)) // each element might need a place
		// A discrete table holds the general kernels' own results, so it has nothing to add.
		if !l.isDiscrete && l.table.FlagInRange(l.flags[:end-taken], x[taken:end]) {
			count += l.listFlagged(l.places[count:], taken, end)
		}
		if taken = end; !l.isMostlyOutside(x[taken:min(taken+len(l.flags), len(x))]) && taken >= len(l.values) {
			break
		}
	}
	values := l.values[:count]
	for i, place := range l.places[:count] {
		values[i] = x[place]
	}
	l.general(l.method, dst[:taken], x[:taken])
	for lo := 0; lo < count; lo += len(l.flags) {
		block := values[lo:min(lo+len(l.flags), count)]
		l.table.LookUp(block, l.flags[:len(block)], block)
		for i, value := range block {
			if l.flags[i] == 0 {
				dst[l.places[lo+i]] = value
			}
		}
	}
	return taken
}
