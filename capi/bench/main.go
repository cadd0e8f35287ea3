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
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/internal/workload"
)

const elements = 1 << 20

var (
	timerPath = flag.String("timer", "build/obj/timer", "the program built from c/timer.c")
	only      = flag.String("only", `^(Erf|Erf32|Ndtr|Ndtri|Igam|Incbet|Incbi)$`, "the functions to time, as a regular expression")
	rounds    = flag.Int("rounds", 7, "the turns of which the best is reported")
)

func main() {
	flag.Parse()
	wanted, err := regexp.Compile(*only)
	check(err)
	fmt.Printf("%s, %v. Nanoseconds per element, on %d elements.\n", workload.Processor(), ogive.Active(), elements)
	fmt.Printf("%-32s %9s %9s %7s %9s\n", "", "vec", "C array", "speed", "C scalar")
	for _, w := range workload.All() {
		if wanted.MatchString(w.Function.Name) {
			vec, array, scalar := compare(w)
			fmt.Printf("%-32s %9.2f %9.2f %6.0f%% %9.0f\n", w.Name(), vec, array, 100*vec/array, scalar)
		}
	}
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
			start := time.Now()
			runVec()
			vec = min(vec, float64(time.Since(start))/elements)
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
