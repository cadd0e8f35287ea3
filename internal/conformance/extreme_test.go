package conformance_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/ogive-go/ogive/internal/random"
)

// extremeShape is at an end of float64's range, where vec moves a shape inward.
var extremeShape = random.OneOf(
	random.BitPatterns(math.SmallestNonzeroFloat64, 0x1p-995), random.BitPatterns(0x1p995, inf),
	func(r *rand.Rand) float64 {
		return math.Ldexp(float64(1+r.IntN(3)), []int{-1074, -1020, 1005, 1022}[r.IntN(4)])
	})

// Each row has an extreme shape, and the other parameters are of any size.
func TestExtremeShapesAgreeWithScalar(t *testing.T) {
	anySize := random.OneOf(random.AnyPositive, extremeShape, func(r *rand.Rand) float64 { return math.Ldexp(1, r.IntN(2098)-1074) })
	for _, f := range distinctFunctions() {
		p, r := profileOf(t, f), rand.New(rand.NewPCG(11, 12))
		if f.Vec32 != nil || len(f.Args) == 1 {
			continue
		}
		in := draw(f, p.args...)
		for i := range in[0] {
			row := rowOf(in, i)
			for _, from := range []random.Source{anySize, extremeShape} {
				if changed := replaced(row, r.IntN(len(row)), from(r)); p.defined(changed) {
					row = changed
				}
			}
			if p.place != nil {
				row[p.variable] = p.place(r, row)
			}
			setRow(in, i, row)
		}
		t.Run(f.Name, func(t *testing.T) {
			got, want := subject{f, false}.eval(in...), subject{f, true}.eval(in...)
			worst, i := worstOf(len(got), func(i int) float64 { return p.disagreement(f, got[i], want[i], rowOf(in, i)) })
			assert.LessOrEqual(t, worst, allowedFromScalar(f), "at %v: vec %v, scalar %v", rowOf(in, i), got[i], want[i])
		})
	}
}
