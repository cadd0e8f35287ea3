package atomicfile

import "os"

// OpenStream opens path for writing if it must not be replaced: if it is a device, a
// pipe, or a name for an open descriptor, such as /dev/stdout. For any other path it
// returns nil, and Create is the way to write it.
func OpenStream(path string) (*os.File, error) {
	for _, step := range linkChain(path) {
		if file, err := openDescriptor(step); file != nil || err != nil {
			return file, err
		}
	}
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return os.OpenFile(path, os.O_WRONLY, 0)
	}
	return nil, nil
}
