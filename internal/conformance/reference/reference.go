// Package reference reads the high-precision tables in testdata, which
// testdata/generate.py writes, and measures errors against them.
package reference

import (
	"compress/gzip"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// A Row is one input of a function, with its true value.
type Row struct {
	Args []float64 // in the order of the catalogue
	Want float64   // the true value, rounded to the function's format

	// Slack divides the error. It is 1, except that it is the condition number
	// where a result is a sum that cancels, and 0 where only Want will do.
	Slack float64

	offset float64 // |true value| − |Want|, in ULP of the true value
	format Format
}

// Exact reports whether the row is a special value, which allows no error.
func (r Row) Exact() bool { return r.Slack == 0 }

// Error returns how far got is from the true value, in ULP of that value and
// divided by the row's slack. A wrong special value is infinitely far.
func (r Row) Error(got float64) float64 {
	if r.Exact() || !isFinite(got) {
		return mismatch(got, r.Want)
	}
	size := math.Abs(r.Want)
	ulp := r.format.ULP(size)
	if math.Signbit(r.offset) {
		// The true value may lie in the binade below Want.
		ulp = r.format.ULP(math.Nextafter(size, 0))
	}
	if math.Signbit(r.Want) {
		got = -got
	}
	return math.Abs((got-size)/ulp-r.offset) / r.Slack
}

// Load reads the table of the function with the given name in the catalogue, and then
// its rows in testdata/worst.csv. The working directory must be inside the repository.
func Load(name string, format Format) ([]Row, error) {
	dir, err := testdataDir()
	if err != nil {
		return nil, err
	}
	file, err := os.Open(filepath.Join(dir, "tables", name+".csv.gz"))
	if err != nil {
		return nil, fmt.Errorf("reference: no table for %s: %w", name, err)
	}
	defer file.Close()

	table, err := gzip.NewReader(file)
	if err != nil {
		return nil, fmt.Errorf("reference: %s: %w", file.Name(), err)
	}
	worst, err := os.ReadFile(filepath.Join(dir, "worst.csv"))
	if err != nil {
		return nil, fmt.Errorf("reference: %w", err)
	}
	rows, err := parse(io.MultiReader(table, rowsOf(name, string(worst))), format)
	if err != nil {
		return nil, fmt.Errorf("reference: rows of %s: %w", name, err)
	}
	return rows, nil
}

// rowsOf picks the lines that start with a function's name, and leaves the name out.
func rowsOf(name, text string) io.Reader {
	var rows strings.Builder
	for line := range strings.Lines(text) {
		if row, ok := strings.CutPrefix(line, name+","); ok {
			rows.WriteString(row)
		}
	}
	return strings.NewReader(rows.String())
}

// Columns returns one slice for each argument of rows, as package vec takes them.
func Columns(rows []Row) [][]float64 {
	if len(rows) == 0 {
		return nil
	}
	columns := make([][]float64, len(rows[0].Args))
	for j := range columns {
		columns[j] = make([]float64, len(rows))
		for i, row := range rows {
			columns[j][i] = row.Args[j]
		}
	}
	return columns
}

func testdataDir() (string, error) {
	dir, err := os.Getwd()
	if err != nil {
		return "", err
	}
	for {
		testdata := filepath.Join(dir, "testdata")
		if _, err := os.Stat(filepath.Join(testdata, "tables")); err == nil {
			return testdata, nil
		}
		if dir == filepath.Dir(dir) {
			return "", errors.New("reference: no testdata/tables in or above the working directory")
		}
		dir = filepath.Dir(dir)
	}
}

// parse reads the format that testdata/table.py describes.
func parse(text io.Reader, format Format) ([]Row, error) {
	records, err := csv.NewReader(text).ReadAll()
	if err != nil {
		return nil, err
	}
	rows := make([]Row, len(records))
	for i, record := range records {
		arity := len(record) - 3
		if arity < 1 {
			return nil, fmt.Errorf("row %d has only %d fields", i+1, len(record))
		}
		v := make([]float64, len(record))
		for j, field := range record {
			if v[j], err = strconv.ParseFloat(field, format.bits); err != nil {
				return nil, fmt.Errorf("row %d: %w", i+1, err)
			}
		}
		rows[i] = Row{Args: v[:arity:arity], Want: v[arity], offset: v[arity+1], Slack: v[arity+2], format: format}
	}
	return rows, nil
}
