package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/internal/catalog"
)

// A function is an entry of the catalogue, in C's terms.
type function struct{ catalog.Function }

func functions() (all []function) {
	for _, f := range catalog.All() {
		// Binomial.Quantile has a probability p and a parameter p, which becomes DCDFLIB's pr.
		if last := len(f.Args) - 1; last > 0 && f.Args[0].Name == "p" && f.Args[last].Name == "p" {
			f.Args = slices.Clone(f.Args)
			f.Args[last].Name = "pr"
		}
		all = append(all, function{f})
	}
	return all
}

func symbol(name string) string {
	return "ogive_" + strings.ToLower(strings.ReplaceAll(name, ".", "_"))
}

func (f function) Symbol() string { return symbol(f.Name) }

// Implementation names the generated function behind f, and then that one's arguments.
func (f function) Implementation() string {
	name, args := f.KernelCall(strings.Split("abcdefgh"[:len(f.Args)], ""))
	return strings.ToLower(name[:1]) + name[1:] + ", " + strings.Join(args, ", ")
}

func (f function) Type() string {
	if f.Float32 {
		return "float"
	}
	return "double"
}

var goName = regexp.MustCompile(`[A-Z]\w*(\.\w+)?`)

// Description is the summary, with C's names for the functions that it mentions.
func (f function) Description() string {
	text := goName.ReplaceAllStringFunc(f.Summary, func(word string) string {
		if other, ok := catalog.Lookup(word); ok && other.Name == word {
			return symbol(word)
		}
		return word
	})
	if !strings.HasPrefix(text, "ogive_") {
		text = strings.ToUpper(text[:1]) + text[1:]
	}
	return text
}

func (f function) Domains() string {
	var domains []string
	for _, arg := range f.Args {
		domain := arg.Domain.String()
		if arg.Whole {
			domain = "{" + domain + "}"
		}
		domains = append(domains, arg.Name+" in "+domain)
	}
	if f.Joint.Words != "" {
		domains = append(domains, "with "+f.Joint.Words)
	}
	return strings.Join(domains, ", ")
}

func (f function) ScalarPrototype() string {
	var parameters []string
	for _, arg := range f.Args {
		parameters = append(parameters, f.Type()+" "+arg.Name)
	}
	return prototype(f.Type(), f.Symbol(), parameters)
}

func (f function) ArrayPrototype() string {
	parameters := []string{"size_t count", f.Type() + " *out, ptrdiff_t out_stride"}
	for _, arg := range f.Args {
		parameters = append(parameters, fmt.Sprintf("const %s *%s, ptrdiff_t %[2]s_stride", f.Type(), arg.Name))
	}
	return prototype("int", f.Symbol()+"_array", parameters)
}

// prototype declares a function, and breaks long lines between its parameters.
func prototype(result, name string, parameters []string) string {
	const width = 96
	text := result + " " + name + "(" + parameters[0]
	for _, p := range parameters[1:] {
		if column := len(text) - strings.LastIndexByte(text, '\n'); column+len(p) > width {
			text += ",\n    " + p
		} else {
			text += ", " + p
		}
	}
	return text + ");"
}
