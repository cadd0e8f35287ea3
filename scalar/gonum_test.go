package scalar_test

import (
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
	"gonum.org/v1/gonum/stat/sampleuv"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/scalar"
)

type gonumDistribution interface {
	distuv.LogProber
	distuv.Quantiler
}

// textbookMoments holds each distribution's mean and variance, from their closed forms.
var textbookMoments = []struct {
	dist           gonumDistribution
	mean, variance float64
}{
	{scalar.Normal{Mu: 1, Sigma: 2}, 1, 4},
	{scalar.Gamma{Shape: 3, Rate: 2}, 3.0 / 2, 3.0 / 4},
	{scalar.ChiSquared{K: 5}, 5, 10},
	{scalar.Beta{Alpha: 2, Beta: 3}, 2.0 / 5, 6.0 / (25 * 6)},
	{scalar.F{D1: 6, D2: 30}, 30.0 / 28, 2.0 * 30 * 30 * 34 / (6 * 28 * 28 * 26)},
	{scalar.StudentsT{Nu: 12}, 0, 12.0 / 10},
	{scalar.Poisson{Lambda: 7}, 7, 7},
	{scalar.Binomial{N: 20, P: 0.25}, 5, 5 * 0.75},
	{scalar.NegativeBinomial{N: 4, P: 0.4}, 4 * 0.6 / 0.4, 4 * 0.6 / (0.4 * 0.4)},
	{scalar.NegativeBinomialMean{N: 4, Mu: 6}, 6, 6 + 6*6/4.0},
	{scalar.Hypergeometric{Population: 50, Successes: 20, Draws: 10}, 4, 4 * 0.6 * 40 / 49},
	{scalar.NoncentralChiSquared{K: 3, Lambda: 4}, 3 + 4, 2 * (3 + 2*4)},
	{scalar.NoncentralF{D1: 6, D2: 30, Lambda: 4}, 30.0 * 10 / (6 * 28), 2.0 * 25 * (100 + 14*28) / (28 * 28 * 26)},
	{scalar.NoncentralT{Nu: 12, Delta: 1}, noncentralTMean, 12.0*2/10 - noncentralTMean*noncentralTMean},
}

var noncentralTMean = math.Sqrt(6) * math.Gamma(5.5) / math.Gamma(6)

func TestWhichInterfacesOfDistuvAreSatisfied(t *testing.T) {
	var listed, covered []string
	for _, f := range binding.All() {
		if name, isCDF := strings.CutSuffix(f.Name, ".CDF"); isCDF {
			listed = append(listed, name)
		}
	}
	for _, c := range textbookMoments {
		covered = append(covered, reflect.TypeOf(c.dist).Name())
		assert.Implements(t, (*distuv.LogProber)(nil), c.dist)
		assert.Implements(t, (*distuv.Quantiler)(nil), c.dist)
		assert.NotImplements(t, (*distuv.Rander)(nil), c.dist)
		assert.Implements(t, (*distuv.RandLogProber)(nil), scalar.Random{Dist: c.dist})
	}
	assert.ElementsMatch(t, listed, covered)
	assert.NotImplements(t, (*distuv.Quantiler)(nil), scalar.Random{})
}

func TestSamplersGiveTheTextbookMoments(t *testing.T) {
	for _, c := range textbookMoments {
		src := rand.NewPCG(5, 6)
		for _, sampler := range []sampleuv.Sampler{
			sampleuv.IIDer{Dist: scalar.Random{Dist: c.dist, Src: src}},
			sampleuv.LatinHypercube{Q: c.dist, Src: src},
		} {
			x := make([]float64, 1000)
			sampler.Sample(x)
			mean, variance := stat.MeanVariance(x, nil)
			assert.InDelta(t, c.mean, mean, 4*math.Sqrt(c.variance/float64(len(x))), "%T of %#v", sampler, c.dist)
			assert.InEpsilon(t, c.variance, variance, 0.25, "%T of %#v", sampler, c.dist)
		}
	}
}

func TestRandomProposesForImportanceSampling(t *testing.T) {
	x, weights := make([]float64, 4000), make([]float64, 4000)
	sampleuv.Importance{
		Target:   distuv.Normal{Mu: 1, Sigma: 0.5},
		Proposal: scalar.Random{Dist: scalar.StudentsT{Nu: 3}, Src: rand.NewPCG(7, 8)},
	}.SampleWeighted(x, weights)
	assert.InDelta(t, 1, stat.Mean(weights, nil), 0.08, "both densities are normalised")
	assert.InDelta(t, 1, stat.Mean(x, weights), 0.04)
	assert.InDelta(t, 0.5, stat.StdDev(x, weights), 0.04)
}

func TestRandomProposesForRejectionSampling(t *testing.T) {
	// The ratio of the densities, 3(1 − x)² / 2(1 − x), is at most 3/2.
	src := rand.NewPCG(9, 10)
	sampler := sampleuv.Rejection{
		C:        1.5,
		Target:   scalar.Beta{Alpha: 1, Beta: 3},
		Proposal: scalar.Random{Dist: scalar.Beta{Alpha: 1, Beta: 2}, Src: src},
		Src:      src,
	}
	x := make([]float64, 2000)
	sampler.Sample(x)
	require.NoError(t, sampler.Err())
	assert.InDelta(t, 0.25, stat.Mean(x, nil), 0.02)
	assert.InEpsilon(t, sampler.C*float64(len(x)), sampler.Proposed(), 0.05)
}
