package conformance_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestIncbetMirrorsIncbetc(t *testing.T) {
	f := lookup(t, "Incbet")
	in := profileOf(t, f).draw(f)
	a, b := in[0], in[1]
	complement := func(x float64) float64 { return 1 - x }
	y := mapped(in[2], complement)
	x := mapped(y, complement) // rounded so that x + y is exactly 1
	eachSubject(t, f, func(t *testing.T, s subject) {
		got, mirrored := s.eval(a, b, x), s.sibling(t, "Incbetc").eval(b, a, y)
		worst, i := worstOf(len(got), func(i int) float64 { return distance(got[i], mirrored[i]) })
		assert.LessOrEqual(t, worst, 2*f.Bound, "%v at %v, %v, %v, but its mirror image is %v", got[i], a[i], b[i], x[i], mirrored[i])
	})
}

func TestBetaFamilyKnownValues(t *testing.T) {
	for _, c := range []struct {
		name string
		args []float64
		want float64
	}{
		{"Incbet", []float64{1, 3, 0.3}, 0.657},
		{"Nbdtr", []float64{5, 2, 0.5}, 0.9375},
		{"NegativeBinomial.Quantile", []float64{0.6, 5, 0.5}, 5},
	} {
		eachSubject(t, lookup(t, c.name), func(t *testing.T, s subject) {
			got := s.at(c.args...)
			assert.LessOrEqual(t, distance(got, c.want), min(s.Bound, 4), "%v gives %v, want %v", c.args, got, c.want)
		})
	}
}
