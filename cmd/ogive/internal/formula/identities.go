package formula

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/ufunc"
)

type identities map[string]map[float64]string // by function and anchor

// resultIdentities give a function's result minus the anchor.
var resultIdentities = identities{
	"Ndtr": {1: "-Ndtr(-@0)"}, "Cdfn": {1: "-Cdfnc(@0,@1,@2)"}, "Cdfnc": {1: "-Cdfn(@0,@1,@2)"},
	"Erf": {1: "-Erfc(@0)", -1: "Erfc(-@0)"}, "Erfc": {1: "-Erf(@0)", 2: "-Erfc(-@0)"},
	"Igam": {1: "-Igamc(@0,@1)"}, "Igamc": {1: "-Igam(@0,@1)"},
	"Incbet": {1: "-Incbetc(@0,@1,@2)"}, "Incbetc": {1: "-Incbet(@0,@1,@2)"},
	"Incbi": {1: "-Incbci(@1,@0,@2)"}, "Incbci": {1: "-Incbi(@1,@0,@2)"},
	"Beta.Quantile": {1: "-Beta.InvSurvival(@0,@2,@1)"}, "Beta.InvSurvival": {1: "-Beta.Quantile(@0,@2,@1)"},
}

// argumentIdentities give an inverse's result, from its probability minus the anchor.
var argumentIdentities = identities{
	"Ndtri":  {1: "-Ndtri(-@0)"},
	"Erfinv": {1: "Erfcinv(-@0)", -1: "-Erfcinv(@0)"}, "Erfcinv": {1: "-Erfinv(@0)", 2: "-Erfcinv(-@0)"},
	"Igaminv": {1: "Igami(@0,-@1)"}, "Igami": {1: "Igaminv(@0,-@1)"},
	"Incbi": {1: "Incbci(@0,@1,-@2)"}, "Incbci": {1: "Incbi(@0,@1,-@2)"},
}

// unreflected are the probabilities whose complement no function gives.
var unreflected = map[string]bool{"Kolmogorov": true, "Smirnov": true}

// asMethod returns the parts of the name of the method that f is or equals, and for each of
// that method's arguments the index of f's.
func asMethod(f binding.Function) (distribution, method string, args []int) {
	if f.Relation != catalog.IsMethod && f.Relation != catalog.Classic {
		return "", "", nil
	}
	args = make([]int, len(f.Order))
	for k, place := range f.Order {
		args[place] = k
	}
	return f.Of.Name, f.Method, args
}

// reflections returns those of f's result, and those of its argument if it is an inverse.
func reflections(f binding.Function) (results, arguments []*reflection) {
	for anchor, text := range resultIdentities[f.Name] {
		results = append(results, &reflection{anchor: anchor, text: text})
	}
	for anchor, text := range argumentIdentities[f.Name] {
		arguments = append(arguments, &reflection{anchor: anchor, text: text})
	}
	distribution, method, args := asMethod(f)
	var inputs []string
	for _, k := range args {
		inputs = append(inputs, fmt.Sprint("@", k))
	}
	at1 := func(format string) []*reflection {
		return []*reflection{{anchor: 1, text: fmt.Sprintf(format, distribution, strings.Join(inputs, ","))}}
	}
	switch method {
	case "CDF":
		results = at1("-%s.Survival(%s)")
	case "Survival":
		results = at1("-%s.CDF(%s)")
	case "Prob":
		results = at1("expm1(%s.LogProb(%s))")
	case "Quantile":
		arguments = at1("%s.InvSurvival(-%s)")
	case "InvSurvival":
		arguments = at1("%s.Quantile(-%s)")
	}
	return results, arguments
}

// numbered is the Scope of the identities.
type numbered struct{}

func (numbered) Function(name string) (ufunc.Func, error) { return ufunc.Lookup(name) }
func (numbered) Called(string, int)                       {}

func (numbered) Input(name string) int {
	k, _ := strconv.Atoi(name)
	return k
}
