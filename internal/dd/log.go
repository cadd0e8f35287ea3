package dd

import "math"

// atanhSeries(s²) is (2·atanh(s) − 2s)/s³.
var atanhSeries = []float64{2. / 3, 2. / 5, 2. / 7, 2. / 9}

// Log returns the natural logarithm of x > 0, good to 68 bits. x may be subnormal.
func Log(x Float) Float {
	// x = m·2ⁿ with m in [3/4, 3/2), so that nothing cancels near x = 1.
	fraction, n := math.Frexp(x.Hi)
	if fraction < 0.75 {
		n--
	}
	m := x.Ldexp(-n)

	j := int(math.FMA(m.Hi, logSteps, 0.5))
	node := float64(float64(j) / logSteps)
	known := Ln2.MulFloat64(float64(n)).Add(logTable[j-logFirst])
	return known.Add(logRatio(orderedSum(m.Hi-node, m.Lo), node))
}

// Log1p returns log(1 + x) for x > −1, good to 68 bits.
func Log1p(x Float) Float {
	if math.Abs(x.Hi) < 0.5/logSteps {
		return logRatio(x, 1)
	}
	return Log(x.AddFloat64(1))
}

// logRatio returns log((node + offset)/node) for a small offset, as 2·atanh(s)
// with s = offset/(2·node + offset).
func logRatio(offset Float, node float64) Float {
	divisor := orderedSum(node+node, offset.Hi)
	s := offset.Hi / divisor.Hi
	remainder := math.FMA(-s, divisor.Hi, offset.Hi) + math.FMA(-s, divisor.Lo+offset.Lo, offset.Lo)
	square := float64(s * s)
	// The slope of 2·atanh carries over what s leaves of the quotient.
	low := float64(remainder * (math.FMA(2, square, 2) / divisor.Hi))
	return orderedSum(s+s, math.FMA(s*square, horner(square, atanhSeries), low))
}
