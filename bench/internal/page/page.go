// Package page measures everything in docs/performance.md, and writes that page and its chart.
package page

import (
	_ "embed"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"text/template"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/bench/internal/stopwatch"
	"github.com/ogive-go/ogive/internal/workload"
)

//go:embed performance.md.tmpl
var prose string

// Write puts performance.md and performance.png in dir.
func Write(dir string, peers []workload.Peer, s workload.Schedule) error {
	if _, err := os.Stat(dir); err != nil {
		return err
	}
	comparisons, err := compare(workload.All(), peers, s)
	if err != nil {
		return err
	}
	var text strings.Builder
	err = template.Must(template.New("page").Option("missingkey=error").Parse(prose)).Execute(&text, map[string]any{
		"Processor":    workload.Processor(),
		"Cores":        runtime.NumCPU(),
		"Go":           fmt.Sprintf("%s %s/%s", runtime.Version(), runtime.GOOS, runtime.GOARCH),
		"Active":       ogive.Active(),
		"Clock":        stopwatch.Clock,
		"Schedule":     s,
		"LengthRounds": lengthRounds,
		"GCRounds":     collectionRounds,
		"Summary":      summaryTable(comparisons),
		"Losses":       lossTable(comparisons),
		"Paths":        pathTables(comparisons, peers),
		"Scalar":       scalarTable(s),
		"Prepared":     preparedTable(s),
		"Rand":         randTable(s),
		"Lengths":      lengthTable(),
		"Collections":  collectionTable(),
	})
	if err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(dir, "performance.md"), []byte(text.String()), 0o666); err != nil {
		return err
	}
	return saveChart(filepath.Join(dir, "performance.png"), comparisons)
}

// A table is a heading and then rows. It prints as Markdown.
type table [][]string

func (t *table) add(cells ...string) { *t = append(*t, cells) }

func (t table) String() string {
	var lines []string
	for i, row := range t {
		lines = append(lines, "| "+strings.Join(row, " | ")+" |")
		if i == 0 {
			lines = append(lines, "|---|"+strings.Repeat("--:|", len(row)-1))
		}
	}
	return strings.Join(lines, "\n")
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

func workloadNamed(name string) workload.Workload {
	for _, w := range workload.All() {
		if w.Name() == name {
			return w
		}
	}
	panic("page: no workload is named " + name)
}
