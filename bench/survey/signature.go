package main

import (
	"strings"

	"github.com/ogive-go/ogive/internal/catalog"
)

// A signature says how a function's arguments come from a draw of a
// distribution. It has a letter for each argument:
//
//	a, b, c  the distribution's parameters
//	p        the probability of a tail
//	x        the point at which the tail has that probability
//	g        x times the rate
//	z        x standardised
//	e, y     the arguments of Erf and Erfinv
//	r, w, l  those of Erfc, Erfcinv and NdtriExp
type signature struct {
	distribution, letters string
}

// classics holds the letters of every function that is not a method.
var classics = map[string]map[string]string{
	"Normal": {
		"Erf": "e", "Erfc": "r", "Erfcx": "r", "Erfinv": "y", "Erfcinv": "w",
		"Ndtr": "z", "LogNdtr": "z", "Ndtri": "p", "NdtriExp": "l",
		"Cdfn": "xab", "Cdfnc": "xab", "Nrdtrimn": "pbx", "Nrdtrisd": "apx",
	},
	"Gamma": {
		"Lgam": "g", "Igam": "ag", "Igamc": "ag", "Igaminv": "ap", "Igami": "ap",
		"Gdtr": "bax", "Gdtrc": "bax", "Gdtrix": "bap", "Gdtria": "pax", "Gdtrib": "bpx",
	},
	"ChiSquared": {"Chdtr": "ax", "Chdtrc": "ax", "Chdtri": "ap", "Chdtriv": "px"},
	"Poisson":    {"Pdtr": "xa", "Pdtrc": "xa", "Pdtri": "xp", "Pdtrik": "pa"},
	"Beta": {
		"Lbeta": "ab", "Incbet": "abx", "Incbetc": "abx", "Incbi": "abp", "Incbci": "abp",
		"Btdtr": "abx", "Btdtria": "pbx", "Btdtrib": "apx",
	},
	"F":                    {"Fdtr": "abx", "Fdtrc": "abx", "Fdtri": "abp", "Fdtridfn": "pbx", "Fdtridfd": "apx"},
	"StudentsT":            {"Stdtr": "ax", "Stdtrit": "ap", "Stdtridf": "px"},
	"Binomial":             {"Bdtr": "xab", "Bdtrc": "xab", "Bdtri": "xap", "Bdtrik": "pab", "Bdtrin": "xpb"},
	"NegativeBinomial":     {"Nbdtr": "xab", "Nbdtrc": "xab", "Nbdtri": "xap", "Nbdtrik": "pab", "Nbdtrin": "xpb"},
	"NoncentralChiSquared": {"Chndtr": "xab", "Chndtrix": "pab", "Chndtridf": "xpb", "Chndtrinc": "xap"},
	"NoncentralF":          {"Ncfdtr": "abcx", "Ncfdtri": "abcp", "Ncfdtridfn": "pbcx", "Ncfdtridfd": "apcx", "Ncfdtrinc": "abpx"},
	"NoncentralT":          {"Nctdtr": "abx", "Nctdtrit": "abp", "Nctdtridf": "pbx", "Nctdtrinc": "apx"},

	"Kolmogorov": {"Kolmogorov": "x", "Kolmogi": "p"},
	"Smirnov":    {"Smirnov": "ax", "Smirnovi": "ap"},
}

func signatureOf(f catalog.Function) signature {
	if distribution, method, ok := strings.Cut(f.Name, "."); ok {
		letters := "xabc"
		switch method {
		case "Quantile", "InvSurvival":
			letters = "pabc"
		case "InvLogCDF", "InvLogSurvival":
			letters = "labc"
		}
		return signature{distribution, letters[:len(f.Args)]}
	}
	for distribution, functions := range classics {
		if letters, ok := functions[doubleOf(f).Name]; ok {
			return signature{distribution, letters}
		}
	}
	panic("survey: " + f.Name + " has no signature")
}

// hasParameters reports whether the arguments change with the distribution's parameters.
func (s signature) hasParameters() bool { return strings.ContainsAny(s.letters, "abcxg") }

// doubleOf returns f, or the float64 counterpart of a float32 function.
func doubleOf(f catalog.Function) catalog.Function { return lookup(strings.TrimSuffix(f.Name, "32")) }

func lookup(name string) catalog.Function {
	f, ok := catalog.Lookup(name)
	if !ok {
		panic("survey: " + name + " is not in the catalogue")
	}
	return f
}
