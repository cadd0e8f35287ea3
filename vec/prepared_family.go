package vec

import (
	"fmt"
	"math"
	"strings"
)

// A method is one of those that a Prepared has.
type method int

const (
	cdf method = iota
	survival
	logCDF
	logSurvival
	quantile
	invSurvival
	methodCount
)

// A family is a type of distribution. Its Prepare method fills this in, so a program links
// the kernels of only those types that it prepares.
type family struct {
	kernels func(m method, dst, x, parameters []float64)

	isDiscrete bool
	endsAtOne  bool
	bound      float64 // in ULP, or 0 if a continuous family needs no tables

	// If the first parameter is closedAt, the methods are closed forms, which need no
	// tables either. That holds for the logarithms only with closedLogs.
	closedAt   float64
	closedLogs bool
}

var infinity = math.Inf(1)

// A fixed is a distribution with one value for each parameter.
type fixed struct {
	family
	parameters []float64
}

// prepared copies the fields. The signature is as for checked.
func prepared(f family, signature string, fields ...[]float64) *Prepared {
	parameters := make([]float64, len(fields))
	for i, field := range fields {
		if field == nil {
			panic(missingMessage(signature, i))
		}
		if len(field) != 1 {
			names := strings.Fields(signature)
			panic(fmt.Sprintf("vec.%s: %s has length %d, but a prepared distribution has one value for each parameter, as from vec.Const",
				names[0], names[1+i], len(field)))
		}
		parameters[i] = field[0]
	}
	return &Prepared{fixed: fixed{f, parameters}}
}

func (d *fixed) isClosedForm(m method) bool {
	return d.closedAt != 0 && d.parameters[0] == d.closedAt && (d.closedLogs || m != logCDF && m != logSurvival)
}

// general runs a method without a table.
func (d *fixed) general(m method, dst, x []float64) {
	if d.kernels == nil { // the zero Prepared
		for i := range dst {
			dst[i] = math.NaN()
		}
		return
	}
	d.kernels(m, unescaping(dst), unescaping(x), d.parameters)
}
