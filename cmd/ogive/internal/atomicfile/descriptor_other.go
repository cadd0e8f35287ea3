//go:build !unix

package atomicfile

import "os"

// openDescriptor finds none, since only Unix gives descriptors a path.
func openDescriptor(string) (*os.File, error) { return nil, nil }
