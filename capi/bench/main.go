//go:build linux

// Command bench times the C library beside package vec, on the same inputs and in
// turns. Run it with: make -C capi bench
package main

import (
	"bufio"
	"encoding/binary"
	"flag"
	"fmt"
	"io"
	"log"
	"math"
	"os/exec"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/sys/unix"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/internal/workload"
)

const elements = 1 << 16

var (
	timerPath = flag.String("timer", "build/obj/timer", "the program built from c/timer.c")
	only      = flag.String("only", "", "the functions to time, as a regular expression")
	rounds    = flag.Int("rounds", 25, "the turns of which the best is reported")
)

func main() {
	flag.Parse()
	wanted, err := regexp.Compile(*only)
	check(err)
	stayOnOneCPU()
	fmt.Printf("%s, %v. Nanoseconds per element, on %d elements.\n\n", workload.Processor(), ogive.Active(), elements)
	fmt.Println("| Workload | `vec` | Array form | Share of `vec`'s speed | One value |\n|---|---|---|---|---|")
	var shares, slowdowns []float64
	for _, w := range workload.All() {
		if wanted.MatchString(w.Function.Name) {
			vec, array, scalar := compare(w)
			fmt.Printf("| %s | %.2f | %.2f | %.0f%% | %.1f |\n", w.Name(), vec, array, 100*vec/array, scalar)
			shares, slowdowns = append(shares, 100*vec/array), append(slowdowns, scalar/array)
		}
	}
	if len(shares) > 0 {
		fmt.Printf("\nThe array form has a median of %.0f%% of vec's speed, and at least %.0f%%.\n", median(shares), slices.Min(shares))
		fmt.Printf("The one-value form takes a median of %.0f times as long.\n", median(slowdowns))
	}
}

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

// stayOnOneCPU binds this goroutine, and so the timers that it starts, to one CPU.
func stayOnOneCPU() {
	runtime.LockOSThread()
	var allowed, one unix.CPUSet
	check(unix.SchedGetaffinity(0, &allowed))
	for cpu := 0; one.Count() == 0; cpu++ {
		if allowed.IsSet(cpu) {
			one.Set(cpu)
		}
	}
	check(unix.SchedSetaffinity(0, &one))
}

// cpuNanoseconds does not count the turns of other processes.
func cpuNanoseconds() int64 {
	var now unix.Timespec
	check(unix.ClockGettime(unix.CLOCK_THREAD_CPUTIME_ID, &now))
	return now.Nano()
}

func compare(w workload.Workload) (vec, array, scalar float64) {
	name := "ogive_" + strings.ToLower(strings.ReplaceAll(w.Function.Name, ".", "_"))
	timer := exec.Command(*timerPath, name, strconv.Itoa(elements))
	requests, err := timer.StdinPipe()
	check(err)
	output, err := timer.StdoutPipe()
	check(err)
	check(timer.Start())
	replies := bufio.NewReader(output)
	timeC := func(form string) (ns float64) {
		_, err := io.WriteString(requests, form)
		check(err)
		_, err = fmt.Fscanln(replies, &ns)
		check(err)
		return ns
	}

	runVec := prepare(w, requests)
	vec, array, scalar = math.Inf(1), math.Inf(1), math.Inf(1)
	for range *rounds {
		// The second of each pair finds its data in the cache.
		for range 2 {
			start := cpuNanoseconds()
			runVec()
			vec = min(vec, float64(cpuNanoseconds()-start)/elements)
		}
		array = min(array, timeC("a"), timeC("a"))
		scalar = min(scalar, timeC("s"))
	}
	check(requests.Close())
	check(timer.Wait())
	return vec, array, scalar
}

// prepare sends w's inputs to the timer, and returns the same call of vec.
func prepare(w workload.Workload, timer io.Writer) func() {
	if f := w.Function.Vec32; f != nil {
		out, x := make([]float32, elements), send[float32](timer, w.Inputs()[0])
		return func() { f(out, x) }
	}
	out, in := make([]float64, elements), w.Inputs()
	for i := range in {
		in[i] = send[float64](timer, in[i])
	}
	return func() { w.Function.Vec(out, in...) }
}

// send repeats an input to full length, unless it is broadcast, and writes and returns it.
func send[T float32 | float64](timer io.Writer, input []float64) []T {
	values := make([]T, len(input))
	for i, v := range input {
		values[i] = T(v)
	}
	if len(values) > 1 {
		values = slices.Repeat(values, elements/len(values))
	}
	check(binary.Write(timer, binary.NativeEndian, uint64(len(values))))
	check(binary.Write(timer, binary.NativeEndian, values))
	return values
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
