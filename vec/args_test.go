package vec_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/vec"
)

func TestDstIsReturnedOrAllocated(t *testing.T) { eachPathAndFunction(t, returnsDst, returnsDst) }

func returnsDst[T float](t *testing.T, s subject[T]) {
	const n = 5
	drawn := s.draw(n, usual)
	allBroadcast := 1<<len(s.Args) - 1

	for _, mask := range s.some(0, allBroadcast-1) {
		in := broadcast(drawn, mask)
		dst := canaries[T](n)
		got := s.call(dst, in...)
		require.Len(t, got, n)
		assert.Same(t, &dst[0], &got[0])
		requireSameBits(t, dst, s.call(nil, in...), in)

		empty := window(in, 0, 0)
		assert.Empty(t, s.call(nil, empty...))
		assert.Empty(t, s.call([]T{}, empty...))
	}

	single := broadcast(drawn, allBroadcast)
	one := s.call(nil, single...)
	require.Len(t, one, 1)
	requireSameBits(t, slices.Repeat(one, n), s.call(canaries[T](n), single...), single)
	assert.Empty(t, s.call([]T{}, single...))
	assert.Empty(t, s.call(nil, make([][]T, len(s.Args))...))
}

func TestInPlace(t *testing.T) { eachPathAndFunction(t, inPlace, inPlace) }

func inPlace[T float](t *testing.T, s subject[T]) {
	longest := s.long(10_010)
	for _, n := range []int{1, 2, 7, 16, 33, 70, longest} {
		if n > longest {
			continue
		}
		drawn := s.draw(n, mixed)
		// Each set bit makes one input the very same slice as dst.
		for _, mask := range s.masks() {
			var dst []T
			in := slices.Clone(drawn)
			for a := range in {
				if mask>>a&1 == 1 {
					if dst == nil {
						dst = slices.Clone(in[a])
					}
					in[a] = dst
				}
			}
			before := expand(in, n)
			requireSameBits(t, s.call(nil, before...), s.call(dst, in...), before, "in-place mask %b", mask)
		}
	}
}

// requirePanic checks that a call panics with a message that starts with the
// function's name and the given text. Fields differ from the catalogue's names
// in case.
func requirePanic[T float](t *testing.T, s subject[T], dst []T, in [][]T, format string, args ...any) {
	t.Helper()
	defer func() {
		t.Helper()
		got, want := fmt.Sprint(recover()), fmt.Sprintf(format, args...)
		text, isNamed := strings.CutPrefix(got, "vec."+s.Name+": ")
		require.True(t, isNamed && strings.HasPrefix(strings.ToLower(text), strings.ToLower(want)), "got %q, want %q", got, want)
	}()
	s.call(dst, in...)
}

func TestWrongLengthsPanic(t *testing.T) { eachFunction(t, wrongLengths, wrongLengths) }

func wrongLengths[T float](t *testing.T, s subject[T]) {
	drawn := s.draw(9, usual)
	for a, arg := range s.Args {
		for _, c := range []struct{ n, wrong int }{{5, 0}, {5, 4}, {5, 6}, {1, 0}, {1, 2}, {0, 2}} {
			in := window(drawn, 0, c.n)
			in[a] = drawn[a][:c.wrong]
			buffer := canaries[T](9)
			requirePanic(t, s, buffer[:c.n], in, "%s has length %d, but dst has length %d;", arg.Name, c.wrong, c.n)
			assert.Equal(t, canaries[T](9), buffer)

			if a > 0 && c.n != 1 {
				requirePanic(t, s, nil, in, "%s has length %d, but %s has length %d;", arg.Name, c.wrong, s.Args[0].Name, c.n)
			}
		}
	}
}

func TestPartialOverlapPanics(t *testing.T) { eachFunction(t, partialOverlap, partialOverlap) }

func partialOverlap[T float](t *testing.T, s subject[T]) {
	const n = 4
	for a, arg := range s.Args {
		for _, length := range []int{1, n} {
			// The input slides from just before dst to just after it.
			for start := n - length; start <= 2*n; start++ {
				buffer := canaries[T](3 * n)
				dst, in := buffer[n:2*n], s.draw(n, usual)
				in[a] = buffer[start : start+length]

				if start+length == n || start == 2*n || (start == n && length == n) {
					assert.NotPanics(t, func() { s.call(dst, in...) }, "%s at %d", arg.Name, start)
					continue
				}
				requirePanic(t, s, dst, in, "%s (length %d) partly overlaps dst (length %d);", arg.Name, length, n)
				assert.Equal(t, canaries[T](3*n), buffer)
			}
		}
	}
}

func TestInputsMayOverlapEachOther(t *testing.T) {
	walk := []float64{1, 2, 4, 5}
	got := vec.Cdfn(nil, walk[1:], walk[:3], walk[1:2])
	assert.Equal(t, vec.Cdfn(nil, []float64{2, 4, 5}, []float64{1, 2, 4}, vec.Const(2)), got)
}

func TestPanicMessagesInFull(t *testing.T) {
	x := make([]float64, 4)
	assert.PanicsWithValue(t,
		"vec.Normal.CDF: Sigma has length 0, but Mu has length 4; an input must have the same length, or length 1",
		func() { vec.Normal{Mu: x, Sigma: []float64{}}.CDF(nil, vec.Const(0)) })
	assert.PanicsWithValue(t,
		"vec.Erf: x (length 3) partly overlaps dst (length 3); they must be the same slice, or disjoint",
		func() { vec.Erf(x[1:], x[:3]) })
}

func TestAMissingFieldIsNamed(t *testing.T) {
	const want = "vec.Normal.CDF: Mu is missing (it is nil); give it a value for each element, or one for all with vec.Const"
	three := []float64{1, 2, 3}
	assert.PanicsWithValue(t, want, func() { vec.Normal{Sigma: three}.CDF(nil, three) })
	assert.PanicsWithValue(t, want, func() { vec.Normal{Sigma: three}.CDF(nil, vec.Const(1)) })
	assert.PanicsWithValue(t, want, func() { vec.Normal{Sigma: vec.Const(1)}.CDF(three, vec.Const(1)) })
}
