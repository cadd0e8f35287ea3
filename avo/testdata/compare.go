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
	for _, path := range ogive.Available() {
		use(path)
		checkSorting()
		checkListFlags()
		checkWide()
	}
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

// checkSorting tries each short length with all regimes, and with one element unlike the rest at each place.
func checkSorting() {
	random := rand.New(rand.NewPCG(4, 5))
	for n := range 70 {
		for odd := -1; odd <= n; odd++ {
			x, got := make([]float64, n), make([]float64, n)
			for i := range x {
				switch x[i] = random.Float64() / 2; {
				case odd < 0:
					x[i] += float64(random.IntN(16))
				case i != odd:
					x[i] += 15
				}
			}
			asm.TimesRank(got, x)
			for i := range x {
				if got[i] != x[i]*math.Floor(x[i]) {
					log.Fatalf("TimesRank(%v) on %v: got %v", x, ogive.Active(), got)
				}
			}
		}
	}
}

func checkListFlags() {
	random := rand.New(rand.NewPCG(6, 7))
	for n := range 300 {
		flags, got := make([]float64, n), make([]uint16, n)
		var want []uint16
		for i := range flags {
			if random.IntN(4) < n%5 {
				flags[i], want = 1, append(want, uint16(i))
			}
		}
		if got = got[:asm.ListFlags(got, flags)]; !slices.Equal(got, want) {
			log.Fatalf("ListFlags(%v) on %v: got %v", flags, ogive.Active(), got)
		}
	}
}

// checkWide broadcasts each input in turn.
func checkWide() {
	random := rand.New(rand.NewPCG(8, 9))
	for n := 1; n < 100; n++ {
		var x [21][]float64
		got, want := make([]float64, n), slices.Repeat([]float64{300 * 301 / 2}, n)
		for j := range x {
			for i := range n {
				if i == 0 || j != n%len(x) {
					x[j] = append(x[j], float64(random.IntN(1000)))
				}
				want[i] += float64(j+1) * x[j][len(x[j])-1]
			}
		}
		asm.Wide(got, x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7], x[8], x[9], x[10],
			x[11], x[12], x[13], x[14], x[15], x[16], x[17], x[18], x[19], x[20])
		if !slices.Equal(got, want) {
			log.Fatalf("Wide on %v: got %v, want %v", ogive.Active(), got, want)
		}
	}
}
