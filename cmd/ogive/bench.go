package main

import (
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/internal/workload"
)

var benchSchedule = workload.Schedule{Rounds: 7, Turn: 3 * time.Millisecond}

// benchTime is what the timing may take, however many workloads there are.
const benchTime = 3 * time.Second

func bench(args []string, stdout io.Writer) error {
	workloads, err := selectWorkloads(args)
	if err != nil {
		return err
	}
	paths, peers, active := ogive.Available(), workload.GoPeers(), ogive.Active()
	schedule := benchSchedule.Within(benchTime, len(workloads)*(len(paths)+len(peers)))

	// Columns have fixed widths so that each row can appear once it is measured.
	width := workload.NameWidth(workloads)
	row := fmt.Sprintf("%s\n\n%-*s", workload.Heading(schedule), width, "function")
	for _, path := range paths {
		row += fmt.Sprintf(" %8v", path)
	}
	for _, peer := range peers {
		row += fmt.Sprintf(" %8s", peer.Name)
	}
	if _, err := fmt.Fprintf(stdout, "%s   lead of %v\n", row, active); err != nil {
		return err
	}

	for _, w := range workloads {
		result, err := workload.Compare(w, peers, schedule)
		if err != nil {
			return err
		}
		row := fmt.Sprintf("%-*s", width, w.Name())
		for _, path := range paths {
			row += fmt.Sprintf(" %8s", workload.Cell(result.Ogive[path]))
		}
		for _, peer := range peers {
			row += fmt.Sprintf(" %8s", workload.Cell(result.Peers(active)[peer.Name]))
		}
		if _, err := fmt.Fprintln(stdout, row, workload.LeadCell(result.Lead(active))); err != nil {
			return err
		}
	}
	return nil
}

// selectWorkloads returns the workloads of the named functions, or all if there
// are no names.
func selectWorkloads(names []string) ([]workload.Workload, error) {
	if len(names) == 0 {
		return workload.All(), nil
	}
	var selected []workload.Workload
	for _, name := range names {
		f, err := lookup(name)
		if err != nil {
			return nil, err
		}
		own := slices.DeleteFunc(workload.All(), func(w workload.Workload) bool { return w.Function.Name != f.Name })
		if len(own) == 0 {
			return nil, usageErrorf(`%s has no benchmark; "ogive bench" runs all that there are`, f.Name)
		}
		selected = append(selected, own...)
	}
	return selected, nil
}
