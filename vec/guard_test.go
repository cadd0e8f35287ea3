//go:build unix

package vec_test

import (
	"os"
	"runtime/debug"
	"slices"
	"testing"
	"unsafe"

	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"
)

// guardedPage returns a page of memory between two that fault when touched.
func guardedPage[T float](t *testing.T) []T {
	size := os.Getpagesize()
	memory, err := unix.Mmap(-1, 0, 3*size, unix.PROT_NONE, unix.MAP_ANON|unix.MAP_PRIVATE)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, unix.Munmap(memory)) })
	page := memory[size : 2*size]
	require.NoError(t, unix.Mprotect(page, unix.PROT_READ|unix.PROT_WRITE))
	return unsafe.Slice((*T)(unsafe.Pointer(&page[0])), size/int(unsafe.Sizeof(T(0))))
}

// A placement puts a slice some elements away from one end of a page.
type placement struct {
	atEnd bool
	gap   int
}

// place copies values into page, with canaries around them. It returns the
// copy, and the margin that holds both the copy and the canaries.
func place[T float](page, values []T, p placement) (placed, margin []T) {
	size := p.gap + len(values) + widestStep
	margin, start := page[:size], p.gap
	if p.atEnd {
		margin, start = page[len(page)-size:], widestStep
	}
	for i := range margin {
		margin[i] = canary
	}
	placed = margin[start : start+len(values)]
	copy(placed, values)
	return placed, margin
}

func TestEachLengthAndAlignmentBetweenGuardPages(t *testing.T) {
	eachPathAndFunction(t, betweenGuardPages, betweenGuardPages)
}

func betweenGuardPages[T float](t *testing.T, s subject[T]) {
	s.skipIfClassic(t)
	const widestRegister = 64
	maxLength := s.span(70)
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))

	dstPage, scratch := guardedPage[T](t), guardedPage[T](t)
	inPages := make([][]T, len(s.Args))
	for a := range inPages {
		inPages[a] = guardedPage[T](t)
	}
	drawn := s.draw(maxLength, mixed)

	check := func(mask int, p placement) {
		source := broadcast(drawn, mask)
		want := s.call(make([]T, maxLength), source...)
		for _, n := range s.some(0, maxLength) {
			values := window(source, 0, n)
			in := slices.Clone(values)
			for a := range in {
				in[a], _ = place(inPages[a], values[a], p)
			}
			dst, margin := place(dstPage, canaries[T](n), p)
			_, wantMargin := place(scratch, want[:n], p)

			require.NotPanics(t, func() { s.call(dst, in...) }, "length %d, broadcast mask %b, %+v", n, mask, p)
			requireSameBits(t, wantMargin, margin, nil, "dst and its margin: length %d, broadcast mask %b, %+v", n, mask, p)
			for a := range in {
				requireSameBits(t, values[a], in[a], nil, "input %d changed: length %d, %+v", a, n, p)
			}
		}
	}

	alignments := widestRegister / int(unsafe.Sizeof(T(0)))
	for _, atEnd := range []bool{false, true} {
		check(0, placement{atEnd, 0})
		for _, gap := range s.some(1, alignments-1) {
			check(0, placement{atEnd, gap})
		}
		for _, mask := range s.masks() {
			check(mask, placement{atEnd, 0})
		}
	}
}
