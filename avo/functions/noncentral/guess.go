package noncentral

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/normal"
	"github.com/ogive-go/ogive/avo/functions/roots"
)

// relativeSpread is noncentral χ²'s standard deviation over its mean.
func relativeSpread(df, nc Vec) Vec { return df.MulAdd(2, nc.Mul(4)).Sqrt().Div(df.Add(nc)) }

func IsValid(df, nc Vec) Mask {
	return PositiveFinite(df).And(nc.GreaterEq(0)).And(nc.LessEq(LargestLambda))
}

// GuessNoncentrality is for a χ² of x, over another of dfd degrees if those are finite.
// The root of such a variate is nearly normal, with a variance between ½ and 1 for the χ² alone.
func GuessNoncentrality(p, x, df, dfd Vec) roots.Guess {
	x = x.AtMost(0x1p900)
	z, root, nc := normal.QuickNdtri(p).AtMost(40).AtLeast(-40), x.Sqrt(), x.Sub(df).AtLeast(0)
	var spread Vec
	for range 2 {
		variance := df.Div(df.Add(nc)).MulAdd(-0.5, 1)
		deviation := x.Div(dfd).AtMost(0x1p900).MulAdd(0.5, variance).Sqrt()
		mean := z.NegMulAdd(deviation, root).AtLeast(root.Mul(0.25))
		nc, spread = mean.MulAdd(mean, variance).Sub(df).AtLeast(0), mean.Mul(deviation).Mul(2)
	}
	// The knee is the λ that starts to matter.
	knee := df.AtMost(df.Sqrt().Mul(4)).AtLeast(1e-280)
	return roots.NewGuess(p, nc, spread.AtLeast(df.Sqrt()).Div(nc.Add(knee)), -1, knee, 0, LargestLambda).Aimed()
}
