package vec_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/conformance/pathtest"
)

func TestSameBitsOnEveryPath(t *testing.T) { eachFunction(t, sameOnEveryPath, sameOnEveryPath) }

func sameOnEveryPath[T float](t *testing.T, s subject[T]) {
	s.skipIfClassic(t)
	in := make([][]T, len(s.Args))
	for _, from := range []distribution[T]{usual[T], randomBits[T], nearAnEnd[T], mixed[T]} {
		for a, values := range s.draw(s.samples(20_000), from) {
			in[a] = append(in[a], values...)
		}
	}
	defer ogive.Use(ogive.Active())
	require.NoError(t, ogive.Use(ogive.Generic))
	want := s.call(nil, in...)

	pathtest.Each(t, func(t *testing.T) { requireSameBits(t, want, s.call(nil, in...), in) })
}

func TestSameBitsAloneAndInCompany(t *testing.T) { eachPathAndFunction(t, sameAlone, sameAlone) }

func sameAlone[T float](t *testing.T, s subject[T]) {
	s.skipIfClassic(t)
	for _, from := range []distribution[T]{usual[T], randomBits[T], mixed[T]} {
		n := max(s.samples(2000), s.span(20))
		in := s.draw(n, from)
		alone := make([]T, n)
		for i := range n {
			s.call(alone[i:i+1], window(in, i, i+1)...)
		}
		requireSameBits(t, alone, s.call(nil, in...), in)
	}
}

// widestStep is at least as many elements as a kernel takes at a time.
const widestStep = 64

func TestSameBitsAtAnyPosition(t *testing.T) { eachPathAndFunction(t, sameShifted, sameShifted) }

func sameShifted[T float](t *testing.T, s subject[T]) {
	s.skipIfClassic(t)
	n := s.span(widestStep) + s.samples(500)
	for _, from := range []distribution[T]{usual[T], mixed[T]} {
		in := s.draw(n, from)
		want := s.call(nil, in...)
		for _, shift := range s.some(1, s.span(widestStep)-1) {
			shifted := window(in, shift, n)
			requireSameBits(t, want[shift:], s.call(nil, shifted...), shifted, "shifted by %d", shift)
		}
	}
}

func TestSameBitsBroadcastOrNot(t *testing.T) { eachPathAndFunction(t, sameBroadcast, sameBroadcast) }

func sameBroadcast[T float](t *testing.T, s subject[T]) {
	for range s.samples(50) {
		n := 2 + s.rng.IntN(s.span(2*widestStep))
		drawn := s.draw(n, mixed)
		for _, mask := range s.masks() {
			in := broadcast(drawn, mask)
			requireSameBits(t, s.call(nil, expand(in, n)...), s.call(canaries[T](n), in...), in, "broadcast mask %b", mask)
		}
	}
}

func TestHostileNeighbours(t *testing.T) {
	eachPathAndFunction(t, besideHostileValues, besideHostileValues)
}

func besideHostileValues[T float](t *testing.T, s subject[T]) {
	s.skipIfClassic(t)
	n := s.span(widestStep + 7)
	calm := s.draw(n, usual)
	want := s.call(nil, calm...)

	for a, arg := range s.Args {
		for _, hostile := range []float64{math.NaN(), math.Inf(1), math.Inf(-1)} {
			in := window(calm, 0, n)
			in[a] = slices.Repeat([]T{T(hostile)}, n)
			allHostile := s.call(nil, in...)
			if math.IsNaN(hostile) {
				requireSameBits(t, in[a], allHostile, in, "NaN in %s must give NaN", arg.Name)
			}

			// With period 2 hostile values alternate with calm ones; with 17 a
			// calm one is alone in its vector.
			for _, period := range []int{2, 17} {
				for _, phase := range s.some(0, period-1) {
					mix, expected := slices.Clone(in), slices.Clone(allHostile)
					mix[a] = slices.Clone(in[a])
					for i := phase; i < n; i += period {
						mix[a][i], expected[i] = calm[a][i], want[i]
					}
					requireSameBits(t, expected, s.call(nil, mix...), mix, "beside %s = %v", arg.Name, hostile)
				}
			}
		}
	}
}

// Long slices are cut into chunks, so that the runtime can preempt a call.
func TestLongSlices(t *testing.T) { eachPathAndFunction(t, longSlices, longSlices) }

func longSlices[T float](t *testing.T, s subject[T]) {
	s.skipIfClassic(t)
	// An odd period shows a chunk that starts at the wrong element.
	period := s.span(101)
	repeats := s.long(132_000)/period + 1
	drawn := s.draw(period, usual)

	allBroadcast := 1<<len(s.Args) - 1
	for _, mask := range slices.Compact([]int{0, allBroadcast &^ 1, 1}) {
		short := broadcast(drawn, mask)
		want := slices.Repeat(s.call(make([]T, period), short...), repeats)
		long := broadcast(expand(short, len(want)), mask)
		requireSameBits(t, want, s.call(canaries[T](len(want)), long...), long, "broadcast mask %b", mask)
	}
}

// With fixed parameters, a block whose counts lie close together is computed from a table of them.
func TestSameBitsWithATableOfCounts(t *testing.T) {
	const n = 1100
	counts := func(first, span float64, others ...float64) []float64 {
		k := make([]float64, n)
		for i := range k {
			k[i] = first + math.Mod(float64(i*i), span)
		}
		copy(k[n/2:], others)
		return k
	}
	cases := map[string][]float64{
		"one count": counts(30, 1), "a few": counts(10, 41), "below the support": counts(-20, 41, math.Copysign(0, -1)),
		"the widest range": counts(0, 41, -320, 320), "too wide": counts(0, 41, 321), "beyond 2⁵³": counts(0x1p53, 41),
		"a fraction": counts(10, 41, 30.5), "NaN": counts(10, 41, math.NaN()), "+Inf": counts(10, 41, math.Inf(1)),
	}
	pathtest.Each(t, func(t *testing.T) {
		for name, parameters := range map[string][]float64{
			"Poisson": {30}, "Binomial": {100, 0.3}, "NegativeBinomial": {4.5, 0.1}, "NegativeBinomialMean": {4.5, 40}, "Hypergeometric": {20000, 300, 1500},
		} {
			for _, method := range []string{"CDF", "Survival", "LogCDF", "LogSurvival", "Prob", "LogProb"} {
				f, _ := binding.Lookup(name + "." + method)
				for label, k := range cases {
					in := [][]float64{k}
					for _, value := range parameters {
						in = append(in, []float64{value})
					}
					want, inPlace := f.Vec(nil, expand(in, n)...), slices.Clone(k)
					requireSameBits(t, want, f.Vec(nil, in...), in, "%s with %s", f.Name, label)
					requireSameBits(t, want, f.Vec(inPlace, slices.Concat([][]float64{inPlace}, in[1:])...), in, "%s in place with %s", f.Name, label)
				}
			}
		}
	})
}
