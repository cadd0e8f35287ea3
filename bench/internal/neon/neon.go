// Package neon counts the instructions that the NEON path runs, under QEMU.
package neon

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/ogive-go/ogive/internal/workload"
)

const emulator = "qemu-aarch64"

// Count returns the instructions for each element of the named workloads, in the repository
// at root. It needs a C compiler, and a qemu-aarch64 that takes plugins.
func Count(root string, workloads []string) ([]float64, error) {
	banner, err := output(exec.Command(emulator, "--version"))
	if err != nil {
		return nil, err
	}
	scratch, err := os.MkdirTemp("", "ogive-neon")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)

	source := filepath.Join(root, "bench", "internal", "neon")
	plugin, guest := filepath.Join(scratch, "count.so"), filepath.Join(scratch, "guest")
	compile := exec.Command("cc", "-O2", "-shared", "-fPIC", "-DINTERFACE_VERSION="+interfaceVersion(banner),
		"-o", plugin, filepath.Join(source, "plugin", "count.c"))
	build := exec.Command("go", "build", "-C", source, "-o", guest, "./guest")
	build.Env = append(os.Environ(), "GOOS=linux", "GOARCH=arm64", "CGO_ENABLED=0")
	run := exec.Command(emulator, append([]string{"-plugin", plugin, guest}, workloads...)...)
	// The emulator is so slow that preemption and collection would add to the count.
	run.Env = append(os.Environ(), "GODEBUG=asyncpreemptoff=1", "GOGC=off")

	var printed string
	for _, step := range []*exec.Cmd{compile, build, run} {
		if printed, err = output(step); err != nil {
			return nil, err
		}
	}
	return perElement(printed, len(workloads))
}

// interfaceVersion returns the oldest version of the plugin interface that this QEMU accepts.
func interfaceVersion(banner string) string {
	var major int
	if _, err := fmt.Sscanf(banner, emulator+" version %d", &major); err == nil && major < 9 {
		return "1"
	}
	return "2"
}

// perElement reads the plugin's counts. Each workload has one for its setting up, and one for its call.
func perElement(printed string, workloads int) ([]float64, error) {
	lines := strings.Fields(printed)
	if len(lines) != 2*workloads {
		return nil, fmt.Errorf("the plugin gave %d counts for %d workloads", len(lines), workloads)
	}
	counts := make([]float64, workloads)
	for i := range counts {
		total, err := strconv.ParseFloat(lines[2*i+1], 64)
		if err != nil {
			return nil, err
		}
		counts[i] = total / workload.Size
	}
	return counts, nil
}

func output(command *exec.Cmd) (string, error) {
	var complaints strings.Builder
	command.Stderr = &complaints
	printed, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", command.Args[0], err, &complaints)
	}
	return string(printed), nil
}
