package page

import (
	"image/png"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/bench/internal/operations"
	"github.com/ogive-go/ogive/internal/workload"
)

func TestTableIsMarkdown(t *testing.T) {
	rows := table{{"a", "b", "c"}, {figure(0), figure(0.514), figure(1234.5)}, {figure(12.34), leadCell(0.5), leadCell(2)}}
	assert.Equal(t, "| a | b | c |\n|---|--:|--:|\n|  | 0.51 | 1234 |\n| 12.3 | **0.50×** | 2.00× |", rows.String())
}

func TestMainRowsExist(t *testing.T) {
	for _, name := range mainRows {
		assert.NotPanics(t, func() { workloadNamed(name) }, name)
	}
}

func TestLossesAreListedAndCharted(t *testing.T) {
	comparisons, err := compare([]workload.Workload{workloadNamed("Erf")}, workload.GoPeers(), workload.Schedule{Rounds: 1})
	require.NoError(t, err)
	erf := comparisons[0]
	for path := range erf.Ogive {
		erf.Ogive[path] = erf.Peers(path)["math"] / 2
	}
	erf.Ogive[ogive.Generic] *= 8

	losses := lossTable(comparisons)
	require.Len(t, losses, 2)
	assert.Subset(t, losses[1], []string{"Erf", "generic", "math", "**0.25×**"})
	summary := summaryTable(comparisons)
	assert.Equal(t, []string{"generic", "1", "1"}, summary[len(summary)-1][:3])

	file := filepath.Join(t.TempDir(), "chart.png")
	require.NoError(t, saveChart(file, comparisons))
	chart, err := os.Open(file)
	require.NoError(t, err)
	defer chart.Close()
	picture, err := png.Decode(chart)
	require.NoError(t, err)
	_, _, _, alpha := picture.At(0, 0).RGBA()
	assert.EqualValues(t, 0xffff, alpha, "the background is opaque")
}

func TestPageShowsEveryTableUnderItsHeading(t *testing.T) {
	s := workload.Schedule{Rounds: 1}
	comparisons, err := compare([]workload.Workload{workloadNamed("Erf")}, workload.GoPeers(), s)
	require.NoError(t, err)
	c := newContents(comparisons, map[string]operations.PerElement{"Erf": {Float: 21, Other: 13}}, workload.GoPeers(), s)
	c.Scalar, c.Prepared, c.Rand = table{{"scalar"}}, table{{"prepared"}}, table{{"rand"}}
	c.Lengths, c.Collections = table{{"lengths"}}, table{{"collections"}}

	file := filepath.Join(t.TempDir(), "page.md")
	require.NoError(t, c.save(file))
	text, err := os.ReadFile(file)
	require.NoError(t, err)
	for _, section := range [][2]string{
		{"How near the hardware's limit", "Erf | 21 | 13"},
		{"Cost against n", "lengths"},
		{"Prepared distributions", "prepared"},
		{"Prepared distributions", "rand"},
		{"Package scalar beside gonum and math", "scalar"},
		{"Garbage collection", "collections"},
	} {
		assert.Regexp(t, "\n## "+section[0]+"\n[^#]*\n"+regexp.QuoteMeta("| "+section[1]+" |"), string(text))
	}
}
