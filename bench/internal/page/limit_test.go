package page

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/ogive-go/ogive/internal/workload"
)

func TestMainRowsExist(t *testing.T) {
	for _, name := range mainRows {
		assert.NotPanics(t, func() { workload.Named(name) }, name)
	}
}

func TestShareIsOfThePeakOfTheSamePathAndPrecision(t *testing.T) {
	d := data{
		Workloads: table{
			{"Function", "Path", "Ogive"},
			{"Ndtr", "avx512", "0.50"}, {"Ndtr", "avx2", "2.00"}, {"Ndtr32", "avx512", "0.50"}, {"Ndtr32", "avx2", "2.00"},
		},
		Operations: table{{"Function", floatColumn}, {"Ndtr", "20"}, {"Ndtr32", "20"}},
		Peaks:      table{{"Path", peakColumn}, {"avx512", "100"}, {"avx2", "50"}},
	}
	assert.Equal(t, table{
		{"Ndtr", "20", "0.50", "40%", "2.00", "20%"},
		{"Ndtr32", "20", "0.50", "20%", "2.00", "10%"},
	}, d.Limit()[1:])
}
