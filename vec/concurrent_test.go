package vec_test

import (
	"runtime"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/ogive-go/ogive"
)

func TestConcurrentCallsBesideUse(t *testing.T) {
	defer ogive.Use(ogive.Active())
	stop := make(chan struct{})
	var switching sync.WaitGroup
	switching.Add(1)
	go func() {
		defer switching.Done()
		for paths, i := ogive.Available(), 0; ; i++ {
			select {
			case <-stop:
				return
			default:
				assert.NoError(t, ogive.Use(paths[i%len(paths)]))
				runtime.Gosched()
			}
		}
	}()
	defer switching.Wait()
	defer close(stop)

	eachFunction(t, concurrentCalls, concurrentCalls)
}

func concurrentCalls[T float](t *testing.T, s subject[T]) {
	s.skipIfClassic(t)
	const goroutines, callsEach = 4, 4
	in := s.draw(s.samples(10_000), mixed)
	want := s.call(nil, in...)

	var results [goroutines][callsEach][]T
	var calling sync.WaitGroup
	for g := range results {
		calling.Add(1)
		go func() {
			defer calling.Done()
			for i := range callsEach {
				results[g][i] = s.call(nil, in...)
			}
		}()
	}
	calling.Wait()

	for _, calls := range results {
		for _, got := range calls {
			requireSameBits(t, want, got, in)
		}
	}
}
