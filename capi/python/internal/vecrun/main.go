// Vecrun gives the Python package's tests and benchmark what package vec does,
// with no C between.
//
//	vecrun paths            prints the paths that this machine has
//	vecrun values           prints every function's results on seeded inputs, as JSON
//	vecrun time NAME FILE…  times one call for each line of standard input
//
// Each FILE holds one argument, as raw float64 values.
package main

import (
	"fmt"
	"log"
	"os"

	"github.com/ogive-go/ogive"
)

func main() {
	log.SetFlags(0)
	var err error
	switch args := os.Args[1:]; {
	case len(args) == 1 && args[0] == "paths":
		for _, path := range ogive.Available() {
			fmt.Println(path)
		}
	case len(args) == 1 && args[0] == "values":
		err = printValues()
	case len(args) > 2 && args[0] == "time":
		err = timeCalls(args[1], args[2:])
	default:
		log.Fatal("usage: vecrun paths | vecrun values | vecrun time NAME FILE...")
	}
	if err != nil {
		log.Fatal(err)
	}
}
