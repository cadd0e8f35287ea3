package main

import (
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/internal/workload"
)

func cpu(args []string, stdout io.Writer) error {
	if len(args) > 0 {
		return usageErrorf("cpu takes no arguments")
	}
	var available []string
	for _, path := range ogive.Available() {
		available = append(available, path.String())
	}
	_, err := fmt.Fprintf(stdout, "cpu:        %s (%s/%s)\navailable:  %s\nactive:     %v\nOGIVE_PATH: %s\n",
		workload.Processor(), runtime.GOOS, runtime.GOARCH, strings.Join(available, " "), ogive.Active(),
		describeOverride(os.Getenv("OGIVE_PATH")))
	return err
}

func describeOverride(name string) string {
	if name == "" {
		return "not set"
	}
	if strings.EqualFold(name, ogive.Active().String()) {
		return name
	}
	reason := "the paths are generic, avx2, avx512 and neon"
	for _, path := range []ogive.Path{ogive.AVX2, ogive.AVX512, ogive.NEON} {
		if strings.EqualFold(name, path.String()) {
			reason = "this CPU, operating system or build lacks that path, or GODEBUG turns it off"
		}
	}
	return fmt.Sprintf("%q could not be honoured: %s", name, reason)
}
