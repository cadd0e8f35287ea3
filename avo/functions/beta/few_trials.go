package beta

import (
	"math/big"

	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// With few trials, a binomial tail is its own short sum, and the binomial coefficient has a table.

const fewTrials = 63

var (
	trialRegimes = Regimes{"Few", "Many"}
	trialRegime  = Stage("TrialRegime", ShortChain, func(k Vec, d Binomial) Vec {
		isFew := d.N.AtMost(fewTrials).Floor().Equal(d.N).And(k.GreaterEq(0)).And(k.Less(d.N)).And(d.P.Greater(leastShare)).And(d.P.Less(1))
		return isFew.Select(trialRegimes.Named("Few"), trialRegimes.Named("Many"))
	})
	tailOfFewTrials = Stage("FewTrials", SideBySide, fewTrialsTail)

	// Row 32n + m holds C(n, m), for the smaller of m and n − m.
	binomialTable = func() *simd.Table {
		t := &simd.Table{Name: "binomialTable"}
		for i := range int64(32 * (fewTrials + 1)) {
			choices, _ := new(big.Float).SetInt(new(big.Int).Binomial(i/32, i%32)).Float64()
			t.Rows = append(t.Rows, []float64{choices, 0})
		}
		return t
	}()
)

// Choices is C(n, k), for an n of at most 63.
func Choices(n, k Vec) Vec {
	return binomialTable.Row(n.MulAdd(32, k.AtMost(n.Sub(k))).Add(0x1p52)).Column(0)
}

// fewTrialsTail also returns the shapes of the beta distribution whose tail it gives.
//
// It counts the outcome, success or failure, of which there are at most m on the side away from the
// median. From the term for m on down, each is (m − i)/(n − m + 1 + i) times the odds times the last.
func fewTrialsTail(k Vec, d Binomial) (t Tail, a, b Vec) {
	n, k := d.N, k.Floor()
	p, q := Exactly(d.P), OrderedSum(n.Const(1), d.P.Neg())
	isLower := k.Less(n.MulAdd(d.P, d.P).Sub(0.5))
	successes := isLower.Select(k, k.Add(1))
	failures := n.Sub(successes)
	exponent := ModestLog(p).Times(successes).Add(ModestLog(q).Times(failures)).Retight()
	choices := Choices(n, successes)

	odds := isLower.Select(q.Hi, p.Hi).Div(isLower.Select(p.Hi, q.Hi))
	left, others := isLower.Select(successes, failures), isLower.Select(failures, successes)
	term, rest, denominator := n.Const(1), n.Const(0), n.Const(1)
	simd.Repeat(fewTrials/4+1, Assigned(&left, &others, &term, &rest, &denominator), func() Mask {
		for range 4 {
			term, left, others = term.Mul(left.Mul(odds)), left.Sub(1), others.Add(1)
			rest, denominator = rest.MulAdd(others, term), denominator.Mul(others)
		}
		return term.Mul(left).Greater(denominator.Mul(0x1p-53))
	})
	t = Tail{Exponent: exponent, Factor: rest.Div(denominator).MulAdd(choices, choices).Xor(isLower.Select(Bits(1<<63), 0))}
	a, b = k.Add(1), n.Sub(k)
	a.Equal(b).And(d.P.Equal(0.5)).If(Assigned(&t), func() { t = atSymmetry(exponent).Tail })
	return t, a, b
}

// byTrials takes the result from few where there are few trials, and from many elsewhere.
func (d Binomial) byTrials(k Vec, few func(t Tail, a, b Vec) Vec, many func() Vec) (result Vec) {
	regime := trialRegimes.Choose(trialRegime(k, d))
	regime.When("Few", Assigned(&result), func() { result = few(tailOfFewTrials(k, d)) })
	regime.When("Many", Assigned(&result), func() { result = many() })
	return result
}
