package machine

import (
	"slices"

	"github.com/ogive-go/ogive/avo/simd"
)

// delaySums moves each fused multiply-add after the last other reader of its addend, if its own
// result can wait for that. It may then overwrite the addend in place of a copy.
func delaySums(nodes []*simd.Node) []*simd.Node {
	const furthest = 12 // since its factors live that much longer
	firstRead, lastRead := readers(nodes)
	rank := map[*simd.Node]int{}
	for i, n := range nodes {
		rank[n] = 2 * i
		if n.Op != simd.OpMulAdd && n.Op != simd.OpNegMulAdd || n.Args[2].Op == simd.OpConst {
			continue
		}
		last := lastRead[n.Args[2]]
		needed, isRead := firstRead[n]
		if last-i <= furthest && (!isRead || last < needed) && !slices.ContainsFunc(nodes[i:last+1], hasRegion) {
			rank[n] = 2*last + 1
		}
	}
	return slices.SortedStableFunc(slices.Values(nodes), func(m, n *simd.Node) int { return rank[m] - rank[n] })
}

func hasRegion(n *simd.Node) bool { return n.Region != nil }

// readers finds the first and the last of the nodes that reads each value, itself or in its region.
func readers(nodes []*simd.Node) (first, last map[*simd.Node]int) {
	first, last = map[*simd.Node]int{}, map[*simd.Node]int{}
	for i := range nodes {
		read := func(values ...*simd.Node) {
			for _, v := range values {
				if _, isRead := first[v]; !isRead {
					first[v] = i
				}
				last[v] = i
			}
		}
		simd.Walk(nodes[i:i+1], func(n *simd.Node) {
			read(n.Args...)
			if hasRegion(n) {
				read(n.Region.Again)
				for _, v := range n.Region.Variables {
					read(v.Init, v.Next)
				}
			}
		})
	}
	return first, last
}
