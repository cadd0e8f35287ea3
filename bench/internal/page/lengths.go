package page

import (
	"time"

	"github.com/ogive-go/ogive/bench/internal/stopwatch"
	"github.com/ogive-go/ogive/internal/workload"
	"github.com/ogive-go/ogive/scalar"
	"github.com/ogive-go/ogive/vec"
)

const scalarColumn, oneValueColumn = "Loop over scalar", "n = 1"

func lengthTable(rounds int) table {
	const longest = 10_000_000
	binomialQuantile := func(dst, u, n, p []float64) []float64 { return vec.Binomial{N: n, P: p}.Quantile(dst, u) }
	scalarBinomialQuantile := func(u, n, p float64) float64 { return scalar.Binomial{N: n, P: p}.Quantile(u) }

	t := table{{"Function", scalarColumn, oneValueColumn, "8", "100", "16,384", "10 million"}}
	for _, c := range []struct {
		workload    string
		scalar, vec call
	}{
		{"Ndtr", loop1(scalar.Ndtr), slices1(vec.Ndtr)},
		{"Ndtri", loop1(scalar.Ndtri), slices1(vec.Ndtri)},
		{"Poisson.Prob (mixed)", loop2(scalarPoissonProb), slices2(poissonProb)},
		{"Igam (mixed)", loop2(scalar.Igam), slices2(vec.Igam)},
		{"Igaminv (mixed)", loop2(scalar.Igaminv), slices2(vec.Igaminv)},
		{"Incbet (mixed)", loop3(scalar.Incbet), slices3(vec.Incbet)},
		{"Incbi (mixed)", loop3(scalar.Incbi), slices3(vec.Incbi)},
		{"Binomial.Quantile (mixed)", loop3(scalarBinomialQuantile), slices3(binomialQuantile)},
		{"NoncentralChiSquared.CDF (mixed)", loop3(scalar.Chndtr), slices3(vec.Chndtr)},
		{"Gdtrib (mixed)", loop3(scalar.Gdtrib), slices3(vec.Gdtrib)},
	} {
		data := newArrays(c.workload, longest)
		jobs := []stopwatch.Job{data.job(c.scalar, workload.Size)}
		for _, n := range []int{1, 8, 100, workload.Size, longest} {
			jobs = append(jobs, data.job(c.vec, n))
		}
		row := []string{c.workload}
		for _, ns := range stopwatch.Best(rounds, 5*time.Millisecond, jobs...) {
			row = append(row, figure(ns))
		}
		t.add(row...)
	}
	return t
}

// ScalarWins names the rows in which scalar is faster than vec for one value.
func (d data) ScalarWins() (names []string) {
	for _, r := range d.Lengths.records() {
		if r.number(scalarColumn) < r.number(oneValueColumn) {
			names = append(names, r["Function"])
		}
	}
	return names
}

func poissonProb(dst, k, mean []float64) []float64 { return vec.Poisson{Lambda: mean}.Prob(dst, k) }

func scalarPoissonProb(k, mean float64) float64 { return scalar.Poisson{Lambda: mean}.Prob(k) }
