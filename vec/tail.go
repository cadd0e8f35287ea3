package vec

import "github.com/ogive-go/ogive/asm"

// A side picks a tail, as the sign that the kernels take.
type side = column

var (
	lower = side{+1}
	upper = side{-1}
)

func (b *block) opposite(s side) side {
	other := b.take(len(s))
	for i := range other {
		other[i] = -s[i]
	}
	return other
}

// tails holds, for each element, the probability on one side of its point, as
// exp(Exponent)·|Factor|, so that neither it nor its logarithm is lost to
// underflow. The factor's sign is the side, and exp(Exponent)·Slope is the
// derivative. A density is held as a lower tail.
type tails = asm.Sloped

// A finish turns tails into the probabilities on a side, or their logarithms.
type finish func(dst column, t asm.Tail, s side)

var (
	value     finish = asm.TailValue
	magnified finish = asm.TailMagnified // times 2¹⁰⁰, for what is still to be added or compared
	logarithm finish = asm.TailLog
)
