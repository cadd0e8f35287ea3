package conformance_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/conformance/pathtest"
)

// Two results, each within the bound, are out of order by at most twice the bound.
func TestMonotoneWithinTheBound(t *testing.T) {
	for _, f := range distinctFunctions() {
		p, format := profileOf(t, f), formatOf(f)
		if p.slope == 0 {
			continue
		}
		in, r := p.draw(f), rand.New(rand.NewPCG(3, 4))
		further := mapped(in[p.variable], func(x float64) float64 {
			if math.IsInf(x, 0) {
				return x
			}
			if r.IntN(4) == 0 {
				return x + 1 // the next step of a discrete tail
			}
			return x + math.Ldexp(format.ULP(x), r.IntN(12))
		})
		eachSubject(t, f, func(t *testing.T, s subject) {
			before, after := s.eval(in...), s.eval(replaced(in, p.variable, further)...)
			worst, i := worstOf(len(before), func(i int) float64 {
				// after is NaN where the step left the domain.
				if math.IsNaN(after[i]) || p.slope*after[i] >= p.slope*before[i] {
					return 0
				}
				return p.disagreement(f, after[i], before[i], rowOf(in, i))
			})
			assert.LessOrEqual(t, worst, 2*f.Bound, "%v at %v, but %v at %v", before[i], rowOf(in, i), after[i], further[i])
		})
	}
}

func TestVecAgreesWithScalar(t *testing.T) {
	for _, f := range distinctFunctions() {
		p := profileOf(t, f)
		in := p.draw(f)
		want := subject{lookup(t, float64Name(f)), true}.eval(in...)
		t.Run(f.Name, func(t *testing.T) {
			pathtest.Each(t, func(t *testing.T) {
				got := subject{f, false}.eval(in...)
				worst, i := worstOf(len(got), func(i int) float64 { return p.disagreement(f, got[i], want[i], rowOf(in, i)) })
				assert.LessOrEqual(t, worst, allowedFromScalar(f), "at %v: vec %v, scalar %v", rowOf(in, i), got[i], want[i])
			})
		})
	}
}

func allowedFromScalar(f binding.Function) float64 {
	if f.Vec32 != nil {
		return f.Bound // scalar's own error vanishes beside a float32's ULP
	}
	return 2 * f.Bound
}
