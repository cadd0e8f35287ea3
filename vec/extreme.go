package vec

import "math"

// The kernels take shapes from 2⁻¹⁰⁰⁰ to 2¹⁰⁰⁰, or about 1e±301. Nearer to the
// ends of float64 nearly every step would need rescaling, so elements with such
// a shape go to package scalar.
const smallestShape, largestShape = 0x1p-1000, 0x1p1000

// An inputSet has bit i set for input i.
type inputSet uint

// An element is the inputs of one element.
type element [len(row{})]float64

// orScalar is the task, but with the results of f wherever one of the shapes is extreme.
func (t task) orScalar(shapes inputSet, f func(element) float64) task {
	return task{t.columns + 1, func(b block, dst column, in row) {
		found := false
		for j, c := range in {
			found = found || shapes>>j&1 == 1 && mayBeExtreme(c)
		}
		if !found {
			t.run(b, dst, in)
			return
		}
		results := b.column() // since dst may be an input
		t.run(b, results, in)
		for i := range results {
			var e element
			extreme := false
			for j, c := range in {
				if c != nil {
					e[j] = c[min(i, len(c)-1)]
					extreme = extreme || shapes>>j&1 == 1 && isExtreme(e[j])
				}
			}
			if extreme {
				results[i] = f(e)
			}
		}
		copy(dst, results)
	}}
}

func isExtreme(shape float64) bool {
	return shape > 0 && shape < smallestShape || shape >= largestShape && shape <= math.MaxFloat64
}

// mayBeExtreme is a quick test that no extreme shape escapes. Zero, which is a
// common count, does not trip it.
func mayBeExtreme(c column) bool {
	const low, high = (1023 - 1000) << 52, (1023 + 1000) << 52
	signs := func(shape float64) uint64 {
		bits := math.Float64bits(shape)
		return (bits-low)&-bits | (high - 1 - bits)
	}
	var all uint64
	for ; len(c) >= 4; c = c[4:] {
		all |= signs(c[0]) | signs(c[1]) | signs(c[2]) | signs(c[3])
	}
	for _, shape := range c {
		all |= signs(shape)
	}
	return int64(all) < 0
}
