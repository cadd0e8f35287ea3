package page

import (
	"bytes"
	"encoding/csv"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
)

// A table is a heading and then rows. It is saved as CSV, and prints as Markdown.
type table [][]string

func (t *table) add(cells ...string) { *t = append(*t, cells) }

func (t table) String() string {
	var lines []string
	for i, row := range t {
		lines = append(lines, "| "+strings.Join(row, " | ")+" |")
		if i == 0 {
			lines = append(lines, t.alignments())
		}
	}
	return strings.Join(lines, "\n")
}

// alignments puts the columns that start with a number to the right.
func (t table) alignments() string {
	line := "|"
	for i := range t[0] {
		if len(t) > 1 && strings.IndexAny(t[1][i], "0123456789*") == 0 {
			line += "--:|"
		} else {
			line += "---|"
		}
	}
	return line
}

func (t table) save(file string) error {
	var text bytes.Buffer
	if err := csv.NewWriter(&text).WriteAll(t); err != nil {
		return err
	}
	return os.WriteFile(file, text.Bytes(), 0o666)
}

func loadTable(file string) (table, error) {
	text, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	return csv.NewReader(bytes.NewReader(text)).ReadAll()
}

// A record is a row, by the headings of its columns.
type record map[string]string

func (t table) records() (all []record) {
	for _, row := range t[1:] {
		r := make(record)
		for i, heading := range t[0] {
			r[heading] = row[i]
		}
		all = append(all, r)
	}
	return all
}

// number returns 0 for a cell that is blank.
func (r record) number(column string) float64 {
	v, _ := strconv.ParseFloat(r[column], 64)
	return v
}

// where returns the records that have the given cell.
func where(records []record, column, cell string) []record {
	return slices.DeleteFunc(slices.Clone(records), func(r record) bool { return r[column] != cell })
}

// distinct returns a column's cells in the order in which they first appear.
func distinct(records []record, column string) (cells []string) {
	for _, r := range records {
		if !slices.Contains(cells, r[column]) {
			cells = append(cells, r[column])
		}
	}
	return cells
}

// A spread is the numbers of a column, in rising order.
type spread []float64

func spreadOf(records []record, column string) (s spread) {
	for _, r := range records {
		if v := r.number(column); v != 0 {
			s = append(s, v)
		}
	}
	slices.Sort(s)
	return s
}

func (s spread) Least() float64    { return s[0] }
func (s spread) Median() float64   { return (s[(len(s)-1)/2] + s[len(s)/2]) / 2 }
func (s spread) Greatest() float64 { return s[len(s)-1] }

// Losses counts the leads below 1.
func (s spread) Losses() int {
	n, _ := slices.BinarySearch(s, 1)
	return n
}

// leadSummary sums up the leads of each path. Its records are of the given kind, such as cells.
func leadSummary(records []record, kind string) table {
	t := table{{"Path", kind + " with a peer", kind + " lost", "Least lead", "Median lead", "Greatest lead"}}
	for _, path := range distinct(records, "Path") {
		if leads := spreadOf(where(records, "Path", path), "Lead"); len(leads) > 0 {
			t.add(path, strconv.Itoa(len(leads)), strconv.Itoa(leads.Losses()),
				leadCell(leads.Least()), leadCell(leads.Median()), leadCell(leads.Greatest()))
		}
	}
	return t
}

// figure shows about three digits of v. The zero of an absent peer is left blank.
func figure(v float64) string {
	if v == 0 {
		return ""
	}
	return strconv.FormatFloat(v, 'f', min(max(2-int(math.Floor(math.Log10(v))), 0), 2), 64)
}

// leadCell shows a loss in bold.
func leadCell(lead float64) string {
	switch {
	case lead == 0:
		return ""
	case lead < 1:
		return "**" + figure(lead) + "×**"
	}
	return figure(lead) + "×"
}
