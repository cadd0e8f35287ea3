package ufunc

import (
	"cmp"
	"slices"
)

// Whether two strided arrays meet is whether a sum of bounded multiples of their
// strides can reach the distance between them. That is hard in general, but takes
// a few steps for slices and transposes. A search is given this many steps, and
// one for each element; if they run out, the arrays are taken to meet.
const spareSteps = 1 << 16

// Up to this many terms are held without an allocation.
const usualTerms = 8

// A term stands for any of 0, step, 2*step, ..., count*step.
type term struct{ step, count int64 }

// mayOverlap reports whether a byte belongs to elements of both views, which
// have the given size.
func mayOverlap(a, b *view, size int) bool {
	aLo, aHi := a.extent()
	bLo, bHi := b.extent()
	if aHi <= bLo || bHi <= aLo {
		return false
	}
	// A byte is aLo plus multiples of a's strides, and bHi less multiples of b's.
	// In the largest unit that suits both, the bytes of an element are a term too.
	distance, aWidth, bWidth := int64(bHi-aLo), int64(a.width()), int64(b.width())
	unit := gcd(distance, min(aWidth, bWidth))
	terms := append(make([]term, 0, usualTerms), term{1, (aWidth+bWidth)/unit - 2})
	for _, v := range []*view{a, b} {
		for _, x := range v.axes {
			terms = append(terms, term{int64(abs(x.stride)) * int64(v.width()) / unit, int64(x.length - 1)})
		}
	}
	budget := spareSteps + int64(size)
	return mayReach(simplified(terms), distance/unit-1, &budget)
}

// extent returns the address of v's first byte, and the one after its last.
func (v *view) extent() (lo, hi uintptr) {
	lo = v.address()
	hi = lo + uintptr(v.width())
	for _, a := range v.axes {
		reach := uintptr((a.length-1)*abs(a.stride)) * uintptr(v.width())
		if a.stride < 0 {
			lo -= reach
		} else {
			hi += reach
		}
	}
	return lo, hi
}

// mayOverlapItself reports whether two indices of a checked array have the same position.
func mayOverlapItself(a *Array) bool {
	if a.Strides == nil || slices.Contains(a.Shape, 0) {
		return false
	}
	axes := make([]term, 0, usualTerms)
	for k, length := range a.Shape {
		if length > 1 {
			axes = append(axes, term{int64(abs(a.Strides[k])), int64(length - 1)})
		}
	}
	slices.SortFunc(axes, byFallingStep)
	if len(axes) > 0 && axes[len(axes)-1].step == 0 {
		return true
	}
	// Try each axis as the first on which the indices differ. The difference is
	// positive there, and of either sign on the later ones.
	budget := spareSteps + min(int64(product(a.Shape)), int64(len(a.Float64)+len(a.Float32)))
	for k, first := range axes {
		terms, target := append(make([]term, 0, usualTerms), term{first.step, first.count - 1}), -first.step
		for _, later := range axes[k+1:] {
			terms = append(terms, term{later.step, 2 * later.count})
			target += later.step * later.count
		}
		if target >= 0 && mayReach(simplified(terms), target, &budget) {
			return true
		}
	}
	return false
}

func byFallingStep(a, b term) int { return cmp.Compare(b.step, a.step) }

// simplified sorts the terms, drops the idle ones and joins those of equal step.
func simplified(terms []term) []term {
	slices.SortFunc(terms, byFallingStep)
	kept := terms[:0]
	for _, t := range terms {
		switch last := len(kept) - 1; {
		case t.step == 0 || t.count == 0:
		case last >= 0 && kept[last].step == t.step:
			kept[last].count += t.count
		default:
			kept = append(kept, t)
		}
	}
	return kept
}

// mayReach reports whether the terms can add up to target, or the budget ran out.
func mayReach(terms []term, target int64, budget *int64) bool {
	if len(terms) == 0 {
		return target == 0
	}
	first, rest := terms[0], terms[1:]
	divisor, reach := first.step, int64(0)
	for _, t := range rest {
		divisor, reach = gcd(divisor, t.step), reach+t.step*t.count
	}
	if target%divisor != 0 {
		return false
	}
	for n := min(first.count, target/first.step); n >= 0 && target-n*first.step <= reach; n-- {
		if *budget--; *budget < 0 || mayReach(rest, target-n*first.step, budget) {
			return true
		}
	}
	return false
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
