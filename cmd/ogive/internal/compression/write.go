package compression

import (
	"io"

	"github.com/biogo/hts/bgzf"
	"github.com/klauspost/compress/zstd"
	"github.com/klauspost/pgzip"
)

// workers is how many cores may compress, which takes longer than all the rest.
const workers = 4

// Write compresses into w what produce writes. If produce fails, the data is left
// without its end, so that nobody takes it for whole.
func (f Format) Write(w io.Writer, produce func(io.Writer) error) error {
	if f == None {
		return produce(w)
	}
	compressor, err := f.newWriter(w)
	if err != nil {
		return err
	}
	if err := produce(compressor); err != nil {
		return err // closing a BGZF writer after a failed write would also hang
	}
	return compressor.Close()
}

func (f Format) newWriter(w io.Writer) (io.WriteCloser, error) {
	switch f {
	case BGZF:
		return bgzf.NewWriterLevel(w, pgzip.BestSpeed, workers)
	case Zstd:
		return zstd.NewWriter(w, zstd.WithEncoderLevel(zstd.SpeedFastest), zstd.WithZeroFrames(true))
	}
	const blockBytes = 512 << 10
	zipper, err := pgzip.NewWriterLevel(w, pgzip.BestSpeed)
	if err != nil {
		return nil, err
	}
	return zipper, zipper.SetConcurrency(blockBytes, workers)
}
