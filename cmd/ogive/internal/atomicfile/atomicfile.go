// Package atomicfile writes a file that appears only when it is complete.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// A File collects what is written in a hidden file beside its destination.
type File struct {
	file   *os.File
	name   string // as the caller gave it, for errors
	target string // what Commit replaces
}

// Create starts a file that Commit will put at path. It follows symbolic links,
// and keeps an existing file's permissions and, if it may, its owner. What
// OpenStream opens cannot be replaced, so ask that first.
func Create(path string) (*File, error) {
	old, err := os.Stat(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	f, perm := &File{name: path}, fs.FileMode(0o666)
	if old != nil {
		// Renaming would get past a file's write protection, so ask first.
		if f.file, err = os.OpenFile(path, os.O_WRONLY, 0); err != nil {
			return nil, err
		}
		f.file.Close()
		perm = 0o600
	}

	chain := linkChain(path)
	f.target = chain[len(chain)-1]
	dir, _ := filepath.Split(f.target)
	f.file, err = os.OpenFile(dir+".ogive-"+rand.Text()+".tmp", os.O_WRONLY|os.O_CREATE|os.O_EXCL, perm)
	if err != nil {
		return nil, f.named(err)
	}
	if old != nil {
		keepOwner(f.file, old)
		// A file system that refuses this has no permissions to keep.
		_ = f.file.Chmod(old.Mode().Perm())
	}
	return f, nil
}

// linkChain returns path and each place that its links lead to, even if nothing is at
// the last. It cleans no path, since ".." after a link to a folder is not what it seems.
func linkChain(path string) []string {
	const mostLinks = 255
	chain := []string{path}
	for range mostLinks {
		next, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(next) {
			dir, _ := filepath.Split(path)
			next = dir + next
		}
		path = next
		chain = append(chain, path)
	}
	return chain
}

func (f *File) Write(p []byte) (int, error) {
	n, err := f.file.Write(p)
	return n, f.named(err)
}

// Close ends the writing, and waits until the data is on the disk.
func (f *File) Close() error {
	if err := f.file.Sync(); err != nil {
		return f.named(err)
	}
	return f.named(f.file.Close())
}

// Commit puts the closed file in place, in one step.
func (f *File) Commit() error {
	return os.Rename(f.file.Name(), f.target)
}

// Discard removes what was written, unless it has been committed. It may be called
// at any time, from any goroutine.
func (f *File) Discard() {
	f.file.Close()
	os.Remove(f.file.Name())
}

// named makes err speak of the destination, and not of the hidden file.
func (f *File) named(err error) error {
	var pathErr *fs.PathError
	if errors.As(err, &pathErr) {
		return &fs.PathError{Op: pathErr.Op, Path: f.name, Err: pathErr.Err}
	}
	return err
}
