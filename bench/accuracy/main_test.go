package main

import (
	"strings"
	"testing"

	"github.com/ogive-go/ogive/internal/conformance/reference"
)

func TestRegions(t *testing.T) {
	for _, c := range []struct {
		name   string
		args   []float64
		result float64
		want   region
	}{
		{"Erfc32", []float64{-5}, 2, farTail},
		{"Ndtri", []float64{1e-4}, -3.7, bulk},
		{"Lgam", []float64{1e-9}, 20.7, tinyParameter},
		{"Incbi", []float64{2, 3, 1e-9}, 1e-5, farTail},
		{"Gamma.LogProb", []float64{1e5, 2, 1}, -1e5, farTail},
		{"Beta.Quantile", []float64{1e-9, 1e-9, 1e9}, 0, hugeParameter},
		{"NoncentralT.CDF", []float64{1, 5, 0}, 0.8, bulk},
		{"Bdtrik", []float64{1e-9, 100, 0.5}, 20, farTail},
		{"Chdtriv", []float64{0.5, 1e5}, 1e5, hugeParameter},
	} {
		if got := regionOf(lookup(c.name), reference.Row{Args: c.args, Want: c.result}); got != c.want {
			t.Errorf("%s%v is in region %d, want %d", c.name, c.args, got, c.want)
		}
	}
}

func TestAWrongSpecialValueIsAnError(t *testing.T) {
	if _, err := measure(lookup("Erf"), []reference.Row{{Args: []float64{0}, Want: 1}}); err == nil {
		t.Error("Erf(0) passed for 1")
	}
}

func TestPageHasEveryKindOfRow(t *testing.T) {
	if testing.Short() {
		t.Skip("measures every table")
	}
	var page strings.Builder
	if err := writePage(&page); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"| 0.26674226 |", "| `F.Quantile` | 32 |", "| `Nctdtrinc` | 64 |", "| `Ndtr` | −13 to 0 |"} {
		if !strings.Contains(page.String(), want) {
			t.Errorf("the page lacks %q", want)
		}
	}
}
