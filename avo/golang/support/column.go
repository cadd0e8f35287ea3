// Package support is what the generated Go calls. Its files are copied into package asm,
// so nothing here is exported.
//
//lint:file-ignore U1000 the generated code uses all of this
package support

import "unsafe"

// A column holds one value for each element of a block, or one for them all. It points at the
// first value, or if that is broadcast, at its second byte. A kernel takes up to thirty columns,
// and slices in their place would triple both the generated code and the cost of a call.
type column = unsafe.Pointer

// columnOf views a slice that is not empty.
func columnOf[T float32 | float64 | uint64](values []T) column {
	if len(values) == 1 {
		return marked(home(values), 1)
	}
	return home(values)
}

// home views a slice that is to be written.
func home[T float32 | float64 | uint64](values []T) column {
	return unsafe.Pointer(unsafe.SliceData(values))
}

// markOf is 1 for a broadcast column, and otherwise 0. marked gives a home such a mark.
func markOf(c column) int              { return int(uintptr(c) & 1) }
func marked(c column, mark int) column { return unsafe.Add(c, mark) }

// skip returns a column from its element i on.
func skip(c column, i int) column { return unsafe.Add(c, 8*i&(int(uintptr(c)&1)-1)) }

// word points at element i of a column that is not broadcast. Values move as bit patterns,
// which Go would otherwise load by way of a floating-point register.
func word(c column, i int) *uint64 { return (*uint64)(unsafe.Add(c, 8*i)) }

func words(c column, n int) []uint64 { return unsafe.Slice(word(c, 0), n) }

// only is the value of a broadcast column.
func only(c column) uint64 { return *word(marked(c, -1), 0) }

// get is element i of any column, and put sets it in one that is not broadcast.
//
//go:noinline
func get(c column, i int) float64 {
	return *(*float64)(marked(skip(c, i), -markOf(c)))
}

//go:noinline
func put(c column, i int, value float64) { *(*float64)(unsafe.Pointer(word(c, i))) = value }

// fill copies n elements of c to home, unless they are there already.
//
//go:noinline
func fill(home, c column, n int) {
	if markOf(c) == 1 {
		value, all := only(c), words(home, n)
		for i := range all {
			all[i] = value
		}
	} else if c != home {
		copy(words(home, n), words(c, n))
	}
}

// widen returns c in home, with n elements.
//
//go:noinline
func widen(home, c column, n int) column {
	if c != home {
		fill(home, c, n)
	}
	return home
}

// move returns c in home, still broadcast if it was.
//
//go:noinline
func move(home, c column, n int) column {
	if marked(home, markOf(c)) != c {
		fill(home, c, n-markOf(c)*(n-1))
	}
	return marked(home, markOf(c))
}

// placesIn views a column as room for the numbers of n elements.
func placesIn(c column, n int) []uint16 { return unsafe.Slice((*uint16)(c), n) }

// gather and scatter take places from group and sift, which number the elements of the same block.

func gather(home, c column, from []uint16) {
	i := 0
	for ; i+8 <= len(from); i += 8 {
		d, f := (*[8]uint64)(unsafe.Pointer(word(home, i))), (*[8]uint16)(from[i:])
		d[0], d[1], d[2], d[3] = *word(c, int(f[0])), *word(c, int(f[1])), *word(c, int(f[2])), *word(c, int(f[3]))
		d[4], d[5], d[6], d[7] = *word(c, int(f[4])), *word(c, int(f[5])), *word(c, int(f[6])), *word(c, int(f[7]))
	}
	for ; i < len(from); i++ {
		*word(home, i) = *word(c, int(from[i]))
	}
}

func scatter(whole, c column, to []uint16) {
	if markOf(c) == 1 {
		for _, place := range to {
			*word(whole, int(place)) = only(c)
		}
		return
	}
	i := 0
	for ; i+8 <= len(to); i += 8 {
		w, t := (*[8]uint64)(unsafe.Pointer(word(c, i))), (*[8]uint16)(to[i:])
		*word(whole, int(t[0])), *word(whole, int(t[1])), *word(whole, int(t[2])), *word(whole, int(t[3])) = w[0], w[1], w[2], w[3]
		*word(whole, int(t[4])), *word(whole, int(t[5])), *word(whole, int(t[6])), *word(whole, int(t[7])) = w[4], w[5], w[6], w[7]
	}
	for ; i < len(to); i++ {
		*word(whole, int(to[i])) = *word(c, i)
	}
}

// spread repeats each of n elements, from lo on, for the terms of a sum.
func spread(home, c column, lo, n, terms int) column {
	if markOf(c) == 1 {
		return c
	}
	for i := range n {
		fill(skip(home, i*terms), marked(skip(c, lo+i), 1), terms)
	}
	return home
}

// addUp sets each of n elements, from lo on, to the sum of its terms.
func addUp(home, all column, lo, n, terms int) {
	for i := range n {
		total := 0.0
		for _, term := range unsafe.Slice((*float64)(skip(all, i*terms)), terms) {
			total += term
		}
		put(home, lo+i, total)
	}
}
