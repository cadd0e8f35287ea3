// Package page makes docs/performance.md in two steps. Measure writes the data files in
// docs/performance, and Render writes the page and its heat map from those alone.
package page

import (
	"bytes"
	_ "embed"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"text/template"
)

//go:embed performance.md.tmpl
var prose string

func dataFolder(root string) string     { return filepath.Join(root, "docs", "performance") }
func dataFile(root, name string) string { return filepath.Join(dataFolder(root), name+".csv") }

// Render writes the page and its heat map in the repository at root, and the summaries
// that the README quotes to out.
func Render(out io.Writer, root string) error {
	d, err := load(root)
	if err != nil {
		return err
	}
	text, err := d.page()
	if err != nil {
		return err
	}
	picture, err := heatMap(d.Map.records(), d.Setting()["Processor"])
	if err != nil {
		return err
	}
	for name, contents := range map[string][]byte{"performance.md": text, "performance.png": picture} {
		if err := os.WriteFile(filepath.Join(root, "docs", name), contents, 0o666); err != nil {
			return err
		}
	}
	_, err = fmt.Fprintf(out, "%s\n\n%v\n\n%v\n", d.Setting()["Processor"], d.MapSummary(), d.WorkloadSummary())
	return err
}

// data holds the files. The template shows its fields and methods.
type data struct {
	Map, Workloads, Operations, Peaks, Lengths, Prepared, Variates, Scalar, Collections, setting table
}

func load(root string) (d data, err error) {
	for name, t := range map[string]*table{
		"map": &d.Map, "workloads": &d.Workloads, "operations": &d.Operations, "peaks": &d.Peaks, "lengths": &d.Lengths,
		"prepared": &d.Prepared, "variates": &d.Variates, "scalar": &d.Scalar, "collections": &d.Collections, "setting": &d.setting,
	} {
		if *t, err = loadTable(dataFile(root, name)); err != nil {
			return data{}, err
		}
		if len(*t) == 0 {
			return data{}, fmt.Errorf("%s is empty", dataFile(root, name))
		}
	}
	return d, nil
}

func (d data) Setting() record { return d.setting.records()[0] }

func (d data) page() ([]byte, error) {
	functions := template.FuncMap{
		"figure": figure,
		"lead":   leadCell,
		"spread": func(t table, column string) spread { return spreadOf(t.records(), column) },
	}
	var text bytes.Buffer
	err := template.Must(template.New("page").Funcs(functions).Parse(prose)).Execute(&text, d)
	return text.Bytes(), err
}
