package arm64

import "slices"

// reach is how many vectors a paired load reaches on each side of its base.
const reach = pairReach / vectorSize

// A pool is one kernel's constants, each named by its offset in the allocator's pool. Those that
// are loaded together lie side by side, so one may stand in several places.
//
// poolBase points at the origin, and farPoolBase at the middle of what lies beyond its reach.
type pool struct {
	entries []int
	origin  int
}

const farPoolOffset = 2 * pairReach

// pair returns the offsets of two constants that lie side by side. It adds them if it may, and there is room.
func (p *pool) pair(first, second int, mayAdd bool) (firstAt, secondAt int, isPaired bool) {
	for i := range len(p.entries) - 1 {
		switch [2]int(p.entries[i:]) {
		case [2]int{first, second}:
			return i * vectorSize, (i + 1) * vectorSize, true
		case [2]int{second, first}:
			return (i + 1) * vectorSize, i * vectorSize, true
		}
	}
	n := len(p.entries)
	switch {
	case !mayAdd || n+2 > 4*reach:
		return 0, 0, false
	case n > 0 && p.entries[n-1] == first:
		p.entries = append(p.entries, second)
	default:
		p.entries = append(p.entries, first, second)
	}
	return p.pair(first, second, false)
}

// resolve gives the loads of constants their addresses, once all pairs are placed.
func (p *pool) resolve(code []instruction) (needsFarBase bool) {
	p.origin = min(reach, max(0, len(p.entries)-reach))
	for i := range code {
		switch at := &code[i].at; {
		case !code[i].loadsConstant():
		case len(code[i].vectors) == 1:
			// A single load reaches far, but only upwards.
			if !slices.Contains(p.entries[p.origin:], at.offset) {
				p.entries = append(p.entries, at.offset)
			}
			at.offset = slices.Index(p.entries[p.origin:], at.offset) * vectorSize
		default:
			if at.offset -= p.origin * vectorSize; at.offset >= pairReach {
				*at, needsFarBase = address{farPoolBase, at.offset - farPoolOffset}, true
			}
		}
	}
	return needsFarBase
}

// contents takes the words of the allocator's pool.
func (p *pool) contents(words []uint64) (vectors [][2]uint64) {
	for _, offset := range p.entries {
		vectors = append(vectors, [2]uint64(words[offset/8:]))
	}
	return vectors
}
