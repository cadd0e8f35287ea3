package table

import (
	"encoding/csv"
	"io"
	"math/rand/v2"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/floats"
)

// doubling adds the column p, which is twice the sum of the wanted ones.
var doubling = Column{Name: "p", BitSize: 64, Compute: func(results []float64, in [][]float64, _ []int64) error {
	clear(results)
	for _, column := range in {
		floats.AddScaled(results, 2, column)
	}
	return nil
}}

func doubled(r io.Reader, wanted string, o Options) (string, error) {
	out, _, err := appended(r, wanted, o, doubling)
	return out, err
}

func appended(r io.Reader, wanted string, o Options, c Column) (text, notes string, err error) {
	var out strings.Builder
	o.Preamble = &out
	t, err := Open(r, strings.Split(wanted, "+"), o)
	if err != nil {
		return "", "", err
	}
	err = t.Append(&out, c)
	return out.String(), strings.Join(t.Notes(), "\n"), err
}

// A marked text is a table with the expected insertions between « and ».
type marked string

var insertion = regexp.MustCompile("«[^»]*»")

func (m marked) input() string { return insertion.ReplaceAllString(string(m), "") }

// check expects the insertions, and no note.
func (m marked) check(t *testing.T, wanted string, o Options) {
	t.Helper()
	assert.Empty(t, m.notes(t, wanted, o), m)
}

// notes expects the insertions, and returns the notes.
func (m marked) notes(t *testing.T, wanted string, o Options) string {
	t.Helper()
	want := strings.NewReplacer("«", "", "»", "").Replace(string(m))
	got, notes, err := appended(iotest.OneByteReader(strings.NewReader(m.input())), wanted, o, doubling)
	assert.NoError(t, err)
	assert.Equal(t, want, got)
	return notes
}

// refused expects an error with the message, and the insertions once it is settled.
func (m marked) refused(t *testing.T, wanted, message string, settled Options) {
	t.Helper()
	_, err := doubled(strings.NewReader(m.input()), wanted, Options{})
	assert.ErrorContains(t, err, message, m)
	m.check(t, wanted, settled)
}

func TestWaysOfSaving(t *testing.T) {
	for name, text := range map[string]marked{
		"commas":              "id,t«,p»\n007,1.250«,2.5»\n",
		"tabs":                "id\tt«\tp»\na, b; c\t1.25«\t2.5»\n",
		"pipes":               "id|t«|p»\na|1.25«|2.5»\n",
		"aligned":             "  id     t« p» \n\"a b\" \t1.25« 2.5»\n",
		"one column":          "t«,p»\n1.25«,2.5»\n\n\"\"«,\"\"»\n3«,6»\n",
		"one column, commas":  "t«;p»\n1,25«;2,5»\n3«;6»\n",
		"semicolons":          "id;t«;p»\na, b;1,25«;2,5»\n",
		"semicolons, points":  "id;t«;p»\na;1.125«;2.25»\nb;1.5«;3»\n",
		"quoted commas":       "id,t«,p»\na,\"1,25\"«,\"2,5\"»\n",
		"lists beside":        "x,t«,p»\n\"1,2\",1.125«,2.25»\n",
		"thousands":           "id;t«;p»\na;1.000,25«;2000,5»\n",
		"line ends":           "id,t«,p»\r\na,1«,2»\rb,2«,4»\nc,3«,6\r\n»",
		"quoted fields":       "\"id\",\"t\"«,p»\n\"a,\"\"b\"\"\r\n2,3\",\"1\"«,2»\n5\" nail, 2«,4»\n",
		"header spelling":     "id, T «,p»\na, 1«,2»\n",
		"exact name first":    "T,t«,p»\n1,2«,4»\n",
		"name in a row":       "test,t«,p»\nt,NA«,NA»\nF,1«,2»\n",
		"header only":         "id,t«,p\n»",
		"blank lines":         "\n\nid,t«,p»\n\na,1«,2»\n  \n,«,»\n,,,\n\n",
		"title":               "Results of t tests, 2024\n\nid,t«,p»\na,1«,2»\n",
		"title, quote":        "\"Draft\nid,t«,p»\n\"a\",1«,2»\n",
		"title, spaces":       "the t table\nid t« p»\na 1« 2»\n",
		"metadata":            "statistic,t,\nrows,1 only,\nid,t,x«,p»\na,1,«,2»\n",
		"comments":            "# id,t\n#t\nid,t«,p»\n# a, b\na,1«,2»\n#done\n#5,2«,4»\n",
		"commented header":    "##v1\n#T\tid«\tp»\n1\ta«\t2»\n",
		"savetxt":             "# x t« p»\n5 1« 2»\n",
		"sep line":            "sep=:\nid:t«:p»\na:1«:2»\n",
		"fence":               "```csv\nid,t«,p»\na,1«,2»\n```\n",
		"trailing delimiter":  "id,t«,p»\na,1«,2»,\n",
		"missing":             "id,t«,p»\na,«,»\nb,NA«,NA»\nc, n/a«,n/a»\nd,#N/A«,#N/A»\ne,nan«,NaN»\nf,1«,2»\n",
		"missing, #NA":        "t,id«,p»\n#NA,a«,#NA»\n1,b«,2»\n",
		"percentages":         "id,t«,p»\na,12.5%«,0.25»\nb,50 %«,1»\n",
		"percentages, commas": "id\tt«\tp»\na\t12,5%«\t0,25»\n",
		"percentages beside":  "x\tt«\tp»\n12,5%\t1.125«\t2.25»\n",
		"missing, Stata":      "id,t«,p»\na,.«,.»\nb,.a«,.a»\nc,.z«,.z»\nd,.5«,1»\n",
		"missing, SAS":        "id;t«;p»\na;.A«;.A»\nb;._«;._»\nc;,5«;1»\n",
		"missing, pandas":     "id,t«,p»\na,<NA>«,<NA>»\nb,-NaN«,NaN»\nc,+NAN«,NaN»\n",
		"missing, spaces":     "id t« p»\na NA« NA»\nb 1« 2»\n",
		"windows-1252":        "caf\xe9,t«,p»\n\x80,1«,2»\n",
	} {
		t.Run(name, func(t *testing.T) { text.check(t, "t", Options{}) })
	}
}

func TestChoosingColumns(t *testing.T) {
	marked("a,b«,p»\n1,2«,6»\nNA,2«,NA»\n1,«,»\n3,4«,14»\n").check(t, "a+b", Options{})
	marked("Title\na,b«,p»\n1,2«,4»\n").check(t, "2", Options{})
	marked("id,T Value«,p»\na,1«,2»\n").check(t, "t_value", Options{})
	marked("Gr\xf6\xdfe,id«,p»\n1,a«,2»\n").check(t, "gro\u0308sse", Options{})
	marked("0,1«,p»\n5,6«,12»\n").check(t, "1", Options{HeaderLine: 1})
}

func TestANumberAsAMarkerMatchesInAnySpelling(t *testing.T) {
	for _, marker := range []string{"-9", "-9.0", "-9,00"} {
		o := Options{Missing: []string{marker}}
		marked("id,t«,p»\na,-9«,-9»\nb,-9.0«,-9.0»\nc,-9.000e+00«,-9.000e+00»\nd,-9.5«,-19»\ne,9«,18»\n").check(t, "t", o)
		marked("id;t«;p»\na;-9,0«;-9,0»\nb;-9.0«;-9.0»\nc;-9.0«;-9.0»\nd;-9,5«;-19»\n").check(t, "t", o)
	}
}

// Each refusal names a flag, and that flag settles it.
func TestAmbiguities(t *testing.T) {
	for _, c := range []struct {
		wanted, message string
		settled         Options
		text            marked
	}{
		{"t", `line 2, column 2 (t): "1,125" may hold a decimal mark or a thousands separator; pass --decimal comma`,
			Options{Decimal: ','}, "id\tt«\tp»\na\t1,125«\t2,25»\n"},
		{"t", "--decimal point if it separates thousands", Options{Decimal: '.'}, "id,t«,p»\na,\"1,125\"«,2250»\n"},
		{"t", "pass --decimal point if the point is the decimal mark", Options{Decimal: '.'}, "id;t«;p»\na;1.125«;2.25»\n"},
		{"2", "line 1 could be the header or the first row; pass --header 1 or --no-header",
			Options{NoHeader: true}, "a,1«,2»\nb,2«,4»\n"},
		{"2", "pass --header 1 or --no-header", Options{NoHeader: true}, "a,NA«,NA»\nb,2«,4»\n"},
		{"2", "pass --header 2 or", Options{HeaderLine: 2}, "##v1\n#CHROM\tZ«\tp»\n1\t2«\t4»\n"},
		{"1", "pass --header 1 or --no-header", Options{NoHeader: true}, "1,2,3«,2»\n4,5,6«,8»\n"},
		{"t", "choose with --delimiter", Options{Delimiter: ';'}, "t;x,t«;p»\n1;x,2«;2»\n"},
		{"t", `"-" is not a number; correct it, or name it with --na`, Options{Missing: []string{"-"}}, "id,t«,p»\n,-«,-»\na,1«,2»\n"},
		{"t", "line 2, column 1: a quoted field is never properly closed; if quotes are ordinary text here, pass --no-quotes",
			Options{NoQuotes: true}, "id\tt«\tp»\n\"a\t1«\t2»\n\"b\t2«\t4»\n"},
		{"t", "--row-names", Options{RowNames: true}, "\"t\" \"x\"« p»\n\"1\" 5 6« 10»\n"},
		{"t", "line 3, column 2: the header has 3 fields, but this row has 1 (split at ','); if the rest are meant to be empty, pass --pad",
			Options{Pad: true}, "t,x,y«,p»\n1,2,3«,2»\n4«,,,8»\n"},
	} {
		c.text.refused(t, c.wanted, c.message, c.settled)
	}
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		" \n":                "the table is empty",
		"PK\x03\x04":         "workbook",
		"Title\nid,z\na,1\n": `there is no column "t": line 2 has "id", "z"`,
		"test,z\nF,1\nt,2\n": `there is no column "t"`,
		"##a=1,2\n#CHROM\tPOS\tZ\n1\t5\tAF=1,2\n": `there is no column "t": line 2 has "#CHROM", "POS", "Z"`,
		"##v1\n#CHROM\tZ\n":                       `line 2 has "#CHROM", "Z"`,
		"# x z\n1 2\n":                            `line 1 has "x", "z"`,
		"# made by me, today\nid,z\na,1\n":        `line 2 has "id", "z"`,
		"1,2\n3,4\n":                              "--no-header",
		"t,t\n1,2\n":                              "choose by number, as in @1",
		"t,p\n1,2\n":                              "--as",
		"id,t\r\n\"a\r\nb\",1\r\n\r\nc,x":         `line 5, column 2 (t): "x" is not a number`,
		"t\n1\n#DIV/0!\n":                         `line 3, column 1 (t): "#DIV/0!" is not a number`,
		"id,t\na,1\nid,t\nb,2\nc,3\n":             `line 3, column 2 (t): "t" is not a number`,
		"id,t\na,1e999\n":                         "too large",
		"id,t\na,1\nb,2,5\n":                      "line 3, column 3: the header has 2 fields, but this row has 3",
		"id;t\na;1,5\nb;2,5\nc;3.5\n":             `line 4, column 2 (t): "3.5" has a decimal point`,
		"id,t\na,1\nb,\"2\n":                      "line 3, column 2: a quoted field is never",
	} {
		_, err := doubled(strings.NewReader(text), "t", Options{})
		assert.ErrorContains(t, err, want, "%q", text)
	}
}

// encoding/csv writes and reads a table that spans many windows and batches.
func TestAgainstEncodingCSV(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	pieces := []string{"a", "é", ",", `"`, "\n", " ", "1.5", "longer text"}
	rows := [][]string{{"note", "t"}}
	want := [][]string{{"note", "t", "p"}}
	for range 3 * batchRows {
		var note string
		for range random.IntN(8) {
			note += pieces[random.IntN(len(pieces))]
		}
		v := random.NormFloat64()
		cell, result := strconv.FormatFloat(v, 'e', -1, 64), strconv.FormatFloat(2*v, 'g', -1, 64)
		if random.IntN(10) == 0 {
			cell, result = "NA", "NA"
		}
		rows, want = append(rows, []string{note, cell}), append(want, []string{note, cell, result})
	}
	var saved strings.Builder
	w := csv.NewWriter(&saved)
	w.UseCRLF = true
	require.NoError(t, w.WriteAll(rows))

	text, err := doubled(strings.NewReader(saved.String()), "t", Options{})
	require.NoError(t, err)
	got, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	require.NoError(t, err)
	assert.True(t, assert.ObjectsAreEqual(want, got))

	_, err = doubled(strings.NewReader(saved.String()+"a,x"), "t", Options{})
	assert.ErrorContains(t, err, "line "+strconv.Itoa(strings.Count(saved.String(), "\n")+1)+",")
}

// A record that is cut anywhere asks for more, and is never misread.
func TestScanOfPartialData(t *testing.T) {
	const text = "a,\"b\"\"\r\n\" ,c\r\n"
	r := record{syntax: syntax{',', true}}
	for n := range len(text) {
		assert.Equal(t, errIncomplete, r.scan([]byte(text[:n]), false), n)
	}
	require.NoError(t, r.scan([]byte(text), false))
	assert.Equal(t, []string{"a", `b"`, "c"}, r.names())
}

// endless repeats a text.
type endless struct {
	text string
	at   int
}

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, e.text[e.at:])
	e.at = (e.at + n) % len(e.text)
	return n, nil
}

func TestLineLimit(t *testing.T) {
	if testing.Short() {
		t.Skip("reads many lines of 16 MB")
	}
	letters := strings.Repeat("x", MaxLine)
	for start, want := range map[string]string{
		"":                "line 1 is longer than the limit of 16 MB",
		"t,id\n1,a\n2,":   "line 3 is longer than the limit of 16 MB",
		"t,id\n1,\"a\n2,": "line 2 is longer than the limit of 16 MB: a quoted field is never",
	} {
		_, err := doubled(io.MultiReader(strings.NewReader(start), &endless{text: letters}), "t", Options{})
		assert.ErrorContains(t, err, want)
	}
	got, err := doubled(strings.NewReader("t,id\r\n1,"+letters[2:]+"\r\n"), "t", Options{})
	require.NoError(t, err)
	assert.True(t, strings.HasSuffix(got, "x,2\r\n"))
	_, err = doubled(strings.NewReader("t,id\n1,"+letters[1:]+"\n"), "t", Options{})
	assert.ErrorContains(t, err, "line 2 is longer")
}

func TestFieldsBeyondTheLimitPassThrough(t *testing.T) {
	if testing.Short() {
		t.Skip("reads a million columns")
	}
	rest := strings.Repeat(",", maxFields+5) + "x"
	got, err := doubled(strings.NewReader("t"+rest+"\n1"+rest+"\n"), "t", Options{Delimiter: ','})
	require.NoError(t, err)
	assert.True(t, got == "t"+rest+",p\n1"+rest+",2\n")
}

func TestMemoryDoesNotGrowWithTheRows(t *testing.T) {
	const row = "a;1,25\n"
	allocated := func(rows int) uint64 {
		source := io.LimitReader(&endless{text: strings.Repeat(row, 1000)}, int64(rows*len(row)))
		table, err := Open(io.MultiReader(strings.NewReader("id;t\n"), source), []string{"t"}, Options{})
		require.NoError(t, err)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		require.NoError(t, table.Append(io.Discard, doubling))
		runtime.ReadMemStats(&after)
		assert.EqualValues(t, rows, table.Rows())
		return after.TotalAlloc - before.TotalAlloc
	}
	assert.Less(t, allocated(200_000), allocated(20_000)+100_000)
}

// Whatever is accepted keeps all its bytes, in order.
func FuzzOnlyInserts(f *testing.F) {
	for _, seed := range []string{"id,t\n\"a\",1\n", "# x t\n1 2\r", "sep=;\nt;x\n1,5;\n", "t\tx\n\t\n1"} {
		f.Add(seed, false, false)
	}
	f.Fuzz(func(t *testing.T, text string, pad, numbered bool) {
		wanted := "t"
		if numbered {
			wanted = "1"
		}
		got, err := doubled(strings.NewReader(text), wanted, Options{Pad: pad, NoHeader: pad && numbered})
		for i := 0; err == nil && i < len(text); i++ {
			at := strings.IndexByte(got, text[i])
			require.GreaterOrEqual(t, at, 0)
			got = got[at+1:]
		}
	})
}
