package ufunc

import (
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/catalog"
)

type condition int

const (
	none condition = iota
	outsideDomain
	underflow
)

func conditionOf(t *testing.T, name string, out Array, in ...float64) condition {
	var report Report
	require.NoError(t, lookup(t, name).WithReport(&report).CallInto(t.Context(), out, scalars(in)...))
	return condition(report.Domain.Count)*outsideDomain + condition(report.Underflow.Count)*underflow
}

type point struct {
	name string
	in   []float64
}

func at(name string, in ...float64) point { return point{name, in} }

var inf, nan = math.Inf(1), math.NaN()

func TestZerosThatAreTrueAndZerosThatUnderflowed(t *testing.T) {
	const least = math.SmallestNonzeroFloat64
	for want, points := range map[condition][]point{
		none: {
			at("Erf", 0), at("Erf32", 0), at("Erfinv", 0), at("Erfc", inf), at("Erfcx", inf), at("Erfcinv", 1),
			at("Ndtr", -inf), at("Ndtri", 0.5), at("LogNdtr", inf), at("Lgam", 2), at("Lbeta", 1, 1),
			at("Igam", 2, 0), at("Igamc", 2, inf), at("Igaminv", 2, 0), at("Igami", 2, 1),
			at("Incbet", 2, 3, 0), at("Incbetc", 2, 3, 1), at("Incbi", 2, 3, 0), at("Incbci", 2, 3, 1),
			at("Normal.Quantile", 0.5), at("Normal.Prob", inf), at("StudentsT.Quantile", 0.5, 3),
			at("Gamma.CDF", -1, 2), at("Gamma.Prob", 0, 2), at("Gamma.LogSurvival", 0, 2), at("Gamma.InvSurvival", 1, 2),
			at("Beta.Survival", 1, 2, 3), at("Beta.LogCDF", 2, 2, 3), at("Gamma.LogProb", 0, 1),
			at("Poisson.Prob", 1.5, 2), at("Poisson.Prob", inf, 2), at("Poisson.Survival", 0, 0),
			at("Poisson.LogProb", 0, 0), at("Poisson.Quantile", 0.01, 1),
			at("Binomial.CDF", 4.5, 5, 1), at("Binomial.Survival", 5, 5, 0.5), at("Binomial.Prob", 1, 5, 0),
			at("NegativeBinomial.Survival", 0, 3, 1), at("NoncentralF.CDF", 0, 2, 3, 4),
			at("Nrdtrimn", 0.5, 1, 0), at("Gdtria", 0, 2, 3), at("Pdtri", 2, 1), at("Bdtri", 2, 5, 1), at("Nbdtri", 2, 5, 0),
			at("Pdtrik", 0.01, 1), at("Bdtrik", 0.001, 5, 0.5), at("Nctdtrinc", 5, 0.5, 0),
		},
		underflow: {
			at("Erfc", 30), at("Erfc32", 11), at("Ndtr", -40), at("Ndtr32", -20), at("LogNdtr", 40),
			at("Igam", 200, 1e-3), at("Igamc", 2, 1000), at("Igaminv", 1e-3, 0.1), at("Igami", 1e-3, 0.9),
			at("Incbet", 500, 3, 0.1), at("Incbetc", 3, 500, 0.9), at("Incbi", 1e-3, 3, 0.1), at("Incbci", 1e-3, 3, 0.9),
			at("Normal.Quantile", 0.51, 0, least), at("Normal.Prob", 40), at("StudentsT.CDF", -1e200, 3),
			at("Gamma.CDF", 1e-200, 2), at("Gamma.Prob", 1000, 2), at("Gamma.LogSurvival", 1e-200, 2), at("Gamma.Quantile", 0.1, 1e-3),
			at("Beta.Survival", 0.9, 3, 500), at("Beta.LogCDF", 0.9, 3, 500),
			at("Poisson.CDF", 0, 1000), at("Poisson.Prob", 0, 1000), at("Poisson.Survival", 500, 1),
			at("Binomial.CDF", 0, 5000, 0.5), at("Binomial.Survival", 4999.5, 5000, 0.5), at("Binomial.Prob", 5000, 5000, 0.5),
			at("NegativeBinomial.LogProb", 0, 1e-320, 1-1e-9), at("NoncentralChiSquared.CDF", 1, 2, 1e4),
			at("Nrdtrimn", 0.51, least, 0), at("Gdtria", 0.1, 1e-3, 3), at("Nbdtri", 0, 1e-3, 0.1),
		},
	} {
		for _, p := range points {
			out := Scalar(nan)
			assert.Equal(t, want, conditionOf(t, p.name, out, p.in...), p)
			assert.Zero(t, math.Abs(out.Float64[0]), p)
		}
	}
}

func TestConditionsAwayFromZero(t *testing.T) {
	for want, points := range map[condition][]point{
		none:          {at("Erf", nan), at("Igam", -1, nan), at("Ndtri", 0), at("Lgam", -1), at("Erfcx", -30), at("Ndtr", -37)},
		outsideDomain: {at("Ndtri", 2), at("Ndtri32", -1), at("Igam", -1, 1), at("Cdfn", 0, inf), at("Stdtridf", 0.999, 1)},
		underflow:     {at("Ndtr", -38), at("Erf", -1e-310), at("Ndtr32", -13.5)},
	} {
		for _, p := range points {
			assert.Equal(t, want, conditionOf(t, p.name, Scalar(0), p.in...), p)
		}
	}
}

func TestAFloat32OutputHasFloat32sRange(t *testing.T) {
	out := Array{Float32: []float32{0}}
	assert.Equal(t, underflow, conditionOf(t, "Ndtr", out, -20))
	assert.Equal(t, none, conditionOf(t, "Ndtr", out, -inf))
	// The median is the mean itself, here on either side of where rounding goes up.
	for _, mean := range []float64{roundsToNormal32, math.Nextafter(roundsToNormal32, 0)} {
		got := conditionOf(t, "Normal.Quantile", out, 0.5, mean)
		assert.Equal(t, out.Float32[0] < smallestNormal32, got == underflow)
	}
}

// A probability is truly 0 just where its logarithm is -Inf, and a classic name
// has the zeros of its method.
func TestZeroRulesAgreeWithTheLogarithms(t *testing.T) {
	points := []float64{-inf, -1e4, -1, 0, 1e-100, 0.5, 1, 1.5, 2000, 1e4, inf}
	parameters := []float64{0, 0.5, 1, 2000}
	for _, logarithm := range All() {
		if !strings.Contains(logarithm.Name, ".Log") {
			continue
		}
		f := lookup(t, strings.Replace(logarithm.Name, "Log", "", 1))
		in := []Array{
			Of(points, len(points), 1, 1, 1), Of(parameters, len(parameters), 1, 1), Of(parameters, len(parameters), 1), Of(parameters),
		}[:len(f.Args)]
		logs, err := logarithm.Call(t.Context(), in...)
		require.NoError(t, err)
		want := 0
		for _, v := range logs.Float64 {
			if -inf < v && v < math.Log(smallestNormal64) {
				want++
			}
		}
		assert.Equal(t, want, reportOf(t, f, in...).Underflow.Count, f.Name)
		for _, other := range catalog.All() {
			// Cdfn and Cdfnc have their methods' zeros too.
			isNamesake := other.Relation == catalog.Classic || strings.HasPrefix(other.Name, "Cdfn")
			if isNamesake && other.MethodName() == f.Name {
				assert.Equal(t, want, reportOf(t, lookup(t, other.Name), catalog.Arrange(other.Link, in)...).Underflow.Count, other.Name)
			}
		}
	}
}

func reportOf(t *testing.T, f Func, in ...Array) (report Report) {
	_, err := f.WithReport(&report).Call(t.Context(), in...)
	require.NoError(t, err)
	return report
}

func TestTheReportIsTheSameForAnyLayoutOverlapAndWorkers(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	r, shape := rand.New(rand.NewPCG(4, 1)), []int{5, 30, 20}
	for trial := range max(trials(36), 6) {
		out, length := randomLayout(r, shape)
		out.Float64 = make([]float64, length+1)
		x := out
		switch trial % 3 {
		case 0:
			x, length = randomLayout(r, shape)
			x.Float64 = make([]float64, length)
		case 1:
			out.Offset++
		}

		var want Report
		values := append(slices.Repeat([]float64{1}, 200), -1, 1e4, nan, inf)
		tallies := map[float64]*Tally{-1: &want.Domain, 1e4: &want.Underflow}
		for i, p := range positions(x, shape) {
			x.Float64[p] = values[r.IntN(len(values))]
			if tally := tallies[x.Float64[p]]; tally != nil {
				if tally.Count++; tally.Count == 1 {
					tally.First = []int{i / 600, i / 20 % 30, i % 20}
				}
			}
		}

		got := Report{Domain: Tally{Count: 99}}
		f := slowed(lookup(t, "Igamc"), new(atomic.Int32)).WithWorkers(1 + trial%4).WithReport(&got)
		requireAsVec(t, f, out, Scalar(2), x)
		require.Equal(t, want, got)
	}
}
