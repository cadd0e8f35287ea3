package formula

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/floats"

	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/vec"
)

func draw(r *rand.Rand, n int, lo, hi float64) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = lo + (hi-lo)*r.Float64()
	}
	return values
}

// usualCall returns a call of f on inputs, and everyday values for them.
func usualCall(r *rand.Rand, f binding.Function) (text string, in [][]float64) {
	var args []string
	for k, arg := range f.Args {
		column := draw(r, 8, arg.Usual.Lo, arg.Usual.Hi)
		if arg.Whole {
			for i := range column {
				column[i] = math.Ceil(column[i])
			}
		}
		args, in = append(args, fmt.Sprint("@", k)), append(in, column)
	}
	return f.Name + "(" + strings.Join(args, ", ") + ")", in
}

func TestEveryFunctionHasTheBitsOfVec(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, f := range binding.All() {
		if f.Vec != nil {
			text, in := usualCall(r, f)
			got, _ := evaluate(t, "1*"+text, in...)
			assert.True(t, floats.Same(f.Vec(nil, in...), got), text)
		}
	}
}

// The ordinary functions check the order of each logarithmic form's arguments.
func TestLogarithmicFormsAgreeWithTheirFunctions(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	var logarithms, inverses int
	for _, f := range binding.All() {
		text, in := usualCall(r, f)
		if f.Logarithm() != nil {
			logarithms++
			got, _ := evaluate(t, "exp(log("+text+"))", in...)
			for i, want := range f.Vec(nil, in...) {
				assert.InDelta(t, want, got[i], 1e-11*want+1e-320, text)
			}
		}
		if inverse, k := f.LogInverse(); inverse != nil {
			inverses++
			want := f.Vec(nil, in...)
			for i, p := range in[k] {
				in[k][i] = math.Log(p)
			}
			assert.True(t, floats.EqualApprox(want, inverse(nil, in...), 1e-10), text)
		}
	}
	assert.Greater(t, logarithms, 12*3)
	assert.Greater(t, inverses, 12*2)
}

// randomFormula returns a formula in @0 and @1, and its values by direct calls.
func randomFormula(r *rand.Rand, depth int, in [][]float64) (string, []float64) {
	if depth == 0 {
		if k := r.IntN(3); k < 2 {
			return fmt.Sprint("@", k), in[k]
		}
		v := 0.5 + r.Float64()
		return fmt.Sprint(v), slices.Repeat([]float64{v}, len(in[0]))
	}
	left, a := randomFormula(r, depth-1, in)
	right, b := randomFormula(r, r.IntN(depth), in)
	elementwise := func(f func(a, b float64) float64) []float64 {
		values := make([]float64, len(a))
		for i := range values {
			values[i] = f(a[i], b[i])
		}
		return values
	}
	choices := []struct {
		format string
		values []float64
	}{
		{"(%s + %s)", elementwise(func(a, b float64) float64 { return a + b })},
		{"(%s - %s)", elementwise(func(a, b float64) float64 { return a - b })},
		{"(%s * %s)", elementwise(func(a, b float64) float64 { return a * b })},
		{"(-%s / %s)", elementwise(func(a, b float64) float64 { return -a / b })},
		{"(abs(%s)^%s)", elementwise(func(a, b float64) float64 { return wide.Pow(math.Abs(a), b) })},
		{"min(%s, sqrt(%s))", elementwise(func(a, b float64) float64 { return min(a, math.Sqrt(b)) })},
		{"max(exp(%s), log(1+%s))", elementwise(func(a, b float64) float64 { return max(math.Exp(a), math.Log(1+b)) })},
		{"t.sf(%s, %s)", vec.StudentsT{Nu: b}.Survival(nil, a)},
		{"norm.ppf(%s, %s)", vec.Normal{Mu: b, Sigma: vec.Const(1)}.Quantile(nil, a)},
		{"log(chdtrc(%s, %s))", vec.ChiSquared{K: a}.LogSurvival(nil, b)},
	}
	choice := choices[r.IntN(len(choices))]
	return fmt.Sprintf(choice.format, left, right), choice.values
}

func TestRandomFormulasHaveTheBitsOfDirectCalls(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	var compared, refined int
	for range 400 {
		in := [][]float64{draw(r, 37, 0.01, 1), draw(r, 37, -1, 4)}
		text, want := randomFormula(r, 1+r.IntN(3), in)
		got, _ := evaluate(t, text, in...)
		for i := range want {
			// Beyond float64's range the formula knows more than the direct calls.
			if size := math.Abs(want[i]); size > 1e-100 && size < 1e100 {
				compared++
				require.InEpsilon(t, want[i], got[i%len(got)], 1e-9, "%s at %v, %v", text, in[0][i], in[1][i])
				if want[i] != got[i%len(got)] {
					refined++
				}
			}
		}
	}
	assert.Greater(t, compared, 5000)
	assert.Less(t, refined, compared/50, "only values near 1 may differ")
}

func TestFarTailsComeFromTheLogTail(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	normal := vec.Normal{Mu: vec.Const(0), Sigma: vec.Const(1)}
	z := draw(r, 500, -20, 100)
	logs := normal.LogSurvival(nil, z)
	got, _ := evaluate(t, "log(norm.sf(@0))", z)
	assert.Equal(t, logs, got)

	floats.AddConst(math.Ln2, logs)
	for _, text := range []string{"log(2*norm.sf(@0))", "log(ndtr(-@0)/0.5)", "log(cdfnc(@0)+ndtr(-@0))", "-log(1/min(2, erfc(@0/sqrt(2))))"} {
		got, findings := evaluate(t, text, z)
		assert.True(t, floats.EqualApprox(logs, got, 1e-14), text)
		assert.Zero(t, findings.Losses.Count, text)
	}

	logs = draw(r, 500, -5000, -710)
	got, _ = evaluate(t, "chdtri(3, exp(@0))", logs)
	assert.Equal(t, vec.ChiSquared{K: vec.Const(3)}.InvLogSurvival(nil, logs), got)
}

func TestArithmeticBeyondTheRange(t *testing.T) {
	for text, want := range map[string]float64{
		"log10(1e-400)": -400, "log10(10^-1234.5)": -1234.5, "log10(1e-200*1e-200)": -400, "log10(1/1e-400)": 400,
		"log10(sqrt(1e-800))": -400, "log10(abs(-1e-400))": -400, "log10((-1e-400)^2)": -800, "log(exp(-1e5))": -1e5,
		"log10(min(1e-400, 1e-500, 1))": -500, "log10(max(1e-400, 1e-500, 0))": -400, "max(1e-400, 0.3)": 0.3,
		"6e-400/2e-401": 30, "log10(3e-400-2e-400)": -400, "1e-400-1e-400": 0, "0/1e-400": 0, "0*1e-400": 0, "1e-400^0": 1,
	} {
		got, findings := evaluate(t, text)
		assert.InDelta(t, want, got[0], 1e-15*math.Abs(want), text)
		assert.Zero(t, findings.Losses.Count, text)
	}
	for _, text := range []string{"log(-1e-400)", "sqrt(-1e-400)", "ndtri(-1e-400)", "chi2.isf(1e-400, -1)"} {
		got, findings := evaluate(t, text)
		assert.True(t, math.IsNaN(got[0]), text)
		assert.EqualValues(t, 1, findings.NaNs.Count, text)
	}
}

func TestLosses(t *testing.T) {
	for text, want := range map[string]struct {
		cause string
		loss  Loss
	}{
		"2*norm.sf(60)": {"2*norm.sf(60)", TooSmall}, "erf(1e-400)": {"1e-400", TooSmall},
		"1/1e-400": {"1/1e-400", TooLarge}, "t.isf(1e-400, 1)": {"t.isf(1e-400, 1)", TooLarge},
		"log(kolmogorov(30))": {"kolmogorov(30)", NoLogarithm}, "chi2.ppf(1e-400, 1)": {"chi2.ppf(1e-400, 1)", NoLogarithm},
		"ndtr32(-20)": {"ndtr32(-20)", TooSmallForFloat32}, "1-norm.cdf(60)": {"1-norm.cdf(60)", TooSmall},
		"1-chi2.sf(1e-400, 1)": {"1e-400", TooSmall}, "0.1*kolmogorov(30)": {"kolmogorov(30)", NoLogarithm},
		"t.ppf(1-1e-400, 1)": {"t.ppf(1-1e-400, 1)", TooLarge}, "1-kolmogorov(0.1)": {"kolmogorov(0.1)", NearOne},
		"log(2*ndtr(1e-20))":        {"2*ndtr(1e-20)", NearOne},
		"binom.cdf(3, 10, 1-1e-20)": {"1-1e-20", NearOne}, "kolmogi(1-1e-20)": {"1-1e-20", NearOne}, "stdtridf(1-1e-20, 30)": {"1-1e-20", NearOne},
		"ndtr(1+1e-12)-ndtr(1)": {"ndtr(1+1e-12)-ndtr(1)", Cancelled}, "2*ndtr(1e-20)-1": {"2*ndtr(1e-20)-1", Cancelled},
		"log(ndtr(9+1e-12)-ndtr(9))": {"ndtr(9+1e-12)-ndtr(9)", Cancelled}, "log(ndtr(-60)-ndtr(-60-1e-12))": {"ndtr(-60)-ndtr(-60-1e-12)", Cancelled},
	} {
		_, findings := evaluate(t, text)
		require.EqualValues(t, 1, findings.Losses.Count, text)
		assert.Equal(t, want.cause, findings.Losses.Cause.Text)
		assert.Equal(t, want.loss, findings.Loss, text)
	}
	for _, trueZero := range []string{"0e-999", "2*chi2.cdf(0, 3)", "binom.sf(5, 5, 0.5)", "exp(-inf)", "1/inf", "0^2", "3-3", "ndtri(0.5)"} {
		got, findings := evaluate(t, trueZero)
		assert.Zero(t, got[0], trueZero)
		assert.Zero(t, findings.Losses.Count, trueZero)
	}
}

func TestALossThatLeavesTheResultAloneIsNotReported(t *testing.T) {
	for _, text := range []string{
		"1-1e-400", "1+exp(-800)", "norm.sf(1.96-40)+norm.cdf(-1.96-40)", "ndtr(1e-400)", "exp(1e-400)", "2^1e-400", "chi2.sf(1e-400, 3)",
		"ndtr(exp(800))", "1-kolmogorov(30)", "kolmogorov(30) < 0.05", "max(0.01, kolmogorov(30))", "if(1, 2, 1e-400)", "kolmogorov(0.1)",
		"ndtr(1-1e-20)", "binom.sf(3, 10, 1-1e-20)", "1+(ndtr(1+1e-12)-ndtr(1))", "ndtr(1.001)-ndtr(1)",
		"ndtr(1)-ndtr(1)", "2*ndtr(0)-1", "log(2*t.sf(0, 3))", "1-chi2.sf(0, 3)", "1-kolmogorov(0)", "1-min(1, 20*ndtr(1))", "binom.cdf(1, 2, 0.5)-0.75", "0.3-0.1-0.2",
	} {
		_, findings := evaluate(t, text)
		assert.Zero(t, findings.Losses.Count, text)
	}
}

func TestAllocationsDoNotGrowWithTheBatch(t *testing.T) {
	x, err := Parse("chi2.isf(2*norm.sf(abs(@z)), 1) - log10(ndtr(@z))", new(names))
	require.NoError(t, err)
	const n = 2000
	in, results := []Vector{{Values: floats.Span(make([]float64, n), -90, 90)}}, make([]float64, n)
	e := NewEvaluator(x, new(Findings))
	assert.Less(t, testing.AllocsPerRun(3, func() { _ = e.Run(results, in, byIndex) }), n/20.0)
}
