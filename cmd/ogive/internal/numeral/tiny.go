package numeral

import (
	"bytes"
	"math"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
)

// ParseTiny reads the digits of a number that Parse has rounded to zero or to a
// subnormal. It takes either decimal mark, and fails on a true zero.
func ParseTiny(text []byte) (n wide.Number, ok bool) {
	if slices.ContainsFunc(text, func(c byte) bool { return c >= utf8.RuneSelf }) {
		text = []byte(tidied(text))
	}
	text = bytes.TrimSpace(text)
	if len(text) > 0 && (text[0] == '-' || text[0] == '+') {
		n.Negative, text = text[0] == '-', text[1:]
	}
	mantissa := text
	if i := bytes.IndexAny(text, "eE"); i >= 0 {
		mantissa = text[:i]
	}
	first := bytes.IndexAny(mantissa, "123456789")
	if first < 0 || bytes.ContainsAny(mantissa, "xX") {
		return n, false
	}
	if len(mantissa) < len(text) {
		var err error
		if n.Decades, err = strconv.ParseFloat(string(text[len(mantissa)+1:]), 64); err != nil {
			return n, false
		}
	}
	switch mark := bytes.IndexAny(mantissa, ".,"); {
	case mark < 0:
		n.Decades += float64(len(mantissa) - first - 1)
	case mark > first:
		n.Decades += float64(mark - first - 1)
	default:
		n.Decades += float64(mark - first)
	}

	const mostDigits = 24
	digits := append(make([]byte, 0, mostDigits), mantissa[first], '.')
	for _, c := range mantissa[first+1:] {
		if c != '.' && c != ',' && len(digits) < mostDigits {
			digits = append(digits, c)
		}
	}
	leading, err := strconv.ParseFloat(string(digits), 64)
	n.Nats = math.Log(leading)
	return n, err == nil && n.Log10() < -307
}
