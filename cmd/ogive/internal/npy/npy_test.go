package npy

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/floats"

	"github.com/ogive-go/ogive/ufunc"
)

// read returns a whole array.
func read(source io.Reader, size int64) (ufunc.Array, error) {
	r, err := NewReader(source, size)
	if err != nil {
		return ufunc.Array{}, err
	}
	a := ufunc.Array{Shape: r.Shape, Float64: make([]float64, min(r.Count, 1<<20))}
	err = r.Read(a.Float64)
	if r.Float32 {
		a.Float32 = make([]float32, len(a.Float64))
		for i, v := range a.Float64 {
			a.Float32[i] = float32(v)
		}
		a.Float64 = nil
	}
	for axis, stride := 0, 1; r.Fortran && axis < len(r.Shape); axis++ {
		a.Strides, stride = append(a.Strides, stride), stride*r.Shape[axis]
	}
	return a, err
}

func readArchive(path, name string) (ufunc.Array, error) {
	member, err := OpenMember(path, name)
	if err != nil {
		return ufunc.Array{}, err
	}
	defer member.Close()
	return read(member, -1)
}

func write(sink io.Writer, a ufunc.Array) error {
	w, err := NewWriter(sink, Layout{Shape: a.Shape, Float32: a.Float32 != nil, Fortran: a.Strides != nil})
	if err != nil {
		return err
	}
	elements := a.Float64
	for _, v := range a.Float32 {
		elements = append(elements, float64(v))
	}
	return w.Write(elements)
}

func fixture(t *testing.T, path string) ([]byte, ufunc.Array) {
	t.Helper()
	saved, err := os.ReadFile(path)
	require.NoError(t, err)
	a, err := read(bytes.NewReader(saved), int64(len(saved)))
	require.NoError(t, err, path)
	return saved, a
}

func TestReadEachTypeAndOrder(t *testing.T) {
	paths, _ := filepath.Glob("testdata/f[48]_*.npy")
	require.Len(t, paths, 8)
	for _, path := range paths {
		_, a := fixture(t, path)
		require.Equal(t, []int{2, 3, 4}, a.Shape, path)
		strides := a.Strides
		if strides == nil {
			strides = []int{12, 4, 1}
		}
		for n := range 24 {
			if at := n/12*strides[0] + n/4%3*strides[1] + n%4*strides[2]; strings.Contains(path, "f4") {
				assert.Equal(t, float32(n), a.Float32[at], path)
			} else {
				assert.Equal(t, float64(n), a.Float64[at], path)
			}
		}
	}
}

func TestWriteGivesNumPysBytes(t *testing.T) {
	for _, name := range []string{"f4_little_c", "f8_little_c", "f8_little_f", "scalar", "empty"} {
		saved, a := fixture(t, "testdata/"+name+".npy")
		var written bytes.Buffer
		require.NoError(t, write(&written, a))
		assert.Equal(t, saved, written.Bytes(), name)
	}
}

func TestSeveralBlocksInShortReads(t *testing.T) {
	want := ufunc.Of(floats.Span(make([]float64, 2*blockSize+3), 0, 1))
	var saved bytes.Buffer
	require.NoError(t, write(&saved, want))
	got, err := read(iotest.HalfReader(&saved), -1)
	require.NoError(t, err)
	assert.Equal(t, want, got)
}

func file(dictionary string, dataSize int) string {
	length := binary.LittleEndian.AppendUint32(nil, uint32(len(dictionary)))
	return "\x93NUMPY\x03\x00" + string(length) + dictionary + strings.Repeat("\x00", dataSize)
}

func shaped(shape string, dataSize int) string {
	return file("{'descr': '<f8', 'fortran_order': False, 'shape': "+shape+"}\n", dataSize)
}

func TestWaysOfWritingAHeader(t *testing.T) {
	for _, dictionary := range []string{
		`{'descr': '<f8', 'fortran_order': False, 'shape': (2,1)}`,
		`{'shape': (2, 1), 'fortran_order': False, 'descr': '<f8'}`,
		`{"descr":"<f8","fortran_order":False,"shape":(2,1,),}`,
		" {\n\t'descr' : '=f8' , # native\r\n 'fortran_order' : False , 'shape' : ( 2 , 1 ) }  \n",
		`{u'descr': u'f8', u'fortran_order': False, u'shape': (2L, 1L), }`,
		`{'''descr''': '\x3c' "d", r"""fortran_order""": (False), 'shape': ((0x2), +1)}`,
		`{'descr': 'int8', 'descr': 'float64', 'fortran_order': False, 'shape': (2, 1)}`,
	} {
		a, err := read(strings.NewReader(file(dictionary, 16)), -1)
		assert.NoError(t, err, dictionary)
		assert.Equal(t, ufunc.Of([]float64{0, 0}, 2, 1), a, dictionary)
	}
}

func TestBoolAndIntegersBecomeFloat64(t *testing.T) {
	want := map[string][]float64{"bool": {0, 1}}
	for _, size := range []int{1, 2, 4, 8} {
		half := math.Ldexp(1, 8*size-1)
		for _, order := range []string{"little", "big"} {
			want[fmt.Sprintf("i%d_%s", size, order)] = []float64{-half, 1, half - 1}
			want[fmt.Sprintf("u%d_%s", size, order)] = []float64{0, 1, 2*half - 1}
		}
	}
	for name, values := range want {
		a, err := readArchive("testdata/extremes.npz", name)
		assert.NoError(t, err, name)
		assert.Equal(t, ufunc.Of(values), a, name)
	}
}

func TestFloat16BecomesFloat32(t *testing.T) {
	for _, name := range []string{"f2_little", "f2_big.npy"} {
		a, err := readArchive("testdata/extremes.npz", name)
		require.NoError(t, err)
		assert.Equal(t, []float32{-1.5, 0x1p-24, 0x1p-14, 65504, float32(math.Inf(-1))}, a.Float32[:5])
		assert.True(t, math.IsNaN(float64(a.Float32[5])))
	}
}

func TestADamagedArchive(t *testing.T) {
	whole, err := os.ReadFile("testdata/single.npz")
	require.NoError(t, err)
	for want, saved := range map[string][]byte{
		"cut short":       whole[:len(whole)-5],
		"zip: checksum":   bytes.Replace(whole, []byte("\x02\x00\x00\x00\x00\x00\x00\x00"), make([]byte, 8), 1),
		"holds no arrays": bytes.ReplaceAll(whole, []byte(".npy"), []byte(".txt")),
	} {
		path := filepath.Join(t.TempDir(), "a.npz")
		require.NoError(t, os.WriteFile(path, saved, 0o600))
		_, err := readArchive(path, "")
		assert.ErrorContains(t, err, want)
	}
}

func TestRefusals(t *testing.T) {
	for saved, want := range map[string]string{
		"":                                  "not an .npy file",
		"t,df\n1,2\n":                       "not an .npy file",
		"\x93NUMPY\x09\x00":                 "version 9",
		"\x93NUMPY\x01\x00\x40\x00{":        "ends inside",
		"\x93NUMPY\x02\x00\xff\xff\xff\xff": "claims to be 4294967295 bytes long",
		shaped("(200000000,)", 16):          "1600000000 bytes of data, but the file holds 16",
		shaped("(3,)", 23):                  "24 bytes of data, but the file holds 23",
		shaped("(1,)", 16):                  "8 bytes of data, but the file holds",
		shaped("(-1,)", 0):                  "impossible shape (-1,)",
		shaped("(65536, 65536, 65536, 65536)", 0): "impossible shape",
		shaped("(x,)", 0):                         "damaged",
		file("", 0):                               "damaged",
		file("{'fortran_order': 'descr': 'shape': ()}", 8):                        "damaged",
		strings.Replace(shaped("(1,)", 8), "<f8", "<c8", 1):                       `"<c8", not bool, integers or floats`,
		file("{'descr': '|O', 'fortran_order': False, 'shape': (), }", 8):         `"|O", not bool, integers or floats`,
		file("{'descr': [('a', '<f8')], 'fortran_order': False, 'shape': ()}", 8): "structured",
		file(strings.Repeat("(", 60000), 0):                                       "damaged",
		shaped("(1)", 8):                                                          "damaged",
		shaped("(1,)} {", 8):                                                      "damaged",
		shaped("("+strings.Repeat("1,", 65)+")", 8):                               "65 axes",
		"PK\x03\x04": "ends in .npz",
	} {
		for _, size := range []int64{int64(len(saved)), -1} {
			_, err := read(strings.NewReader(saved), size)
			assert.ErrorContains(t, err, want, "%q", saved)
		}
	}
}

func TestARepeatedNameGivesTheLastArray(t *testing.T) {
	var saved bytes.Buffer
	archive := zip.NewWriter(&saved)
	for _, v := range []float64{1, 2} {
		member, err := archive.Create("u.npy")
		require.NoError(t, err)
		require.NoError(t, write(member, ufunc.Of([]float64{v})))
	}
	require.NoError(t, archive.Close())
	path := filepath.Join(t.TempDir(), "a.npz")
	require.NoError(t, os.WriteFile(path, saved.Bytes(), 0o600))
	for _, name := range []string{"u", "u.npy", ""} {
		a, err := readArchive(path, name)
		require.NoError(t, err)
		assert.Equal(t, []float64{2}, a.Float64)
	}
}
