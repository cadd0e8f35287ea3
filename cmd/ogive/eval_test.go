package main

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/floats"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/ufunc"
	"github.com/ogive-go/ogive/vec"
)

func numbers(t *testing.T, text string, bitSize int) []float64 {
	t.Helper()
	var values []float64
	for field := range strings.FieldsSeq(text) {
		v, err := strconv.ParseFloat(field, bitSize)
		require.NoError(t, err)
		values = append(values, v)
	}
	return values
}

func TestEvalKnownValues(t *testing.T) {
	for commandLine, want := range map[string][]float64{
		"eval ndtri 0.025,0.5,0.975":    {-1.95996398, 0, 1.95996398},
		"eval cdfn 0.5":                 {0.69146246},
		"eval CDFNC 0.5":                {0.30853754},
		"eval cdfn 1.5 1":               {0.69146246},
		"eval cdfn 0.5 1.1 3":           {0.42074029},
		"eval cdfn 0.5 0,1.1 1,3":       {0.69146246, 0.42074029},
		"eval norm.sf -1.5 -1":          {0.69146246},
		"eval erf -1:1:3":               {-0.84270079, 0, 0.84270079},
		"eval erf -- -inf,-.5,1:0:2,+1": {-1, -0.52049988, 0.84270079, 0, 0.84270079},
	} {
		got := numbers(t, output(t, commandLine), 64)
		assert.True(t, floats.EqualApprox(want, got, 1e-8), "%s: %v", commandLine, got)
	}
}

func TestEveryFunctionsResultsReadBackExactly(t *testing.T) {
	for _, f := range binding.All() {
		commandLine := "eval " + strings.ToUpper(f.Name)
		var in [][]float64
		for _, arg := range f.Args {
			v := 0.55*arg.Usual.Lo + 0.45*arg.Usual.Hi
			if arg.Whole {
				v = math.Floor(v)
			}
			commandLine += " " + strconv.FormatFloat(v, 'g', -1, 64)
			in = append(in, []float64{v})
		}
		if f.Vec != nil {
			assert.Equal(t, f.Vec(nil, in...), numbers(t, output(t, commandLine), 64), commandLine)
		} else {
			want := f.Vec32(nil, []float32{float32(in[0][0])})[0]
			assert.Equal(t, []float64{float64(want)}, numbers(t, output(t, commandLine), 32), commandLine)
		}
	}
}

func TestEvalAcrossBlocks(t *testing.T) {
	for _, n := range []int{blockSize, blockSize + 1, 2*blockSize + 5} {
		x := floats.Span(make([]float64, n), 1, float64(n))
		count := strconv.Itoa(n)
		got := numbers(t, output(t, "eval cdfn 1,2:"+count+":"+strconv.Itoa(n-1)+" 5000 1:"+count+":"+count), 64)
		assert.True(t, floats.Equal(vec.Cdfn(nil, x, vec.Const(5000), x), got), "%d values", n)
	}
}

func TestEvalTable(t *testing.T) {
	assert.Equal(t, "p\tmu\tsigma\tNormal.Quantile\n0\t3\t1\t-Inf\n0.5\t3\t1\t3\n1\t3\t1\t+Inf\n",
		output(t, "eval normal.quantile 0:1:3 3 --table"))
}

func TestEvalWarnsOfNaN(t *testing.T) {
	status, stdout, stderr := execute("eval ndtri 0.5,97.5")
	assert.Zero(t, status)
	assert.Equal(t, "0\nNaN\n", stdout)
	assert.Equal(t, "ogive: warning: NaN in 1 of 2 results; Ndtri needs p in [0, 1]\n", stderr)
}

func TestASolverWithNoRootDoesNotBlameTheDomain(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "t.csv", "t\n3\n1\n")
	saveArray(t, "t.npy", ufunc.Of([]float32{3, 1}, 2, 1))
	for _, arguments := range []string{".99 1", ".99 3,1", ".99 @t --in t.csv", ".7,.99 @t.npy"} {
		status, _, stderr := execute("eval stdtridf " + arguments)
		assert.Zero(t, status)
		assert.Contains(t, stderr, "; Stdtridf has no solution for p = 0.99, t = 1: it seeks the degrees of freedom", arguments)
	}
	_, _, stderr := execute("eval stdtridf 1.5 1")
	assert.Contains(t, stderr, "Stdtridf needs p in (0, 1)")
}

func TestRanges(t *testing.T) {
	for text, want := range map[string][]float64{
		"0:1:11":               {0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1},
		"1:-1:5":               {1, 0.5, 0, -0.5, -1},
		"2:3:1":                {2},
		"0.1:0.1:4":            {0.1, 0.1, 0.1, 0.1},
		"0:2:3e0,7":            {0, 1, 2, 7},
		"1, 2":                 {1, 2},
		"-0x1p1023:0x1p1023:5": {-0x1p1023, -0x1p1022, 0, 0x1p1022, 0x1p1023},
	} {
		q, err := parseSequence(text, 64)
		require.NoError(t, err, text)
		got := make([]float64, q.count)
		q.read(got)
		assert.Equal(t, want, got, text)
	}
}
