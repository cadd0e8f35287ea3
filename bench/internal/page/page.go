// Package page measures everything in docs/performance.md, and writes that page and its chart.
package page

import (
	"bytes"
	_ "embed"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"text/template"
	"time"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/bench/internal/operations"
	"github.com/ogive-go/ogive/bench/internal/processor"
	"github.com/ogive-go/ogive/bench/internal/stopwatch"
	"github.com/ogive-go/ogive/internal/workload"
)

//go:embed performance.md.tmpl
var prose string

// allowance keeps the few peers that take seconds for one call from setting the length of the run.
const allowance = time.Second

// contents is all that the template shows.
type contents struct {
	Processor, Go, Clock   string
	Cores                  int
	Active                 ogive.Path
	Schedule               workload.Schedule
	LengthRounds, GCRounds int

	Summary, Losses, Peaks, Limit                table
	Scalar, Prepared, Rand, Lengths, Collections table
	Paths                                        []pathTable
}

// Write puts performance.md and performance.png in the docs folder of the repository at root.
func Write(root string, peers []workload.Peer, s workload.Schedule) error {
	dir := filepath.Join(root, "docs")
	if _, err := os.Stat(dir); err != nil {
		return err
	}
	// Counting needs the compiler, so it is the likeliest step to fail.
	counts, err := operations.Count(root, mainRows)
	if err != nil {
		return err
	}
	s.Allowance = allowance
	comparisons, err := compare(workload.All(), peers, s)
	if err != nil {
		return err
	}
	c := newContents(comparisons, counts, peers, s)
	c.Scalar, c.Prepared, c.Rand = scalarTable(s), preparedTable(s), randTable(s)
	c.Lengths, c.Collections = lengthTable(), collectionTable()
	if err := c.save(filepath.Join(dir, "performance.md")); err != nil {
		return err
	}
	return saveChart(filepath.Join(dir, "performance.png"), comparisons)
}

// newContents measures the peak, and fills in all that follows from the comparisons.
func newContents(comparisons []comparison, counts map[string]operations.PerElement, peers []workload.Peer, s workload.Schedule) contents {
	peaks := processor.Peaks(s.Rounds, s.Turn)
	return contents{
		Processor:    processor.Name(),
		Go:           fmt.Sprintf("%s %s/%s", runtime.Version(), runtime.GOOS, runtime.GOARCH),
		Clock:        stopwatch.Clock,
		Cores:        runtime.NumCPU(),
		Active:       ogive.Active(),
		Schedule:     s,
		LengthRounds: lengthRounds,
		GCRounds:     collectionRounds,
		Summary:      summaryTable(comparisons),
		Losses:       lossTable(comparisons),
		Peaks:        peakTable(peaks),
		Limit:        limitTable(comparisons, counts, peaks),
		Paths:        pathTables(comparisons, peers),
	}
}

func (c contents) save(file string) error {
	var text bytes.Buffer
	if err := template.Must(template.New("page").Parse(prose)).Execute(&text, c); err != nil {
		return err
	}
	return os.WriteFile(file, text.Bytes(), 0o666)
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
