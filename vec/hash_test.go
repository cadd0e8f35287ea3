package vec_test

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/conformance/pathtest"
)

var update = flag.Bool("update", false, "rewrite the hashes in testdata from the active path")

// The hashes are committed, so they hold every architecture to the same bits.
// They say nothing of accuracy, which internal/conformance checks.
func TestOutputHashes(t *testing.T) { checkHashes(t, "testdata/hashes.json", outputHashes) }

func checkHashes(t *testing.T, hashFile string, outputHashes func(*testing.T) map[string]string) {
	if *update {
		text, err := json.MarshalIndent(outputHashes(t), "", "\t")
		require.NoError(t, err)
		require.NoError(t, os.WriteFile(hashFile, append(text, '\n'), 0o644))
	}
	text, err := os.ReadFile(hashFile)
	require.NoError(t, err)
	var committed map[string]string
	require.NoError(t, json.Unmarshal(text, &committed))

	pathtest.Each(t, func(t *testing.T) {
		assert.Equal(t, committed, outputHashes(t),
			"if a kernel was meant to change, run: go test ./vec -run OutputHashes -update")
	})
}

func outputHashes(t *testing.T) map[string]string {
	hashes := make(map[string]string)
	eachFunction(t,
		func(_ *testing.T, s subject[float64]) { hashes[s.Name] = outputHash(s) },
		func(_ *testing.T, s subject[float32]) { hashes[s.Name] = outputHash(s) })
	return hashes
}

func outputHash[T float](s subject[T]) string {
	n := min(8192, max(32, 16384/int(s.Cost))) // the same with -short
	var output []byte
	for _, v := range s.call(nil, s.draw(n, mixed)...) {
		output = binary.LittleEndian.AppendUint64(output, bits(v))
	}
	return fmt.Sprintf("%.8x", sha256.Sum256(output))
}
