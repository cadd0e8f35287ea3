package table_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/conformance"
	"github.com/ogive-go/ogive/vec/internal/table"
)

// A counted is a distribution that counts the elements that it is asked for.
type counted struct {
	name        string
	parameters  []float64
	evaluations int
}

func of(name string, parameters ...float64) *counted {
	return &counted{name: name, parameters: parameters}
}

func (d *counted) String() string { return fmt.Sprint(d.name, d.parameters) }

func (d *counted) function(method string) table.Function {
	f, _ := binding.Lookup(d.name + "." + method)
	return func(dst, x []float64) {
		d.evaluations += len(x)
		f.Vec(dst, slices.Insert(conformance.Consts(d.parameters...), 0, x)...)
	}
}

func (d *counted) table(method string) *table.Table {
	quantile := d.function("Quantile")
	f, _ := binding.Lookup(d.name + ".CDF")
	continuous := table.Continuous{Quantile: quantile, EndsAtOne: f.Of.Support.Hi == 1, Tolerance: 24}
	switch isDiscrete := f.Of.Discrete; {
	case isDiscrete && method == "Quantile":
		return table.OfSteps(d.function("CDF"), quantile, 1)
	case isDiscrete:
		return table.OfCounts(d.function(method), quantile)
	case method == "Quantile":
		return continuous.OfQuantile(quantile)
	}
	return continuous.OfTail(d.function(method))
}

var methods = []string{"CDF", "LogSurvival", "Quantile"}

func hostileDistributions() []*counted {
	all := []*counted{of("Poisson", 7.9e6), of("StudentsT", 0.1), of("Beta", 0.002, 0.3)}
	if testing.Short() {
		return all
	}
	sizes := []float64{1e-300, 1e-4, 0.01, 0.3, 40, 1e4, 1e7, 1e15, 1e300}
	for _, a := range sizes {
		all = append(all, of("Gamma", a, 1), of("Gamma", 3, a), of("StudentsT", a), of("Poisson", a),
			of("Binomial", math.Ceil(a), 0.5), of("NegativeBinomial", a, 0.001))
		for _, b := range sizes[1:7] {
			all = append(all, of("Beta", a, b), of("F", a, b))
		}
	}
	return all
}

func TestTablesAreSmallAndCheap(t *testing.T) {
	var mostEvaluations, mostBytes int
	for _, d := range hostileDistributions() {
		for _, method := range methods {
			d.evaluations = 0
			bytes := d.table(method).Bytes()
			assert.LessOrEqual(t, bytes, 512_000, "%s of %v", method, d)
			assert.LessOrEqual(t, d.evaluations, 100_000, "%s of %v", method, d)
			mostEvaluations, mostBytes = max(mostEvaluations, d.evaluations), max(mostBytes, bytes)
		}
	}
	t.Logf("at most %d evaluations and %d bytes", mostEvaluations, mostBytes)
}

// Noise keeps the search for a width going for as long as it can, in every span.
func TestNoisyMethodsAreCheap(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	wide := table.Continuous{Quantile: func(dst, _ []float64) { copy(dst, []float64{1e-200, 1, 1e200}) }, Tolerance: 24}
	for _, noise := range []float64{0x1p-50, 0x1p-44, 0x1p-38, 0x1p-36, 0x1p-34, 0x1p-28, 1} {
		for _, build := range []func(table.Function) *table.Table{wide.OfTail, wide.OfQuantile} {
			evaluations := 0
			built := build(func(dst, _ []float64) {
				evaluations += len(dst)
				for i := range dst {
					dst[i] = 1 + noise*rng.Float64()
				}
			})
			assert.LessOrEqual(t, evaluations, 100_000, "noise %x", noise)
			assert.LessOrEqual(t, built.Bytes(), 512_000, "noise %x", noise)
		}
	}
}

// A table that served nothing would pass every test of accuracy.
func TestTablesServeTheBulk(t *testing.T) {
	rng, p := rand.New(rand.NewPCG(1, 2)), make([]float64, 2000)
	for i := range p {
		p[i] = rng.Float64()
	}
	for _, d := range []*counted{
		of("Gamma", 0.5, 1), of("Gamma", 1e6, 1), of("StudentsT", 1), of("StudentsT", 7.5), of("Beta", 2.5, 0.7), of("F", 5, 33),
		of("Poisson", 0.1), of("Poisson", 1e4), of("Binomial", 20, 0.5), of("NegativeBinomial", 4.5, 0.1),
	} {
		for _, method := range methods {
			x, missed := slices.Clone(p), make([]float64, len(p))
			if method != "Quantile" {
				d.function("Quantile")(x, x)
			}
			built := d.table(method)
			require.False(t, built.IsEmpty(), "%s of %v", method, d)
			built.LookUp(x, missed, x)
			misses := slices.DeleteFunc(missed, func(flag float64) bool { return flag == 0 })
			assert.LessOrEqual(t, len(misses), len(p)/100, "%s of %v", method, d)
		}
	}
}

// Otherwise a result would depend on whether its block was looked up.
func TestTablesServeNothingOutsideTheirRange(t *testing.T) {
	x := []float64{math.NaN(), math.Inf(1), math.Inf(-1), 0, math.Copysign(0, -1)}
	for distance := 0x1p-1000; distance < 0x1p1000; distance *= 2 {
		for _, v := range []float64{distance, -distance, 1 - distance, 1.5 * distance, 1 - 1.5*distance} {
			x = append(x, v, math.Nextafter(v, math.Inf(1)), math.Nextafter(v, math.Inf(-1)))
		}
	}
	dst, missed := make([]float64, len(x)), make([]float64, len(x))
	for _, d := range []*counted{of("Gamma", 0.002, 1), of("StudentsT", 3), of("Beta", 0.3, 0.01), of("Poisson", 0.5)} {
		for _, method := range methods {
			built := d.table(method)
			require.False(t, built.IsEmpty(), "%s of %v", method, d)
			require.True(t, built.LookUp(dst, missed, x))
			for i := range x {
				if missed[i] == 0 && !built.MayServe(x[i]) {
					require.Failf(t, "served outside the range", "%s of %v at %v", method, d, x[i])
				}
			}
		}
	}
}
