package golang

import (
	"fmt"

	"github.com/ogive-go/ogive/avo/plain"
	"github.com/ogive-go/ogive/avo/simd"
)

// Counters declares what the counting forms add to.
const Counters = `
// Operations holds how many operations of each kind have run, on one goroutine.
var Operations struct{ Float, Other uint64 }

func countOperations(float, other uint64) {
	Operations.Float += float
	Operations.Other += other
}
`

// CountingOne is [One] for a function that also counts the operations that it runs.
func CountingOne(p *simd.Program) []byte { return one(p, countingSpelling(p.Lane)) }

// CountingGeneric is [Generic] for a function that also counts the operations that it runs.
func CountingGeneric(p *simd.Program) []byte { return generic(p, countingSpelling(p.Lane)) }

func countingSpelling(lane simd.Lane) plain.Spelling {
	s := spelling(lane)
	s.Count, s.MayTie = countStatement, "" // speed does not matter here, and the short form compiles faster
	return s
}

// countStatement leaves out the bodies of branches and loops, which count themselves when they run.
func countStatement(body []*simd.Node) string {
	var float, other int
	for _, n := range body {
		switch n.Op {
		case simd.OpAdd, simd.OpSub, simd.OpMul, simd.OpDiv, simd.OpSqrt:
			float++
		case simd.OpMulAdd, simd.OpMulSub, simd.OpNegMulAdd:
			float += 2
		case simd.OpInput, simd.OpConst, simd.OpCarried, simd.OpRow, simd.OpIf, simd.OpRepeat:
			// These compute no value. A look-up counts once for each column that it reads.
		default:
			other++
		}
	}
	return fmt.Sprintf("countOperations(%d, %d)", float, other)
}
