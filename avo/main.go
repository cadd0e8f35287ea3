// Command avo regenerates package asm. Run it in its own folder:
//
//	go run .
package main

import (
	"log"

	"github.com/ogive-go/ogive/avo/emit"
	"github.com/ogive-go/ogive/avo/functions"
)

const asmDir = "../asm"

func main() {
	files, err := emit.Package(functions.Families())
	if err == nil {
		err = files.Write(asmDir)
	}
	if err != nil {
		log.Fatal(err)
	}
}
