// Package compression reads and writes gzip, BGZF and zstd.
package compression

import (
	"bytes"
	"path/filepath"
	"strings"
)

// A Format is a way of compressing.
type Format string

// BGZF is gzip in small members that state their size, so that tabix can index them.
const (
	None Format = ""
	Gzip Format = "gzip"
	BGZF Format = "BGZF"
	Zstd Format = "zstd"
)

var byExtension = map[string]Format{".gz": Gzip, ".gzip": Gzip, ".bgz": BGZF, ".bgzf": BGZF, ".zst": Zstd, ".zstd": Zstd}

// CutExtension returns the format that a file's name asks for, and the name without
// that extension.
func CutExtension(name string) (rest string, format Format) {
	extension := filepath.Ext(name)
	if format, ok := byExtension[strings.ToLower(extension)]; ok {
		return strings.TrimSuffix(name, extension), format
	}
	return name, None
}

// SignatureSize is how many bytes Detect needs.
const SignatureSize = 16

// Detect returns the format of data that starts with head.
func Detect(head []byte) Format {
	const extraFieldFlag = 4
	switch {
	case len(head) >= SignatureSize && string(head[:2]) == gzipMagic && head[3]&extraFieldFlag != 0 && string(head[12:16]) == "BC\x02\x00":
		return BGZF
	case bytes.HasPrefix(head, []byte(gzipMagic)):
		return Gzip
	case bytes.HasPrefix(head, []byte("\x28\xb5\x2f\xfd")):
		return Zstd
	case len(head) >= 4 && head[0]>>4 == 5 && string(head[1:4]) == "\x2a\x4d\x18": // a skippable frame, as pzstd writes first
		return Zstd
	}
	return None
}
