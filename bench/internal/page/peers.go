package page

import (
	"slices"
	"strconv"

	"gonum.org/v1/gonum/stat"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/internal/workload"
)

// mainRows names a workload or two of each kind, for the chart and the table of operations.
var mainRows = []string{
	"Erf", "Erfc", "Erfinv", "Ndtr", "Ndtri", "Ndtr32", "Lgam",
	"Igam (mixed)", "Igaminv (mixed)", "Poisson.Quantile (mixed)",
	"Incbet (mixed)", "Incbi (mixed)", "StudentsT.Survival (mixed)", "Binomial.CDF (mixed)",
	"NoncentralChiSquared.CDF (mixed)", "NoncentralT.CDF (mixed)", "Gdtrib (mixed)",
}

type comparison struct {
	name string
	workload.Result
}

func compare(workloads []workload.Workload, peers []workload.Peer, s workload.Schedule) ([]comparison, error) {
	var all []comparison
	for _, w := range workloads {
		result, err := workload.Compare(w, peers, s)
		if err != nil {
			return nil, err
		}
		all = append(all, comparison{w.Name(), result})
	}
	return all, nil
}

func onlyMainRows(comparisons []comparison) []comparison {
	return slices.DeleteFunc(slices.Clone(comparisons), func(c comparison) bool { return !slices.Contains(mainRows, c.name) })
}

func fastestFirst() []ogive.Path {
	paths := slices.Clone(ogive.Available())
	slices.Reverse(paths)
	return paths
}

func summaryTable(comparisons []comparison) table {
	t := table{{"Path", "Rows with a peer", "Rows lost", "Least lead", "Median lead", "Greatest lead"}}
	for _, path := range fastestFirst() {
		var leads []float64
		for _, c := range comparisons {
			if lead, over := c.Lead(path); over != "" {
				leads = append(leads, lead)
			}
		}
		slices.Sort(leads)
		lost, _ := slices.BinarySearch(leads, 1)
		t.add(path.String(), strconv.Itoa(len(leads)), strconv.Itoa(lost),
			leadCell(leads[0]), leadCell(stat.Quantile(0.5, stat.Empirical, leads, nil)), leadCell(leads[len(leads)-1]))
	}
	return t
}

func lossTable(comparisons []comparison) table {
	t := table{{"Function", "Path", "Ogive", "Fastest peer", "Its time", "Lead"}}
	for _, path := range fastestFirst() {
		for _, c := range comparisons {
			if lead, over := c.Lead(path); over != "" && lead < 1 {
				t.add(c.name, path.String(), figure(c.Ogive[path]), over, figure(c.Peers(path)[over]), leadCell(lead))
			}
		}
	}
	return t
}

type pathTable struct {
	Path  ogive.Path
	Table table
}

func pathTables(comparisons []comparison, peers []workload.Peer) []pathTable {
	var tables []pathTable
	for _, path := range fastestFirst() {
		var names []string
		for _, peer := range peers {
			if (peer.Path == ogive.Generic || peer.Path == path) && !slices.Contains(names, peer.Name) {
				names = append(names, peer.Name)
			}
		}
		t := table{append([]string{"Function", "Ogive", "Lead"}, names...)}
		for _, c := range comparisons {
			lead, _ := c.Lead(path)
			row := []string{c.name, figure(c.Ogive[path]), leadCell(lead)}
			for _, name := range names {
				row = append(row, figure(c.Peers(path)[name]))
			}
			t.add(row...)
		}
		tables = append(tables, pathTable{path, t})
	}
	return tables
}
