//go:build linux

package test

import (
	"encoding/binary"
	"flag"
	"math"
	"math/rand/v2"
	"sync"
	"testing"

	"github.com/ogive-go/ogive/capi/internal/sample"
	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
)

var few = flag.Bool("few", false, "give each function only a few values, for a CPU that is very slow")

// A call mirrors struct call in functions.c.
type call struct {
	Function, Count int32
	Misalignment    int32 // in bytes
	InPlace         int32 // 1 if the output is the first input
	OutStride       int32
	Strides         [4]int32
}

// A script is the input of functions.c: each call, its inputs and vec's results.
type script struct {
	data  []byte
	calls int
}

var everyCall = sync.OnceValue(func() (s script) {
	random := rand.New(rand.NewPCG(1, 2))
	for number, f := range binding.All() {
		add := func(source sample.Source, c call) {
			c.Function = int32(number)
			s.add(f, c, source, random)
		}
		packed := func(count int32) call { return call{Count: count, OutStride: 1, Strides: [4]int32{1, 1, 1, 1}} }

		if *few {
			add(sample.Usual, packed(2))
			add(sample.Hostile, packed(2))
			add(sample.Usual, call{Count: 17, OutStride: -1, Strides: [4]int32{1, 0, 2, 1}})
			continue
		}

		// A usual block has 960 elements.
		long, hostile, lengths := int32(2000), int32(500), []int32{1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 16, 17, 31, 32, 33}
		if testing.Short() {
			long, hostile, lengths = 70, 40, []int32{1, 3}
		}
		add(sample.Usual, packed(long))
		add(sample.Hostile, packed(hostile))
		for _, count := range lengths {
			add(sample.Hostile, packed(count))
		}
		for broadcast := 1; broadcast < 1<<len(f.Args); broadcast++ {
			c := packed(13)
			for k := range f.Args {
				c.Strides[k] = int32(^broadcast >> k & 1)
			}
			add(sample.Usual, c)
			if !testing.Short() {
				add(sample.Hostile, c)
			}
		}
		if f.Name == "Poisson.CDF" || f.Name == "Binomial.Prob" {
			// These have long blocks, more than the buffer for strided arrays holds, and a table of their counts.
			add(wholeNumbers, call{Count: 4000, OutStride: 1, Strides: [4]int32{1, 0, 0, 0}})
			add(wholeNumbers, call{Count: 4000, OutStride: -1, Strides: [4]int32{2, 0, 0, 0}})
		}
		add(sample.Usual, call{Count: long, OutStride: -3, Strides: [4]int32{2, -1, 0, 1}})
		add(sample.Hostile, call{Count: 19, Misalignment: 1, OutStride: 1, Strides: [4]int32{1, 0, 1, 1}})
		add(sample.Usual, call{Count: 13, Misalignment: 2, OutStride: 2, Strides: [4]int32{-1, 1, 3, 0}})
		add(sample.Hostile, call{Count: hostile / 2, InPlace: 1, OutStride: 1, Strides: [4]int32{1, 1, 1, 1}})
	}
	return s
})

func (s *script) add(f binding.Function, c call, source sample.Source, random *rand.Rand) {
	in := make([][]float64, len(f.Args))
	for k, arg := range f.Args {
		in[k] = source.Column(random, arg, int(c.Count))
		for i := range in[k] {
			if c.Strides[k] == 0 {
				in[k][i] = in[k][0]
			}
		}
	}
	s.calls++
	s.data, _ = binary.Append(s.data, binary.NativeEndian, c) // it fails only on a type of no fixed size
	for _, column := range append(in, sample.FromVec(f, in)) {
		for _, v := range column {
			s.data = binary.NativeEndian.AppendUint64(s.data, math.Float64bits(v))
		}
	}
}

// wholeNumbers draws usual values, and rounds down all but those of a probability.
func wholeNumbers(random *rand.Rand, arg catalog.Arg) float64 {
	arg.Whole = arg.Usual.Hi > 1
	return sample.Usual(random, arg)
}
