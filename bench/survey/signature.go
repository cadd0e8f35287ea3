package main

import (
	"strings"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
)

// A signature says how a function's arguments come from a draw of a
// distribution. It has a letter for each argument:
//
//	a to d   the distribution's parameters
//	p        the probability of a tail
//	x        the point at which the tail has that probability
//	g        x times the rate
//	z        x standardised
//	e, y     the arguments of Erf and Erfinv
//	r, w, l  those of Erfc, Erfcinv and NdtriExp
type signature struct {
	distribution *catalog.Distribution // or nil, if each argument is drawn by itself
	letters      string
}

// borrowed gives a distribution and letters to functions that stand for none of its methods.
var borrowed = map[string][2]string{
	"Erf": {"Normal", "e"}, "Erfc": {"Normal", "r"}, "Erfcx": {"Normal", "r"}, "Erfinv": {"Normal", "y"}, "Erfcinv": {"Normal", "w"},
	"Lgam": {"Gamma", "g"}, "Lbeta": {"Beta", "ab"},
}

// standardPoints has the point's letter for a function that lacks some of the fields.
var standardPoints = map[string]byte{"Normal": 'z', "Gamma": 'g'}

func signatureOf(f binding.Function) signature {
	if b, ok := borrowed[doubleOf(f).Name]; ok {
		return signature{lookup(b[0] + ".CDF").Of, b[1]}
	}
	if f.Of == nil {
		return signature{nil, "abcd"[:len(f.Args)]}
	}
	letters := []byte("xabcd") // of the method's arguments
	switch {
	case f.Relation == catalog.Solver:
		letters[f.Unknown] = 'p'
	case f.Method == "Quantile" || f.Method == "InvSurvival":
		letters[0] = 'p'
	case strings.HasPrefix(f.Method, "InvLog"):
		letters[0] = 'l'
	case len(f.Args) <= len(f.Of.Fields):
		letters[0] = standardPoints[f.Of.Name]
	}
	return signature{f.Of, string(catalog.Arrange(f.Link, letters))}
}

// hasParameters reports whether the arguments change with the distribution's parameters.
func (s signature) hasParameters() bool { return strings.ContainsAny(s.letters, "abcdxg") }

// doubleOf returns f, or the float64 counterpart of a float32 function.
func doubleOf(f binding.Function) binding.Function { return lookup(strings.TrimSuffix(f.Name, "32")) }

func lookup(name string) binding.Function {
	f, ok := binding.Lookup(name)
	if !ok {
		panic("survey: " + name + " is not in the catalogue")
	}
	return f
}
