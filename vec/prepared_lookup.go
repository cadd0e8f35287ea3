package vec

import (
	"math"

	"github.com/ogive-go/ogive/vec/internal/table"
)

// lookUpBlock is how many elements go through a table at a time. The general kernels
// also work best on this many.
const lookUpBlock = 960

// evaluate takes from the method's table what that serves, and the rest from the
// general kernels. It returns dst.
func (p *Prepared) evaluate(m method, dst, x []float64) []float64 {
	// Go clears a variable before it is used, so a short call takes short ones.
	const short, medium, long = 16, 80, 320
	switch t := p.table(m); {
	case t.IsEmpty():
		p.general(m, dst, x)
	case len(x) == 1:
		var result, missed [1]float64
		if t.Range().Excludes(x[0]) || t.LookUp(result[:], missed[:], x) {
			p.general(m, result[:], x)
		}
		for i := range dst {
			dst[i] = result[0]
		}
	case len(x) <= short:
		var flags, values [short]float64
		var places [short]int
		lookUp{p, m, t, flags[:], values[:], places[:]}.run(dst, x)
	case len(x) <= medium:
		var flags, values [medium]float64
		var places [medium]int
		lookUp{p, m, t, flags[:], values[:], places[:]}.run(dst, x)
	case len(x) <= long:
		var flags, values [long]float64
		var places [long]int
		lookUp{p, m, t, flags[:], values[:], places[:]}.run(dst, x)
	default:
		p.evaluateLongest(m, t, dst, x)
	}
	return dst
}

//go:noinline
func (p *Prepared) evaluateLongest(m method, t *table.Table, dst, x []float64) {
	var flags, values [lookUpBlock]float64
	var places [2 * lookUpBlock]int
	lookUp{p, m, t, flags[:], values[:], places[:]}.run(dst, x)
}

// A lookUp is one call of a method, with room for a block of elements.
type lookUp struct {
	*Prepared
	method method
	table  *table.Table

	flags, values []float64
	places        []int
}

func (l lookUp) run(dst, x []float64) {
	// Misses are rare, and wait here until there are enough to fill the kernels' vectors.
	waiting := 0
	for lo, hi := 0, 0; lo < len(dst); lo = hi {
		hi = min(lo+len(l.flags), len(dst))
		if l.isMostlyOutside(x[lo:hi]) {
			hi = lo + l.runOutside(dst[lo:], x[lo:], l.places[waiting:][:len(l.values)])
			continue
		}
		flags := l.flags[:hi-lo]
		if !l.table.LookUp(dst[lo:hi], flags, x[lo:hi]) {
			continue
		}
		if waiting += listFlagged(l.places[waiting:], flags, lo); waiting >= len(l.values) {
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

// listFlagged stores first + i for each flag i that is 1, and returns how many there are.
func listFlagged(places []int, flags []float64, first int) (count int) {
	for i, flag := range flags {
		places[count] = first + i
		count += int(math.Float64bits(flag) >> 61)
	}
	return count
}

// isMostlyOutside judges by a sample. The verdict changes the speed alone, never a result.
func (l *lookUp) isMostlyOutside(x []float64) bool {
	const samples, allowed = 16, 3
	served, inside, seen := l.table.Range(), 0, 0
	for i, step := 0, len(x)/samples|1; i < len(x) && inside <= allowed; i += step {
		inside, seen = inside+served.Count(x[i]), seen+1
	}
	return inside <= allowed && 4*inside < seen
}

// runOutside packs the few elements that the table may serve, and not the many that it
// cannot. It takes x's first block and more like it, since each call of the general
// kernels has a cost of its own. It returns how many elements it has taken.
func (l *lookUp) runOutside(dst, x []float64, places []int) (taken int) {
	const most = 16 * lookUpBlock // are still in the cache for the second pass
	served, count := l.table.Range(), 0
	for taken < min(len(x), most) && 2*count < len(places) {
		block := x[taken:min(taken+len(places)-count, len(x))] // each element might need a place
		if taken > 0 && !l.isMostlyOutside(block) {
			break
		}
		count += served.List(places[count:], block, taken)
		taken += len(block)
	}
	values := l.values[:count]
	for i, place := range places[:count] {
		values[i] = x[place]
	}
	l.general(l.method, dst[:taken], x[:taken])
	if count > 0 {
		l.table.LookUp(values, l.flags[:count], values)
	}
	for i, place := range places[:count] {
		if l.flags[i] == 0 {
			dst[place] = values[i]
		}
	}
	return taken
}
