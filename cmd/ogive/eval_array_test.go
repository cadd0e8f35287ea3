package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/cmd/ogive/internal/npy"
	"github.com/ogive-go/ogive/ufunc"
	"github.com/ogive-go/ogive/vec"
)

func saveArray(t *testing.T, path string, a ufunc.Array) {
	t.Helper()
	elements := a.Float64
	for _, v := range a.Float32 {
		elements = append(elements, float64(v))
	}
	saveElements(t, path, npy.Layout{Shape: a.Shape, Float32: a.Float32 != nil}, elements)
}

func saveElements(t *testing.T, path string, layout npy.Layout, elements []float64) {
	t.Helper()
	var saved strings.Builder
	w, err := npy.NewWriter(&saved, layout)
	require.NoError(t, err)
	require.NoError(t, w.Write(elements))
	save(t, path, saved.String())
}

// readNpy returns the elements of a file as they are stored.
func readNpy(path string) (ufunc.Array, error) {
	file, err := parseArrayFile(path).open()
	if err != nil {
		return ufunc.Array{}, err
	}
	defer file.close()
	elements := make([]float64, file.Count)
	err = file.Read(elements)
	if !file.Float32 {
		return ufunc.Array{Float64: elements, Shape: file.Shape}, err
	}
	return ufunc.Array{Float32: narrowed(elements), Shape: file.Shape}, err
}

func TestArraysKeepTheirShapeAndType(t *testing.T) {
	x := make([]float64, 24)
	for i := range x {
		x[i] = float64(i)
	}
	wide := vec.Cdfn(nil, x, vec.Const(12), vec.Const(5))
	narrow := make([]float32, len(wide))
	for i, v := range wide {
		narrow[i] = float32(v)
	}
	for name, want := range map[string]ufunc.Array{
		"f8_little_c": ufunc.Of(wide, 2, 3, 4), "f8_big_f": ufunc.Of(wide, 2, 3, 4),
		"f4_big_c": ufunc.Of(narrow, 2, 3, 4), "f4_little_f": ufunc.Of(narrow, 2, 3, 4),
		"empty": ufunc.Of([]float32{}, 0, 3),
	} {
		saved := contents(t, "internal/npy/testdata/"+name+".npy")
		t.Run(name, func(t *testing.T) {
			t.Chdir(t.TempDir())
			for path, data := range map[string]string{"x.npy": saved, "x.npy.gz": zipped(saved), "x.npy.zst": saved} {
				save(t, path, data)
				output(t, fmt.Sprintf("eval cdfn @%s 12 5 --out %[1]s", path))
				got, err := readNpy(path)
				require.NoError(t, err)
				assert.Equal(t, want, got)
			}
		})
	}
}

func TestArraysBroadcast(t *testing.T) {
	t.Chdir(t.TempDir())
	saveArray(t, "mu.npy", ufunc.Of([]float64{10, 20}, 2, 1))
	status, stdout, stderr := execute("eval norm.ppf 0.5,2,1 @mu.npy")
	assert.Zero(t, status)
	assert.Equal(t, "10\nNaN\n+Inf\n20\nNaN\n+Inf\n", stdout)
	assert.Contains(t, stderr, "NaN in 2 of 6 results, first at index [0 1];")
}

func TestBadArrays(t *testing.T) {
	t.Chdir(t.TempDir())
	saveArray(t, "column.npy", ufunc.Of(make([]float64, 20000), 20000, 1))
	saveArray(t, "row.npy", ufunc.Of(make([]float64, 20000)))
	save(t, "short.npy", contents(t, "row.npy")[:200])
	for arguments, want := range map[string]string{
		"@short.npy":           "short.npy: the header claims the shape (20000,), or 160000 bytes of data, but the file holds 72",
		"@absent.npy":          "open absent.npy",
		"@row.npy 1,2":         "bad shape",
		"@row.npy @column.npy": "broadcast to the shape [20000 20000], which is over the limit",
	} {
		status, _, stderr := execute("eval cdfn " + arguments + " --out z.npy")
		assert.Equal(t, 1, status, arguments)
		assert.Contains(t, stderr, want)
		assert.NoFileExists(t, "z.npy")
	}
}

func TestArraysInAnArchive(t *testing.T) {
	t.Chdir("internal/npy/testdata")
	assert.Equal(t, output(t, "eval erf 0,1,2"), output(t, "eval erf @single.npz"))
	assert.Equal(t, output(t, "eval erf 0,1,2"), output(t, "eval erf @single.npz:arr_0"))
	assert.Equal(t, output(t, "eval erf 0,1"), output(t, "eval erf @extremes.npz:bool"))
	for argument, want := range map[string]string{
		"@extremes.npz": "choose one, as in @extremes.npz:bool",
		"@single.npz:x": `single.npz: there is no array "x": the archive holds arr_0`,
		"@absent.NPZ":   "open absent.NPZ",
	} {
		status, _, stderr := execute("eval erf " + argument)
		assert.Equal(t, 1, status, argument)
		assert.Contains(t, stderr, want)
	}
}
