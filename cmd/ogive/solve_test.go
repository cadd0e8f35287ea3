package main

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/binding"
)

// The flags mean what the arguments of the distribution's CDF method mean.
func TestSolveForEveryQuantityOfEveryDistribution(t *testing.T) {
	cases := map[string][]float64{
		"Normal": {1.5, 0.5, 2}, "Gamma": {1.5, 3, 2}, "ChiSquared": {4, 3}, "Poisson": {3, 4.5},
		"Beta": {0.25, 2, 3}, "F": {3, 4, 9}, "StudentsT": {2, 7}, "Binomial": {3, 20, 0.25},
		"NegativeBinomial": {6, 4, 0.25}, "NoncentralChiSquared": {6, 3, 2}, "NoncentralF": {3, 4, 9, 2},
		"NoncentralT": {3, 7, 1},
	}
	require.Len(t, cases, len(problems()))
	for name, values := range cases {
		method, ok := binding.Lookup(name + ".CDF")
		require.True(t, ok, name)
		var flags []string
		for i, arg := range method.Args {
			flags = append(flags, fmt.Sprintf("--%s %v", arg.Name, values[i]))
		}
		cdf := method.Scalar(values...)
		flags, values = append(flags, fmt.Sprint("--cdf=", cdf)), append(values, cdf)
		for i, want := range values {
			commandLine := "solve " + name + " " + strings.Join(slices.Delete(slices.Clone(flags), i, i+1), " ")
			assert.InEpsilon(t, want, numbers(t, output(t, commandLine), 64)[0], 1e-10, commandLine)
		}
	}
}

func TestSolveKnownValues(t *testing.T) {
	for commandLine, want := range map[string]float64{
		"solve binomial --cdf 0.025 --k 3 --n 50":           0.1654819,
		"solve norm --sf 1e-200 --mean 0 --sd 1":            30.20559,
		"solve normal --x 10 --mu 0 --sigma 1 --complement": 7.619853e-24,
		"solve t --t -1 --df 1":                             0.25,
		"solve binom --k 0 --n 2 --ompr 1e-30":              1e-60,
	} {
		assert.InEpsilon(t, want, numbers(t, output(t, commandLine), 64)[0], 1e-6, commandLine)
	}
}

func TestSolveWithNoAnswer(t *testing.T) {
	status, stdout, stderr := execute("solve t --cdf 0.999 --x 1")
	assert.Equal(t, 1, status)
	assert.Empty(t, stdout)
	assert.Equal(t, "ogive: students-t: nu has no solution: it would lie above 1e+100\n", stderr)
}
