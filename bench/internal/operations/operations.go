// Package operations counts the operations that the kernels run on the inputs of a workload.
//
// The generator writes a form of package asm that counts as it goes. That is laid over
// the real one in a build of its own, so the library that is timed has no counters.
package operations

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// PerElement holds the mean numbers of operations for one element.
type PerElement struct {
	Float float64 // +, −, ×, ÷ and square roots, with an FMA as two
	Other float64 // comparisons, selections, roundings, bit operations and entries read from tables
}

// Count returns the operations of the named workloads, in the repository at root.
func Count(root string, workloads []string) (map[string]PerElement, error) {
	root, err := filepath.Abs(root)
	if err != nil {
		return nil, err
	}
	scratch, err := os.MkdirTemp("", "ogive-operations")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)

	counting, overlay := filepath.Join(scratch, "asm"), filepath.Join(scratch, "overlay.json")
	if _, err := goRun(filepath.Join(root, "avo"), ".", "-count", counting); err != nil {
		return nil, err
	}
	if err := writeOverlay(overlay, counting, filepath.Join(root, "asm")); err != nil {
		return nil, err
	}
	// Optimising would take longer than the run, and changes no count.
	build := []string{"-overlay", overlay, "-tags", "purego,counting", "-gcflags", "github.com/ogive-go/ogive/...=-N -l"}
	printed, err := goRun(filepath.Join(root, "bench"), append(append(build, "./internal/operations/counter"), workloads...)...)
	if err != nil {
		return nil, err
	}
	var counts map[string]PerElement
	err = json.Unmarshal(printed, &counts)
	return counts, err
}

// writeOverlay writes the file that makes the go command see the files of top in dir.
func writeOverlay(file, top, dir string) error {
	entries, err := os.ReadDir(top)
	if err != nil {
		return err
	}
	replace := make(map[string]string)
	for _, e := range entries {
		replace[filepath.Join(dir, e.Name())] = filepath.Join(top, e.Name())
	}
	text, err := json.Marshal(map[string]any{"Replace": replace})
	if err != nil {
		return err
	}
	return os.WriteFile(file, text, 0o666)
}

func goRun(dir string, args ...string) ([]byte, error) {
	var complaints strings.Builder
	command := exec.Command("go", append([]string{"run"}, args...)...)
	command.Dir, command.Stderr = dir, &complaints
	printed, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("counting operations: go run in %s: %w\n%s", dir, err, &complaints)
	}
	return printed, nil
}
