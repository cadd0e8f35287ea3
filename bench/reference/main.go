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

// table lists the catalog from the function first up to, and without, the
// function next. An empty next stands for the end.
func table(first, next string) (string, error) {
	all := catalog.All()
	index := func(name string) int {
		return slices.IndexFunc(all, func(f catalog.Function) bool { return f.Name == name })
	}
	lo, hi := index(first), len(all)
	if next != "" {
		hi = index(next)
	}
	if lo < 0 || hi <= lo {
		return "", fmt.Errorf("the catalog has no run of functions from %q to %q", first, next)
	}
	lines := []string{"| Function | Value | Domain | Bound | Aliases |", "|---|---|---|--:|---|"}
	for _, f := range all[lo:hi] {
		lines = append(lines, fmt.Sprintf("| `%s` | %s | %s | %s | %s |", call(f), f.Summary, domain(f), bound(f), aliases(f)))
	}
	return strings.Join(lines, "\n"), nil
}

// call shows a method as Normal{mu, sigma}.CDF(x).
func call(f catalog.Function) string {
	var names []string
	for _, arg := range f.DistinctArgs() {
		names = append(names, arg.Name)
	}
	if receiver, method, ok := strings.Cut(f.Name, "."); ok {
		return fmt.Sprintf("%s{%s}.%s(%s)", receiver, strings.Join(names[1:], ", "), method, names[0])
	}
	return fmt.Sprintf("%s(%s)", f.Name, strings.Join(names, ", "))
}

// domain leaves out the arguments that may be anything, and joins neighbours
// that have the same domain.
func domain(f catalog.Function) string {
	args := slices.DeleteFunc(f.DistinctArgs(), func(a catalog.Arg) bool { return a.Domain == "[-Inf, +Inf]" })
	if len(args) == 0 {
		return "any"
	}
	var parts, names []string
	for i, arg := range args {
		names = append(names, arg.Name)
		if i+1 == len(args) || args[i+1].Domain != arg.Domain {
			parts, names = append(parts, strings.Join(names, ", ")+" in "+arg.Domain), nil
		}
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
