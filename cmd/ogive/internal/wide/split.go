package wide

import "math"

// Near is how close a value must be to an anchor, relatively, for its offset to be kept.
// Any further off, subtracting the anchor costs at most six bits.
const Near = 0x1p-6

// A Split is Anchor + Offset, where the offset is too small to keep its digits in the sum.
// The anchor is 1 for a probability near 1, and 2 for twice that. It is 0 for a number
// beyond the range of float64.
//
// Anchors are rounded like any float64s. Were their errors kept too, 0.1*10 would not be 1.
type Split struct {
	Anchor float64
	Offset Number
}

// Exactly returns v with no offset.
func Exactly(v float64) Split { return Split{v, Of(0)} }

// IsOff reports whether a has the given anchor, and an offset from it.
func (a Split) IsOff(anchor float64) bool { return a.Anchor == anchor && !a.Offset.isZero() }

// IsClose reports whether a is an ordinary anchor with a much smaller offset.
func (a Split) IsClose() bool {
	return InRange(a.Anchor) && (a.Offset.IsTiny() || math.Abs(a.Offset.Float()) < math.Abs(a.Anchor)/4)
}

// Total returns the sum of the two parts.
func (a Split) Total() Number { return Of(a.Anchor).Add(a.Offset) }

// Neg returns -a.
func (a Split) Neg() Split { return Split{-a.Anchor, a.Offset.Neg()} }

// Abs returns |a|.
func (a Split) Abs() Split {
	if a.Anchor < 0 || a.Anchor == 0 && a.Offset.Negative {
		return a.Neg()
	}
	return a
}

// net adds two offsets. What is left of equal ones is rounding, and counts as 0.
func net(n, m Number) Number {
	sum := n.Add(m)
	if n.Negative != m.Negative && n.IsRegular() && m.IsRegular() && math.Abs(sum.Div(n).Float()) < 0x1p-50 {
		return Of(0)
	}
	return sum
}

// Add returns a + b.
func (a Split) Add(b Split) Split {
	if math.Abs(a.Anchor) < math.Abs(b.Anchor) {
		a, b = b, a
	}
	sum := a.Anchor + b.Anchor
	// A sum such as 1000 + 1 has dropped nothing, and is to stay a whole number.
	if intact := math.Abs(a.Anchor) > 2 && sum-a.Anchor == b.Anchor; !intact && math.Abs(b.Anchor) < Near*math.Abs(a.Anchor) {
		return Split{a.Anchor, net(a.Offset, b.Total())}
	}
	return Split{sum, net(a.Offset, b.Offset)}
}

// Remainder returns a + b, if the anchors cancel and so leave it to the offsets.
func (a Split) Remainder(b Split) (sum Number, ok bool) {
	return net(a.Offset, b.Offset), a.Anchor == -b.Anchor
}

// Mul returns a·b.
func (a Split) Mul(b Split) Split {
	return Split{a.Anchor * b.Anchor, net(a.Offset.Mul(b.Total()), b.Offset.Mul(Of(a.Anchor)))}
}

// Div returns a/b.
func (a Split) Div(b Split) Split {
	anchor := a.Anchor / b.Anchor
	return Split{anchor, net(a.Offset, b.Offset.Mul(Of(-anchor))).Div(b.Total())}
}

// Pow returns a to the power y.
func (a Split) Pow(y Number) Split {
	excess := a.Offset.Div(Of(a.Anchor)).Log1p()
	log := Of(Log(a.Anchor)).Add(excess)
	if a.IsOff(0) {
		log = Of(a.Offset.Log())
	}
	if log = log.Mul(y); a.Total().Sign() > 0 && math.Abs(log.Float()) < Near {
		return Split{1, log.Expm1()}
	}
	anchor := Pow(a.Anchor, y.Float())
	return Split{anchor, excess.Mul(y).Expm1().Mul(Of(anchor))}
}

// Compare returns the sign of a - b.
func (a Split) Compare(b Split) float64 {
	if difference, ok := a.Remainder(b.Neg()); ok {
		return difference.Sign()
	}
	return a.Total().Add(b.Total().Neg()).Sign()
}
