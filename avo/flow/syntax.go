package flow

import (
	"fmt"

	"github.com/ogive-go/ogive/avo/plain"
	"github.com/ogive-go/ogive/avo/simd"
)

// A Syntax writes statements in one language. The expressions in them are names,
// indices and calls, which read the same in Go and in C.
type Syntax interface {
	plain.Statements
	// Loop repeats a body until a break.
	Loop(body func())

	// Kernel is the expression that runs a kernel on the elements from lo to hi of some columns.
	Kernel(kernel *simd.Program, columns []string, lo, hi string) string
	// Number and Column are expressions for a constant, alone and as a broadcast column.
	Number(bits uint64) string
	Column(bits uint64) string

	// Home is a column of room, and RoomFrom is the room that starts there.
	Home(index int) string
	RoomFrom(index int) string
	// SharedMark is 1 if all the columns are broadcast, and otherwise 0. Marked gives a home such a mark.
	SharedMark(columns []string) string
	Marked(home, mark string) string
	// Columns declares an array.
	Columns(name string, columns []string)
}

// names gives each value of a plan its variable.
type names struct {
	of    map[value]string
	count int
}

func newNames(p *Plan) *names {
	n := &names{of: map[value]string{}}
	for i, v := range p.in {
		n.of[v] = p.Inputs[i]
	}
	return n
}

func (n *names) fresh(prefix string) string {
	n.count++
	return fmt.Sprint(prefix, n.count)
}

func (n *names) define(v value) string {
	n.of[v] = n.fresh("v")
	return n.of[v]
}

// lastReads says which step is the last to read each value. The results count as
// read after the last step.
func lastReads(steps []*step, results []value) map[value]int {
	last := map[value]int{}
	for i, s := range steps {
		for _, v := range s.reads() {
			last[v] = i
		}
	}
	for _, v := range results {
		last[v] = len(steps)
	}
	return last
}

// results lists what the body of a When or a While gives.
func results(r *simd.Region) []value {
	all := []value{r.Again}
	for _, v := range r.Variables {
		all = append(all, v.Next)
	}
	return all
}
