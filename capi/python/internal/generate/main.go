// Generate writes the Python package's table of functions and its type stubs
// from the catalogue. Run "go generate" in this folder.
package main

//go:generate go run . ../..

import (
	"bytes"
	"embed"
	"log"
	"os"
	"path/filepath"
	"strconv"
	"text/template"
)

//go:embed catalog.c.tmpl _ufuncs.pyi.tmpl
var templateFiles embed.FS

// outputs are paths within capi/python. Each has a template named after it.
var outputs = []string{"src/catalog.c", "ogive/_ufuncs.pyi"}

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: generate PATH-OF-capi/python")
	}
	for _, path := range outputs {
		text, err := render(path)
		if err == nil {
			err = os.WriteFile(filepath.Join(os.Args[1], path), text, 0o644)
		}
		if err != nil {
			log.Fatal(err)
		}
	}
}

func render(path string) ([]byte, error) {
	name := filepath.Base(path) + ".tmpl"
	t, err := template.New(name).Funcs(template.FuncMap{"quote": strconv.Quote}).ParseFS(templateFiles, name)
	if err != nil {
		return nil, err
	}
	var text bytes.Buffer
	err = t.Execute(&text, functions())
	return text.Bytes(), err
}
