package vec

import (
	"math"

	"github.com/ogive-go/ogive/asm"
)

// A mixture whose largest term is far out is summed by the trapezoidal rule.
// Each sample takes a lane of its own, so that even one element fills vectors.
const (
	samples        = 41
	sampledAtOnce  = longestBlock / samples
	samplesColumns = betaColumns + 16
)

// nodes number each element's samples, from 8.5 standard deviations below the
// largest term to 11 above, since the terms are skewed. The last stands for the
// term j = 0, which towers over its neighbours when both shapes are tiny.
var nodes = func() (n [sampledAtOnce * samples]float64) {
	for i := range n {
		if n[i] = float64(i%samples - 17); i%samples == samples-1 {
			n[i] = math.Inf(-1)
		}
	}
	return n
}()

// sample sets the plan's total for the subset's elements.
func (m mixture) sample(s subset, plan asm.MixturePlan) {
	place := func(i int) uint16 {
		if s.order == nil {
			return uint16(i)
		}
		return s.order[i]
	}
	withBlock(min(s.n, sampledAtOnce)*samples, samplesColumns, func(b block) {
		inPieces(0, s.n, sampledAtOnce, func(lo, hi int) {
			lanes := subset{block: b.sized((hi - lo) * samples)}
			lanes.order = lanes.indices(lanes.n)
			for i := range lanes.order {
				lanes.order[i] = place(lo + i/samples)
			}
			own, centre, side := pack(&lanes, m), pack(&lanes, plan.Centre), pack(&lanes, plan.Side)
			shift, terms := lanes.column(), lanes.column()
			asm.MixtureNode(shift, centre, nodes[:lanes.n])
			own.central(lanes.block, terms, shift, side)
			asm.WeighSample(terms, terms, shift, centre, own.mu)
			for i := lo; i < hi; i++ {
				total := 0.0
				for _, term := range terms[(i-lo)*samples:][:samples] {
					total += term
				}
				plan.Total[place(i)] = total
			}
		})
	})
}
