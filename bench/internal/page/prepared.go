package page

import (
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"strconv"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/bench/internal/stopwatch"
	"github.com/ogive-go/ogive/internal/workload"
	"github.com/ogive-go/ogive/vec"
)

// WritePrepared writes only the tables of the prepared distributions.
func WritePrepared(out io.Writer, s workload.Schedule) error {
	_, err := fmt.Fprintf(out, "%s, on %v\n\n%v\n\n%v\n", workload.Heading(s), ogive.Active(), preparedTable(s), randTable(s))
	return err
}

// tails has the timed methods, which a distribution has whether it is prepared or not.
type tails interface {
	Survival(dst, x []float64) []float64
	Quantile(dst, p []float64) []float64
}

type preparable interface {
	tails
	Prepare() *vec.Prepared
}

var preparables = []struct {
	name, parameters string
	preparable
}{
	{"Gamma", "shape=2.5", vec.Gamma{Shape: vec.Const(2.5), Rate: vec.Const(1)}},
	{"ChiSquared", "k=5", vec.ChiSquared{K: vec.Const(5)}},
	{"Poisson", "mean=30", vec.Poisson{Lambda: vec.Const(30)}},
	{"Beta", "2.5, 7.5", vec.Beta{Alpha: vec.Const(2.5), Beta: vec.Const(7.5)}},
	{"F", "5, 33", vec.F{D1: vec.Const(5), D2: vec.Const(33)}},
	{"StudentsT", "nu=7.5", vec.StudentsT{Nu: vec.Const(7.5)}},
	{"Binomial", "1000, 0.3", vec.Binomial{N: vec.Const(1000), P: vec.Const(0.3)}},
	{"NegativeBinomial", "4.5, 0.1", vec.NegativeBinomial{N: vec.Const(4.5), P: vec.Const(0.1)}},
	{"NegativeBinomialMean", "4.5, 40", vec.NegativeBinomialMean{N: vec.Const(4.5), Mu: vec.Const(40)}},
	{"Hypergeometric", "20000, 300, 1500", vec.Hypergeometric{Population: vec.Const(20000), Successes: vec.Const(300), Draws: vec.Const(1500)}},
	{"NoncentralChiSquared", "4, 10", vec.NoncentralChiSquared{K: vec.Const(4), Lambda: vec.Const(10)}},
	{"NoncentralF", "5, 33, 3", vec.NoncentralF{D1: vec.Const(5), D2: vec.Const(33), Lambda: vec.Const(3)}},
	{"NoncentralT", "12, 1.5", vec.NoncentralT{Nu: vec.Const(12), Delta: vec.Const(1.5)}},
}

func preparedTable(s workload.Schedule) table {
	u, dst := workload.Named("Ndtri").Inputs()[0], make([]float64, workload.Size)
	t := table{{"Method", "Unprepared", "Prepared", "In units of Ndtri", "First call, µs", "Break-even n"}}
	for _, d := range preparables {
		for _, m := range []struct {
			name string
			call func(d tails, dst, x []float64) []float64
			x    []float64
		}{{"Survival", tails.Survival, d.Quantile(nil, u)}, {"Quantile", tails.Quantile, u}} {
			p := d.Prepare()
			m.call(p, dst, m.x)
			ns := stopwatch.Best(s.Rounds, s.Turn,
				stopwatch.Job{Elements: len(dst), Run: func() { m.call(d, dst, m.x) }},
				stopwatch.Job{Elements: len(dst), Run: func() { m.call(p, dst, m.x) }},
				stopwatch.Job{Elements: len(dst), Run: func() { vec.Ndtri(dst, u) }},
				stopwatch.Job{Elements: 1, Run: func() { m.call(d.Prepare(), dst[:1], m.x[:1]) }})
			unprepared, prepared, ndtri, firstCall := ns[0], ns[1], ns[2], ns[3]
			t.add(fmt.Sprintf("%s.%s (%s)", d.name, m.name, d.parameters), figure(unprepared), figure(prepared),
				figure(prepared/ndtri), figure(firstCall/1e3), breakEven(firstCall, unprepared-prepared))
		}
	}
	return t
}

// PreparedSummary gives the spread of each column.
func (d data) PreparedSummary() table {
	t := table{{"Figure", "Least", "Median", "Greatest"}}
	for _, column := range d.Prepared[0][1:] {
		if s := spreadOf(d.Prepared.records(), column); len(s) > 0 {
			t.add(column, figure(s.Least()), figure(s.Median()), figure(s.Greatest()))
		}
	}
	return t
}

// breakEven shows how many elements repay a cost, rounded up to a hundred.
func breakEven(cost, savingEach float64) string {
	if savingEach <= 0 {
		return "never"
	}
	return strconv.Itoa(100 * int(math.Ceil(cost/savingEach/100)))
}

func randTable(s workload.Schedule) table {
	src, dst := rand.NewPCG(1, 2), make([]float64, workload.Size)
	t := table{{"Variates", "Rand", "gonum", "Lead"}}
	for _, c := range []struct {
		name   string
		ours   preparable
		theirs distuv.Rander
	}{
		{"Gamma (shape=2.5)", vec.Gamma{Shape: vec.Const(2.5), Rate: vec.Const(1)}, distuv.Gamma{Alpha: 2.5, Beta: 1, Src: src}},
		{"Beta (2.5, 7.5)", vec.Beta{Alpha: vec.Const(2.5), Beta: vec.Const(7.5)}, distuv.Beta{Alpha: 2.5, Beta: 7.5, Src: src}},
		{"StudentsT (nu=7.5)", vec.StudentsT{Nu: vec.Const(7.5)}, distuv.StudentsT{Sigma: 1, Nu: 7.5, Src: src}},
		{"Poisson (mean=3)", vec.Poisson{Lambda: vec.Const(3)}, distuv.Poisson{Lambda: 3, Src: src}},
		{"Poisson (mean=30)", vec.Poisson{Lambda: vec.Const(30)}, distuv.Poisson{Lambda: 30, Src: src}},
	} {
		p := c.ours.Prepare()
		p.Rand(dst, src)
		ns := stopwatch.Best(s.Rounds, s.Turn,
			stopwatch.Job{Elements: len(dst), Run: func() { p.Rand(dst, src) }},
			stopwatch.Job{Elements: len(dst), Run: func() {
				for i := range dst {
					dst[i] = c.theirs.Rand()
				}
			}})
		t.add(c.name, figure(ns[0]), figure(ns[1]), figure(ns[1]/ns[0]))
	}
	return t
}
