package main

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/ogive-go/ogive/cmd/ogive/internal/formula"
	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
)

// maxCount keeps every index of a range exact as a float64.
const maxCount = 1 << 53

// A span is count evenly spaced numbers from lo to hi. A single number is a
// span of one.
type span struct {
	lo, hi  float64
	count   int64
	dropped *wide.Number // what a float64 cannot hold of a single number
}

// at returns the i-th number. It weighs the two ends, where adding up steps
// would turn the 0.3 of 0:1:11 into 0.30000000000000004.
func (s span) at(i int64) float64 {
	switch i {
	case 0:
		return s.lo
	case s.count - 1:
		return s.hi
	}
	steps, done := float64(s.count-1), float64(i)
	left := steps - done
	// The conversions forbid fusing, which would differ between architectures.
	v := (float64(s.lo*left) + float64(s.hi*done)) / steps
	if !isFinite(v) {
		v = float64(s.lo*(left/steps)) + float64(s.hi*(done/steps))
	}
	return min(max(v, min(s.lo, s.hi)), max(s.lo, s.hi))
}

func isFinite(v float64) bool { return math.Abs(v) <= math.MaxFloat64 }

// A sequence yields the values of one argument, block by block, so that a range
// of any length takes no memory.
type sequence struct {
	count    int64
	hasRange bool
	spans    []span // those not yet used up
	next     int64  // index into spans[0]
}

// read fills block with the next values, of which there must be enough. It returns
// the digits that a float64 drops from those that are tiny or near 1.
func (q *sequence) read(block []float64) (outliers []formula.Outlier) {
	for i := range block {
		if q.next == q.spans[0].count {
			q.spans, q.next = q.spans[1:], 0
		}
		block[i] = q.spans[0].at(q.next)
		if exact := q.spans[0].dropped; exact != nil {
			outliers = append(outliers, formula.Outlier{Element: i, Number: *exact})
		}
		q.next++
	}
	return outliers
}

// vector returns the next n values.
func (q *sequence) vector(n int64) formula.Vector {
	values := make([]float64, n)
	return formula.Vector{Values: values, Outliers: q.read(values)}
}

// parseSequence reads a list of numbers and ranges, rounding the numbers to a
// float of the given size.
func parseSequence(text string, bitSize int) (*sequence, error) {
	q := new(sequence)
	for item := range strings.SplitSeq(text, ",") {
		s, err := parseSpan(item, bitSize)
		if err != nil {
			return nil, err
		}
		q.spans, q.hasRange = append(q.spans, s), q.hasRange || s.count > 1
		if q.count += s.count; q.count > maxCount {
			return nil, errors.New("more than 2^53 values")
		}
	}
	return q, nil
}

func parseSpan(text string, bitSize int) (span, error) {
	parts := strings.Split(text, ":")
	if len(parts) == 1 {
		v, err := parseNumber(text, bitSize)
		single := span{lo: v, hi: v, count: 1}
		if exact, ok := numeral.ParseDropped([]byte(text), v); ok {
			single.dropped = &exact
		}
		return single, err
	}
	if len(parts) != 3 {
		return span{}, fmt.Errorf("%q is not a range; write lo:hi:n for n values", text)
	}

	var ends [2]float64
	for i := range ends {
		var err error
		if ends[i], err = parseNumber(parts[i], bitSize); err != nil {
			return span{}, fmt.Errorf("range %q: %w", text, err)
		}
		if !isFinite(ends[i]) {
			return span{}, fmt.Errorf("range %q: the ends must be finite", text)
		}
	}
	count, err := parseNumber(parts[2], 64) // as a float, so that 1e6 works
	if err != nil || count != math.Floor(count) || count < 1 || count > maxCount {
		return span{}, fmt.Errorf("range %q: n in lo:hi:n is the number of values, a whole number from 1 to 2^53", text)
	}
	return span{lo: ends[0], hi: ends[1], count: int64(count)}, nil
}

func parseNumber(text string, bitSize int) (float64, error) {
	text = strings.TrimSpace(text)
	v, err := strconv.ParseFloat(text, bitSize)
	switch {
	case text == "":
		return 0, errors.New("a number is missing")
	case errors.Is(err, strconv.ErrRange):
		return 0, fmt.Errorf("%s is too large for a float%d", text, bitSize)
	case err != nil:
		return 0, fmt.Errorf("%q is not a number", text)
	}
	return v, nil
}
