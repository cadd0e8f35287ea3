package workload

import (
	"math"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/floats"

	"github.com/ogive-go/ogive"
)

func TestWorkloadsAreRepeatableAndInTheDomain(t *testing.T) {
	seen := make(map[string]bool)
	for _, w := range All() {
		t.Run(w.Name(), func(t *testing.T) {
			assert.False(t, seen[w.Name()], "listed twice")
			seen[w.Name()] = true

			b := newBuffers(w)
			require.Len(t, b.in, len(w.Function.Args))
			for i, again := range w.Inputs() {
				assert.Contains(t, []int{1, Size}, len(again))
				assert.True(t, floats.Equal(b.in[i], again))
			}
			assert.False(t, floats.HasNaN(b.answers(b.runOgive)))
		})
	}
}

func TestGoPeersAgreeWithOgive(t *testing.T) {
	timed := make(map[string]bool)
	for _, w := range All() {
		timed[w.Function.Name] = true
		_, err := Compare(w, GoPeers(), Schedule{})
		assert.NoError(t, err)
	}
	for _, peer := range GoPeers() {
		for name := range peer.Kernels {
			assert.True(t, timed[name], "%s has %s, which no workload times", peer.Name, name)
		}
	}
}

func TestCompareRefusesAPeerWithOtherAnswers(t *testing.T) {
	idle := Kernel{func([]float64, [][]float64) {}, func(_, _ []float32) {}}
	for _, c := range []struct {
		function string
		kernel   Kernel
	}{{"Erf", unary(math.Tanh)}, {"Erf32", single(math.Tanh)}, {"Erf", idle}, {"Erf32", idle}} {
		wrong := Peer{Name: "wrong", Kernels: map[string]Kernel{c.function: c.kernel}}
		_, err := Compare(of(c.function, "", uniform(-1, 1)), []Peer{wrong}, Schedule{})
		assert.ErrorContains(t, err, "wrong on "+c.function+": gives ")
	}
}

func TestCompareTimesWhatCanRunAndRestoresThePath(t *testing.T) {
	before := ogive.Active()
	erf := map[string]Kernel{"Erf": unary(math.Erf)}
	peers := append(GoPeers(), Peer{Name: "elsewhere", Path: ogive.Path(99), Kernels: erf})

	result, err := Compare(of("Erf", "", uniform(-1, 1)), peers, Schedule{Rounds: 1})
	require.NoError(t, err)
	assert.Equal(t, before, ogive.Active())
	assert.Len(t, result.Ogive, len(ogive.Available()))
	require.Len(t, result.peers, 1)
	assert.Equal(t, "math", result.peers[0].Name)
}

func TestWithinSharesOutTheTime(t *testing.T) {
	s := Schedule{Rounds: 4, Turn: 3 * time.Millisecond}
	assert.Equal(t, Schedule{4, 3 * time.Millisecond, 100 * time.Millisecond}, s.Within(time.Second, 10))
	assert.Equal(t, Schedule{4, time.Millisecond, 5 * time.Millisecond}, s.Within(time.Second, 200))
}

func TestAContenderSitsOutOnceItsAllowanceIsSpent(t *testing.T) {
	for allowance, turns := range map[time.Duration]int{0: 3, time.Nanosecond: 1} {
		calls := 0
		counted := Kernel{Float64: func(dst []float64, in [][]float64) {
			calls++
			unary(math.Erf).Float64(dst, in)
		}}
		peers := []Peer{{Name: "counted", Kernels: map[string]Kernel{"Erf": counted}}}
		_, err := Compare(of("Erf", "", uniform(-1, 1)), peers, Schedule{Rounds: 3, Turn: -1, Allowance: allowance})
		require.NoError(t, err)
		assert.Equal(t, 1+turns, calls, "one call checks the answers, and each turn is one more")
	}
}

func TestLeadIsOverTheFastestPeerOnTheSamePath(t *testing.T) {
	result := Result{Ogive: map[ogive.Path]float64{ogive.Generic: 16, ogive.AVX2: 2, ogive.AVX512: 1}}
	_, over := result.Lead(ogive.AVX2)
	assert.Empty(t, over)

	result.peers = []peerTime{
		{Peer{Name: "scalar"}, 8},
		{Peer{Name: "vector", Path: ogive.AVX2}, 6},
		{Peer{Name: "vector", Path: ogive.AVX512}, 4},
	}
	for _, want := range []struct {
		path ogive.Path
		lead float64
		over string
	}{{ogive.Generic, 0.5, "scalar"}, {ogive.AVX2, 3, "vector"}, {ogive.AVX512, 4, "vector"}} {
		lead, over := result.Lead(want.path)
		assert.Equal(t, want.lead, lead, want.path)
		assert.Equal(t, want.over, over, want.path)
	}
}
