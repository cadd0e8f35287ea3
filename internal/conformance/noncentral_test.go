package conformance_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestZeroNoncentralityGivesTheCentralDistribution(t *testing.T) {
	for _, c := range []struct{ noncentral, central distribution }{
		{named("NoncentralChiSquared"), named("ChiSquared")}, {named("NoncentralF"), named("F")}, {named("NoncentralT"), named("StudentsT")},
	} {
		for _, method := range []string{
			"CDF", "Survival", "Quantile", "InvSurvival", "Prob", "LogProb", "LogCDF", "LogSurvival", "InvLogCDF", "InvLogSurvival",
		} {
			f, central := lookup(t, c.noncentral.nameOf(method)), lookup(t, c.central.nameOf(method))
			p, n := profileOf(t, central), sampleSize(f)
			var in [][]float64
			for _, column := range p.draw(central) {
				in = append(in, column[:n])
			}
			if c.central.Name == "F" { // only the central F takes an infinite numerator
				in[1] = mapped(in[1], finiteLine.nearest)
			}
			eachSubject(t, f, func(t *testing.T, s subject) {
				got, want := s.eval(append(in, make([]float64, n))...), s.sibling(t, central.Name).eval(in...)
				worst, i := worstOf(n, func(i int) float64 { return p.disagreement(f, got[i], want[i], rowOf(in, i)) })
				assert.LessOrEqual(t, worst, f.Bound+central.Bound, "%v at %v, but %s gives %v", got[i], rowOf(in, i), central.Name, want[i])
			})
		}
	}
}

func TestNoncentralTMirrors(t *testing.T) {
	f := lookup(t, "NoncentralT.CDF")
	in := profileOf(t, f).draw(f)
	eachSubject(t, f, func(t *testing.T, s subject) {
		got := s.eval(in...)
		mirrored := s.sibling(t, "NoncentralT.Survival").eval(mapped(in[0], negative), in[1], mapped(in[2], negative))
		worst, i := worstOf(len(got), func(i int) float64 { return distance(got[i], mirrored[i]) })
		assert.LessOrEqual(t, worst, 2*f.Bound, "%v at %v, but its mirror image is %v", got[i], rowOf(in, i), mirrored[i])
	})
}

// With so many degrees of freedom the distribution is normal, and λ is lost in k + λ.
func TestNoncentralityShiftsAHugeChiSquared(t *testing.T) {
	const k, lambda = 0x1p130, 6.67e20
	want := math.Erfc(lambda/math.Sqrt(4*k)) / 2
	eachSubject(t, lookup(t, "NoncentralChiSquared.CDF"), func(t *testing.T, s subject) {
		assert.InEpsilon(t, want, s.eval([]float64{k}, []float64{k}, []float64{lambda})[0], 1e-12)
	})
}
