package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/ogive-go/ogive/cmd/ogive/internal/compression"
)

// An input is a file or standard input. It reads as the contents, decompressed.
type input struct {
	*bufio.Reader
	name       string
	file       *os.File // nil for standard input
	size       int64    // as stored; negative if unknown
	stored     counter
	compressed bool
}

func isStandardStream(path string) bool { return path == "" || path == "-" }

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
	contents, format, err := compression.NewReader(bufio.NewReaderSize(&in.stored, bufferSize))
	if err != nil {
		in.Close()
		return nil, in.blame(err)
	}
	in.Reader, in.compressed = bufio.NewReader(contents), format != compression.None
	return in, nil
}

func (in *input) Close() {
	if in.file != nil {
		in.file.Close()
	}
}

// blame puts the input's name before err, unless that is about a file already.
func (in *input) blame(err error) error { return blame(in.name, err) }

func blame(name string, err error) error {
	if err == nil || errors.As(err, new(*fs.PathError)) {
		return err
	}
	return fmt.Errorf("%s: %w", name, err)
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
