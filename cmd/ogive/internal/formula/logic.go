package formula

import "math"

// comparison returns the operation that gives these values where its first operand is
// less than the second, equal to it, and greater.
func comparison(less, equal, greater float64) *operation {
	return &operation{binary: eachPair(func(a, b float64) float64 {
		switch {
		case a < b:
			return less
		case a == b:
			return equal
		case a > b:
			return greater
		}
		return math.NaN()
	}), exact: both(lesser)}
}

// NaN stands for "unknown", so it decides nothing that the other operand settles.
var (
	and = &operation{binary: eachPair(conjunction), exact: both(lesser)}
	or  = &operation{binary: eachPair(func(a, b float64) float64 { return negation(conjunction(negation(a), negation(b))) }), exact: both(lesser)}
	not = &operation{unary: each(negation), exact: both(lesser)}
)

func conjunction(a, b float64) float64 {
	switch {
	case a == 0 || b == 0:
		return 0
	case math.IsNaN(a) || math.IsNaN(b):
		return math.NaN()
	}
	return 1
}

func negation(v float64) float64 {
	switch {
	case v == 0:
		return 1
	case math.IsNaN(v):
		return v
	}
	return 0
}
