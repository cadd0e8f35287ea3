// Bench times Ogive beside other libraries, and prints ns per element for each
// path with its lead over the fastest peer.
//
//	bench/run [-only regexp]          the workloads
//	bench/run -map [-only regexp]     the map of each distribution's parameter space
//	bench/run -cliffs [-only regexp]  where a method or solver takes several times its usual time
//	bench/run -prepared               the prepared distributions
//	bench/run -publish                writes docs/performance.md, its heat map and its data
//	bench/run -render                 writes that page and heat map from the data, without timing
//
// Go's math package and gonum always take part in the workloads. The script adds each C
// library that is installed, by passing its build tag to "go build": see package cpeers.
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
	"github.com/ogive-go/ogive/bench/internal/regions"
	"github.com/ogive-go/ogive/internal/workload"
)

const root = ".." // the script runs us in bench/

func main() {
	o, err := parse(os.Args[1:])
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(2)
	}
	if err := o.run(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

type options struct {
	mode string // the flag that chose it, if any
	only *regexp.Regexp
	workload.Schedule
}

func parse(args []string) (o options, err error) {
	flags := flag.NewFlagSet("bench", flag.ExitOnError)
	only := flags.String("only", "", "time only the functions, or with -map the distributions, whose names match this `regexp`")
	flags.IntVar(&o.Rounds, "rounds", 15, "number of rounds; the best one counts")
	flags.DurationVar(&o.Turn, "turn", 5*time.Millisecond, "how long each contender runs in a round, except with -map and -cliffs")
	modes := map[string]*bool{
		"map":      flags.Bool("map", false, "time each region of each distribution beside Boost.Math and Rmath"),
		"cliffs":   flags.Bool("cliffs", false, "list where a method or solver takes several times its usual time"),
		"prepared": flags.Bool("prepared", false, "time the prepared distributions and their random variates"),
		"publish":  flags.Bool("publish", false, "write docs/performance.md, its heat map and its data"),
		"render":   flags.Bool("render", false, "write docs/performance.md and its heat map from the saved data"),
	}
	if err := flags.Parse(args); err != nil {
		return o, err
	}
	var chosen []string
	for name, isSet := range modes {
		if *isSet {
			o.mode, chosen = name, append(chosen, name)
		}
	}
	slices.Sort(chosen)
	switch {
	case flags.NArg() > 0:
		return o, fmt.Errorf("unexpected argument %q; -only selects functions", flags.Arg(0))
	case o.Rounds < 1:
		return o, errors.New("-rounds must be at least 1")
	case len(chosen) > 1:
		return o, fmt.Errorf("-%s and -%s do not go together", chosen[0], chosen[1])
	case *only != "" && slices.Contains([]string{"prepared", "publish", "render"}, o.mode):
		return o, fmt.Errorf("-%s takes no -only", o.mode)
	}
	if o.only, err = regexp.Compile(*only); err != nil {
		return o, fmt.Errorf("-only: %w", err)
	}
	return o, nil
}

func (o options) run() error {
	switch o.mode {
	case "map":
		some := slices.DeleteFunc(regions.All(), func(r regions.Region) bool { return !o.only.MatchString(r.Of.Name) })
		if len(some) == 0 {
			return fmt.Errorf("no distribution matches %q", o.only)
		}
		return page.WriteMap(os.Stdout, some, cpeers.All(), o.Rounds)
	case "cliffs":
		return writeCliffs(os.Stdout, o.only, o.Rounds)
	case "prepared":
		return page.WritePrepared(os.Stdout, o.Schedule)
	case "publish":
		if err := page.Measure(os.Stderr, root, workload.GoPeers(), cpeers.All(), o.Schedule); err != nil {
			return err
		}
		return page.Render(os.Stdout, root)
	case "render":
		return page.Render(os.Stdout, root)
	}
	workloads, err := selectWorkloads(o.only)
	if err != nil {
		return err
	}
	return writeTable(os.Stdout, workloads, allPeers(), o.Schedule)
}

func allPeers() []workload.Peer { return append(workload.GoPeers(), cpeers.All()...) }

func selectWorkloads(only *regexp.Regexp) ([]workload.Workload, error) {
	selected := slices.DeleteFunc(workload.All(), func(w workload.Workload) bool { return !only.MatchString(w.Function.Name) })
	if len(selected) == 0 {
		return nil, fmt.Errorf("no timed function matches %q", only)
	}
	return selected, nil
}
