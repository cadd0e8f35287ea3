package main

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"os"
	"syscall"
	"time"

	"github.com/ogive-go/ogive/capi/internal/sample"
	"github.com/ogive-go/ogive/internal/binding"
)

// timeCalls prints the CPU seconds that one call takes, whenever it reads a line.
// So the benchmark can give vec its turn in each round.
func timeCalls(name string, files []string) error {
	f, ok := binding.Lookup(name)
	if !ok || len(files) != len(f.Args) {
		return fmt.Errorf("no function %s of %d arguments", name, len(files))
	}
	in := make([][]float64, len(files))
	for i, file := range files {
		raw, err := os.ReadFile(file)
		if err != nil {
			return err
		}
		in[i] = make([]float64, len(raw)/8)
		if _, err := binary.Decode(raw, binary.NativeEndian, in[i]); err != nil {
			return err
		}
	}
	run := prepare(f, in)
	requests := bufio.NewScanner(os.Stdin)
	for requests.Scan() {
		start := cpuTime()
		run()
		fmt.Println((cpuTime() - start).Seconds())
	}
	return requests.Err()
}

func cpuTime() time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		panic(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// prepare returns a call of f that allocates nothing.
func prepare(f binding.Function, in [][]float64) func() {
	if f.Vec32 != nil {
		x := sample.Convert[float32](in[0])
		dst := f.Vec32(nil, x)
		return func() { f.Vec32(dst, x) }
	}
	dst := f.Vec(nil, in...)
	return func() { f.Vec(dst, in...) }
}
