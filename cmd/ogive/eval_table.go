package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/cmd/ogive/internal/charset"
	"github.com/ogive-go/ogive/cmd/ogive/internal/formula"
	"github.com/ogive-go/ogive/cmd/ogive/internal/table"
	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
)

func (e *evaluation) checkTable() error {
	for _, t := range e.targets {
		for _, o := range t.operands {
			if o.values != nil && o.values.count > 1 {
				return usageErrorf("argument %s of %s: beside a column, give one number, with a decimal point", o.name, t.expr.Function.Name)
			}
		}
	}
	if e.in == "" && e.terminal(e.stdin) {
		return usageErrorf("a column needs a table: name it with --in FILE, or pipe it in")
	}
	return nil
}

// writeTable copies the table to w, with the results as new columns.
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

	encoded, err := saved.Encode(w)
	if err != nil {
		return err
	}
	e.reading.Preamble = encoded

	wanted := e.wantedColumns()
	t, err := table.Open(text, wanted, e.reading)
	if err != nil {
		return source.blame(e.explainAbsence(err))
	}

	progress := e.newProgress(source)
	defer progress.erase()
	e.place = func(line int64) string { return fmt.Sprintf(", first on line %d", line) }
	showProgress := func() { progress.show(t.Rows()) }
	var columns []table.Column
	for _, target := range e.targets {
		columns = append(columns, newColumn(target, wanted, &e.findings, showProgress))
	}
	for _, condition := range e.conditions {
		// Warnings are about the results, which only the kept rows have.
		t.Where(newColumn(condition, wanted, new(formula.Findings), showProgress))
	}
	if err := t.Append(encoded, columns...); err != nil {
		return source.blame(err)
	}
	e.notes = t.Notes()
	return encoded.Close()
}

// wantedColumns returns the names of the columns that are used, each once.
func (e *evaluation) wantedColumns() (names []string) {
	for _, t := range slices.Concat(e.targets, e.conditions) {
		for _, o := range t.operands {
			if o.column != "" && !slices.Contains(names, o.column) {
				names = append(names, o.column)
			}
		}
	}
	return names
}

// explainAbsence adds advice if the column that was not found looks like something else.
func (e *evaluation) explainAbsence(err error) error {
	for _, t := range slices.Concat(e.targets, e.conditions) {
		for _, o := range t.operands {
			switch {
			case !strings.HasPrefix(err.Error(), fmt.Sprintf("there is no column %q", o.column)):
			case slices.ContainsFunc(e.targets, func(other *target) bool { return other != t && other.name == o.column }):
				return fmt.Errorf("there is no column %q yet: a formula sees only the input's columns, so write the other formula in its place", o.column)
			case o.name != "" && strings.ContainsAny(o.column, "+-*/^"):
				return fmt.Errorf("%w; if the argument is a formula, put it in brackets: '(@%s)'", err, o.column)
			}
		}
	}
	return err
}

// newColumn returns the column that computes t, and calls onBatch before each batch.
func newColumn(t *target, wanted []string, findings *formula.Findings, onBatch func()) table.Column {
	column := table.Column{Name: t.name, BitSize: t.bitSize(), Uses: []int{}}
	in := make([]formula.Vector, len(t.operands))
	var used []*formula.Vector // those of in that are columns
	for a, o := range t.operands {
		if o.values != nil {
			in[a] = o.values.vector(1)
		} else {
			column.Uses, used = append(column.Uses, slices.Index(wanted, o.column)), append(used, &in[a])
		}
	}
	column.Tiny = func(k, element int, exact wide.Number) {
		used[k].Outliers = append(used[k].Outliers, formula.Outlier{Element: element, Number: exact})
	}
	evaluator := formula.NewEvaluator(t.expr, findings)
	column.Compute = func(results []float64, columns [][]float64, lines []int64) error {
		onBatch()
		for k, input := range used {
			input.Values = columns[k]
		}
		err := evaluator.Run(results, in, func(i int) int64 { return lines[i] })
		for _, input := range used {
			input.Outliers = input.Outliers[:0]
		}
		return err
	}
	return column
}
