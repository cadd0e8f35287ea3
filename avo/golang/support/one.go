//lint:file-ignore U1000 the generated code uses all of this

package support

import "math"

// short reports whether an input can neither be broadcast nor supply n elements.
// The assembly checks nothing, so this is what keeps it inside the slices.
func short[T float32 | float64](input []T, n int) bool { return len(input) < n && len(input) != 1 }

// at is element i of a slice that may be broadcast.
func at[T float32 | float64](input []T, i int) T { return input[min(i, len(input)-1)] }

// Go has no constants for these, and would fold away the sign of a constant zero.
var zero, infinity, minusInfinity, quietNaN = 0.0, math.Inf(1), math.Inf(-1), math.NaN()

func regimeOf(name float64) int { return int(math.Float64bits(name) / 8) }

// mayTie reports whether x may lie halfway between two float32s. If not, having rounded
// it to a float64 first does no harm.
func mayTie(x float64) bool {
	const halfway, leastNormal = 1 << 63, (1023 - 126) << 53
	bits := math.Float64bits(x)
	return bits<<35 == halfway || bits<<1-1 < leastNormal
}

// fma32 is x·y + z, rounded once. The product is exact in float64.
func fma32(x, y, z float32) float32 {
	product, addend := float64(float64(x)*float64(y)), float64(z)
	sum := product + addend
	// Round to odd, which breaks a tie.
	rounded := sum - product
	lost := (product - (sum - rounded)) + (addend - rounded)
	bits := math.Float64bits(sum)
	if bits&1 == 0 && math.Abs(lost) > 0 {
		if (lost > 0) == (sum > 0) {
			bits++
		} else {
			bits--
		}
	}
	return float32(math.Float64frombits(bits))
}
