package processor

import "github.com/ogive-go/ogive"

var fmaLoops = []fmaLoop{{ogive.AVX512, 8, fmaAVX512}, {ogive.AVX2, 4, fmaAVX2}}

//go:noescape
func fmaAVX512(sums *[chains][8]float64, x float64, rounds int)

//go:noescape
func fmaAVX2(sums *[chains][8]float64, x float64, rounds int)
