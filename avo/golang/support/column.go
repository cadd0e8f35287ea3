// Package support is what the generated Go calls. Its files are copied into package asm,
// so nothing here is exported.
//
//lint:file-ignore U1000 the generated code uses all of this
package support

import "unsafe"

// A column holds one value for each element of a block, or one for them all.
type column = []float64

// longestBlock is how many elements go through all the steps of a function before the next
// ones do, so that their columns stay in the cache. Most kernels take it in whole turns.
const longestBlock = 960

// wider is the length of a result that also depends on c.
func wider(n int, c column) int { return max(n, len(c)) }

func first(c column, n int) column        { return c[:n] }
func after(room []column, n int) []column { return room[n:] }

// at is element i of a column that may be broadcast.
func at[T float32 | float64](c []T, i int) T { return c[min(i, len(c)-1)] }

func put(c column, i int, value float64) { c[i] = value }

// part is the elements from lo to hi of a column that may be broadcast.
func part(c column, lo, hi int) column {
	if len(c) == 1 {
		return c
	}
	return c[lo:hi]
}

// fill copies c, which may be broadcast, to dst, unless it is there already.
func fill(dst, c column) {
	switch {
	case len(c) < len(dst):
		value := c[0]
		for i := range dst {
			dst[i] = value
		}
	case &c[0] != &dst[0]:
		copy(dst, c)
	}
}

// widen returns c in home, with n elements.
func widen(home, c column, n int) column {
	fill(home[:n], c)
	return home[:n]
}

// move returns c in home, still broadcast if it was.
func move(home, c column) column { return widen(home, c, len(c)) }

// bitsOf views a column as bit patterns, which Go would otherwise load by way of a
// floating-point register.
func bitsOf(c column) []uint64 {
	return unsafe.Slice((*uint64)(unsafe.Pointer(unsafe.SliceData(c))), len(c))
}

// placesIn views a column as room for the numbers of n elements.
func placesIn(c column, n int) []uint16 {
	return unsafe.Slice((*uint16)(unsafe.Pointer(unsafe.SliceData(c))), 4*len(c))[:n]
}

// element is &c[i] without the check of i, which doubles the time of gather and scatter.
// Their places come from group and sift, which number the elements of the same block.
func element(c column, i uint16) *uint64 {
	return (*uint64)(unsafe.Add(unsafe.Pointer(unsafe.SliceData(c)), 8*uintptr(i)))
}

func gather(dst, c column, from []uint16) {
	i, words := 0, bitsOf(dst[:len(from)])
	for ; i+8 <= len(from); i += 8 {
		d, f := (*[8]uint64)(words[i:]), (*[8]uint16)(from[i:])
		d[0], d[1], d[2], d[3] = *element(c, f[0]), *element(c, f[1]), *element(c, f[2]), *element(c, f[3])
		d[4], d[5], d[6], d[7] = *element(c, f[4]), *element(c, f[5]), *element(c, f[6]), *element(c, f[7])
	}
	for ; i < len(from); i++ {
		words[i] = *element(c, from[i])
	}
}

// scatter takes a c that may be broadcast.
func scatter(dst, c column, to []uint16) {
	i, words := 0, bitsOf(c)
	for ; i+8 <= len(words); i += 8 {
		w, t := (*[8]uint64)(words[i:]), (*[8]uint16)(to[i:])
		*element(dst, t[0]), *element(dst, t[1]), *element(dst, t[2]), *element(dst, t[3]) = w[0], w[1], w[2], w[3]
		*element(dst, t[4]), *element(dst, t[5]), *element(dst, t[6]), *element(dst, t[7]) = w[4], w[5], w[6], w[7]
	}
	for ; i < len(to); i++ {
		*element(dst, to[i]) = words[min(i, len(words)-1)]
	}
}

// spread repeats each of c's elements from lo to hi for the terms of a sum.
func spread(home, c column, lo, hi, terms int) column {
	if len(c) == 1 {
		return c
	}
	for i := range hi - lo {
		fill(home[i*terms:][:terms], c[lo+i:][:1])
	}
	return home[:(hi-lo)*terms]
}

// addUp sets each element of dst to the sum of its terms.
func addUp(dst, all column, terms int) {
	for i := range dst {
		total := 0.0
		for _, term := range all[i*terms:][:terms] {
			total += term
		}
		dst[i] = total
	}
}

// constant views a bit pattern as a broadcast column. Go has no constant for NaN or infinity.
func constant(bits *uint64) column { return unsafe.Slice((*float64)(unsafe.Pointer(bits)), 1) }
