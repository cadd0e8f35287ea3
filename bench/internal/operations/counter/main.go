//go:build counting && purego

// Counter prints, as JSON, the operations of the workloads that its arguments name. It
// builds only on the counting form of package asm, which package operations provides.
package main

import (
	"encoding/json"
	"log"
	"os"

	"github.com/ogive-go/ogive/asm"
	"github.com/ogive-go/ogive/bench/internal/operations"
	"github.com/ogive-go/ogive/internal/workload"
)

func main() {
	counts := make(map[string]operations.PerElement)
	for _, name := range os.Args[1:] {
		run := workload.Named(name).Call()
		asm.Operations.Float, asm.Operations.Other = 0, 0
		run()
		counts[name] = operations.PerElement{
			Float: float64(asm.Operations.Float) / workload.Size,
			Other: float64(asm.Operations.Other) / workload.Size,
		}
	}
	if err := json.NewEncoder(os.Stdout).Encode(counts); err != nil {
		log.Fatal(err)
	}
}
