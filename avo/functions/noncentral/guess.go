package noncentral

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/roots"
)

// relativeSpread is noncentral χ²'s standard deviation over its mean.
func relativeSpread(df, nc Vec) Vec { return df.MulAdd(2, nc.Mul(4)).Sqrt().Div(df.Add(nc)) }

func IsValid(df, nc Vec) Mask {
	return PositiveFinite(df).And(nc.GreaterEq(0)).And(nc.LessEq(LargestLambda))
}

// GuessNoncentrality is for a χ² of x, over another of dfd degrees if those are finite.
func GuessNoncentrality(p, x, df, dfd Vec) roots.Guess {
	nc := x.Sub(df).AtLeast(0)
	// The knee is the λ that starts to matter.
	knee := df.AtMost(df.Sqrt().Mul(4)).AtLeast(1e-280)
	spread := df.MulAdd(2, nc.Mul(4)).Add(x.Div(dfd).Mul(x).Mul(2)).Sqrt()
	return roots.NewGuess(p, nc, spread.Div(nc.Add(knee)), -1, knee, 0, LargestLambda)
}
