package machine

import "slices"

// dropUnused removes instructions whose results nothing reads, such as the
// shuffles for a column that came along with another.
func dropUnused(code []*instruction, used map[*Value]bool) []*instruction {
	var kept []*instruction
	for _, in := range slices.Backward(code) {
		if r := in.region; r != nil {
			for _, v := range r.variables {
				used[v.in], used[v.next] = true, true
			}
			r.body = dropUnused(r.body, used)
		}
		if in.dst == nil || used[in.dst] {
			for _, v := range in.src {
				used[v] = true
			}
			kept = append(kept, in)
		}
	}
	slices.Reverse(kept)
	return kept
}

// A numbering gives instructions their positions, and values their lifetimes.
type numbering struct {
	at    int
	loops []*instruction // open ones, the outermost first
	held  [][]*Value     // for each, the values that every turn needs afresh
}

func (n *numbering) number(code []*instruction) {
	for _, in := range code {
		n.at++
		in.at = n.at
		for _, v := range in.src {
			n.use(v)
		}
		if in.dst != nil {
			in.dst.born = n.at
		}
		if in.region != nil {
			n.region(in)
		}
	}
}

func (n *numbering) use(v *Value) {
	v.uses, v.lastLive = append(v.uses, n.at), n.at
	for i, loop := range n.loops {
		if v.born < loop.at {
			n.held[i] = append(n.held[i], v)
			break
		}
	}
}

func (n *numbering) region(in *instruction) {
	r := in.region
	for _, v := range r.variables {
		// Each turn has an in of its own, so it need not outlive its last use.
		v.in.born, v.in.lastLive = in.at, in.at
	}
	if r.loop {
		n.loops, n.held = append(n.loops, in), append(n.held, nil)
	}
	n.number(r.body)
	n.at++
	r.end = n.at
	for _, v := range r.variables {
		n.use(v.next)
		v.out.born = r.end
	}
	if r.loop {
		last := len(n.loops) - 1
		for _, v := range n.held[last] {
			v.lastLive = r.end + 1
		}
		n.loops, n.held = n.loops[:last], n.held[:last]
	}
	n.at++
}

// pressure is the most values of a class that a region's body keeps at once,
// not counting those from outside it or the branches inside it.
func pressure(in *instruction, c Class) int {
	var born []*Value
	for _, v := range in.region.variables {
		born = append(born, v.in)
	}
	most := 0
	for _, inner := range in.region.body {
		if inner.dst != nil {
			born = append(born, inner.dst)
		}
		if inner.region != nil {
			for _, v := range inner.region.variables {
				born = append(born, v.out)
			}
		}
		born = slices.DeleteFunc(born, func(v *Value) bool { return v.Class != c || v.lastLive <= inner.at })
		most = max(most, len(born))
	}
	return most
}
