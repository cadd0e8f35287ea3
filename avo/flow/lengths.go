package flow

// UsualBlock is how many elements go through all the steps of a function before the next
// ones do, so that their columns stay in the cache. Most kernels take it in whole turns.
const UsualBlock = 960

// LongBlock gives each regime enough elements to repay the fetching of its code. A call takes
// such blocks if it fills two, and its function has few columns.
const LongBlock = 2 * UsualBlock

// LongestBlock is the one of those two for a function with so many columns. Long blocks
// fill under half a megabyte of cache.
func LongestBlock(columns int) int {
	if columns <= 30 {
		return LongBlock
	}
	return UsualBlock
}
