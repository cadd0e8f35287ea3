package vec_test

import (
	"fmt"
	"testing"

	"github.com/ogive-go/ogive/internal/binding"
)

// BenchmarkFunctions is for profiling a kernel, and for the cost of a short
// call. The bench module compares with other libraries.
func BenchmarkFunctions(b *testing.B) {
	for _, f := range binding.All() {
		b.Run(f.Name, func(b *testing.B) {
			if f.Vec32 == nil {
				benchmark(b, subject64(f))
			} else {
				benchmark(b, subject32(f))
			}
		})
	}
}

func benchmark[T float](b *testing.B, s subject[T]) {
	for _, n := range []int{1, 16, 4096} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			dst, in := make([]T, n), s.draw(n, usual)
			for b.Loop() {
				s.call(dst, in...)
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N)/float64(n), "ns/element")
		})
	}
}
