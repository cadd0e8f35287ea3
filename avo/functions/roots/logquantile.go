package roots

import (
	"math"

	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/normal"
	"github.com/ogive-go/ogive/avo/simd"
)

// A continuous quantile from log p is the usual one of the smaller tail, as long as that tail
// is a float64. For a smaller one, the root finder goes on from the last such quantile.
const deepestPlain = -700

// A Support is where a quantile lies, and what stands for one beyond the float64s in there.
type Support struct {
	knee, least, most Vec
	first, last       float64
}

// HalfLine and UnitInterval are supports of the same function as like.
func HalfLine(like Vec) Support {
	return Support{like.Const(0), like.Const(Smallest), like.Const(Largest), 0, Inf}
}

func UnitInterval(like Vec) Support {
	return Support{like.Const(0), like.Const(Smallest), like.Const(normal.BelowOne), 0, 1}
}

// Line is for a distribution that is smooth within knee of 0.
func Line(knee Vec) Support {
	return Support{knee, knee.Const(-Largest), knee.Const(Largest), -Inf, Inf}
}

// LogQuantile is the point whose probability on a side has the logarithm logp.
func (s Support) LogQuantile(logp, side Vec, own Shared) Vec {
	smaller, smallerSide, regime := smallerOfLog(logp, side)
	x := own.Quantile(smaller, smallerSide)
	depthRegimes.Choose(regime).When("Far", Assigned(&x), func() {
		within := rootRange{side, s.knee, s.least, s.most}
		p, pending := firstDeepRoot(x, within)
		simd.While(pending, 400, Assigned(&p), func() Vec {
			p, pending = nextDeepRoot(own.LogTail(p.x, side), logp, within, p, x.Const(s.first), x.Const(s.last))
			return pending
		})
		x = p.x
	})
	return x
}

var (
	depthRegimes = Regimes{"Plain", "Far"}

	smallerOfLog = Stage("SmallerOfLog", Usual, func(logp, side Vec) (smaller, smallerSide, regime Vec) {
		isFar, isSmall := logp.Less(deepestPlain).And(logp.Greater(-Inf)), logp.Less(-math.Ln2)
		p := ExpPair(Exactly(isFar.Select(deepestPlain, logp)))
		return isSmall.Select(p.Round(), p.Hi.SubFrom(1).Sub(p.Lo)), isSmall.Select(side, side.Neg()),
			isFar.Select(depthRegimes.Named("Far"), depthRegimes.Named("Plain"))
	})

	// The residual is half of log(logp/log tail). So the first step is the right one for an
	// exponential tail. A power tail may take strides of hundreds.
	firstDeepRoot = Stage("DeepRootStart", Compact, func(x Vec, within rootRange) (rootProgress, Vec) {
		_, p, pending := startRoot(Guess{x, x.Const(2), within, x.Const(1)}, Exactly(x.Const(0)), x.Const(1))
		p.stride = x.Const(64)
		return p, pending
	})
	nextDeepRoot = Stage("DeepRootStep", ShortChain, func(logTail, logp Vec, within rootRange, p rootProgress, first, last Vec) (rootProgress, Vec) {
		ratio := logp.Div(logTail).Abs().AtMost(0x1p1020).AtLeast(0x1p-1020)
		// The noncentral t turns within 1/δ of 0.
		sharpness := within.knee.Greater(0).Select(logp.Neg().AtMost(0x1p40).Sqrt(), 1)
		return p.advance(Log(ratio).Round().MulAdd(0.5, ratio.Mul(0)), logp.Const(0), sharpness, within, first, last)
	})
)
