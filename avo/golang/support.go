package golang

import (
	"embed"
	"fmt"
	"regexp"
)

//go:embed support/*.go support/*.s
var support embed.FS

// packageClause takes in the comments that only the original needs.
var packageClause = regexp.MustCompile(`(?m)^(// .*\n|//\n|//lint:.*\n\n?)*package support$`)

// Support returns the files that the generated code calls, for package asm.
func Support() map[string][]byte {
	files := map[string][]byte{}
	entries, _ := support.ReadDir("support") // what is embedded can be read
	for _, entry := range entries {
		text, _ := support.ReadFile("support/" + entry.Name())
		files[entry.Name()] = packageClause.ReplaceAll(text, []byte("package asm"))
	}
	files["generated.go"] = supportData()
	return files
}

func supportData() []byte {
	text := []byte(`package asm

import "github.com/ogive-go/ogive"

const genericPath, avx512Path = int(ogive.Generic), int(ogive.AVX512)

func activePath() int { return int(ogive.Active()) }

var placesOfBits = [256][8]uint16{
`)
	for bits := range 256 {
		var places []string
		for j := range 8 {
			if bits>>j&1 == 1 {
				places = append(places, fmt.Sprint(4*j))
			}
		}
		text = fmt.Appendf(text, "\t{%s},\n", list(places))
	}
	return append(text, "}\n"...)
}
