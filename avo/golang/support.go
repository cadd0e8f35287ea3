package golang

import (
	"cmp"
	"embed"
	"fmt"
	"regexp"

	"github.com/ogive-go/ogive/avo/flow"
	"github.com/ogive-go/ogive/avo/simd"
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
	return []byte(`package asm

import (
	"golang.org/x/sys/cpu"

	"github.com/ogive-go/ogive"
)

const genericPath, avx512Path = int(ogive.Generic), int(ogive.AVX512)

` + fmt.Sprintf("const usualBlock, longBlock, maxRegimes = %d, %d, %d", flow.UsualBlock, flow.LongBlock, simd.MaxRegimes) + `

func activePath() int { return int(ogive.Active()) }

func canCompressWords() bool { return cpu.X86.HasAVX512VBMI2 && activePath() == avx512Path }

// ListFlags writes the numbers of the flags that are 1, and returns how many there are. It needs a place for each flag.
func ListFlags(numbers []uint16, flags []float64) int {
	return listFlags(numbers[:len(flags)], words(home(flags), len(flags)), activePath() != genericPath)
}

var placesOfBits = [256][8]uint16{
` + PlacesOfBits() + "}\n")
}

// PlacesOfBits returns the rows of the table that sorts by regime, which read the same in Go and in C.
func PlacesOfBits() (rows string) {
	for bits := range 256 {
		var places []string
		for j := range 8 {
			if bits>>j&1 == 1 {
				places = append(places, fmt.Sprint(4*j))
			}
		}
		rows += fmt.Sprintf("\t{%s},\n", cmp.Or(list(places), "0"))
	}
	return rows
}
