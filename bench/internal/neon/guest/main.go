// Guest runs the workloads that its arguments name on the NEON path, each between two calls
// of getppid, which the counting plugin watches for.
package main

import (
	"log"
	"os"
	"runtime"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/internal/workload"
)

func main() {
	runtime.LockOSThread()
	if err := ogive.Use(ogive.NEON); err != nil {
		log.Fatal(err)
	}
	for _, name := range os.Args[1:] {
		run := workload.Named(name).Call()
		run() // fills the pools
		os.Getppid()
		run()
		os.Getppid()
	}
}
