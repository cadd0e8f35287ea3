// Pvalues copies a Parquet file that has the columns t and df, and adds the column
// p: the two-sided p-value of Student's t. It holds one batch of rows at a time.
//
// Usage:
//
//	pvalues in.parquet out.parquet
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"slices"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/array"
	"github.com/apache/arrow-go/v18/arrow/compute"
	"github.com/apache/arrow-go/v18/parquet"
	"github.com/apache/arrow-go/v18/parquet/compress"
	"github.com/apache/arrow-go/v18/parquet/file"
	"github.com/apache/arrow-go/v18/parquet/pqarrow"

	ogivearrow "github.com/ogive-go/ogive/arrow"
)

const batchRows = 65536

func main() {
	log.SetFlags(0)
	if len(os.Args) != 3 {
		log.Fatal("usage: pvalues in.parquet out.parquet")
	}
	if err := run(context.Background(), os.Args[1], os.Args[2]); err != nil {
		log.Fatal("pvalues: ", err)
	}
}

// run overwrites no file, and leaves none behind if it fails.
func run(ctx context.Context, inPath, outPath string) error {
	ogivearrow.Register(compute.GetFunctionRegistry())
	mem := compute.GetAllocator(ctx)

	// Without a buffered stream, the reader loads a whole row group's column at once.
	properties := parquet.NewReaderProperties(mem)
	properties.BufferedStreamEnabled = true
	in, err := file.OpenParquetFile(inPath, false, file.WithReadProps(properties))
	if err != nil {
		return err
	}
	defer in.Close()
	reader, err := pqarrow.NewFileReader(in, pqarrow.ArrowReadProperties{BatchSize: batchRows}, mem)
	if err != nil {
		return err
	}
	batches, err := reader.GetRecordReader(ctx, nil, nil)
	if err != nil {
		return err
	}
	defer batches.Release()

	out, err := os.OpenFile(outPath, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	// The Parquet writer would close anything that has a Close method.
	err = writeWithPValues(ctx, struct{ io.Writer }{out}, batches)
	if err = errors.Join(err, out.Close()); err != nil {
		return errors.Join(err, os.Remove(outPath))
	}
	return nil
}

func writeWithPValues(ctx context.Context, out io.Writer, batches array.RecordReader) (err error) {
	in := batches.Schema()
	t, df := in.FieldIndices("t"), in.FieldIndices("df")
	if len(t) != 1 || len(df) != 1 || in.HasField("p") {
		return fmt.Errorf("want one column t, one column df and no column p, in %v", in)
	}
	schema, err := in.AddField(in.NumFields(), arrow.Field{Name: "p", Type: arrow.PrimitiveTypes.Float64, Nullable: true})
	if err != nil {
		return err
	}

	mem := compute.GetAllocator(ctx)
	writer, err := pqarrow.NewFileWriter(schema, out,
		parquet.NewWriterProperties(parquet.WithAllocator(mem), parquet.WithCompression(compress.Codecs.Snappy)),
		pqarrow.NewArrowWriterProperties(pqarrow.WithAllocator(mem), pqarrow.WithStoreSchema()))
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, writer.Close()) }()

	for batches.Next() {
		batch := batches.RecordBatch()
		p, err := twoSided(ctx, batch.Column(t[0]), batch.Column(df[0]))
		if err != nil {
			return err
		}
		wider := array.NewRecordBatch(schema, slices.Concat(batch.Columns(), []arrow.Array{p}), batch.NumRows())
		err = writer.Write(wider) // as a row group of its own, so that nothing piles up
		wider.Release()
		p.Release()
		if err != nil {
			return err
		}
	}
	return batches.Err()
}

// twoSided returns 2·P(T > |t|).
func twoSided(ctx context.Context, t, df arrow.Array) (arrow.Array, error) {
	size, err := compute.CallFunction(ctx, "abs", nil, compute.NewDatumWithoutOwning(t))
	if err != nil {
		return nil, err
	}
	defer size.Release()
	// With float32 on both sides the tail would be float32, and underflow at 1e-45.
	degrees, err := compute.CastDatum(ctx, compute.NewDatumWithoutOwning(df), compute.SafeCastOptions(arrow.PrimitiveTypes.Float64))
	if err != nil {
		return nil, err
	}
	defer degrees.Release()
	tail, err := compute.CallFunction(ctx, "t.sf", nil, size, degrees)
	if err != nil {
		return nil, err
	}
	defer tail.Release()
	p, err := compute.CallFunction(ctx, "multiply", nil, tail, compute.NewDatum(2.0))
	if err != nil {
		return nil, err
	}
	defer p.Release()
	return p.(*compute.ArrayDatum).MakeArray(), nil
}
