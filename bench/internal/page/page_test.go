package page

import (
	"bytes"
	"image/png"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/bench/internal/regions"
	"github.com/ogive-go/ogive/internal/workload"
)

const root = "../../.."

func TestTableIsMarkdown(t *testing.T) {
	rows := table{{"a", "b", "c"}, {figure(0), figure(0.514), figure(1234.5)}, {figure(12.34), leadCell(0.5), leadCell(2)}}
	assert.Equal(t, "| a | b | c |\n|---|--:|--:|\n|  | 0.51 | 1234 |\n| 12.3 | **0.50×** | 2.00× |", rows.String())
}

func TestSummaryCountsLossesAndSkipsRowsWithoutAPeer(t *testing.T) {
	d := data{Workloads: table{
		{"Function", "Path", "Lead"},
		{"a", "avx2", "9"}, {"b", "avx2", ""}, {"c", "avx2", "0.25"}, {"d", "avx2", "2"}, {"e", "avx2", "4"}, {"a", "generic", ""},
	}}
	assert.Equal(t, table{{"avx2", "4", "1", "**0.25×**", "3.00×", "9.00×"}}, d.WorkloadSummary()[1:])
	assert.Equal(t, map[string][]string{"avx2": {"c"}}, d.Losses())
}

func TestEachPathHasARowWithItsLead(t *testing.T) {
	measured, err := workloadTable([]workload.Workload{workload.Named("Erf")}, workload.GoPeers(), workload.Schedule{Rounds: 1})
	require.NoError(t, err)
	require.Len(t, measured.records(), len(ogive.Available()))
	for _, r := range measured.records() {
		assert.InDelta(t, r.number("math")/r.number("Ogive"), r.number("Lead"), 0.01+0.05*r.number("Lead"))
	}
}

func TestHeatMapIsOpaque(t *testing.T) {
	encoded, err := heatMap(mapTable(regions.All()[:1], workload.GoPeers(), 1).records(), "a processor")
	require.NoError(t, err)
	picture, err := png.Decode(bytes.NewReader(encoded))
	require.NoError(t, err)
	_, _, _, alpha := picture.At(0, 0).RGBA()
	assert.EqualValues(t, 0xffff, alpha)
}

func TestPageIsWhatItsDataGives(t *testing.T) {
	d, err := load(root)
	require.NoError(t, err)
	want, err := d.page()
	require.NoError(t, err)
	got, err := os.ReadFile(filepath.Join(root, "docs", "performance.md"))
	require.NoError(t, err)
	assert.Equal(t, string(want), string(got), "run bench/run -render")
}
