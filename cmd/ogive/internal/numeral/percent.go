package numeral

import (
	"bytes"
	"strconv"
)

// IsPercentage reports whether text ends in a percent sign.
func IsPercentage(text []byte) bool {
	return bytes.HasSuffix(text, []byte("%")) || bytes.HasSuffix(text, []byte("％"))
}

// WithoutPercent returns 12.5e-2 for 12.5%, and any other text as it is.
func WithoutPercent(text []byte) []byte {
	if !IsPercentage(text) {
		return text
	}
	return hundredth(bytes.TrimRight([]byte(tidied(text)), " %"))
}

// hundredth lowers the exponent of a number by 2. Dividing by 100 would round twice.
func hundredth(number []byte) []byte {
	exponent := int64(0)
	if i := bytes.IndexAny(number, "eE"); i >= 0 {
		var err error
		if exponent, err = strconv.ParseInt(string(number[i+1:]), 10, 62); err != nil {
			return nil
		}
		number = number[:i]
	}
	return strconv.AppendInt(append(number[:len(number):len(number)], 'e'), exponent-2, 10)
}
