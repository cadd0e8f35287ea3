package vec

// A subset is some of a block's elements, as a block of their own.
type subset struct {
	block
	order []uint16 // their places in the whole block; nil if they are all, in order
}

// pack returns the subset's elements of a bundle, which may be that very bundle.
func pack[T any](s *subset, bundle T) T {
	if s.order == nil {
		return bundle
	}
	columns := columnsOf(&bundle)
	for i, c := range columns {
		if len(c) > 1 {
			columns[i] = s.column()
			gather(columns[i], c, s.order)
		}
	}
	return bundle
}

// unpack puts the subset's elements into their places in dst.
func unpack[T any](s *subset, dst, packed T) {
	from := columnsOf(&packed)
	for i, c := range columnsOf(&dst) {
		if s.order == nil {
			copy(c, from[i])
		} else {
			scatter(c, from[i], s.order)
		}
	}
}

// gather and scatter take four elements in a turn, which nearly halves their time.

func gather(dst, src column, from []uint16) {
	for ; len(from) >= 4 && len(dst) >= 4; dst, from = dst[4:], from[4:] {
		dst[0], dst[1], dst[2], dst[3] = src[from[0]], src[from[1]], src[from[2]], src[from[3]]
	}
	for i, j := range from {
		dst[i] = src[j]
	}
}

func scatter(dst, src column, to []uint16) {
	for ; len(to) >= 4 && len(src) >= 4; src, to = src[4:], to[4:] {
		dst[to[0]], dst[to[1]], dst[to[2]], dst[to[3]] = src[0], src[1], src[2], src[3]
	}
	for i, j := range to {
		dst[j] = src[i]
	}
}
