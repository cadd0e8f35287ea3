// Reference writes the function reference, docs/functions.md, from the catalog.
//
//	go run -C bench ./reference
package main

import (
	"bytes"
	_ "embed"
	"fmt"
	"log"
	"os"
	"slices"
	"strings"
	"text/template"

	"github.com/ogive-go/ogive/internal/catalog"
)

// pagePath is relative to the folder bench.
const pagePath = "../docs/functions.md"

//go:embed functions.tmpl
var layout string

func main() {
	text, err := page()
	if err != nil {
		log.Fatal(err)
	}
	if err := os.WriteFile(pagePath, text, 0o644); err != nil {
		log.Fatal(err)
	}
}

func page() ([]byte, error) {
	t, err := template.New("page").Funcs(template.FuncMap{"table": table}).Parse(layout)
	if err != nil {
		return nil, err
	}
	var text bytes.Buffer
	err = t.Execute(&text, nil)
	return text.Bytes(), err
}

// table lists a family of the catalog.
func table(family string) string {
	lines := []string{"| Function | Value | Domain | Bound | Aliases |", "|---|---|---|--:|---|"}
	for _, f := range catalog.All() {
		if f.Family != family {
			continue
		}
		lines = append(lines, fmt.Sprintf("| `%s` | %s | %s | %s | %s |", call(f), f.Summary, domain(f), bound(f), aliases(f)))
	}
	return strings.Join(lines, "\n")
}

// call shows a method as Normal{mu, sigma}.CDF(x).
func call(f catalog.Function) string {
	var names []string
	for _, arg := range f.DistinctArgs() {
		names = append(names, arg.Name)
	}
	if f.Relation == catalog.IsMethod {
		own := len(names) - len(f.Of.Fields)
		return fmt.Sprintf("%s{%s}.%s(%s)", f.Of.Name, strings.Join(names[own:], ", "), f.Method, strings.Join(names[:own], ", "))
	}
	return fmt.Sprintf("%s(%s)", f.Name, strings.Join(names, ", "))
}

// domain leaves out the arguments that may be anything, and joins neighbours
// that have the same domain.
func domain(f catalog.Function) string {
	args := slices.DeleteFunc(f.DistinctArgs(), func(a catalog.Arg) bool { return a.IsEverything() })
	if len(args) == 0 {
		return "any"
	}
	var parts, names []string
	for i, arg := range args {
		names = append(names, arg.Name)
		if i+1 == len(args) || args[i+1].Domain != arg.Domain {
			parts, names = append(parts, strings.Join(names, ", ")+" in "+arg.Domain.String()), nil
		}
	}
	if f.Joint.Words != "" {
		parts = append(parts, f.Joint.Words)
	}
	return strings.NewReplacer("+Inf", "∞", "-Inf", "−∞", "-", "−").Replace(strings.Join(parts, "; "))
}

func bound(f catalog.Function) string {
	if f.Bound == 0 {
		return "exact"
	}
	return fmt.Sprint(f.Bound)
}

func aliases(f catalog.Function) string {
	if len(f.Aliases) == 0 {
		return ""
	}
	return "`" + strings.Join(f.Aliases, "`, `") + "`"
}
