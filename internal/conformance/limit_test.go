package conformance_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ogive-go/ogive/internal/conformance/reference"
	"github.com/ogive-go/ogive/vec"
)

func TestInfiniteDegreesGiveTheNormalsBits(t *testing.T) {
	constant := func(v float64, like []float64) []float64 { return slices.Repeat([]float64{v}, len(like)) }
	for _, f := range distinctFunctions() {
		method, isStudents := strings.CutPrefix(f.Name, "StudentsT.")
		if !isStudents {
			continue
		}
		rows := tableOf(t, f)
		x := slices.Concat(reference.Columns(slices.Concat(rows.measured, rows.special))[0], []float64{-37.5, -38.4, 37.5, 1e160})
		eachSubject(t, f, func(t *testing.T, s subject) {
			got := s.eval(x, constant(inf, x))
			assertSameBits(t, s.sibling(t, "Normal."+method).eval(x, constant(0, x), constant(1, x)), got, [][]float64{x})
			if method == "CDF" {
				assertSameBits(t, s.sibling(t, "Ndtr").eval(x), got, [][]float64{x})
			}
			if method == "CDF" && !s.scalar {
				assertSameBits(t, got, vec.StudentsT{Nu: vec.Const(inf)}.Prepare().CDF(nil, x), [][]float64{x})
			}
		})
	}
}
