package numeral

import (
	"bytes"
	"math"
	"strconv"

	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
)

// nearOne is the distance from 1 at which a float64 keeps only ten digits of that distance.
// Further off, a number is taken as its float64, so that functions give the bits of vec.
const nearOne = 0x1p-20

// MayDrop reports whether v, as read from a text, may lack digits that matter.
func MayDrop(v float64) bool {
	v = math.Abs(v)
	return v < wide.SmallestNormal || math.Abs(v-1) < nearOne
}

// ParseDropped reads what was lost when text was rounded to v: all of a tiny number, or what
// must be added to 1 or -1 to give a number near them. It fails if nothing such was lost.
func ParseDropped(text []byte, v float64) (n wide.Number, ok bool) {
	switch {
	case !MayDrop(v):
		return n, false
	case math.Abs(v) < wide.SmallestNormal:
		return ParseTiny(text)
	case len(text) <= len("1.000000") && math.Abs(v) == 1:
		return n, false
	}
	mantissa, _, _ := bytes.Cut(bytes.ToLower([]byte(tidied(text))), []byte("e"))
	if bytes.IndexByte(mantissa, 'x') >= 0 {
		return n, false
	}
	// As v is known, the mark and the exponent say nothing: the digits are 999… or 1000….
	digits := bytes.Trim(bytes.Map(keepDigit, mantissa), "0")
	if len(digits) < 2 {
		return n, false
	}
	below := digits[0] == '9'
	if below {
		for i := range digits {
			digits[i] = '0' + '9' - digits[i]
		}
		digits[len(digits)-1]++
	} else {
		digits = digits[1:]
	}
	distance := append([]byte("0."), digits...)
	if n, ok = ParseTiny(distance); !ok {
		size, _ := strconv.ParseFloat(string(distance), 64)
		n = wide.Of(size)
	}
	n.Negative = below != (v < 0)
	return n, true
}

func keepDigit(r rune) rune {
	if r < '0' || r > '9' {
		return -1
	}
	return r
}
