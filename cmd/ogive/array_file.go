package main

import (
	"regexp"

	"github.com/ogive-go/ogive/cmd/ogive/internal/npy"
	"github.com/ogive-go/ogive/ufunc"
)

// An arrayFile is an .npy file, or one array of an .npz file.
type arrayFile struct {
	path      string
	isArchive bool
	member    string // the array's name in the archive; may be empty
}

var archiveArgument = regexp.MustCompile(`^(.*?\.(?i:npz))(?::(.*))?$`)

// parseArrayFile reads u.npy, a.npz or a.npz:u. It returns nil for any other text.
func parseArrayFile(text string) *arrayFile {
	if parts := archiveArgument.FindStringSubmatch(text); parts != nil {
		return &arrayFile{path: parts[1], isArchive: true, member: parts[2]}
	}
	if extension(text) == ".npy" {
		return &arrayFile{path: text}
	}
	return nil
}

func (f *arrayFile) read() (ufunc.Array, error) {
	if !f.isArchive {
		return readNpy(f.path)
	}
	a, err := npy.ReadArchive(f.path, f.member)
	return a, blame(f.path, err)
}

func readNpy(path string) (ufunc.Array, error) {
	source, err := openInput(path, nil)
	if err != nil {
		return ufunc.Array{}, err
	}
	defer source.Close()
	size := source.size
	if source.compressed {
		size = -1
	}
	a, err := npy.Read(source, size)
	return a, source.blame(err)
}
