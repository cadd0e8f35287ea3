// Survey times every function of vec against the length of the call, on usual
// and on hostile inputs, beside a loop over scalar. It then lists the cases in
// which, from n = 8 up, vec is the slower or its time per element grows.
//
//	go run -C bench ./survey [-only regexp] [-rounds n]
//
// It runs on the active path, which OGIVE_PATH sets. Both packages are called
// through the catalogue, which adds a few ns to each call.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"regexp"
	"slices"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/bench/internal/processor"
	"github.com/ogive-go/ogive/bench/internal/stopwatch"
	"github.com/ogive-go/ogive/internal/binding"
)

func main() {
	log.SetFlags(0)
	only := flag.String("only", "", "time only the functions whose names match this `regexp`")
	rounds := flag.Int("rounds", 3, "number of rounds; the best one counts")
	flag.Parse()
	if flag.NArg() > 0 || *rounds < 1 {
		flag.Usage()
		os.Exit(2)
	}
	pattern, err := regexp.Compile(*only)
	if err != nil {
		log.Fatal("survey: -only: ", err)
	}
	functions := slices.DeleteFunc(binding.All(), func(f binding.Function) bool { return !pattern.MatchString(f.Name) })
	if len(functions) == 0 {
		log.Fatalf("survey: no function matches %q", *only)
	}

	fmt.Printf("ns per element, in %s: %v on %s\n", stopwatch.Clock, ogive.Active(), processor.Name())
	fmt.Printf("n stops short of 10 million where a call would pass %v, or %v on hostile inputs\n\n", usualCall, hostileCall)
	fmt.Printf("%-32s %-19s %9s  n: vec\n", "function", "inputs", "scalar")
	var rows []row
	s := newSurveyor(*rounds)
	for _, f := range functions {
		for _, r := range s.survey(f) {
			fmt.Println(r)
			rows = append(rows, r)
		}
	}
	list("Slower than scalar", rows, row.losses)
	list(fmt.Sprintf("Time per element grows by a factor above %v", tolerance), rows, row.growth)
}

func list(title string, rows []row, finding func(row) string) {
	rows = slices.DeleteFunc(slices.Clone(rows), func(r row) bool { return finding(r) == "" })
	fmt.Printf("\n%s: %d cases\n", title, len(rows))
	for _, r := range rows {
		fmt.Printf("%s (%s): %s\n", r.function, r.regime, finding(r))
	}
}
