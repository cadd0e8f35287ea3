package noncentral

import (
	. "github.com/ogive-go/ogive/avo/formula"
)

// logTail is the logarithm of a tail. That is the logarithm of its value, but for two cases. A
// value near 1 has lost the digits of its complement, which is computed in its place. For
// one past underflow, far adds up the mixture again, in logarithms.
func logTail(d Distribution, x, side Vec, far func() Vec) Vec {
	signed := d.Tail(x, side, AsSigned)
	regime := logRegimes.Choose(logRegime(signed))
	regime.When("NearOne", Assigned(&signed), func() { signed = Opposite(d.Tail(x, Opposite(side), AsSigned)) })
	result := logOfSigned(signed)
	regime.When("Far", Assigned(&result), func() { result = far() })
	return result
}

var (
	logRegimes = Regimes{"Plain", "NearOne", "Far"}
	logRegime  = Stage("LogRegime", ShortChain, func(signed Vec) Vec {
		is := logRegimes.Named
		return signed.Greater(0.75).Select(is("NearOne"), isOnSide(signed, LowerSide(signed)).And(signed.Less(0x1p-1000)).Select(is("Far"), is("Plain")))
	})
	logOfSigned = Stage("LogOfSigned", Usual, func(signed Vec) Vec {
		return LogOfSide(signed.Abs(), isOnSide(signed, LowerSide(signed))).Round().Add(signed.Mul(0))
	})
)

// logOf is log x for any x ≥ 0.
func logOf(x Vec) Vec { return x.Equal(0).Select(-Inf, Log(x).Round().Add(x.Mul(0))) }

// logOfSum is log(e^a + e^b), to about 2⁻⁵³ absolutely.
func logOfSum(a, b Vec) Vec {
	gap := a.Equal(b).Select(0, a.Sub(b).Abs().Neg())
	return Log(Exp(Exactly(gap)).Add(1)).Round().Add(a.AtLeast(b)).Add(gap.AtLeast(-1).Mul(0))
}
