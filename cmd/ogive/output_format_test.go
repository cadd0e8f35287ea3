package main

import (
	"io"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/cmd/ogive/internal/compression"
)

func saveCompressed(t *testing.T, path, text string, format compression.Format) {
	t.Helper()
	require.NoError(t, writeOutput(path, nil, func(file io.Writer) error {
		return format.Write(file, func(w io.Writer) error {
			_, err := io.WriteString(w, text)
			return err
		})
	}))
}

func TestTheOutputsCompression(t *testing.T) {
	for _, c := range []struct {
		in, out     string
		saved, want compression.Format
	}{
		{"a.tsv", "b.tsv.bgz", compression.None, compression.BGZF},
		{"a.tsv", "b.tsv.ZST", compression.None, compression.Zstd},
		{"a.tsv.zst", "b.tsv", compression.Zstd, compression.None},
		{"a.tsv.zst", "a.tsv.zst", compression.Zstd, compression.Zstd},
		{"a.tsv.gz", "a.tsv.gz", compression.Gzip, compression.Gzip},
		{"a.tsv.gz", "a.tsv.gz", compression.BGZF, compression.BGZF},
		{"a.tsv.gz", "b.tsv.gz", compression.BGZF, compression.BGZF},
		{"a.tsv.gz", "b.tsv", compression.BGZF, compression.None},
		{"a.tsv.gz", "b.tsv.zst", compression.BGZF, compression.Zstd},
		{"a", "./a", compression.BGZF, compression.BGZF},
	} {
		t.Chdir(t.TempDir())
		saveCompressed(t, c.in, genes, c.saved)
		output(t, addSurvival+" --in "+c.in+" --out "+c.out)
		assert.Equal(t, c.want, compression.Detect([]byte(contents(t, c.out))), c)

		written, err := openInput(c.out, nil)
		require.NoError(t, err)
		text, err := io.ReadAll(written)
		written.Close()
		require.NoError(t, err)
		assert.Equal(t, genesWithP(), string(text), c)
	}
}

func TestRewritingBGZFThroughAPipe(t *testing.T) {
	t.Chdir(t.TempDir())
	saveCompressed(t, "a.gz", genes, compression.BGZF)
	save(t, "a.gz.tbi", "")
	status, _, stderr := executeOn(genes, addSurvival+" --out a.gz")
	assert.Zero(t, status)
	assert.Equal(t, "ogive: note: the index a.gz.tbi is now out of date; run tabix again\n", stderr)
	assert.True(t, isBGZF("a.gz"))
}

func TestFormatsThatAreNotWritten(t *testing.T) {
	t.Chdir(t.TempDir())
	for out, want := range map[string]string{
		"a.xlsx": "use .csv", "a.NPZ": "use .npy", "a.tsv.xz": "use .gz", "a.tar.gz": ".tar stands for an archive", "a.parquet": "binary",
	} {
		status, _, stderr := execute("eval ndtr 0 --out " + out)
		assert.Equal(t, 2, status, out)
		assert.Contains(t, stderr, want)
		assert.NoFileExists(t, out)
	}
	for _, out := range []string{"a", "a.assoc", "a.z", "a.xlsx.txt"} {
		output(t, "eval ndtr 0 --out "+out)
		assert.Equal(t, "0.5\n", contents(t, out))
	}
}

func TestADeviceHasNoIndex(t *testing.T) {
	t.Chdir(t.TempDir())
	assert.Empty(t, output(t, "eval ndtr 0 --out "+os.DevNull))

	// These links do anywhere what Windows does with the name NUL.
	if os.Symlink(os.DevNull, "device") != nil || os.Symlink(os.DevNull, "device.tbi") != nil {
		t.Skip("needs symbolic links")
	}
	assert.Empty(t, output(t, "eval ndtr 0 --out device"))
}
