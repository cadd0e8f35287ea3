//go:build race

package vec_test

import (
	"os"
	"os/exec"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/ogive-go/ogive/vec"
)

func init() { underRaceDetector = true }

// Each race runs in a process of its own, since the detector fails the one that it is in.
func TestRacesOnSlicesAreReported(t *testing.T) {
	x, y := make([]float64, 100), make([]float64, 100)
	single := make([]float32, 100)
	prepared := vec.StudentsT{Nu: vec.Const(5)}.Prepare()
	races := map[string][2]func(){
		"written and read":     {func() { vec.Erf(y, x) }, func() { single[0] = float32(y[50]) }},
		"read and written":     {func() { vec.Igam(y, vec.Const(2), x) }, func() { x[99] = 1 }},
		"written by two calls": {func() { vec.Erf32(single, single) }, func() { vec.Ndtr32(single, single) }},
		"prepared":             {func() { prepared.CDF(y, x) }, func() { y[50] = 1 }},
	}
	if race, isChild := races[os.Getenv("OGIVE_TEST_RACE")]; isChild {
		done := make(chan bool)
		go func() { race[0](); done <- true }()
		race[1]()
		<-done
		return
	}
	for name := range races {
		child := exec.Command(os.Args[0], "-test.run=^TestRacesOnSlicesAreReported$")
		child.Env = append(os.Environ(), "OGIVE_TEST_RACE="+name, "GORACE=atexit_sleep_ms=0")
		out, _ := child.CombinedOutput()
		assert.Contains(t, string(out), "DATA RACE", name)
	}
}
