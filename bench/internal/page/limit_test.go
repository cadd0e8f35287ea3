package page

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/bench/internal/operations"
	"github.com/ogive-go/ogive/bench/internal/processor"
	"github.com/ogive-go/ogive/internal/workload"
)

func TestShareIsOfThePeakOfTheSamePathAndPrecision(t *testing.T) {
	times := workload.Result{Ogive: map[ogive.Path]float64{ogive.AVX512: 0.5, ogive.AVX2: 2}}
	got := limitTable(
		[]comparison{{"Ndtr", times}, {"Erfcx", times}, {"Ndtr32", times}},
		map[string]operations.PerElement{"Ndtr": {Float: 20, Other: 7}, "Ndtr32": {Float: 20, Other: 9}},
		[]processor.Peak{{Path: ogive.AVX512, OperationsPerNs: 100}, {Path: ogive.AVX2, OperationsPerNs: 50}})
	assert.Equal(t, table{
		{"Ndtr", "20", "7", "0.50", "40%", "2.00", "20%"},
		{"Ndtr32", "20", "9", "0.50", "20%", "2.00", "10%"},
	}, got[1:])
}
