// Package coeff reads the coefficients that the scripts in fit/ write here.
package coeff

import (
	"embed"
	"strconv"
	"strings"

	"github.com/ogive-go/ogive/avo/simd"
)

//go:embed *.txt
var files embed.FS

// Rows returns the numbers in name.txt, line by line.
func Rows(name string) (rows [][]float64) {
	text, err := files.ReadFile(name + ".txt")
	if err != nil {
		panic(err)
	}
	for line := range strings.Lines(string(text)) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		var row []float64
		for field := range strings.FieldsSeq(line) {
			v, err := strconv.ParseFloat(field, 64)
			if err != nil {
				panic(err)
			}
			row = append(row, v)
		}
		rows = append(rows, row)
	}
	return rows
}

// Polynomial returns the only line of name.txt, which starts at degree 0.
func Polynomial(name string) []float64 { return Rows(name)[0] }

// Table returns name.txt for look-ups.
func Table(name string) *simd.Table { return &simd.Table{Name: name + "Table", Rows: Rows(name)} }
