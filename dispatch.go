package ogive

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"sync/atomic"
)

// A Path is one of the instruction sets for which the kernels are generated.
type Path int

const (
	// Generic is plain Go. It is available everywhere.
	Generic Path = iota
	// AVX2 is for amd64 with AVX2 and FMA3.
	AVX2
	// AVX512 is for amd64 with what AVX2 needs, AVX-512 F, DQ, VL and BW, and BMI2.
	AVX512
	// NEON is for arm64.
	NEON
)

// String returns the name by which OGIVE_PATH knows p: "generic", "avx2",
// "avx512" or "neon".
func (p Path) String() string {
	switch p {
	case Generic:
		return "generic"
	case AVX2:
		return "avx2"
	case AVX512:
		return "avx512"
	case NEON:
		return "neon"
	}
	return fmt.Sprintf("Path(%d)", int(p))
}

var (
	available = detect() // slowest first
	active    atomic.Int32
)

func init() {
	active.Store(int32(choose(available, os.Getenv("OGIVE_PATH"))))
}

// choose returns the one of paths that has the given name, or else the fastest.
func choose(paths []Path, name string) Path {
	for _, p := range paths {
		if strings.EqualFold(name, p.String()) {
			return p
		}
	}
	return paths[len(paths)-1]
}

// Active returns the path on which calls now run.
func Active() Path { return Path(active.Load()) }

// Available returns the paths that this CPU, operating system and build
// support, from the slowest, which is always [Generic], to the fastest.
func Available() []Path { return slices.Clone(available) }

// Use makes p the active path of the whole process. If p is not [Available],
// it returns an error and changes nothing.
//
// Use is safe beside running calls: they may finish on either path, and their
// results are the same.
func Use(p Path) error {
	if !slices.Contains(available, p) {
		return fmt.Errorf("ogive: path %v is not available: this CPU, operating system and build support %v", p, available)
	}
	active.Store(int32(p))
	return nil
}
