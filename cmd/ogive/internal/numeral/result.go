package numeral

import (
	"math"
	"strconv"
)

// AppendResult appends v with a decimal point, and the fewest digits that read back as
// the same number. A zero has no sign. A large number has no exponent as long as its type
// holds every whole number, so that counts and positions stay whole numbers.
func AppendResult(dst []byte, v float64, bitSize int) []byte {
	wholeUpTo := 0x1p53
	if bitSize == 32 {
		wholeUpTo = 0x1p24
	}
	switch size := math.Abs(v); {
	case size == 0:
		return append(dst, '0')
	case size >= 1e6 && size <= wholeUpTo:
		return strconv.AppendFloat(dst, v, 'f', -1, bitSize)
	}
	return strconv.AppendFloat(dst, v, 'g', -1, bitSize)
}
