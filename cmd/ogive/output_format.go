package main

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/ogive-go/ogive/cmd/ogive/internal/compression"
)

// foreignFormats are those that the command does not write, with their extensions.
// Text under such a name would fail only later, in another program.
var foreignFormats = []struct{ kind, extensions, advice string }{
	{"a workbook", ".xlsx .xlsm .xlsb .xls .ods .numbers", "use .csv, which spreadsheets open"},
	{"an archive of arrays", ".npz", "use .npy"},
	{"an archive", ".zip .7z .rar .tar .tgz .tbz2 .txz", "to compress, use .gz, .bgz or .zst"},
	{"another kind of compression", ".bz2 .xz .lzma .lz .lz4 .lzo .br .sz .snappy", "use .gz, .bgz or .zst"},
	{"a binary format", ".parquet .pq .feather .arrow .arrows .ipc .orc .avro .h5 .hdf .hdf5 .h5ad .nc .fits .mat " +
		".pkl .pickle .rds .rda .rdata .dta .sav .zsav .sas7bdat .xpt .dbf .db .sqlite .sqlite3 .duckdb .bcf .bam", "use .csv, .tsv or .npy"},
	{"a structured document", ".json .jsonl .ndjson .xml .html .htm .pdf .doc .docx", "use .csv, .tsv or .txt"},
}

// extension returns that of a file's contents, in lower case: .tsv for a.TSV.gz.
func extension(path string) string {
	name, _ := compression.CutExtension(path)
	return strings.ToLower(filepath.Ext(name))
}

func refuseForeignFormat(out string) error {
	given := extension(out)
	for _, format := range foreignFormats {
		for known := range strings.FieldsSeq(format.extensions) {
			if given == known {
				return usageErrorf("--out %s: %s stands for %s, which ogive does not write; %s", out, given, format.kind, format.advice)
			}
		}
	}
	return nil
}

// outputCompression follows the name of the output, except that BGZF stays BGZF: such
// files are usually called .gz, and plain gzip cannot be indexed.
func outputCompression(in, out string) compression.Format {
	_, format := compression.CutExtension(out)
	if format == compression.Gzip && (isBGZF(in) || isBGZF(out)) || format == compression.None && isSameFile(in, out) && isBGZF(in) {
		return compression.BGZF
	}
	return format
}

func isBGZF(path string) bool {
	// Looking into a pipe would use up its data.
	if !isRegularFile(path) {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	// Where /dev/stdin shares its position, ReadAt leaves that alone.
	head := make([]byte, compression.SignatureSize)
	_, err = file.ReadAt(head, 0)
	return err == nil && compression.Detect(head) == compression.BGZF
}

func isRegularFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

func isSameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}

// staleIndex returns the path of an index that tabix made for an earlier out, or "".
func staleIndex(out string) string {
	// On Windows, NUL.tbi is the device NUL, and so it exists.
	if isStandardStream(out) || !isRegularFile(out) {
		return ""
	}
	for _, index := range []string{out + ".tbi", out + ".csi"} {
		if isRegularFile(index) {
			return index
		}
	}
	return ""
}
