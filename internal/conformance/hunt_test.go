package conformance_test

import (
	"cmp"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/random"
)

var (
	suspectsPath = flag.String("hunt", "", "hunt for each function's worst inputs, and write the suspects to this `file`")
	huntEffort   = flag.Int("effort", 200000, "how many inputs the hunt tries on the cheapest functions")
	huntSeed     = flag.Uint64("seed", 1, "the hunt's seed")
)

// TestHunt climbs on the gap between vec and scalar, which share no code. It cannot tell
// which of them is wrong: testdata/hunt.py does, and gives the two commands.
func TestHunt(t *testing.T) {
	if *suspectsPath == "" {
		t.Skip("needs -hunt")
	}
	file, err := os.Create(*suspectsPath)
	require.NoError(t, err)
	for _, f := range distinctFunctions() {
		if f.Vec32 != nil {
			continue // TestEveryFloat32 leaves nothing to find
		}
		t.Run(f.Name, func(t *testing.T) {
			h := hunter{f, profileOf(t, f), rand.New(rand.NewPCG(*huntSeed, 13))}
			suspects := h.hunt(tableOf(t, f))
			t.Logf("widest gap: %.3g ULP at %v", suspects[0].gap, suspects[0].args)
			for _, s := range suspects {
				_, err := fmt.Fprintln(file, f.Name, s.vec, s.scalar, strings.Trim(fmt.Sprint(s.args), "[]"))
				require.NoError(t, err)
			}
		})
	}
	require.NoError(t, file.Close())
}

// A suspect is an input, both packages' results, and the gap between them in the units of the bound.
type suspect struct {
	args             []float64
	vec, scalar, gap float64
}

type hunter struct {
	f binding.Function
	profile
	r *rand.Rand
}

// hunt returns the summits of its climbs, the highest first, and then
// some inputs taken at random, which would show a fault that both packages share.
func (h hunter) hunt(known table) []suspect {
	tries := max(100, *huntEffort/int(h.f.Cost))
	climbers, judged := max(4, int(math.Sqrt(float64(tries)))/8), 8
	if h.f.Cost == catalog.Formula {
		climbers, judged = 1000, 1000 // their gaps are an ULP or two, too coarse to rank, and their true values are cheap
	}

	// The reference rows lie on both sides of every seam.
	rows := slices.Concat(known.measured, known.special)
	nearSeams := h.try(tries/4, func() []float64 { return h.nudge(rows[h.r.IntN(len(rows))].Args) })
	anywhere := h.try(tries/4, h.anyInput)

	summits := widest(slices.Concat(nearSeams, anywhere), climbers)
	steps := max(1, tries/2/climbers/4)
	for i := range summits {
		for range steps {
			nearby := h.try(4, func() []float64 { return h.nudge(summits[i].args) })
			summits[i] = widest(append(nearby, summits[i]), 1)[0]
		}
	}
	return slices.Concat(widest(summits, judged), anywhere[:min(judged, len(anywhere))])
}

func widest(suspects []suspect, n int) []suspect {
	slices.SortStableFunc(suspects, func(a, b suspect) int { return cmp.Compare(b.gap, a.gap) })
	return suspects[:min(n, len(suspects))]
}

// try evaluates n inputs. It leaves out those on which both packages give the same special value.
func (h hunter) try(n int, next func() []float64) []suspect {
	columns := make([][]float64, len(h.f.Args))
	for range n {
		for j, arg := range next() {
			columns[j] = append(columns[j], arg)
		}
	}
	var suspects []suspect
	for i, got := range h.f.Vec(nil, columns...) {
		args := rowOf(columns, i)
		want := h.f.Scalar(args...)
		isSpecial := math.IsNaN(got) || math.IsInf(got, 0) || got == 0 || got == 1
		if !isSpecial || !sameBits(got, want) {
			suspects = append(suspects, suspect{args, got, want, h.disagreement(h.f, got, want, args)})
		}
	}
	return suspects
}

// anyInput draws usual values, or the profile's, which include every bit pattern.
func (h hunter) anyInput() []float64 {
	isUsual := h.r.IntN(3) == 0
	if h.solver != nil && !isUsual {
		args, _ := h.solver.problem(h.r)
		return args
	}
	args := make([]float64, len(h.f.Args))
	for j, arg := range h.f.Args {
		if isUsual {
			args[j] = random.Uniform(arg.Usual.Lo, arg.Usual.Hi)(h.r)
		} else {
			args[j] = h.args[j](h.r)
		}
	}
	if h.place != nil && !isUsual {
		args[h.variable] = h.place(h.r, args)
	}
	return h.tidy(args)
}

// nudge moves one argument, and perhaps others, by anything from an ULP to many binades.
func (h hunter) nudge(from []float64) []float64 {
	args, chosen := slices.Clone(from), h.r.IntN(len(from))
	for j, arg := range args {
		if j != chosen && h.r.IntN(3) != 0 {
			continue
		}
		scale := h.r.IntN(56)
		if h.r.IntN(2) == 0 {
			scale = 44 + h.r.IntN(12)
		}
		reach := int64(1) << scale
		if moved := math.Float64frombits(math.Float64bits(arg) + uint64(h.r.Int64N(2*reach+1)-reach)); finiteLine.contains(moved) {
			args[j] = moved
		}
	}
	return h.tidy(args)
}

// tidy rounds the arguments that must be whole.
func (h hunter) tidy(args []float64) []float64 {
	for j, arg := range h.f.Args {
		if arg.Whole {
			args[j] = math.Round(args[j])
		}
	}
	return args
}
