package formula

import (
	"math"

	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
)

var builtins = map[string]*operation{
	"abs": {unary: abs, exact: one(wide.Number.Abs), split: one(wide.Split.Abs)},
	"sqrt": {
		unary: each(math.Sqrt),
		exact: one(func(n wide.Number) wide.Number { return n.Pow(0.5) }),
		split: one(func(a wide.Split) wide.Split { return a.Pow(wide.Of(0.5)) }),
	},
	"exp": {
		unary: each(math.Exp), leavesRange: true, exponential: true,
		exact: one(func(n wide.Number) wide.Number { return wide.Number{Nats: n.Float()} }),
		split: one(func(a wide.Split) wide.Split { return wide.Split{Anchor: 1, Offset: a.Total().Expm1()} }),
	},
	"expm1": {
		unary: each(math.Expm1), leavesRange: true, exponential: true, exact: one(wide.Number.Expm1),
		split: one(func(a wide.Split) wide.Split { return wide.Split{Anchor: -1, Offset: wide.Exp(a.Total().Float())} }),
	},
	"log":   naturalLog,
	"ln":    naturalLog,
	"log10": logarithm(wide.Log10, wide.Number.Log10, 1/math.Ln10),
	"log2":  logarithm(wide.Log2, func(n wide.Number) float64 { return n.Log() * (1 / math.Ln2) }, 1/math.Ln2),
	"log1p": {
		unary: each(math.Log1p), exact: one(wide.Number.Log1p),
		delicate: func(a, _ float64) bool { return a < 0 && nearUnit(a) },
		refine:   func(a, _ wide.Split) (wide.Number, bool) { return wide.Of(signedLog(a.Offset)), a.IsOff(-1) },
	},
	"tanh": {unary: each(math.Tanh), exact: oddNearZero(math.Tanh), split: one(splitTanh)},
	"atanh": {
		unary: each(math.Atanh), exact: oddNearZero(math.Atanh),
		delicate: func(a, _ float64) bool { return nearUnit(a) }, refine: refineAtanh,
	},
	"sign": {
		unary: each(sign), delicate: func(a, _ float64) bool { return a == 0 },
		refine: func(a, _ wide.Split) (wide.Number, bool) { return wide.Of(a.Offset.Sign()), true },
	},
	"round": rounding(math.Round),
	"floor": rounding(math.Floor),
	"ceil":  rounding(math.Ceil),
	"min":   extreme(func(a, b float64) float64 { return min(a, b) }, -1),
	"max":   extreme(func(a, b float64) float64 { return max(a, b) }, 1),
	"if":    choice,
}

// abs has a loop of its own, since the call in each would cost more than the work.
func abs(dst, a []float64) {
	for i, v := range a {
		dst[i] = math.Abs(v)
	}
}

var naturalLog = logarithm(wide.Log, wide.Number.Log, 1)

// logarithm returns the operation that is scale times the natural logarithm.
func logarithm(plain func(float64) float64, ofWide func(wide.Number) float64, scale float64) *operation {
	return &operation{
		unary: each(plain), logarithm: ofWide,
		delicate: func(a, _ float64) bool { return nearUnit(a) },
		refine:   func(a, _ wide.Split) (wide.Number, bool) { return a.Offset.Log1p().Mul(wide.Of(scale)), a.IsOff(1) },
	}
}

// signedLog is NaN for a negative number.
func signedLog(n wide.Number) float64 {
	if n.Negative {
		return math.NaN()
	}
	return n.Log()
}

// oddNearZero extends a function that is x for a tiny x.
func oddNearZero(f func(float64) float64) func(a, _ wide.Number) wide.Number {
	return one(func(n wide.Number) wide.Number {
		if n.IsTiny() {
			return n
		}
		return wide.Of(f(n.Float()))
	})
}

func splitTanh(a wide.Split) wide.Split {
	x := a.Total().Float()
	decay := wide.Exp(-2 * math.Abs(x))
	return wide.Split{Anchor: sign(x), Offset: decay.Mul(wide.Of(-2 * sign(x) / (1 + decay.Float())))}
}

func refineAtanh(a, _ wide.Split) (wide.Number, bool) {
	gap := a.Abs().Offset.Neg()
	return wide.Of(a.Anchor * (math.Log(2-gap.Float()) - signedLog(gap)) / 2), a.IsOff(1) || a.IsOff(-1)
}

func sign(v float64) float64 {
	if v == 0 || math.IsNaN(v) {
		return v
	}
	return math.Copysign(1, v)
}

// rounding returns the operation that rounds as f does. Such a function steps at whole
// numbers or at halves, and there the sign of the offset decides.
func rounding(f func(float64) float64) *operation {
	return &operation{
		unary: each(f), exact: one(func(n wide.Number) wide.Number {
			if n.Log() > 40 { // it is whole
				return n
			}
			return wide.Of(f(n.Float()))
		}),
		delicate: func(a, _ float64) bool { return 2*a == math.Trunc(2*a) && math.Abs(a) < 0x1p50 },
		refine: func(a, _ wide.Split) (wide.Number, bool) {
			onStep := 2*a.Anchor == math.Trunc(2*a.Anchor) && math.Abs(a.Offset.Float()) < 0.25
			return wide.Of(f(a.Anchor + a.Offset.Sign()/4)), onStep && a.Offset.Sign() != 0
		},
	}
}

// extreme returns the operation that takes b if it lies on the given side of a.
func extreme(plain func(a, b float64) float64, side float64) *operation {
	return &operation{
		binary: eachPair(plain), selects: true,
		exact: func(a, b wide.Number) wide.Number {
			if a.Less(b) == (side > 0) {
				return b
			}
			return a
		},
		split: func(a, b wide.Split) wide.Split {
			if b.Compare(a) == side {
				return b
			}
			return a
		},
	}
}
