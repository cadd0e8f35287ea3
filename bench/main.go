// Bench times Ogive beside other libraries, and prints ns per element for each
// path with its lead over the fastest peer.
//
//	bench/run [-only regexp] [-rounds n] [-turn duration]
//	bench/run -prepared [-rounds n] [-turn duration]
//	bench/run -publish
//
// The second form times the prepared distributions instead, and the third writes
// docs/performance.md and its chart.
//
// Go's math package and gonum always take part. The script adds each C library
// that is installed, by passing its build tag to "go run": see package cpeers.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"regexp"
	"slices"
	"time"

	"github.com/ogive-go/ogive/bench/cpeers"
	"github.com/ogive-go/ogive/bench/internal/page"
	"github.com/ogive-go/ogive/internal/workload"
)

func main() {
	only := flag.String("only", "", "time only the functions whose names match this `regexp`")
	publish := flag.Bool("publish", false, "write docs/performance.md and its chart")
	prepared := flag.Bool("prepared", false, "time the prepared distributions and their random variates")
	var schedule workload.Schedule
	flag.IntVar(&schedule.Rounds, "rounds", 15, "number of rounds; the best one counts")
	flag.DurationVar(&schedule.Turn, "turn", 5*time.Millisecond, "how long each contender runs in a round")
	flag.Parse()

	workloads, err := selectWorkloads(*only)
	if flag.NArg() > 0 {
		err = fmt.Errorf("unexpected argument %q; -only selects functions", flag.Arg(0))
	} else if schedule.Rounds < 1 {
		err = errors.New("-rounds must be at least 1")
	} else if *publish && *only != "" {
		err = errors.New("-publish times every function, so it takes no -only")
	} else if *prepared && (*publish || *only != "") {
		err = errors.New("-prepared has rows of its own, so it takes neither -only nor -publish")
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(2)
	}
	switch {
	case *publish:
		err = page.Write("..", allPeers(), schedule) // the script runs us in bench/
	case *prepared:
		err = page.WritePrepared(os.Stdout, schedule)
	default:
		err = writeTable(os.Stdout, workloads, allPeers(), schedule)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func allPeers() []workload.Peer { return append(workload.GoPeers(), cpeers.All()...) }

func selectWorkloads(pattern string) ([]workload.Workload, error) {
	only, err := regexp.Compile(pattern)
	if err != nil {
		return nil, fmt.Errorf("-only: %w", err)
	}
	selected := slices.DeleteFunc(workload.All(), func(w workload.Workload) bool { return !only.MatchString(w.Function.Name) })
	if len(selected) == 0 {
		return nil, fmt.Errorf("no timed function matches %q", pattern)
	}
	return selected, nil
}
