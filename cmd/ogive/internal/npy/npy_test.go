package npy

import (
	"bytes"
	"encoding/binary"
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

func fixture(t *testing.T, path string) ([]byte, ufunc.Array) {
	t.Helper()
	saved, err := os.ReadFile(path)
	require.NoError(t, err)
	a, err := Read(bytes.NewReader(saved), int64(len(saved)))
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
	for _, name := range []string{"f4_little_c", "f8_little_c", "scalar", "empty"} {
		saved, a := fixture(t, "testdata/"+name+".npy")
		var written bytes.Buffer
		require.NoError(t, Write(&written, a))
		assert.Equal(t, saved, written.Bytes(), name)
	}
}

func TestSeveralBlocksInShortReads(t *testing.T) {
	want := ufunc.Of(floats.Span(make([]float64, 2*blockSize+3), 0, 1))
	var saved bytes.Buffer
	require.NoError(t, Write(&saved, want))
	got, err := Read(iotest.HalfReader(&saved), -1)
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

func TestAHeaderWithNoLastComma(t *testing.T) {
	a, err := Read(strings.NewReader(shaped("(2,1)", 16)), -1)
	require.NoError(t, err)
	assert.Equal(t, []int{2, 1}, a.Shape)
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
		file("{'fortran_order': 'descr': 'shape': ()}", 8):                "damaged",
		strings.Replace(shaped("(1,)", 8), "<f8", "<i8", 1):               `"<i8", not float32 or float64`,
		file("{'descr': '|O', 'fortran_order': False, 'shape': (), }", 8): `"|O", not float32 or float64`,
	} {
		for _, size := range []int64{int64(len(saved)), -1} {
			_, err := Read(strings.NewReader(saved), size)
			assert.ErrorContains(t, err, want, "%q", saved)
		}
	}
}
