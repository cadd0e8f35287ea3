package simd

import "slices"

// prune drops every node and variable that the results do not depend on, so a
// kernel may call a routine and ignore part of what it returns.
func prune(body, results []*Node) []*Node {
	needs := map[*Node][]*Node{}
	Walk(body, func(n *Node) {
		needs[n] = n.Args
		for _, result := range n.Results {
			needs[result] = []*Node{n}
		}
		if n.Region == nil {
			return
		}
		if n.Region.Again != nil {
			needs[n] = append([]*Node{n.Region.Again}, n.Args...)
		}
		for _, v := range n.Region.Variables {
			needs[v.Out] = []*Node{n, v.In}
			needs[v.In] = []*Node{v.Init, v.Next}
		}
	})
	live := map[*Node]bool{}
	var mark func(nodes []*Node)
	mark = func(nodes []*Node) {
		for _, n := range nodes {
			if !live[n] {
				live[n] = true
				mark(needs[n])
			}
		}
	}
	mark(results)
	return sweep(body, live)
}

func sweep(body []*Node, live map[*Node]bool) []*Node {
	body = slices.DeleteFunc(body, func(n *Node) bool { return !live[n] })
	for _, n := range body {
		if r := n.Region; r != nil {
			r.Body = sweep(r.Body, live)
			r.Variables = slices.DeleteFunc(r.Variables, func(v Variable) bool { return !live[v.In] })
			for i, v := range r.Variables {
				if !live[v.Out] {
					r.Variables[i].Out = nil
				}
			}
		}
	}
	return body
}

// sinkInputs loads each input just before its first use, to spare registers.
func sinkInputs(body []*Node) []*Node {
	var waiting, sunk []*Node
	load := func(n *Node) {
		if i := slices.Index(waiting, n); i >= 0 {
			waiting = slices.Delete(waiting, i, i+1)
			sunk = append(sunk, n)
		}
	}
	for _, n := range body {
		if n.Op == OpInput {
			waiting = append(waiting, n)
			continue
		}
		Walk([]*Node{n}, func(inner *Node) {
			for _, arg := range inner.Args {
				load(arg)
			}
			if inner.Region != nil {
				for _, v := range inner.Region.Variables {
					load(v.Init)
					load(v.Next)
				}
			}
		})
		sunk = append(sunk, n)
	}
	return append(sunk, waiting...)
}

// ReadOnce returns the values that a single operation in the same body reads, and reads once. A
// minimum and a maximum count as reading twice, as they do when written with a comparison.
func (p *Program) ReadOnce() map[*Node]bool {
	reads := map[*Node]int{}
	var visit func(body, results []*Node)
	visit = func(body, results []*Node) {
		for _, n := range results {
			reads[n] += 2
		}
		for _, n := range body {
			for _, arg := range n.Args {
				if reads[arg]++; n.Op == OpMin || n.Op == OpMax || !slices.Contains(body, arg) {
					reads[arg]++
				}
			}
			if r := n.Region; r != nil {
				carried := []*Node{r.Again}
				for _, v := range r.Variables {
					carried = append(carried, v.Init, v.Next)
				}
				visit(r.Body, carried)
			}
		}
	}
	visit(p.Nodes, p.Results)
	once := map[*Node]bool{}
	for n, count := range reads {
		once[n] = count == 1
	}
	return once
}
