package main

import (
	"fmt"
	"io"
	"slices"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/internal/workload"
)

// writeTable measures the workloads one by one, and writes a row for each path
// of each, fastest path first.
func writeTable(out io.Writer, workloads []workload.Workload, peers []workload.Peer, s workload.Schedule) error {
	names := workload.PeerNames(peers)
	width := workload.NameWidth(workloads)
	row := func(function, path, ours string, peers []string, lead string) string {
		text := fmt.Sprintf("%-*s  %-7s %8s", width, function, path, ours)
		for _, cell := range peers {
			text += fmt.Sprintf(" %8s", cell)
		}
		return text + " " + lead + "\n"
	}

	if _, err := fmt.Fprint(out, workload.Heading(s), "\n\n", row("function", "path", "Ogive", names, "   lead")); err != nil {
		return err
	}
	for _, w := range workloads {
		result, err := workload.Compare(w, peers, s)
		if err != nil {
			return err
		}
		for _, path := range slices.Backward(ogive.Available()) {
			var cells []string
			for _, name := range names {
				cells = append(cells, workload.Cell(result.Peers(path)[name]))
			}
			text := row(w.Name(), path.String(), workload.Cell(result.Ogive[path]), cells, workload.LeadCell(result.Lead(path)))
			if _, err := io.WriteString(out, text); err != nil {
				return err
			}
		}
	}
	return nil
}
