// Package charset turns saved text into bytes in which ASCII stands for itself,
// and back.
//
// It never guesses a code page. Text that is neither marked nor named passes as
// it is, which is right for UTF-8, for Windows-1252 and for their relatives.
package charset

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// A Charset is how a text is saved. The zero value leaves its bytes alone.
type Charset struct {
	mark     string            // the byte-order mark, if it has one
	encoding encoding.Encoding // nil if there is nothing to convert
}

var (
	utf16LE = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	utf16BE = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)

	// The mark of UTF-32 starts with that of UTF-16, so it comes first.
	marked = []Charset{
		{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
		{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{"\xff\xfe", utf16LE},
		{"\xfe\xff", utf16BE},
		{"\xef\xbb\xbf", nil},
	}
)

// Named returns the Charset with a name such as "windows-1251" or "shift_jis".
func Named(name string) (Charset, error) {
	e, err := htmlindex.Get(name)
	if err != nil || e == encoding.Replacement {
		return Charset{}, fmt.Errorf("unknown encoding %q; some known ones are utf-8, utf-16le, windows-1252 and shift_jis", name)
	}
	if e == unicode.UTF8 {
		return Charset{}, nil
	}
	return Charset{encoding: e}, nil
}

// Decode returns the text of r without its byte-order mark, and how it was saved.
// A mark overrules the stated Charset.
func Decode(r *bufio.Reader, stated Charset) (io.Reader, Charset, error) {
	head, err := r.Peek(512)
	if err != nil && err != io.EOF {
		return nil, stated, err
	}
	c := detect(head, stated)
	if _, err := r.Discard(len(c.mark)); err != nil || c.encoding == nil {
		return r, c, err
	}
	return transform.NewReader(r, c.encoding.NewDecoder()), c, nil
}

func detect(head []byte, stated Charset) Charset {
	for _, c := range marked {
		if bytes.HasPrefix(head, []byte(c.mark)) {
			return c
		}
	}
	if stated.encoding != nil {
		return stated
	}
	// In UTF-16, each digit and delimiter has a zero byte, always on the same side.
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch many := len(head) / 8; {
	case zeros[1] > many && zeros[1] > 8*zeros[0]:
		return Charset{encoding: utf16LE}
	case zeros[0] > many && zeros[0] > 8*zeros[1]:
		return Charset{encoding: utf16BE}
	}
	return stated
}

// Encode returns a writer that saves decoded text to w as it was saved before.
// Closing it does not close w.
func (c Charset) Encode(w io.Writer) (io.WriteCloser, error) {
	if _, err := io.WriteString(w, c.mark); err != nil {
		return nil, err
	}
	if c.encoding == nil {
		return unconverted{w}, nil
	}
	return transform.NewWriter(w, c.encoding.NewEncoder()), nil
}

type unconverted struct{ io.Writer }

func (unconverted) Close() error { return nil }

// Readable returns a piece of decoded text as UTF-8, for comparing and for
// messages. If it is not UTF-8 already, it is taken for Windows-1252.
func Readable(text []byte) string {
	if !utf8.Valid(text) {
		text, _ = charmap.Windows1252.NewDecoder().Bytes(text) // every byte has a meaning
	}
	return string(text)
}

// Like returns s in the form that fits into the sample of decoded text: the
// opposite of Readable.
func Like(sample []byte, s string) (string, error) {
	if utf8.Valid(sample) {
		return s, nil
	}
	return charmap.Windows1252.NewEncoder().String(s)
}
