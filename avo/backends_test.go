package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/avo/emit"
	"github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// A randomProgram grows a kernel from every operation, with nested branches and
// loops, and with more live values than any machine has registers.
type randomProgram struct {
	*rand.Rand
	tables []*simd.Table
	values []simd.Vec
	masks  []simd.Mask
}

func (p *randomProgram) value() simd.Vec { return p.values[p.IntN(len(p.values))] }

func (p *randomProgram) operand() simd.Operand {
	if p.IntN(4) == 0 {
		return max(0, p.NormFloat64()) - max(0, p.NormFloat64()) // zero now and then
	}
	return p.value()
}

// number is a value that is not NaN, whose bits are therefore the same everywhere.
func (p *randomProgram) number() simd.Vec {
	x := p.value()
	return x.Equal(x).Select(x, 0.75)
}

func (p *randomProgram) mask() simd.Mask {
	x, y := p.value(), p.operand()
	m := []simd.Mask{x.Less(y), x.LessEq(y), x.Greater(y), x.GreaterEq(y), x.Floor().Equal(0)}[p.IntN(5)]
	if len(p.masks) > 0 {
		old := p.masks[p.IntN(len(p.masks))]
		m = []simd.Mask{m, m.And(old), m.Or(old), m.AndNot(old), m.Not()}[p.IntN(5)]
	}
	p.masks = append(p.masks, m)
	return m
}

var sumAndLarger = formula.Subroutine("SumAndLarger", func(x, y simd.Vec) (sum, larger simd.Vec) {
	sum, larger = x.Add(y), x
	y.Greater(x).If(simd.Vars{&larger}, func() { larger = y })
	return sum, larger
})

func (p *randomProgram) operation() simd.Vec {
	x, y, z := p.value(), p.operand(), p.operand()
	a, b := p.number(), p.number()
	table := p.tables[p.IntN(len(p.tables))]
	row := table.Row(a.And(simd.Bits(15 + 16*p.IntN(2))))
	choices := []simd.Vec{
		x.Add(y), x.Sub(y), x.SubFrom(y), x.Mul(y), x.Div(y), x.Abs().Sqrt(), x.Floor().Neg().Add(y),
		x.MulAdd(y, z), x.MulSub(y, z), x.NegMulAdd(y, z), x.AtMost(y), x.AtLeast(y), p.mask().Select(y, z),
		a.Xor(b.Sign()), a.Or(b.ShiftRight(12)), a.IntAdd(b.ShiftRight(14)), a.IntSub(b.ShiftLeft(3).ShiftRight(14)),
		row.Column(p.IntN(row.Columns())).MulAdd(x, row.Column(p.IntN(row.Columns()))),
	}
	if x.Lane() == simd.Float64 {
		sum, larger := sumAndLarger(x, x.Const(y))
		choices = append(choices, sum, larger)
	}
	// Keep values in range and numbers, so that a fault is not lost in a NaN.
	result := choices[p.IntN(len(choices))]
	return result.Abs().Less(100).Select(result, x)
}

func (p *randomProgram) grow(steps, depth int) {
	for range steps {
		if depth == 2 || p.IntN(12) > 0 {
			p.values = append(p.values, p.operation())
			continue
		}
		state := make([]simd.Vec, 1+p.IntN(6))
		var vars simd.Vars
		for i := range state {
			state[i] = p.value()
			vars = append(vars, &state[i])
		}
		outer := *p
		body := func() simd.Mask {
			p.values, p.masks = slices.Concat(p.values, state), slices.Clone(p.masks)
			p.grow(8, depth+1)
			for i := range state {
				state[i] = p.values[len(p.values)-1-p.IntN(8+len(state))]
			}
			return p.mask()
		}
		if p.IntN(2) == 0 {
			simd.Repeat(1+p.IntN(5), vars, body)
		} else {
			outer.masks = append(outer.masks, p.mask())
			if m := outer.masks[len(outer.masks)-1]; p.IntN(3) > 0 {
				m.If(vars, func() { body() })
			} else {
				m.And(outer.values[0].Greater(2)).Rarely(vars, func() { body() })
			}
		}
		p.values, p.masks = slices.Concat(outer.values, state[p.IntN(len(state)):]), outer.masks
	}
}

const randomKernels = 12

func randomFamily() emit.Family {
	family := emit.Family{Name: "random"}
	for i := range randomKernels {
		lane := []simd.Lane{simd.Float64, simd.Float64, simd.Float32}[i%3]
		family.Functions = append(family.Functions, simd.Kernel{
			Name: fmt.Sprint("Random", i), Doc: "is a test.", Lane: lane,
			Inputs: []string{"x", "y", "z"}, Outputs: []string{"first", "second"},
			Tuning: simd.Tuning{Interleave: simd.Interleave{AVX512: i % 5, AVX2: i % 5, NEON: 1 + i%4}},
			Body: func(in []simd.Vec) []simd.Vec {
				p := &randomProgram{Rand: rand.New(rand.NewPCG(1, uint64(i))), values: in}
				for _, columns := range []int{2, 4, 8} {
					rows := simd.Float32Rows
					if lane == simd.Float64 && columns == 4 && i%2 == 0 {
						rows = simd.SmallRows
					}
					table := &simd.Table{Name: fmt.Sprintf("table%dof%d", columns, i), Rows: make([][]float64, rows)}
					for j := range rows * columns {
						table.Rows[j%rows] = append(table.Rows[j%rows], float64(float32(p.NormFloat64())))
					}
					p.tables = append(p.tables, table)
				}
				p.grow(50, 0)
				total := in[0]
				for _, v := range p.values {
					total = total.Add(v)
				}
				return []simd.Vec{total, p.values[len(p.values)-1]}
			},
		})
	}
	return family
}

// collatz counts the steps from x to 1, up to 100, in a loop with a branch.
var collatz = simd.Kernel{
	Name: "Collatz", Doc: "is a test.", Lane: simd.Float64, Inputs: []string{"x"}, Outputs: []string{"dst"},
	Tuning: simd.Tuning{Interleave: simd.Interleave{AVX512: 2, AVX2: 2, NEON: 2}},
	Body: func(in []simd.Vec) []simd.Vec {
		x, steps := in[0], in[0].Const(0)
		simd.Repeat(100, simd.Vars{&x, &steps}, func() simd.Mask {
			tripled := x.MulAdd(3, 1)
			x, steps = x.Mul(0.5), steps.Add(1)
			x.Floor().Less(x).If(simd.Vars{&x}, func() { x = tripled })
			return x.Greater(1)
		})
		return []simd.Vec{steps}
	},
}

var (
	parities = formula.Regimes{"Even", "Odd"}
	parity   = formula.Stage("Parity", formula.ShortChain, func(x simd.Vec) simd.Vec {
		return x.Mul(0.5).Floor().Mul(2).Less(x).Select(parities.Named("Odd"), parities.Named("Even"))
	})
	collatzStep = formula.OnCounts("CollatzStep", func(x, factor simd.Vec) simd.Vec {
		regime := parities.Choose(parity(x))
		regime.When("Even to Odd", formula.Assigned(&x), func() {
			regime.When("Even", formula.Assigned(&x), func() { x = x.Mul(0.5) })
			regime.When("Odd", formula.Assigned(&x), func() { x = x.MulAdd(factor, 1) })
		})
		return x
	})
)

// collatzFlow has every construct of a flow. It is the steps from x to 1, or NaN beyond 100;
// plus x·(0 + 1 + 2); and negated where x is 7.
var collatzFlow = formula.Function("CollatzFlow(x factor) dst", "is a test.", formula.BlocksFrom(3), func(x, factor simd.Vec) simd.Vec {
	steps, now := x.Const(0), x
	simd.While(formula.Flag(x.Greater(1)), 100, formula.Assigned(&steps, &now), func() simd.Vec {
		now = collatzStep(now, factor)
		steps = steps.Add(1)
		return formula.Flag(now.Greater(1))
	})
	total := simd.Sum(x, 3, func(number simd.Vec) simd.Vec { return number.Mul(x) }).Add(steps)
	return simd.Seldom(formula.Flag(x.Equal(7)), total, total.Neg)
})

var (
	ranks = formula.Classes("Rank", simd.MaxRegimes)
	rank  = formula.Stage("Rank", formula.ShortChain, func(x simd.Vec) simd.Vec { return ranks.Ranked("Rank", x) })
)

// timesRank is x·⌊x⌋ for an x from 0 to 16, by way of as many regimes as there can be.
var timesRank = formula.Function("TimesRank(x) dst", "is a test.", formula.BlocksFrom(1), func(x simd.Vec) simd.Vec {
	regime := ranks.Choose(rank(x))
	for i, name := range ranks {
		regime.When(name, formula.Assigned(&x), func() { x = x.Mul(i) })
	}
	return x
})

// wide has more slices than NEON has registers for their addresses, and more constants than its
// paired loads reach. It is 1·x₁ + 2·x₂ + … + 21·x₂₁, plus 1 + 2 + … + 300.
var wide = simd.Kernel{
	Name: "Wide", Doc: "is a test.", Lane: simd.Float64, Inputs: simd.Numbered("x", 21), Outputs: []string{"dst"},
	Tuning: formula.Usual,
	Body: func(in []simd.Vec) []simd.Vec {
		total := in[0]
		for i, x := range in[1:] {
			total = x.MulAdd(i+2, total)
		}
		for i := range 300 {
			total = total.Add(i + 1)
		}
		return []simd.Vec{total}
	},
}

// TestBackEndsAgree generates a module of test kernels, and runs
// testdata/compare.go in it.
func TestBackEndsAgree(t *testing.T) {
	files, err := emit.Package([]emit.Family{randomFamily(), {Name: "collatz", Functions: []simd.Kernel{collatz, collatzFlow, timesRank, wide}}})
	require.NoError(t, err)
	dir := t.TempDir()
	require.NoError(t, files.Write(filepath.Join(dir, "asm")))

	root, err := filepath.Abs("..")
	require.NoError(t, err)
	read := func(name string) []byte {
		text, err := os.ReadFile(name)
		require.NoError(t, err)
		return text
	}
	calls := "package main\nimport \"check/asm\"\nfunc compareAll() {\n"
	for i := range randomKernels {
		calls += fmt.Sprintf("compare(%d, asm.Random%[1]d)\n", i)
	}
	const library = "github.com/ogive-go/ogive"
	require.NoError(t, emit.Files{
		"go.mod":   fmt.Appendf(nil, "module check\ngo 1.24.0\nrequire %s v0.0.0\nreplace %[1]s => %q\n", library, root),
		"go.sum":   read("../go.sum"),
		"main.go":  read("testdata/compare.go"),
		"calls.go": []byte(calls + "}\n"),
	}.Write(dir))

	run := func(t *testing.T, arch string, flags ...string) {
		command := exec.Command("go", slices.Concat([]string{"run", "-mod=mod"}, flags, []string{"."})...)
		command.Dir, command.Env = dir, append(os.Environ(), "GOARCH="+arch)
		output, err := command.CombinedOutput()
		require.NoError(t, err, "%s", output)
		t.Logf("%s", output)
	}
	t.Run("native", func(t *testing.T) { run(t, runtime.GOARCH) })
	t.Run("arm64", func(t *testing.T) {
		if _, err := exec.LookPath("qemu-aarch64"); err != nil {
			t.Skip("qemu-aarch64 is not installed")
		}
		run(t, "arm64", "-exec", "qemu-aarch64")
	})
}
