// Package regions cuts each distribution's parameter space into regions, and times vec in
// them: beside its peers for the map, and beside its own usual cost to find cliffs.
package regions

import (
	"strconv"
	"strings"

	"github.com/ogive-go/ogive/internal/catalog"
)

// A Region is a box in a distribution's parameter space.
type Region struct {
	Of    *catalog.Distribution
	spans spans
}

// spans holds the ranges of some fields. The others keep the catalogue's usual ones.
type spans map[string][2]float64

// unusual lists each distribution's regions besides the usual one, from small to large.
// They end where the peers' sums grow too long to time.
var unusual = map[string][]spans{
	"Normal":     {{"mu": {1e3, 1e6}, "sigma": {1e-3, 1e3}}},
	"Gamma":      {{"shape": {1e-3, 0.1}}, {"shape": {40, 1e3}}, {"shape": {1e3, 1e6}}, {"shape": {1e6, 1e10}}},
	"ChiSquared": {{"k": {0.01, 1}}, {"k": {80, 1e4}}, {"k": {1e4, 1e9}}},
	"Poisson":    {{"lambda": {1e-4, 0.1}}, {"lambda": {0.1, 3}}, {"lambda": {40, 1e4}}, {"lambda": {1e4, 1e9}}},
	"Beta": {
		{"alpha": {0.02, 0.5}, "beta": {0.02, 0.5}},
		{"alpha": {0.02, 0.5}, "beta": {10, 1e4}},
		{"alpha": {1, 30}, "beta": {1e3, 1e7}},
		{"alpha": {40, 1e3}, "beta": {40, 1e3}},
		{"alpha": {1e3, 1e8}, "beta": {1e3, 1e8}},
	},
	"F": {
		{"d1": {0.2, 1}, "d2": {0.2, 2}},
		{"d1": {1, 12}, "d2": {100, 1e6}},
		{"d1": {80, 2e3}, "d2": {80, 2e3}},
		{"d1": {2e3, 1e7}, "d2": {2e3, 1e7}},
	},
	"StudentsT": {{"nu": {0.2, 2}}, {"nu": {80, 1e4}}, {"nu": {1e4, 1e9}}},
	"Binomial": {
		{"n": {2, 20}},
		{"n": {100, 1e4}},
		{"n": {1e4, 1e9}},
		{"n": {1e5, 1e7}, "p": {1e-7, 1e-4}},
	},
	"NegativeBinomial": {
		{"n": {0.01, 0.5}},
		{"n": {0.5, 20}, "p": {1e-6, 0.01}},
		{"n": {40, 2e3}},
		{"n": {2e3, 1e7}},
	},
	"NegativeBinomialMean": {
		{"n": {0.05, 1}, "mu": {0.1, 1e3}},
		{"n": {1, 200}, "mu": {100, 1e6}},
		{"n": {200, 1e9}, "mu": {0.1, 1e4}},
	},
	"Hypergeometric": {
		{"population": {2e4, 3e4}, "successes": {10, 2e3}, "draws": {50, 3e3}},
		{"population": {1e4, 1e5}, "successes": {2e3, 5e3}, "draws": {2e3, 5e3}},
		{"population": {1e6, 1e7}, "successes": {1e4, 5e5}, "draws": {1e4, 5e5}},
		{"population": {1e9, 1e10}, "successes": {1e7, 5e8}, "draws": {1e7, 5e8}},
	},
	"NoncentralChiSquared": {
		{"lambda": {1e-4, 1}},
		{"lambda": {40, 300}},
		{"lambda": {300, 3e3}},
		{"lambda": {3e3, 1e5}},
		{"lambda": {1e5, 1e7}},
		{"k": {300, 1e5}, "lambda": {10, 3e3}},
	},
	"NoncentralF": {
		{"lambda": {1e-4, 1}},
		{"lambda": {40, 300}},
		{"lambda": {300, 3e3}},
		{"lambda": {3e3, 1e5}},
		{"lambda": {1e5, 1e7}},
		{"d2": {300, 1e5}, "lambda": {10, 3e3}},
	},
	"NoncentralT": {
		{"delta": {0.01, 1}},
		{"delta": {6, 17}},
		{"delta": {17, 55}},
		{"delta": {55, 300}},
		{"delta": {300, 3e3}},
		{"nu": {300, 1e5}, "delta": {3, 55}},
	},
}

// All returns the regions of every distribution in the catalogue, each one's usual region first.
func All() (all []Region) {
	for _, d := range catalog.Distributions() {
		all = append(all, Region{Of: d})
		for _, s := range unusual[d.Name] {
			all = append(all, Region{d, s})
		}
	}
	return all
}

// Name tells a distribution's regions apart, as in "Lambda 300–3e3".
func (r Region) Name() string {
	var parts []string
	for _, field := range r.Of.Fields {
		if span, ok := r.spans[field.Name]; ok {
			parts = append(parts, field.FieldName()+" "+short(span[0])+"–"+short(span[1]))
		}
	}
	if parts == nil {
		return "usual"
	}
	return strings.Join(parts, ", ")
}

func short(v float64) string {
	if v >= 0.01 && v < 1000 {
		return strconv.FormatFloat(v, 'f', -1, 64)
	}
	return strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e-").Replace(strconv.FormatFloat(v, 'e', -1, 64))
}
