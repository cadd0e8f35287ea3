package main

import (
	"cmp"
	"fmt"
	"io"

	"github.com/ogive-go/ogive/cmd/ogive/internal/charset"
	"github.com/ogive-go/ogive/cmd/ogive/internal/table"
)

func (e *evaluation) checkTable() error {
	for i, o := range e.operands {
		if o.values != nil && o.values.count > 1 {
			return usageErrorf("argument %s of %s: beside a column, give one number, with a decimal point", e.function.Args[i].Name, e.function.Name)
		}
	}
	if e.in == "" && e.terminal(e.stdin) {
		return usageErrorf("a column needs a table: name it with --in FILE, or pipe it in")
	}
	return nil
}

// writeTable copies the table to w, with the results as a new column.
func (e *evaluation) writeTable(w io.Writer) error {
	source, err := openInput(e.in, e.stdin)
	if err != nil {
		return err
	}
	defer source.Close()
	text, saved, err := charset.Decode(source.Reader, e.charset)
	if err != nil {
		return source.blame(err)
	}
	if isStandardStream(e.out) {
		saved = charset.Charset{} // terminals and pipes want neither a mark nor UTF-16
	}

	in := make([][]float64, len(e.operands))
	var names []string
	var places []int // of the columns in in
	for a, o := range e.operands {
		if o.values != nil {
			in[a] = make([]float64, 1)
			o.values.read(in[a])
		} else {
			names, places = append(names, o.column), append(places, a)
		}
	}
	t, err := table.Open(text, names, e.reading)
	if err != nil {
		return source.blame(err)
	}

	progress := e.newProgress(source)
	defer progress.erase()
	column := table.Column{Name: cmp.Or(e.as, e.function.Name), BitSize: e.bitSize()}
	column.Compute = func(results []float64, columns [][]float64, lines []int64) error {
		progress.show(t.Rows())
		for k, a := range places {
			in[a] = columns[k]
		}
		outside, err := e.compute(results, in)
		if outside.Count > 0 && e.tally.firstPlace == "" {
			e.tally.firstPlace = fmt.Sprintf(", first on line %d", lines[outside.First[0]])
		}
		return err
	}

	encoded, err := saved.Encode(w)
	if err != nil {
		return err
	}
	if err := t.Append(encoded, column); err != nil {
		return source.blame(err)
	}
	e.notes = t.Notes()
	return encoded.Close()
}
