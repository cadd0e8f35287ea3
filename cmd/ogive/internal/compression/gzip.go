package compression

import (
	"bufio"
	"errors"
	"io"

	"github.com/klauspost/compress/gzip"
)

const gzipMagic = "\x1f\x8b"

var (
	errNoEndMarker = errors.New("it is BGZF, but lacks the empty block that marks the end; if you know that it is whole, pipe it through gzip -dc")
	errTrailing    = errors.New("other data follows the last member")
)

// A gzipReader steps from member to member itself. The library's own way takes a
// header that is cut short for the end, and refuses the zeros that pad a tape block.
type gzipReader struct {
	source   *bufio.Reader
	member   gzip.Reader
	inMember bool
	isBGZF   bool // these two describe the latest member
	hasData  bool
}

func (g *gzipReader) Read(p []byte) (n int, err error) {
	for n == 0 && err == nil && len(p) > 0 {
		if !g.inMember {
			if err := g.nextMember(); err != nil {
				return 0, err
			}
		}
		n, err = g.member.Read(p)
		g.hasData = g.hasData || n > 0
		if err == io.EOF {
			g.inMember, err = false, nil
		}
	}
	return n, err
}

// nextMember returns io.EOF if the data ends properly here.
func (g *gzipReader) nextMember() error {
	head, err := g.source.Peek(SignatureSize)
	if err != nil && err != io.EOF {
		return err
	}
	if len(head) == 0 || head[0] != gzipMagic[0] {
		return g.finish()
	}
	g.inMember, g.isBGZF, g.hasData = true, Detect(head) == BGZF, false
	if err = g.member.Reset(g.source); err == io.EOF {
		return io.ErrUnexpectedEOF
	}
	g.member.Multistream(false)
	return err
}

// finish reads the padding, if there is any.
func (g *gzipReader) finish() error {
	for {
		switch b, err := g.source.ReadByte(); {
		case err == io.EOF && g.isBGZF && g.hasData:
			return errNoEndMarker
		case err != nil:
			return err
		case b != 0:
			return errTrailing
		}
	}
}
