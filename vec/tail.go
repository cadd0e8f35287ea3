package vec

import "github.com/ogive-go/ogive/asm"

// A side picks a tail, as the sign that the kernels take.
type side = column

var (
	lower = side{+1}
	upper = side{-1}
)

func (b *block) opposite(s side) side {
	other := b.columnLike(s)
	for i := range other {
		other[i] = -s[i]
	}
	return other
}

// tails holds, for each element, the probability on one side of its point, as
// exp(high + low)·|factor|, so that neither it nor its logarithm is lost to
// underflow. The factor's sign is the side, and exp(high + low)·slope is the
// derivative. A density is held as a lower tail.
type tails struct{ high, low, factor, slope column }

func (b *block) tails() tails { return tails{b.column(), b.column(), b.column(), b.column()} }

// A finish turns tails into results: asm.TailValue or asm.TailLog.
type finish func(dst, high, low, factor, side column)

var (
	value     finish = asm.TailValue
	logarithm finish = asm.TailLog
)

func (t tails) part(lo, hi int) tails {
	return tails{t.high[lo:hi], t.low[lo:hi], t.factor[lo:hi], t.slope[lo:hi]}
}

func (t tails) finish(dst column, s side, finish finish) { finish(dst, t.high, t.low, t.factor, s) }

// A family computes tails by the method that suits each element.
type family struct {
	classify func(regimes column, in row)
	stages   []stage
}

// A stage works on the elements whose regimes are from first to last.
type stage struct {
	first, last int
	run         func(b block, t tails, in row)
}

// packedTails returns the tails in the order of the subset, which is all elements.
func (f *family) packedTails(b *block, in row) (tails, subset) {
	t := b.tails()
	f.classify(t.high, in)
	g := b.group(t.high)
	all := subset{*b, g.order}
	in = all.packAll(in)
	scratch := all.block
	for _, s := range f.stages {
		if lo, hi := g.start(s.first), g.start(s.last+1); hi > lo {
			scratch.n = hi - lo
			s.run(scratch, t.part(lo, hi), in.part(lo, hi))
		}
	}
	return t, all
}

// tails returns them in the block's order.
func (f *family) tails(b *block, in row) tails {
	t, all := f.packedTails(b, in)
	if all.order == nil {
		return t
	}
	// Each column, once unpacked, makes room for the next.
	unpacked := tails{b.column(), t.high, t.low, t.factor}
	all.unpack(unpacked.high, t.high)
	all.unpack(unpacked.low, t.low)
	all.unpack(unpacked.factor, t.factor)
	all.unpack(unpacked.slope, t.slope)
	return unpacked
}

// evaluate writes the finished probability on one side.
func (f *family) evaluate(b block, dst column, in row, s side, finish finish) {
	t, all := f.packedTails(&b, in)
	t.finish(t.high, all.pack(s), finish)
	all.unpack(dst, t.high)
}
