//go:build linux

package test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/ogive-go/ogive/internal/catalog"
)

// count is COUNT in functions.c.
const count = 40

func cName(f catalog.Function) string {
	return "ogive_" + strings.ToLower(strings.ReplaceAll(f.Name, ".", "_"))
}

// draw returns everyday values of arg, and a few that raise flags or need subnormal numbers.
func draw(random *rand.Rand, arg catalog.Arg) []float64 {
	values := make([]float64, count)
	for i := range values {
		values[i] = arg.Usual.Lo + random.Float64()*(arg.Usual.Hi-arg.Usual.Lo)
		if arg.Whole {
			values[i] = math.Floor(values[i])
		}
	}
	for _, v := range []float64{math.NaN(), math.Inf(1), 0, -38, 1e-310, 1e-40} {
		values[1+random.IntN(count-1)] = v
	}
	return values
}

func fromVec(f catalog.Function, in [][]float64) []float64 {
	if f.Vec != nil {
		return f.Vec(nil, in...)
	}
	results := make([]float64, count)
	for i, x := range in[0] {
		results[i] = float64(f.Vec32(nil, []float32{float32(x)})[0])
	}
	return results
}

func TestFunctionsGiveVecsBitsInAnyEnvironment(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var cases strings.Builder
	for _, f := range catalog.All() {
		cases.WriteString(cName(f))
		var in [][]float64
		for i, arg := range f.Args {
			in = append(in, draw(random, arg))
			writeNumbers(&cases, in[i]...)
		}
		writeNumbers(&cases, fromVec(f, in)...)
	}
	bothWays(t, "functions.c", func(t *testing.T, program string) {
		assert.Equal(t, fmt.Sprintln(len(catalog.All()), "functions"), run(t, cases.String(), program))
	})
}

func TestBadAndOverlappingArguments(t *testing.T) {
	bothWays(t, "arguments.c", func(t *testing.T, program string) { assert.Empty(t, run(t, "", program)) })
}
