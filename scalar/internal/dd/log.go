package dd

import "math"

// Write x = 2ⁿ·m, and let c be a short number near 1/m from logTable. Then
//
//	log x = n·log 2 − log c + log(1 + r),  r = m·c − 1,
//
// where |r| < 2⁻⁸, and so r is a float64. The coarse parts of the first two
// terms add exactly. Near x = 1 they are 0, so that nothing cancels.

// Log returns the natural logarithm of x > 0, good to 68 bits. x may be subnormal.
func Log(x Float) Float {
	if !(x.Hi >= smallestNormal && x.Hi < 0x1p1022) {
		if !(x.Hi > 0 && x.Hi <= math.MaxFloat64) {
			return From(math.NaN())
		}
		_, n := math.Frexp(x.Hi)
		return Ln2.MulFloat64(float64(n)).Add(Log(x.Ldexp(-n)))
	}
	m, n, j := logSplit(x.Hi)
	node := &logTable[j]
	r := orderedSum(math.FMA(m, node.inverse, -1), float64(x.Lo*Pow2(-n)*node.inverse))
	rest := log1pSmall(r)
	sum := orderedSum(Line(node.coarse, ln2Coarse, float64(n)), rest.Hi)
	return orderedSum(sum.Hi, sum.Lo+Line(node.fine, ln2Fine, float64(n))+rest.Lo)
}

// QuickLog returns log x within 2⁻⁶⁸, however small the result is, for a finite
// x that is not below 2⁻¹⁰²². It is unsettled, with |Lo| < 2⁻¹⁷.
func QuickLog(x float64) Float {
	m, n, j := logSplit(x)
	node := &logTable[j]
	r := math.FMA(m, node.inverse, -1)
	r2 := float64(r * r)
	series := Line(Line(-1./2, 1./3, r), Line(Line(-1./4, 1./5, r), Line(-1./6, 1./7, r), r2), r2)
	sum := orderedSum(Line(node.coarse, ln2Coarse, float64(n)), r)
	return Float{sum.Hi, Line(sum.Lo+Line(node.fine, ln2Fine, float64(n)), series, r2)}
}

// Log1p returns log(1 + x) for x > −1, good to 68 bits.
func Log1p(x Float) Float {
	if math.Abs(x.Hi) < 0.5/logSteps {
		return log1pSmall(x).Settle()
	}
	return Log(x.AddFloat64(1))
}

// logSplit returns x as 2ⁿ·m, where 1 + j/logSteps is the node nearest to m.
func logSplit(x float64) (m float64, n int, j uint64) {
	const patternsPerStep = 1 << 52 / logSteps
	pattern := math.Float64bits(x)
	rounded := pattern + patternsPerStep/2
	n = int(rounded>>52) - maxExponent
	return math.Float64frombits(pattern - uint64(n)<<52), n, rounded / patternsPerStep % logSteps
}

// log1pSmall sums Taylor's series for |x| < 2⁻⁸. The result is unsettled.
func log1pSmall(x Float) Float {
	r := x.Hi
	square := Product(r, r)
	r2 := square.Hi
	series := Line(Line(1./3, -1./4, r), Line(Line(1./5, -1./6, r), Line(1./7, -1./8, r), r2), r2)
	sum := orderedSum(r, float64(r2*-0.5))
	low := Line(Line(sum.Lo, -0.5, square.Lo), x.Lo, 1-r+r2)
	return Float{sum.Hi, Line(low, series, r*r2)}
}
