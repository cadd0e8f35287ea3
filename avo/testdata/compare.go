// This program checks the test kernels of backends_test.go on every path.
package main

import (
	"fmt"
	"log"
	"math"
	"math/rand/v2"

	"check/asm"

	"github.com/ogive-go/ogive"
)

func main() {
	fmt.Println("paths:", ogive.Available())
	compareAll()
	checkCollatz()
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
			want := 0
			for n := i + 2; n > 1 && want < 100; want++ {
				n = [2]int{n / 2, 3*n + 1}[n%2]
			}
			if got[i] != float64(want) {
				log.Fatalf("Collatz(%v) on %v: got %v, want %v", x[i], path, got[i], want)
			}
		}
	}
}
