// Accuracy measures packages vec and scalar against the reference tables, and
// writes the page docs/accuracy.md. In bench:
//
//	go run ./accuracy [-o file]
package main

import (
	"bytes"
	_ "embed"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"strconv"
	"strings"
	"text/template"

	"github.com/ogive-go/ogive/internal/conformance/reference"
)

//go:embed page.tmpl
var pageTemplate string

func main() {
	path := flag.String("o", "../docs/accuracy.md", "write the page to this `file`")
	flag.Parse()

	var page bytes.Buffer
	err := writePage(&page)
	if err == nil {
		err = os.WriteFile(*path, page.Bytes(), 0o666)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "accuracy:", err)
		os.Exit(1)
	}
}

func writePage(w io.Writer) error {
	r, err := measureAll()
	if err != nil {
		return err
	}
	formats := template.FuncMap{"worst": worstText, "cell": cellText, "input": inputText}
	return template.Must(template.New("page").Funcs(formats).Parse(pageTemplate)).Execute(w, r)
}

// decimalsOf gives an error of 1 ULP or more three digits.
func decimalsOf(ulp float64) int {
	switch {
	case ulp < 10:
		return 2
	case ulp < 100:
		return 1
	}
	return 0
}

// worstText rounds up, from the three decimals to which the tables give a true value.
func worstText(s reference.Summary) string {
	decimals := decimalsOf(s.Worst)
	scale := math.Pow10(decimals)
	return fmt.Sprintf("%.*f", decimals, math.Ceil(math.Round(s.Worst*1000)*scale/1000)/scale)
}

func cellText(s reference.Summary) string {
	if s.Count == 0 {
		return ""
	}
	return fmt.Sprintf("%s / %.*f", worstText(s), decimalsOf(s.RMS()), s.RMS())
}

// inputText writes the worst input with the fewest digits that give it back.
func inputText(m measurement) string {
	bits := 64
	if m.Vec32 != nil {
		bits = 32
	}
	var args []string
	for _, arg := range m.Overall.At {
		args = append(args, strconv.FormatFloat(arg, 'g', -1, bits))
	}
	return strings.Join(args, ", ")
}
