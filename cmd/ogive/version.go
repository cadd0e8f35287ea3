package main

import (
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
)

// version prints what the go command recorded: a release's tag, or else the commit.
func version(args []string, stdout io.Writer) error {
	if len(args) > 0 {
		return usageErrorf("--version takes no arguments")
	}
	recorded := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		recorded = info.Main.Version
	}
	_, err := fmt.Fprintf(stdout, "ogive %s (%s %s/%s)\n", recorded, runtime.Version(), runtime.GOOS, runtime.GOARCH)
	return err
}
