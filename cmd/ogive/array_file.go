package main

import (
	"fmt"
	"io"
	"regexp"

	"github.com/ogive-go/ogive/cmd/ogive/internal/npy"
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

// An openArray is an arrayFile whose header has been read.
type openArray struct {
	*npy.Reader
	name  string // for a message
	close func()
}

func (f *arrayFile) open() (*openArray, error) {
	if f.isArchive {
		member, err := npy.OpenMember(f.path, f.member)
		if err != nil {
			return nil, blame(f.path, err)
		}
		a := &openArray{name: fmt.Sprintf("%s: array %q", f.path, member.Name), close: func() { member.Close() }}
		return a, a.readHeader(member, -1) // the size that the archive states is only a claim
	}
	source, err := openInput(f.path, nil)
	if err != nil {
		return nil, err
	}
	size := source.size
	if source.compressed {
		size = -1
	}
	a := &openArray{name: source.name, close: source.Close}
	return a, a.readHeader(source, size)
}

// readHeader closes the file if it fails.
func (a *openArray) readHeader(source io.Reader, size int64) (err error) {
	if a.Reader, err = npy.NewReader(source, size); err != nil {
		a.close()
	}
	return blame(a.name, err)
}
