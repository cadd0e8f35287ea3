package formula

import (
	"math"

	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
)

// comparison returns the operation that gives these values where its first operand is
// less than the second, equal to it, and greater.
func comparison(less, equal, greater float64) *operation {
	verdict := func(a, b float64) float64 {
		switch {
		case a < b:
			return less
		case a == b:
			return equal
		case a > b:
			return greater
		}
		return math.NaN()
	}
	return &operation{
		binary:   eachPair(verdict),
		delicate: func(a, b float64) bool { return a == b || math.Abs(a-b) < 0x1p-48*math.Abs(a) },
		refine: func(a, b wide.Split) (wide.Number, bool) {
			return wide.Of(verdict(a.Compare(b), 0)), a.Anchor == b.Anchor
		},
	}
}

// NaN stands for "unknown", so it decides nothing that the other operand settles.
var (
	and = connective(conjunction)
	or  = connective(func(a, b float64) float64 { return negation(conjunction(negation(a), negation(b))) })
	not = connective(func(a, _ float64) float64 { return negation(a) })
)

// connective returns the operation f, to which a tiny operand is not 0.
func connective(f func(a, b float64) float64) *operation {
	return &operation{
		binary:   eachPair(f),
		delicate: func(a, b float64) bool { return a == 0 || b == 0 },
		refine: func(a, b wide.Split) (wide.Number, bool) {
			return wide.Of(f(a.Total().Sign(), b.Total().Sign())), a.IsOff(0) || b.IsOff(0)
		},
	}
}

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

// choice is if(condition, a, b).
var choice = &operation{selects: true}

// chosen returns the operand that gives element i of a choice. That is the condition
// itself, if it is NaN.
func (s *step) chosen(i int) *step {
	condition := s.args[0]
	switch _, tiny := condition.outlier(i); {
	case math.IsNaN(condition.at(i)):
		return condition
	case condition.at(i) != 0 || tiny:
		return s.args[1]
	}
	return s.args[2]
}

func (s *step) choose() {
	for i := range s.Values {
		from := s.chosen(i)
		s.Values[i] = from.at(i)
		if exact, ok := from.outlier(i); ok {
			s.Outliers = append(s.Outliers, Outlier{i, exact})
		}
	}
}
