//go:build unix

package atomicfile

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"syscall"
)

var (
	descriptorPath = regexp.MustCompile(`^(?:/dev|/proc/(\d+)(?:/task/\d+)?)/fd/(\d{1,9})$`)

	// These are links into /dev/fd on most systems, but not on all.
	standardStreams = map[string]int{"/dev/stdin": 0, "/dev/stdout": 1, "/dev/stderr": 2}
)

// openDescriptor opens the descriptor that path names, or returns nil if it names none.
func openDescriptor(path string) (*os.File, error) {
	resolved := resolveFolder(path)
	if number, ok := standardStreams[resolved]; ok {
		return duplicate(number, path)
	}
	parts := descriptorPath.FindStringSubmatch(resolved)
	if parts == nil {
		return nil, nil
	}
	if self, _ := os.Readlink("/proc/self"); parts[1] != "" && parts[1] != self {
		// Another process does not share its position, so add to what it wrote.
		return os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	}
	number, _ := strconv.Atoi(parts[2]) // the pattern admits only what fits
	return duplicate(number, path)
}

// resolveFolder makes path absolute and follows all links in it but the last.
func resolveFolder(path string) string {
	if working, err := os.Getwd(); err == nil && !filepath.IsAbs(path) {
		path = working + "/" + path
	}
	folder, name := filepath.Split(path)
	if resolved, err := filepath.EvalSymlinks(folder); err == nil {
		folder = resolved
	}
	return filepath.Join(folder, name)
}

// duplicate shares the descriptor's position and its append mode. Opening its path
// would start a file afresh, and would fail on a socket.
func duplicate(number int, path string) (*os.File, error) {
	copied, err := syscall.Dup(number)
	if err != nil {
		return nil, &fs.PathError{Op: "open", Path: path, Err: err}
	}
	return os.NewFile(uintptr(copied), path), nil
}
