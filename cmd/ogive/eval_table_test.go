package main

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/ogive-go/ogive/vec"
)

func save(t *testing.T, path, text string) {
	t.Helper()
	require.NoError(t, os.WriteFile(path, []byte(text), 0o644))
}

func contents(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(text)
}

func zipped(text string) string {
	var saved strings.Builder
	w := gzip.NewWriter(&saved)
	io.WriteString(w, text)
	w.Close()
	return saved.String()
}

const (
	genes       = "gene\tt\tdf\nZoë\t2.5\t10\nMYC\t-1.25\t12\nTP53\tNA\t8\n"
	addSurvival = "eval StudentsT.Survival @t @df --as p"
)

func genesWithP() string {
	p := vec.StudentsT{Nu: []float64{10, 12}}.Survival(nil, []float64{2.5, -1.25})
	return fmt.Sprintf("gene\tt\tdf\tp\nZoë\t2.5\t10\t%v\nMYC\t-1.25\t12\t%v\nTP53\tNA\t8\tNA\n", p[0], p[1])
}

func TestATableIsSavedAsItWas(t *testing.T) {
	t.Chdir(t.TempDir())
	encoded := func(encode func(string) (string, error)) func(string) string {
		return func(text string) string {
			saved, err := encode(text)
			require.NoError(t, err)
			return saved
		}
	}
	for name, c := range map[string]struct {
		saved       func(string) string
		plainStdout bool
	}{
		"clean":        {saved: strings.Clone},
		"spaces":       {saved: strings.NewReplacer("\t", " ").Replace},
		"German Excel": {saved: strings.NewReplacer("\t", ";", ".", ",", "\n", "\r\n").Replace},
		"Windows-1252": {saved: encoded(charmap.Windows1252.NewEncoder().String)},
		"BOM":          {encoded(unicode.UTF8BOM.NewEncoder().String), true},
		"UTF-16":       {encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String), true},
	} {
		want := c.saved(genesWithP())
		save(t, "genes.txt", c.saved(genes))
		assert.Empty(t, output(t, addSurvival+" --in genes.txt --out genes.txt"), name)
		assert.Equal(t, want, contents(t, "genes.txt"), name)

		if c.plainStdout {
			want = genesWithP()
		}
		for _, stdin := range []string{c.saved(genes), zipped(c.saved(genes))} {
			status, stdout, stderr := executeOn(stdin, addSurvival)
			assert.Zero(t, status, stderr)
			assert.Equal(t, want, stdout, name)
		}
	}
}

func TestTableFlags(t *testing.T) {
	for _, c := range [][3]string{
		{"@t", "t\n0\n", "t,Ndtr\n0,0.5\n"},
		{"@t --as=a,\"b\" --in - --out -", "t\n0\n", "t,\"a,\"\"b\"\"\"\n0,0.5\n"},
		{"@t --as é", "t,\xe0\n0,a\n", "t,\xe0,\xe9\n0,a,0.5\n"},
		{"@й --encoding windows-1251", "\xe9\n0\n", "й,Ndtr\n0,0.5\n"},
		{"@t --delimiter tab --decimal comma", "t\n0\n", "t\tNdtr\n0\t0,5\n"},
		{"@1 --no-header --na -999 --na ?", "0\n-999\n?\n", "0,0.5\n-999,-999\n?,?\n"},
		{"@t --extra-delimiters", "t,x\n0,1,\n", "t,x,Ndtr\n0,1,0.5,\n"},
		{"@t --quotes", "t,x\n0,\"a\n1,b\"\n", "t,x,Ndtr\n0,\"a\n1,b\",0.5\n"},
		{"@t --header 2", "t\nt\n0\n", "t\nt,Ndtr\n0,0.5\n"},
		{"@t --row-names --pad --no-quotes", "t\tx\n\"a\t0\n", "t\tx\tNdtr\n\"a\t0\t\t0.5\n"},
	} {
		status, stdout, stderr := executeOn(c[1], "eval ndtr "+c[0])
		assert.Zero(t, status, stderr)
		assert.Equal(t, c[2], stdout, c[0])
	}
}

func TestGzipOut(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "genes.tsv.gz", zipped(genes[:15])+zipped(genes[15:]))
	output(t, addSurvival+" --in genes.tsv.gz --out genes.tsv.gz")
	r, err := gzip.NewReader(strings.NewReader(contents(t, "genes.tsv.gz")))
	require.NoError(t, err)
	text, err := io.ReadAll(r)
	require.NoError(t, err)
	assert.Equal(t, genesWithP(), string(text))
}

func TestOneWarningForTheWholeTable(t *testing.T) {
	status, stdout, stderr := executeOn("u\nNA\nnan\n0.5\n"+strings.Repeat("2\n", 10000), "eval ndtri @u --as z")
	assert.Zero(t, status)
	assert.True(t, stdout == "u,z\nNA,NA\nnan,NaN\n0.5,0\n"+strings.Repeat("2,NaN\n", 10000))
	assert.Equal(t, "ogive: warning: NaN in 10000 of 10002 results, first on line 5; Ndtri needs p in [0, 1]\n", stderr)
}

func TestARowOfTotalsIsPointedOut(t *testing.T) {
	_, _, stderr := executeOn("id,t\na,1\nTotal,1\n", "eval ndtr @t")
	assert.Contains(t, stderr, "line 3 looks like a row of totals")
}

func TestADataErrorHarmsNoFile(t *testing.T) {
	t.Chdir(t.TempDir())
	const cutHeader = "\x1f\x8b\x08\x08\x00\x00\x00\x00\x00\x03t.t" // inside the file's name
	long := genes + strings.Repeat("ABC\t1\t2\n", 40000)
	for _, c := range [][2]string{
		{long + "X\tabc\t3\n", `ogive: in.tsv: line 40005, column 2 (t): "abc" is not a number`},
		{strings.TrimSuffix(zipped(long), "\x00"), "ogive: in.tsv: the gzip data is damaged or cut short"},
		{cutHeader, "ogive: in.tsv: the gzip data is damaged or cut short"},
		{zipped(genes) + cutHeader, "ogive: in.tsv: the gzip data is damaged or cut short"},
		{"\x1f\x8b", "ogive: in.tsv: the gzip data is damaged or cut short"},
		{"gene\tz\nMYC\t1\n", `ogive: in.tsv: there is no column "t"`},
	} {
		for _, out := range []string{"in.tsv", "new.tsv.gz"} {
			save(t, "in.tsv", c[0])
			status, _, stderr := execute(addSurvival + " --in in.tsv --out " + out)
			assert.Equal(t, 1, status)
			assert.Contains(t, stderr, c[1])
			assert.True(t, c[0] == contents(t, "in.tsv"))
			entries, _ := os.ReadDir(".")
			assert.Len(t, entries, 1)
		}
	}
}

func TestProgressOnlyOnATerminal(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "genes.tsv", genes)
	stderrWith := func(flags string, terminal func(isStderr bool) bool) string {
		var stderr bytes.Buffer
		c := console{nil, io.Discard, &stderr, func(stream any) bool { return terminal(stream == &stderr) }}
		run(strings.Fields(addSurvival+flags), c)
		return stderr.String()
	}
	all := func(bool) bool { return true }
	const line = "\rogive: 3 rows, 100%\r                   \r"
	assert.Equal(t, line, stderrWith(" --in genes.tsv", func(isStderr bool) bool { return isStderr }))
	assert.Equal(t, line, stderrWith(" --in genes.tsv --out p.tsv", all))
	assert.Empty(t, stderrWith(" --in genes.tsv", all))
	assert.Empty(t, stderrWith(" --in genes.tsv", func(bool) bool { return false }))
	assert.Contains(t, stderrWith("", all), "name it with --in FILE")
}
