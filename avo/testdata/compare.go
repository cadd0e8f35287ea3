// This program checks the test kernels of backends_test.go on every path.
package main

import (
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"slices"

	"check/asm"

	"github.com/ogive-go/ogive"
)

func main() {
	fmt.Println("paths:", ogive.Available())
	compareAll()
	checkCollatz()
	checkCollatzFlow()
}

func use(path ogive.Path) {
	if err := ogive.Use(path); err != nil {
		log.Fatal(err)
	}
}

// compare holds each path to the generic one, at each length and with each
// choice of broadcast inputs.
func compare[T float32 | float64](id int, kernel func(first, second, x, y, z []T)) {
	random := rand.New(rand.NewPCG(2, 3))
	for n := range 200 {
		var in [3][]T
		for j := range in {
			for range n {
				in[j] = append(in[j], T(random.NormFloat64()))
			}
			if n%7>>j&1 == 1 {
				in[j] = in[j][:1]
			}
		}
		run := func(path ogive.Path) []T {
			use(path)
			out := make([]T, 2*n)
			kernel(out[:n], out[n:], in[0], in[1], in[2])
			return out
		}
		want := run(ogive.Generic)
		for _, path := range ogive.Available() {
			for i, got := range run(path) {
				if math.Float64bits(float64(got)) != math.Float64bits(float64(want[i])) {
					log.Fatalf("kernel %d on %v, result %d of 2×%d: got %v, want %v", id, path, i, n, got, want[i])
				}
			}
		}
	}
}

func checkCollatz() {
	x, got := make([]float64, 301), make([]float64, 301)
	for i := range x {
		x[i] = float64(i + 2)
	}
	for _, path := range ogive.Available() {
		use(path)
		asm.Collatz(got, x)
		for i := range x {
			want := min(collatzSteps(i+2), 100)
			if got[i] != float64(want) {
				log.Fatalf("Collatz(%v) on %v: got %v, want %v", x[i], path, got[i], want)
			}
		}
	}
}

func collatzSteps(n int) (steps int) {
	for ; n > 1; steps++ {
		n = [2]int{n / 2, 3*n + 1}[n%2]
	}
	return steps
}

// checkCollatzFlow runs one value at a time and in blocks, in place, with each input broadcast or not.
func checkCollatzFlow() {
	for _, path := range ogive.Available() {
		use(path)
		for _, n := range []int{1, 2, 3, 33, 961, 2000} {
			for mask := range 4 {
				got := make([]float64, n)
				for i := range got {
					got[i] = float64(i + 1)
				}
				x, factor := got, slices.Repeat([]float64{3}, n)
				if mask&1 == 1 {
					x = []float64{7}
				}
				if mask&2 == 2 {
					factor = factor[:1]
				}
				starts := slices.Clone(x)
				asm.CollatzFlow(got, x, factor)
				for i := range got {
					start := starts[min(i, len(starts)-1)]
					want := float64(collatzSteps(int(start))) + 3*start
					if start == 7 {
						want = -want
					}
					if isLost := collatzSteps(int(start)) > 100; isLost != math.IsNaN(got[i]) || !isLost && got[i] != want {
						log.Fatalf("CollatzFlow(%v) of %d on %v: got %v, want %v", start, n, path, got[i], want)
					}
				}
			}
		}
	}
}
