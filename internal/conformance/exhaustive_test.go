package conformance_test

import (
	"flag"
	"math"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/mathext"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/conformance/pathtest"
	"github.com/ogive-go/ogive/internal/conformance/reference"
)

var exhaustive = flag.Bool("exhaustive", false, "check the float32 functions on all 2^32 inputs")

// oracles compute each float32 function in float64, with no code of this module.
var oracles = map[string]func(float64) float64{
	"Erf32":    math.Erf,
	"Erfc32":   math.Erfc,
	"Erfinv32": erfinvOracle,
	"Ndtr32":   func(x float64) float64 { return math.Erfc(-x/math.Sqrt2) / 2 },
	"Ndtri32":  ndtriOracle,
}

func erfinvOracle(y float64) float64 {
	if math.Abs(y) < 0x1p-30 {
		return y * (math.SqrtPi / 2) // the next term is 2⁻⁶² of this
	}
	return math.Erfinv(y)
}

func ndtriOracle(p float64) float64 {
	if p >= 0 && p <= 1 {
		return mathext.NormalQuantile(p)
	}
	return math.NaN()
}

func TestOraclesMatchTheTables(t *testing.T) {
	for _, f := range binding.All() {
		if f.Vec32 == nil {
			continue
		}
		require.Contains(t, oracles, f.Name)
		rows := append(tableOf(t, f).special, tableOf(t, f).measured...)
		worst, i := worstOf(len(rows), func(i int) float64 { return rows[i].Error(oracles[f.Name](rows[i].Args[0])) })
		assert.Less(t, worst, 0.001, "%s at %v", f.Name, rows[i].Args)
	}
}

// The inputs are taken in chunks of consecutive bit patterns.
const (
	chunkSize = 1 << 14
	numChunks = 1 << 32 / chunkSize
)

// The generic path is too slow to compare in full by default.
const genericStride = 17

// TestEveryFloat32 measures every result on the active path, and requires the
// same bits of the others. It takes a few minutes:
//
//	go test ./internal/conformance -run EveryFloat32 -v -timeout 0 -exhaustive
//
// With OGIVE_PATH=generic it covers the generic path in full too, and takes much longer.
func TestEveryFloat32(t *testing.T) {
	if !*exhaustive {
		t.Skip("needs -exhaustive")
	}
	measured := ogive.Active()
	for _, f := range binding.All() {
		if f.Vec32 == nil {
			continue
		}
		t.Run(f.Name, func(t *testing.T) {
			hashes := measureEveryInput(t, f)
			pathtest.Each(t, func(t *testing.T) {
				if ogive.Active() == measured {
					return
				}
				stride := 1
				if ogive.Active() == ogive.Generic {
					stride = genericStride
					t.Logf("comparing one chunk in %d", stride)
				}
				differs := make([]bool, numChunks)
				sweep(f, stride, func(chunk int, _, got []float32) { differs[chunk] = hashBits(got) != hashes[chunk] })
				if chunk := slices.Index(differs, true); chunk >= 0 {
					reportDifference(t, f, chunk, measured)
				}
			})
		})
	}
}

// measureEveryInput checks f's bound, and returns a hash of each chunk's results.
func measureEveryInput(t *testing.T, f binding.Function) []uint64 {
	oracle := oracles[f.Name]
	hashes, errors, inputs := make([]uint64, numChunks), make([]float64, numChunks), make([]float32, numChunks)
	sweep(f, 1, func(chunk int, x, got []float32) {
		worst, at := 0.0, 0
		for i := range x {
			if e := reference.Float32.Distance(float64(got[i]), oracle(float64(x[i]))); e > worst {
				worst, at = e, i
			}
		}
		hashes[chunk], errors[chunk], inputs[chunk] = hashBits(got), worst, x[at]
	})
	worst, chunk := worstOf(numChunks, func(chunk int) float64 { return errors[chunk] })
	t.Logf("worst of 2^32 inputs on %v: %.4f ULP at %v", ogive.Active(), worst, inputs[chunk])
	assert.LessOrEqual(t, worst, f.Bound)
	return hashes
}

// sweep evaluates f on one chunk in stride, and calls visit from one goroutine for each core.
func sweep(f binding.Function, stride int, visit func(chunk int, x, got []float32)) {
	var taken atomic.Int32
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Add(1)
		go func() {
			defer workers.Done()
			x, got := make([]float32, chunkSize), make([]float32, chunkSize)
			for {
				chunk := (int(taken.Add(1)) - 1) * stride
				if chunk >= numChunks {
					return
				}
				visit(chunk, x, f.Vec32(got, fillChunk(x, chunk)))
			}
		}()
	}
	workers.Wait()
}

func fillChunk(x []float32, chunk int) []float32 {
	for i := range x {
		x[i] = math.Float32frombits(uint32(chunk)*chunkSize + uint32(i))
	}
	return x
}

// bitsOf makes all NaNs alike.
func bitsOf(x float32) uint32 {
	if math.IsNaN(float64(x)) {
		return math.MaxUint32
	}
	return math.Float32bits(x)
}

// hashBits is FNV-1a over words. Each step is invertible, so one changed value always shows.
func hashBits(values []float32) uint64 {
	hash := uint64(14695981039346656037)
	for _, v := range values {
		hash = (hash ^ uint64(bitsOf(v))) * 1099511628211
	}
	return hash
}

// reportDifference fails with the first input of a chunk on which the active path and other differ.
func reportDifference(t *testing.T, f binding.Function, chunk int, other ogive.Path) {
	x := fillChunk(make([]float32, chunkSize), chunk)
	got := f.Vec32(nil, x)
	require.NoError(t, ogive.Use(other))
	for i, want := range f.Vec32(nil, x) {
		require.Equal(t, bitsOf(want), bitsOf(got[i]), "%s(%v) = %v, but %v on %v", f.Name, x[i], got[i], want, other)
	}
	assert.Failf(t, "results differed from those on another path, but not when repeated", "in the chunk from %v", x[0])
}
