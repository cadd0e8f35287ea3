package vec_test

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ogive-go/ogive/internal/catalog"
)

// Each path builds its own tables here, so the hashes hold the building to the same bits too.
// Other families differ only in their unprepared values, which TestOutputHashes covers.
func TestPreparedOutputHashes(t *testing.T) {
	checkHashes(t, "testdata/prepared_hashes.json", func(*testing.T) map[string]string {
		hashes := make(map[string]string)
		for _, d := range tableKinds {
			var output []byte
			for _, method := range preparedMethods {
				s := d.subject(method)
				for _, v := range s.call(nil, slices.Concat(s.draw(1000, usual)[0], s.draw(100, mixed)[0])) {
					output = binary.LittleEndian.AppendUint64(output, bits(v))
				}
			}
			hashes[d.String()] = fmt.Sprintf("%.8x", sha256.Sum256(output))
		}
		return hashes
	})
}

func TestPreparedSameBitsInAnyCompany(t *testing.T) {
	eachPathAndTable(t, sameAlone, sameShifted, besideHostileValues, sameInAnyBlend)
}

// outside draws values that a table seldom serves.
func outside(rng *rand.Rand, _ catalog.Arg) float64 {
	return []float64{math.NaN(), math.Inf(1), -1e300, 1e300, 1e-300}[rng.Uint64()%5] * (1 + rng.Float64())
}

// sameInAnyBlend varies the share of elements that a table serves, as that decides
// which of them are packed. The longest call has stretches of each share.
func sameInAnyBlend(t *testing.T, s subject[float64]) {
	const kinds = 32
	pool := slices.Concat(s.draw(kinds, usual)[0], s.draw(kinds, outside)[0])
	alone := make([]float64, len(pool))
	for i := range pool {
		s.call(alone[i:i+1], pool[i:i+1])
	}
	blend := func(n int, shareOutside float64) (x, want []float64) {
		for range n {
			i := s.rng.IntN(kinds)
			if s.rng.Float64() < shareOutside {
				i += kinds
			}
			x, want = append(x, pool[i]), append(want, alone[i])
		}
		return x, want
	}
	check := func(x, want []float64) {
		requireSameBits(t, want, s.call(nil, x), [][]float64{x})
		dst := slices.Clone(x)
		requireSameBits(t, want, s.call(dst, dst), [][]float64{x}, "in place")
	}

	lengths, longest := []int{2, 16, 17, 80, 81, 320, 321, longestBlock, longestBlock + 1, 3*longestBlock + 7}, 17*longestBlock
	if testing.Short() {
		lengths, longest = []int{16, 81, 321}, longestBlock
	}
	var all, allWanted []float64
	for _, shareOutside := range []float64{0.7, 1, 0.02, 0.85, 0.4, 0.99} {
		for _, n := range lengths {
			x, want := blend(n, shareOutside)
			check(x, want)
			all, allWanted = append(all, x...), append(allWanted, want...)
		}
	}
	x, want := blend(longest, 0.995)
	check(append(all, x...), append(allWanted, want...))
}
