package compression

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"io"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func writing(data []byte) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}
}

func compressed(t *testing.T, format Format, data []byte) []byte {
	t.Helper()
	var saved bytes.Buffer
	require.NoError(t, format.Write(&saved, writing(data)))
	return saved.Bytes()
}

func expanded(saved []byte) (string, error) {
	r, _, err := NewReader(bufio.NewReader(bytes.NewReader(saved)))
	if err != nil {
		return "", err
	}
	data, err := io.ReadAll(r)
	return string(data), err
}

// noise cannot be compressed, which is the hardest case for BGZF's limit on a block.
func noise(size int) []byte {
	data := make([]byte, size)
	rand.NewChaCha8([32]byte{1}).Read(data)
	return data
}

// fullMember has each of the optional fields that gzip programs put in a header.
func fullMember(text string) []byte {
	var saved bytes.Buffer
	w := gzip.NewWriter(&saved)
	w.Name, w.Comment, w.Extra = "t.tsv", "a comment", []byte("ab\x00\x00")
	io.WriteString(w, text)
	w.Close()
	return saved.Bytes()
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	for _, format := range []Format{None, Gzip, BGZF, Zstd} {
		for _, size := range []int{0, 1, 200_000} {
			saved := compressed(t, format, noise(size))
			assert.Equal(t, format, Detect(saved))
			got, err := expanded(saved)
			require.NoError(t, err, format)
			assert.True(t, got == string(noise(size)), "%s, %d bytes", format, size)
		}
	}
}

func TestEveryCutIsAnError(t *testing.T) {
	const skippable = "\x50\x2a\x4d\x18\x02\x00\x00\x00ab"
	first, second := "t\n1\n2\n", "3\n4\n"
	for name, parts := range map[string][][]byte{
		"gzip":  {fullMember(first), fullMember(second)},
		"BGZF":  {compressed(t, BGZF, []byte(first)), compressed(t, BGZF, []byte(second))},
		"zstd":  {compressed(t, Zstd, []byte(first)), compressed(t, Zstd, []byte(second))},
		"pzstd": {[]byte(skippable), compressed(t, Zstd, []byte(first+second))},
	} {
		saved := slices.Concat(parts...)
		got, err := expanded(saved)
		require.NoError(t, err, name)
		assert.Equal(t, first+second, got, name)
		for size := range len(saved) {
			if Detect(saved[:size]) != None && size != len(parts[0]) {
				_, err := expanded(saved[:size])
				assert.ErrorContains(t, err, "damaged or cut short", "%s, cut to %d bytes", name, size)
			}
		}
	}
}

func TestOnlyZerosMayFollowTheLastMember(t *testing.T) {
	for _, saved := range [][]byte{fullMember("t\n"), compressed(t, BGZF, []byte("t\n"))} {
		for _, zeros := range []int{1, 9, 10240} {
			padded := slices.Concat(saved, make([]byte, zeros))
			got, err := expanded(padded)
			assert.NoError(t, err)
			assert.Equal(t, "t\n", got)
			_, err = expanded(slices.Concat(padded, saved))
			assert.ErrorIs(t, err, errTrailing)
		}
		_, err := expanded(append(saved, "1\n"...))
		assert.ErrorIs(t, err, errTrailing)
	}
}

// An index steps from block to block by the sizes that they state.
func TestBGZFBlocksStateTheirSizes(t *testing.T) {
	var sizes []int
	for saved := compressed(t, BGZF, noise(200_000)); len(saved) > 0; {
		require.Equal(t, BGZF, Detect(saved))
		size := int(binary.LittleEndian.Uint16(saved[SignatureSize:])) + 1
		sizes = append(sizes, int(binary.LittleEndian.Uint32(saved[size-4:])))
		saved = saved[size:]
	}
	assert.Equal(t, []int{65280, 65280, 65280, 4160, 0}, sizes)
}

var errFull = errors.New("disk full")

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestAFailedWriteIsReported(t *testing.T) {
	for _, format := range []Format{None, Gzip, BGZF, Zstd} {
		for _, size := range []int{1, 1 << 20} {
			assert.ErrorIs(t, format.Write(fullDisk{}, writing(noise(size))), errFull, format)
		}
	}
}
