package wide

import (
	"fmt"
	"math"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestPowersOfTenAreCorrectlyRounded(t *testing.T) {
	for n := -307; n <= 308; n++ {
		want, _ := strconv.ParseFloat(fmt.Sprint("1e", n), 64)
		assert.Equal(t, want, Pow(10, float64(n)))
	}
}

// The figures are from mpmath.
func TestPow(t *testing.T) {
	for _, c := range [][3]float64{
		{10, -299.7, 1.9952623149689318e-300},
		{1e-300, 0.3, 1.0000000000000077e-90},
		{0.999, 20000, 2.0406311867621008e-9},
		{1.0000001, 3000000000.0, 1.9423975992963885e+130},
		{-1.1, 301, -2878712095807.3099},
		{1e-310, -0.9, 1.0000000000000186e+279},
		{7.5, -0.5, 0.36514837167011074},
	} {
		assert.InEpsilon(t, c[2], Pow(c[0], c[1]), 4e-16, "%v", c)
	}
}

func TestPowAtTheLimits(t *testing.T) {
	values := []float64{0, 1, -1, 0.25, -4, 1e15, -1e15, 1e300, -1e300, math.Inf(1), math.Inf(-1)}
	for _, x := range values {
		for _, y := range values {
			if want := math.Pow(x, y); !InRange(want) || math.Abs(want) == 1 {
				assert.Equal(t, fmt.Sprint(want), fmt.Sprint(Pow(x, y)), "%v^%v", x, y)
			}
		}
	}
}
