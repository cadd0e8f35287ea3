package reference

import "math"

// A Format is the floating-point type of a function's arguments and result.
type Format struct {
	bits      int
	precision int
	minULP    float64
}

// The formats of the library's functions.
var (
	Float64 = Format{64, 53, math.SmallestNonzeroFloat64}
	Float32 = Format{32, 24, math.SmallestNonzeroFloat32}
)

// ULP returns the unit in the last place of a finite x: the spacing of the
// format's numbers from |x| upward.
func (f Format) ULP(x float64) float64 {
	const exponentBits = 0x7ff << 52
	binade := math.Float64frombits(math.Float64bits(x) & exponentBits)
	epsilon := math.Float64frombits(uint64(1024-f.precision) << 52)
	if ulp := binade * epsilon; ulp > f.minULP {
		return ulp
	}
	return f.minULP
}

// Distance returns |got − want| in ULP of want. If either is not finite, it is
// 0 where they are the same and +Inf where not.
func (f Format) Distance(got, want float64) float64 {
	if !isFinite(got) || !isFinite(want) {
		return mismatch(got, want)
	}
	return math.Abs(got-want) / f.ULP(want)
}

func isFinite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

func mismatch(got, want float64) float64 {
	if got == want || math.IsNaN(got) && math.IsNaN(want) {
		return 0
	}
	return math.Inf(1)
}
