package main

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/ogive-go/ogive/internal/catalog"
)

// A function is an entry of the catalogue as Python sees it.
type function struct{ catalog.Function }

func functions() []function {
	var all []function
	for _, f := range catalog.All() {
		all = append(all, function{f})
	}
	return all
}

func identifier(name string) string { return strings.ReplaceAll(strings.ToLower(name), ".", "_") }

// Names starts with the name in the C library, less its prefix.
func (f function) Names() []string {
	names := []string{identifier(f.Name)}
	for _, alias := range f.Aliases {
		if name := identifier(alias); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// StubDoc is the docstring's first line, broken after the signature if the linter would find it too long.
func (f function) StubDoc() string {
	const longest = 120 - len(`""""""`)
	line := f.Doc()[0]
	if len(line) > longest {
		return strings.Replace(line, "): ", "):\n", 1)
	}
	return line
}

// Doc returns the lines of a docstring in NumPy's style.
func (f function) Doc() []string {
	lines := []string{
		fmt.Sprintf("%s(%s): %s.", f.Names()[0], strings.Join(f.argNames(), ", "), inPythonsNames(f.Summary)),
		"", "Parameters", "----------",
	}
	for i, name := range f.argNames() {
		lines = append(lines, name+" : array_like", "    Domain: "+f.Args[i].Domain.String())
	}
	lines = append(lines,
		"out : ndarray, optional", "    Receives the result.",
		"", "Returns", "-------", "scalar or ndarray",
		"    "+f.accuracy(), "    NaN if an argument is outside its domain.")
	if f.Joint.Words != "" {
		lines = append(lines, "    It also needs "+f.Joint.Words+".")
	}
	if names := f.Names(); len(names) > 1 {
		lines = append(lines, "", "Notes", "-----", "The same function has the names "+strings.Join(names, ", ")+".")
	}
	return lines
}

func (f function) argNames() []string {
	var names []string
	for _, arg := range f.DistinctArgs() {
		names = append(names, arg.Name)
	}
	return names
}

func (f function) accuracy() string {
	switch {
	case f.Bound == 0:
		return "A whole number."
	case f.Float32:
		return fmt.Sprintf("A float32, within %g ULP.", f.Bound)
	}
	return fmt.Sprintf("Within %g ULP in float64 (for an inverse, times its condition number).", f.Bound)
}

// inPythonsNames respells the functions that a summary mentions.
func inPythonsNames(summary string) string {
	words := strings.Fields(summary)
	for i, word := range words {
		name := word
		if end := strings.IndexAny(word, "(,"); end >= 0 {
			name = word[:end]
		}
		if _, ok := catalog.Lookup(name); ok && unicode.IsUpper(rune(name[0])) {
			words[i] = identifier(name) + word[len(name):]
		}
	}
	return strings.Join(words, " ")
}
