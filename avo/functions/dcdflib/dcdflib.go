// Package dcdflib describes DCDFLIB's routines, for package cdflib and for the C library alike.
// Their argument rules, search ranges and statuses are stated here and nowhere else.
package dcdflib

import (
	"strings"

	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// Functions lists the family's functions.
func Functions() []simd.Kernel {
	return []simd.Kernel{
		cum("bet", "x y a b", cumbet), cdf("bet", "x y a b", cdfbet),
		cum("bin", "s xn pr ompr", cumbin), cdf("bin", "s xn pr ompr", cdfbin),
		cum("chi", "x df", cumchi), cdf("chi", "x df", cdfchi),
		cum("chn", "x df pnonc", cumchn), cdf("chn", "x df pnonc", cdfchn),
		cum("f", "f dfn dfd", cumf), cdf("f", "f dfn dfd", cdff),
		cum("fnc", "f dfn dfd pnonc", cumfnc), cdf("fnc", "f dfn dfd pnonc", cdffnc),
		cum("gam", "x shape", cumgam), cdf("gam", "x shape scale", cdfgam),
		cum("nbn", "s xn pr ompr", cumnbn), cdf("nbn", "s xn pr ompr", cdfnbn),
		cum("nor", "x", cumnor), cdf("nor", "x mean sd", cdfnor),
		cum("poi", "s xlam", cumpoi), cdf("poi", "s xlam", cdfpoi),
		cum("t", "t df", cumt), cdf("t", "t df", cdft),
		cum("tnc", "t df pnonc", cumtnc), cdf("tnc", "t df pnonc", cdftnc),
	}
}

func cum(name, quantities string, f any) simd.Kernel {
	return OneValue("Cum"+name+"("+quantities+") tails", "is DCDFLIB's cum"+name+": the CDF and its complement.", f)
}

func cdf(name, quantities string, f any) simd.Kernel {
	quantities = "p q " + quantities
	results := strings.ReplaceAll(quantities, " ", "Out ") + "Out status bound"
	return OneValue("Cdf"+name+"(which "+quantities+") "+results, "is DCDFLIB's cdf"+name+". Only the unknown changes, and only if the status is 0.", f)
}
