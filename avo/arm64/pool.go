package arm64

import "slices"

// A pool is one kernel's constants, by their offsets in the allocator's pool. Those that are loaded
// together lie side by side, so one may stand in several places.
type pool struct {
	// Pairs fill the room above the base, and then that below it, which single loads cannot reach.
	above, below []int
}

// pair returns the offsets of two constants that lie side by side. It adds them if it may, and there is room.
func (p *pool) pair(first, second int, mayAdd bool) (firstAt, secondAt int, isPaired bool) {
	sides := []struct {
		entries *[]int
		offset  func(i int) int
	}{
		{&p.above, func(i int) int { return i * vectorSize }},
		{&p.below, func(i int) int { return -(i + 1) * vectorSize }},
	}
	for _, side := range sides {
		for i, entries := 1, *side.entries; i < len(entries); i++ {
			if entries[i-1] == first && entries[i] == second {
				return side.offset(i - 1), side.offset(i), true
			}
			if entries[i] == first && entries[i-1] == second {
				return side.offset(i), side.offset(i - 1), true
			}
		}
	}
	for _, side := range sides {
		if n := len(*side.entries); mayAdd && (n+2)*vectorSize <= pairReach {
			*side.entries = append(*side.entries, first, second)
			return side.offset(n), side.offset(n + 1), true
		}
	}
	return 0, 0, false
}

// single returns the offset of a constant. It may be called only after all pairs are placed.
func (p *pool) single(constant int) int {
	if !slices.Contains(p.above, constant) {
		p.above = append(p.above, constant)
	}
	return slices.Index(p.above, constant) * vectorSize
}

// base is the offset that poolBase points at.
func (p *pool) base() int { return len(p.below) * vectorSize }

// contents takes the words of the allocator's pool.
func (p *pool) contents(words []uint64) (vectors [][2]uint64) {
	order := slices.Clone(p.below)
	slices.Reverse(order)
	for _, offset := range append(order, p.above...) {
		vectors = append(vectors, [2]uint64(words[offset/8:]))
	}
	return vectors
}
