package main

import (
	"archive/zip"
	"bytes"
	"io"
	"math"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/cmd/ogive/internal/compression"
	"github.com/ogive-go/ogive/cmd/ogive/internal/npy"
)

// boolHeader returns the start of an .npy file of bools.
func boolHeader(t *testing.T, layout npy.Layout) string {
	var header strings.Builder
	_, err := npy.NewWriter(&header, layout)
	require.NoError(t, err)
	return strings.Replace(header.String(), "<f8", "|b1", 1)
}

func TestArraysStreamInConstantMemory(t *testing.T) {
	if build, _ := debug.ReadBuildInfo(); slices.Contains(build.Settings, debug.BuildSetting{Key: "-race", Value: "true"}) {
		t.Skip("the race detector makes pools drop their memory at random")
	}
	t.Chdir(t.TempDir())
	saveElements(t, "one.npy", npy.Layout{Shape: []int{1, 1}}, []float64{2})
	allocated := func(rows int, commandLine string) uint64 {
		saved := boolHeader(t, npy.Layout{Shape: []int{rows, 4}}) + strings.Repeat("\x01", 4*rows)
		save(t, "x.npy", saved)
		saveCompressed(t, "x.npy.gz", saved, compression.Gzip)
		var zipped strings.Builder
		archive := zip.NewWriter(&zipped)
		member, err := archive.Create("x.npy")
		require.NoError(t, err)
		_, err = io.WriteString(member, saved)
		require.NoError(t, err)
		require.NoError(t, archive.Close())
		save(t, "x.npz", zipped.String())

		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		require.Zero(t, run(strings.Fields(commandLine), console{nil, io.Discard, io.Discard, isTerminal}))
		runtime.ReadMemStats(&after)
		return after.TotalAlloc - before.TotalAlloc
	}
	for _, commandLine := range []string{"eval @x.npz+@one.npy", "eval @x.npy*@x.npy.gz --out z.npy", "eval cdfn @x.npy 1,2,3,4 --out z.npy"} {
		assert.Less(t, allocated(1<<18, commandLine), allocated(1<<15, commandLine)+1<<20, commandLine)
	}
}

// The files hold only their headers, so reading any data would give another error.
func TestArraysTooLargeToHoldAreRefusedFromTheHeader(t *testing.T) {
	t.Chdir(t.TempDir())
	const n = 1<<27 - 1 // so that 32 bits can count the bytes
	for path, layout := range map[string]npy.Layout{
		"c.npy.gz": {Shape: []int{2, n}}, "f.npy.gz": {Shape: []int{2, n}, Fortran: true}, "row.npy.gz": {Shape: []int{n}},
	} {
		saveCompressed(t, path, boolHeader(t, layout), compression.Gzip)
	}
	for arguments, want := range map[string]string{
		"@f.npy.gz @f.npy.gz":                           `f.npy.gz is in Fortran order.* 4096 MiB.*over the limit of \d+ MiB.*or write an .npy file`,
		"@c.npy.gz @row.npy.gz @f.npy.gz":               `f.npy.gz is in Fortran order.*ascontiguousarray`,
		"@c.npy.gz @f.npy.gz @row.npy.gz --out z.npy":   `f.npy.gz is in Fortran order.*ascontiguousarray`,
		"@c.npy.gz 0:1:134217727 @f.npy.gz --out z.npy": `f.npy.gz is in Fortran order`,
	} {
		status, stdout, stderr := execute("eval cdfn " + arguments)
		assert.Equal(t, 1, status, arguments)
		assert.Empty(t, stdout)
		assert.Regexp(t, "^ogive: "+want+".*\n$", stderr)
	}
}

// underLimit returns the .npy file that a command line gives if it may hold so many bytes.
func underLimit(t *testing.T, limit float64, arguments string) (*evaluation, *bytes.Buffer, error) {
	e, err := parseEvaluation(strings.Fields(arguments+" --out z.npy"), console{})
	require.NoError(t, err)
	saved := new(bytes.Buffer)
	return e, saved, e.writeArray(saved, limit)
}

func TestFortranOrderIsKeptPastTheLimit(t *testing.T) {
	t.Chdir(t.TempDir())
	saveElements(t, "f.npy", npy.Layout{Shape: []int{2, 3}, Fortran: true}, []float64{1, 16, -4, 25, 9, 36})
	saveElements(t, "row.npy", npy.Layout{Shape: []int{3}}, []float64{10, 20, 30})
	for limit, want := range map[float64][]float64{72: {11, 0, 33, 14, 25, 36}, 24: {11, 14, 0, 25, 33, 36}} {
		e, saved, err := underLimit(t, limit, "sqrt(@f.npy)+@row.npy")
		require.NoError(t, err)
		r, err := npy.NewReader(saved, -1)
		require.NoError(t, err)
		assert.Equal(t, npy.Layout{Shape: []int{2, 3}, Fortran: limit < 72}, r.Layout)
		got := make([]float64, r.Count)
		require.NoError(t, r.Read(got))
		for i, v := range got {
			assert.True(t, v == want[i] || want[i] == 0 && math.IsNaN(v), "%v", got)
		}
		assert.Contains(t, e.warnings()[0], "first at index [0 1]")
	}
	saveElements(t, "c.npy", npy.Layout{Shape: []int{2, 3}}, make([]float64, 6))
	_, _, err := underLimit(t, 23, "@c.npy+@row.npy")
	assert.ErrorContains(t, err, "row.npy is broadcast")
}

func TestATinyValueIsBroadcastInEitherOrder(t *testing.T) {
	t.Chdir(t.TempDir())
	saveElements(t, "f.npy", npy.Layout{Shape: []int{3, 2}, Fortran: true}, make([]float64, 6))
	for limit, tiny := range map[float64][]int{maxHeld: {1, 3, 5}, 16: {3, 4, 5}} {
		_, saved, err := underLimit(t, limit, "norm.isf 0.5,1e-400 @f.npy")
		require.NoError(t, err)
		r, err := npy.NewReader(saved, -1)
		require.NoError(t, err)
		got, want := make([]float64, 6), make([]float64, 6)
		require.NoError(t, r.Read(got))
		for _, i := range tiny {
			want[i] = 42.8102
		}
		assert.InDeltaSlice(t, want, got, 1e-3)
	}
}

func TestAHeldArraySpansChunks(t *testing.T) {
	t.Chdir(t.TempDir())
	const rows = chunkSize + 5
	stored, want := make([]float64, 2*rows), make([]float64, 2*rows)
	for i := range want {
		want[i], stored[i%2*rows+i/2] = float64(i), float64(i)
	}
	for _, narrow := range []bool{false, true} {
		saveElements(t, "f.npy", npy.Layout{Shape: []int{rows, 2}, Float32: narrow, Fortran: true}, stored)
		output(t, "eval abs(@f.npy) --out z.npy")
		saveElements(t, "want.npy", npy.Layout{Shape: []int{rows, 2}, Float32: narrow}, want)
		assert.True(t, contents(t, "want.npy") == contents(t, "z.npy"))
	}
}
