// Command avo regenerates package asm. Run it in its own folder:
//
//	go run .
//
// With -c FOLDER, it writes the generated part of the C library there instead. With
// -count FOLDER, it writes the files that make package asm count its operations.
package main

import (
	"flag"
	"log"

	"github.com/ogive-go/ogive/avo/c"
	"github.com/ogive-go/ogive/avo/emit"
	"github.com/ogive-go/ogive/avo/functions"
)

const asmDir = "../asm"

func main() {
	cDir := flag.String("c", "", "write C to this `folder`, and leave package asm alone")
	countDir := flag.String("count", "", "write plain Go that counts its operations to this `folder`, and leave package asm alone")
	flag.Parse()

	generate, dir := emit.Package, asmDir
	if *cDir != "" {
		generate, dir = c.Library, *cDir
	} else if *countDir != "" {
		generate, dir = emit.Counting, *countDir
	}
	files, err := generate(functions.Families())
	if err == nil {
		err = files.Write(dir)
	}
	if err != nil {
		log.Fatal(err)
	}
}
