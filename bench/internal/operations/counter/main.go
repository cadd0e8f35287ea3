//go:build counting && purego

// Counter prints, as JSON, the operations of the workloads that its arguments name. It
// builds only on the counting form of package asm, which package operations provides.
package main

import (
	"encoding/json"
	"log"
	"os"
	"slices"

	"github.com/ogive-go/ogive/asm"
	"github.com/ogive-go/ogive/bench/internal/operations"
	"github.com/ogive-go/ogive/internal/workload"
)

func main() {
	all, counts := workload.All(), make(map[string]operations.PerElement)
	for _, name := range os.Args[1:] {
		i := slices.IndexFunc(all, func(w workload.Workload) bool { return w.Name() == name })
		if i < 0 {
			log.Fatalf("no workload is named %q", name)
		}
		counts[name] = count(all[i])
	}
	if err := json.NewEncoder(os.Stdout).Encode(counts); err != nil {
		log.Fatal(err)
	}
}

func count(w workload.Workload) operations.PerElement {
	in := w.Inputs()
	asm.Operations.Float, asm.Operations.Other = 0, 0
	if w.Function.Vec32 != nil {
		x := make([]float32, workload.Size)
		for i := range x {
			x[i] = float32(in[0][i])
		}
		w.Function.Vec32(x, x)
	} else {
		w.Function.Vec(make([]float64, workload.Size), in...)
	}
	return operations.PerElement{
		Float: float64(asm.Operations.Float) / workload.Size,
		Other: float64(asm.Operations.Other) / workload.Size,
	}
}
