package vec_test

import (
	"runtime"
	"runtime/debug"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/ogive-go/ogive/vec"
)

// A server has thousands of goroutines, and each keeps the stack that its deepest call grew.
func TestCallsLeaveASmallStack(t *testing.T) {
	eachFunction(t, leavesSmallStack, leavesSmallStack)

	prepared, x := vec.NoncentralT{Nu: vec.Const(9), Delta: vec.Const(2)}.Prepare(), make([]float64, 20_000)
	x[7] = 1e300 // which the table leaves to the general kernels
	assertSmallStack(t, func() { prepared.LogSurvival(nil, x) })
}

func leavesSmallStack[T float](t *testing.T, s subject[T]) {
	in := s.draw(s.samples(1000), mixed)
	assertSmallStack(t, func() { s.call(nil, in...) })
}

func assertSmallStack(t *testing.T, call func()) {
	defer debug.SetGCPercent(debug.SetGCPercent(-1)) // a collection would shrink the stack
	var before, after runtime.MemStats
	done := make(chan bool)
	go func() {
		runtime.ReadMemStats(&before)
		call()
		runtime.ReadMemStats(&after)
		done <- true
	}()
	<-done
	// The stacks that it outgrew on the way may still count, and add up to as much again.
	assert.LessOrEqual(t, int64(after.StackInuse-before.StackInuse), int64(2*64<<10))
}
