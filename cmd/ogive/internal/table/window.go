package table

import (
	"fmt"
	"io"
)

const (
	// MaxLine is the most bytes that a row may have, not counting its line end.
	MaxLine = 16 << 20

	firstWindow = 256 << 10
	lastWindow  = MaxLine + len("\r\n")
)

// A window is the part of a stream that has been read and not yet used.
type window struct {
	source io.Reader
	buffer []byte
	data   []byte // within buffer
	last   bool   // nothing follows data
}

// full reports whether the window can take no more.
func (w *window) full() bool { return len(w.data) == lastWindow }

// extend reads on, into a larger buffer if data fills this one. It moves data.
func (w *window) extend() error {
	if len(w.data) == len(w.buffer) {
		size := max(4*len(w.buffer), firstWindow)
		if size >= MaxLine {
			size = lastWindow
		}
		w.buffer = make([]byte, size)
	}
	n := copy(w.buffer, w.data)
	// io.ReadFull would make a truncated gzip stream look like a short last block.
	for n < len(w.buffer) && !w.last {
		got, err := w.source.Read(w.buffer[n:])
		if w.last = err == io.EOF; err != nil && !w.last {
			return err
		}
		n += got
	}
	w.data = w.buffer[:n]
	return nil
}

func errTooLong(line int64) error {
	return fmt.Errorf("line %d is longer than the limit of %d MB", line, MaxLine>>20)
}
