package compression

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/klauspost/compress/zstd"
)

// NewReader returns the contents of source, and the format in which it holds them.
// Data that is cut short gives an error, and never an early io.EOF.
func NewReader(source *bufio.Reader) (io.Reader, Format, error) {
	head, err := source.Peek(SignatureSize)
	if err != nil && err != io.EOF {
		return nil, None, err
	}
	switch format := Detect(head); format {
	case None:
		return source, None, nil
	case Zstd:
		// With one worker the decoder starts no goroutine, and needs no closing.
		decoder, err := zstd.NewReader(source, zstd.WithDecoderConcurrency(1))
		return &explaining{source: decoder, format: Zstd}, format, err
	default:
		return &explaining{source: &gzipReader{source: source}, format: Gzip}, format, nil
	}
}

// An explaining reader's errors name the format. It repeats the first one, which a
// buffer above it might otherwise report once and forget.
type explaining struct {
	source io.Reader
	format Format
	err    error
}

func (e *explaining) Read(p []byte) (n int, err error) {
	if e.err != nil {
		return 0, e.err
	}
	switch n, err = e.source.Read(p); {
	case err == nil || err == io.EOF || errors.As(err, new(*fs.PathError)):
		e.err = err
	case errors.Is(err, zstd.ErrWindowSizeExceeded) || errors.Is(err, zstd.ErrDecoderSizeExceeded):
		e.err = fmt.Errorf("the zstd data needs a window of over %d MB; pipe it through zstd -dc --long=31", zstd.MaxWindowSize>>20)
	default:
		e.err = fmt.Errorf("the %s data is damaged or cut short: %w", e.format, err)
	}
	return n, e.err
}
