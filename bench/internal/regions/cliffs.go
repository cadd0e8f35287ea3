package regions

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/ogive-go/ogive/bench/internal/stopwatch"
	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
)

// A Cliff is a place where a function takes several times as long as in the centre of its usual region.
type Cliff struct {
	Function, Region, Place string
	Ns, UsualNs             float64
}

// Height returns the cliff's time over the usual one.
func (c Cliff) Height() float64 { return c.Ns / c.UsualNs }

// Cliffs times each method, solver and exact test whose name matches, on the active path, in every place
// of every region. It returns the cliffs of the least height or more, the highest first.
func Cliffs(only *regexp.Regexp, least float64, rounds int) (cliffs []Cliff) {
	const size = 2048
	var functions []binding.Function
	var usual []stopwatch.Job
	var usualNs []float64
	for _, r := range All() {
		if r.spans == nil { // a new distribution
			functions, usual = functionsOf(r.Of, only), nil
			s, _ := r.draw(centre, size)
			for _, f := range functions {
				usual = append(usual, jobOf(f, s.inputs(f)))
			}
			usualNs = stopwatch.Best(rounds, Turn, usual...)
		}
		if len(functions) == 0 {
			continue
		}
		for _, p := range []place{centre, lowerTail, upperTail, lowerDeep, upperDeep} {
			s, ok := r.draw(p, size)
			if !ok {
				continue
			}
			for i, f := range functions {
				in := s.inputs(f)
				if in == nil {
					continue
				}
				// Noise only adds time, so one glance clears most places.
				job := jobOf(f, in)
				if stopwatch.Best(1, Turn/4, job)[0] < least*usualNs[i] {
					continue
				}
				ns := stopwatch.Best(rounds, Turn, job, usual[i])
				if c := (Cliff{f.Name, r.Name(), p.name, ns[0], ns[1]}); c.Height() >= least {
					cliffs = append(cliffs, c)
				}
			}
		}
	}
	slices.SortStableFunc(cliffs, func(a, b Cliff) int { return cmp.Compare(b.Height(), a.Height()) })
	return cliffs
}

// functionsOf returns a distribution's methods, solvers and exact tests. Its classic names run the same kernels.
func functionsOf(d *catalog.Distribution, only *regexp.Regexp) []binding.Function {
	return slices.DeleteFunc(binding.All(), func(f binding.Function) bool {
		isOwn := f.Of == d && (f.Relation == catalog.IsMethod || f.Relation == catalog.Solver)
		return !isOwn && testedDistribution(f) != d.Name || !only.MatchString(f.Name)
	})
}

// jobOf gives a costly function fewer elements.
func jobOf(f binding.Function, in [][]float64) stopwatch.Job {
	n := min(len(in[0]), 128*int(catalog.Scanning/f.Cost))
	dst, part := make([]float64, n), cut(in, 0, n)
	return stopwatch.Job{Elements: n, Run: func() { f.Vec(dst, part...) }}
}
