package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/klauspost/compress/gzip"
)

// An input is a file or standard input. It reads as the contents, unzipped.
type input struct {
	*bufio.Reader
	name    string
	file    *os.File // nil for standard input
	size    int64    // as stored; negative if unknown
	stored  counter
	gzipped bool
}

func isStandardStream(path string) bool { return path == "" || path == "-" }

// hasFormat reports whether path has the extension, with or without .gz after it.
func hasFormat(path, extension string) bool {
	return strings.HasSuffix(strings.TrimSuffix(strings.ToLower(path), ".gz"), extension)
}

func openInput(path string, stdin io.Reader) (*input, error) {
	in := &input{name: "standard input", size: -1, stored: counter{source: stdin}}
	if !isStandardStream(path) {
		file, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		in.name, in.file, in.stored.source = path, file, file
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			in.size = info.Size()
		}
	}

	const bufferSize = 64 << 10
	in.Reader = bufio.NewReaderSize(&in.stored, bufferSize)
	magic, err := in.Peek(2)
	if in.gzipped = string(magic) == "\x1f\x8b"; in.gzipped {
		var unzipped *gzip.Reader
		unzipped, err = gzip.NewReader(in.Reader)
		in.Reader, err = bufio.NewReader(unzipper{unzipped}), explainGzip(err)
	}
	if err != nil && err != io.EOF {
		in.Close()
		return nil, in.blame(err)
	}
	return in, nil
}

func (in *input) Close() {
	if in.file != nil {
		in.file.Close()
	}
}

// blame puts the input's name before err, unless that is about a file already.
func (in *input) blame(err error) error {
	if err == nil || errors.As(err, new(*fs.PathError)) {
		return err
	}
	return fmt.Errorf("%s: %w", in.name, err)
}

// A counter counts the bytes that are read.
type counter struct {
	source io.Reader
	count  int64
}

func (c *counter) Read(p []byte) (int, error) {
	n, err := c.source.Read(p)
	c.count += int64(n)
	return n, err
}

// An unzipper's errors say that they are about gzip.
type unzipper struct{ source *gzip.Reader }

func (u unzipper) Read(p []byte) (int, error) {
	n, err := u.source.Read(p)
	return n, explainGzip(err)
}

func explainGzip(err error) error {
	if err == nil || err == io.EOF {
		return err
	}
	return fmt.Errorf("the gzip data is damaged or cut short: %w", err)
}
