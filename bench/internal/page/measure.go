package page

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"strconv"
	"time"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/bench/internal/processor"
	"github.com/ogive-go/ogive/bench/internal/regions"
	"github.com/ogive-go/ogive/bench/internal/stopwatch"
	"github.com/ogive-go/ogive/internal/workload"
)

const (
	// allowance keeps the few peers that take seconds for one call from setting the length of the run.
	allowance = 300 * time.Millisecond
	// longRounds limits the rounds of calls on millions of elements.
	longRounds = 3
)

// Measure writes the data files of the repository at root, and reports its progress to log.
// The map is held against cPeers alone.
func Measure(log io.Writer, root string, goPeers, cPeers []workload.Peer, s workload.Schedule) error {
	if len(oneAtATime(cPeers)) == 0 {
		return errors.New("the map needs Boost.Math or Rmath")
	}
	s.Allowance = allowance
	long := min(s.Rounds, longRounds)
	sure := func(measure func() table) func() (table, error) {
		return func() (table, error) { return measure(), nil }
	}
	measured := make(map[string]table)
	for _, step := range []struct {
		name    string
		measure func() (table, error)
	}{
		// These two are the likeliest to fail: one needs the compiler, and one checks the peers.
		{"operations", func() (table, error) { return operationTable(log, root) }},
		{"workloads", func() (table, error) { return workloadTable(workload.All(), append(goPeers, cPeers...), s) }},
		{"peaks", sure(func() table { return peakTable(s) })},
		{"map", sure(func() table { return mapTable(regions.All(), cPeers, s.Rounds) })},
		{"lengths", sure(func() table { return lengthTable(long) })},
		{"prepared", sure(func() table { return preparedTable(s) })},
		{"variates", sure(func() table { return randTable(s) })},
		{"scalar", sure(func() table { return scalarTable(s) })},
		{"collections", sure(func() table { return collectionTable(long) })},
		{"setting", sure(func() table { return settingTable(s, long) })},
	} {
		start := time.Now()
		t, err := step.measure()
		if err != nil {
			return err
		}
		measured[step.name] = t
		fmt.Fprintf(log, "%s: %.0f s\n", step.name, time.Since(start).Seconds())
	}

	// Nothing is saved before the end, so that the files are always from one run.
	if err := os.MkdirAll(dataFolder(root), 0o777); err != nil {
		return err
	}
	for name, t := range measured {
		if err := t.save(dataFile(root, name)); err != nil {
			return err
		}
	}
	return nil
}

func settingTable(s workload.Schedule, long int) table {
	return table{
		{"Processor", "Cores", "Go", "Path", "Clock", "Rounds", "LongRounds", "Turn", "MapTurn", "Allowance"},
		{
			processor.Name(), strconv.Itoa(runtime.NumCPU()), runtime.Version() + " " + runtime.GOOS + "/" + runtime.GOARCH,
			ogive.Active().String(), stopwatch.Clock, strconv.Itoa(s.Rounds), strconv.Itoa(long),
			s.Turn.String(), regions.Turn.String(), s.Allowance.String(),
		},
	}
}
