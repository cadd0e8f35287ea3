package page

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/bench/internal/regions"
	"github.com/ogive-go/ogive/internal/workload"
)

// WriteMap measures the map in some regions, and writes its cells and their summary.
func WriteMap(out io.Writer, some []regions.Region, cPeers []workload.Peer, rounds int) error {
	d := data{Map: mapTable(some, cPeers, rounds)}
	_, err := fmt.Fprintf(out, "%v\n\n%v\n", d.Map, d.MapSummary())
	return err
}

// oneAtATime leaves out the vector libraries, which have no distribution but the normal.
func oneAtATime(peers []workload.Peer) []workload.Peer {
	return slices.DeleteFunc(slices.Clone(peers), func(p workload.Peer) bool { return p.Path != ogive.Generic })
}

func mapTable(some []regions.Region, cPeers []workload.Peer, rounds int) table {
	paths := fastestFirst()
	paths = paths[:max(1, len(paths)-1)] // the generic path only if there is no other
	t := table{{"Distribution", "Region", "Task", "Path", "Ogive", "Fastest peer", "Its time", "Lead"}}
	for _, r := range some {
		for _, c := range r.Cells() {
			times := c.Measure(paths, oneAtATime(cPeers), rounds)
			for i, ns := range times.Ogive {
				t.add(r.Of.Name, r.Name(), c.Task, paths[i].String(), figure(ns), times.Peer, figure(times.PeerNs), figure(times.PeerNs/ns))
			}
		}
	}
	return t
}

func (d data) MapSummary() table { return leadSummary(d.Map.records(), "Cells") }

// LowestCells lists the three least leads of each path.
func (d data) LowestCells() table {
	cells := slices.DeleteFunc(d.Map.records(), func(r record) bool { return r["Lead"] == "" })
	t := table{{"Path", "Distribution", "Region", "Task", "Ogive", "Fastest peer", "Its time"}}
	for _, path := range distinct(cells, "Path") {
		own := where(cells, "Path", path)
		slices.SortStableFunc(own, func(a, b record) int { return cmp.Compare(a.number("Lead"), b.number("Lead")) })
		for _, r := range own[:min(3, len(own))] {
			t.add(path, r["Distribution"], r["Region"], r["Task"], r["Ogive"], r["Fastest peer"], r["Its time"])
		}
	}
	return t
}
