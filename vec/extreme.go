package vec

import (
	"math"

	"github.com/ogive-go/ogive/asm"
)

// The kernels take shapes from 2⁻¹⁰⁰⁰ to 2¹⁰⁰⁰, or about 1e±301. Nearer to the
// ends of float64 nearly every step would need rescaling, so elements with such
// a shape go to package scalar.

// shapeInputs numbers the two inputs that become shapes of the gamma or the
// beta function. They may be one and the same.
type shapeInputs [2]int

// An element is the inputs of one element.
type element [len(row{})]float64

func (r *row) element(i int) (e element) {
	for j, c := range r {
		if c != nil {
			e[j] = at(c, i)
		}
	}
	return e
}

func at(c column, i int) float64 { return c[min(i, len(c)-1)] }

// orScalar is the task, but with the results of f wherever one of the shapes is extreme.
func (t task) orScalar(shapes shapeInputs, f func(element) float64) task {
	return task{t.columns + 1, func(b block, dst column, in row) {
		first, second := in[shapes[0]], in[shapes[1]]
		results := b.column() // since dst may be an input
		signs := results[:max(len(first), len(second))]
		if asm.UnusualShape(signs, first, second); !anySignBit(signs) {
			t.run(b, dst, in)
			return
		}
		t.run(b, results, in)
		for i := range results {
			if isExtreme(at(first, i)) || isExtreme(at(second, i)) {
				results[i] = f(in.element(i))
			}
		}
		copy(dst, results)
	}}
}

func isExtreme(shape float64) bool {
	return shape > 0 && shape < 0x1p-1000 || shape >= 0x1p1000 && shape <= math.MaxFloat64
}

func anySignBit(c column) bool {
	var all uint64
	words := bitsOf(c)
	for ; len(words) >= 8; words = words[8:] {
		all |= words[0] | words[1] | words[2] | words[3] | words[4] | words[5] | words[6] | words[7]
	}
	for _, word := range words {
		all |= word
	}
	return all>>63 == 1
}
