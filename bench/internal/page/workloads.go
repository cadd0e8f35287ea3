package page

import (
	"slices"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/internal/workload"
)

func fastestFirst() []ogive.Path {
	paths := slices.Clone(ogive.Available())
	slices.Reverse(paths)
	return paths
}

// workloadTable has a row for each workload on each path, and a column for each peer.
func workloadTable(workloads []workload.Workload, peers []workload.Peer, s workload.Schedule) (table, error) {
	names := workload.PeerNames(peers)
	t := table{append([]string{"Function", "Path", "Ogive", "Lead"}, names...)}
	for _, w := range workloads {
		result, err := workload.Compare(w, peers, s)
		if err != nil {
			return nil, err
		}
		for _, path := range fastestFirst() {
			lead, _ := result.Lead(path)
			row := []string{w.Name(), path.String(), figure(result.Ogive[path]), figure(lead)}
			for _, name := range names {
				row = append(row, figure(result.Peers(path)[name]))
			}
			t.add(row...)
		}
	}
	return t, nil
}

func (d data) WorkloadSummary() table { return leadSummary(d.Workloads.records(), "Workloads") }

// Losses names the workloads in which each path is slower than a peer.
func (d data) Losses() map[string][]string {
	losses := make(map[string][]string)
	for _, r := range d.Workloads.records() {
		if lead := r.number("Lead"); lead > 0 && lead < 1 {
			losses[r["Path"]] = append(losses[r["Path"]], r["Function"])
		}
	}
	return losses
}
