package main

import (
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/avo/emit"
	"github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// shrink runs a comparison; a sign change and a root if x is negative; and an FMA and a comparison each round.
var shrink = simd.Kernel{
	Name: "Shrink", Doc: "is a test.", Lane: simd.Float32, Inputs: []string{"x"}, Outputs: []string{"dst"},
	Tuning: simd.Tuning{Interleave: simd.Interleave{AVX512: 1, AVX2: 1, NEON: 1}},
	Body: func(in []simd.Vec) []simd.Vec {
		x := in[0]
		x.Less(0).If(formula.Assigned(&x), func() { x = x.Neg().Sqrt() })
		simd.Repeat(100, formula.Assigned(&x), func() simd.Mask {
			x = x.MulAdd(0.5, -1)
			return x.Greater(0)
		})
		return []simd.Vec{x}
	},
}

const printCounts = `package main

import "check/asm"

func show() {
	println(asm.Operations.Float, asm.Operations.Other)
	asm.Operations.Float, asm.Operations.Other = 0, 0
}

func main() {
	asm.Shrink(make([]float32, 1), []float32{14})
	show()
	asm.Shrink(make([]float32, 1), []float32{-4})
	show()
	asm.CollatzFlow(make([]float64, 1), []float64{6}, []float64{3})
	show()
}
`

func TestCountingFormsCountWhatRuns(t *testing.T) {
	families := []emit.Family{{Name: "known", Functions: []simd.Kernel{shrink, collatzFlow}}}
	usual, err := emit.Package(families)
	require.NoError(t, err)
	files, err := emit.Counting(families)
	require.NoError(t, err)
	require.Contains(t, usual, "known_one.go", "the counting forms must replace the usual ones")
	for _, name := range []string{"known_plain.go", "support_one.go"} {
		files[name] = usual[name]
	}

	dir := t.TempDir()
	require.NoError(t, emit.Files{"go.mod": []byte("module check\ngo 1.24.0\n"), "main.go": []byte(printCounts)}.Write(dir))
	require.NoError(t, files.Write(filepath.Join(dir, "asm")))
	command := exec.Command("go", "run", "-tags", "purego", ".")
	command.Dir = dir
	output, err := command.CombinedOutput()
	require.NoError(t, err, "%s", output)

	// 14 takes three rounds, and −4 takes the branch and one round. From 6, Collatz takes six even
	// steps with 4 floating-point operations and two odd ones with 5, and each has 5 others. Outside
	// its loop are three terms, an addition, and two flags of a comparison and a selection.
	assert.Equal(t, "6 4\n3 3\n38 44\n", string(output))
}
