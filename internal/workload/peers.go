package workload

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/ogive-go/ogive"
)

// A Peer is another library, or one build of it.
type Peer struct {
	Name string
	// Path is the instruction set of a vector library, which is compared with
	// that path alone. It is ogive.Generic for a scalar library, which is
	// compared with every path.
	Path    ogive.Path
	Kernels map[string]Kernel // by name in the catalogue
}

// PeerNames returns each name once, although a vector library is a peer for each path.
func PeerNames(peers []Peer) (names []string) {
	for _, peer := range peers {
		if !slices.Contains(names, peer.Name) {
			names = append(names, peer.Name)
		}
	}
	return names
}

// A Kernel is a peer's version of a function, in that function's precision. All
// slices have the same length, and the inputs are in the catalogue's order.
type Kernel struct {
	Float64 func(dst []float64, in [][]float64)
	Float32 func(dst, x []float32)
}

// GoPeers returns Go's math package and gonum. A peer has a function if it
// offers it, or one that differs only by scaling.
func GoPeers() []Peer {
	ndtr := func(x float64) float64 { return 0.5 * math.Erfc(-x/math.Sqrt2) }
	ndtri := func(p float64) float64 { return -math.Sqrt2 * math.Erfcinv(2*p) }
	return []Peer{
		{Name: "math", Kernels: map[string]Kernel{
			"Erf":      unary(math.Erf),
			"Erfc":     unary(math.Erfc),
			"Erfinv":   unary(math.Erfinv),
			"Erfcinv":  unary(math.Erfcinv),
			"Ndtr":     unary(ndtr),
			"Ndtri":    unary(ndtri),
			"Erf32":    single(math.Erf),
			"Erfc32":   single(math.Erfc),
			"Erfinv32": single(math.Erfinv),
			"Ndtr32":   single(ndtr),
			"Ndtri32":  single(ndtri),
			"Lgam":     unary(func(x float64) float64 { y, _ := math.Lgamma(x); return y }),
		}},
		{Name: "gonum", Kernels: map[string]Kernel{
			"Ndtr":            unary(distuv.UnitNormal.CDF),
			"Ndtri":           unary(mathext.NormalQuantile),
			"Ndtr32":          single(distuv.UnitNormal.CDF),
			"Ndtri32":         single(mathext.NormalQuantile),
			"Normal.CDF":      ternary(func(x, m, s float64) float64 { return distuv.Normal{Mu: m, Sigma: s}.CDF(x) }),
			"Normal.Quantile": ternary(func(p, m, s float64) float64 { return distuv.Normal{Mu: m, Sigma: s}.Quantile(p) }),
			"Normal.Prob":     ternary(func(x, m, s float64) float64 { return distuv.Normal{Mu: m, Sigma: s}.Prob(x) }),
			"Normal.LogProb":  ternary(func(x, m, s float64) float64 { return distuv.Normal{Mu: m, Sigma: s}.LogProb(x) }),

			"Igam":                binary(mathext.GammaIncReg),
			"Igaminv":             binary(mathext.GammaIncRegInv),
			"Gamma.Quantile":      ternary(func(p, a, r float64) float64 { return distuv.Gamma{Alpha: a, Beta: r}.Quantile(p) }),
			"ChiSquared.Survival": binary(func(x, k float64) float64 { return distuv.ChiSquared{K: k}.Survival(x) }),
			"Poisson.CDF":         binary(func(k, m float64) float64 { return distuv.Poisson{Lambda: m}.CDF(k) }),
			"Poisson.Prob":        binary(func(k, m float64) float64 { return distuv.Poisson{Lambda: m}.Prob(k) }),

			"Lbeta":              binary(mathext.Lbeta),
			"Incbet":             ternary(mathext.RegIncBeta),
			"Incbi":              ternary(mathext.InvRegIncBeta),
			"StudentsT.Survival": binary(func(t, nu float64) float64 { return distuv.StudentsT{Sigma: 1, Nu: nu}.Survival(t) }),
			"StudentsT.Quantile": binary(func(p, nu float64) float64 { return distuv.StudentsT{Sigma: 1, Nu: nu}.Quantile(p) }),
			"F.Survival":         ternary(func(x, d1, d2 float64) float64 { return distuv.F{D1: d1, D2: d2}.Survival(x) }),
			"Binomial.CDF":       ternary(func(k, n, p float64) float64 { return distuv.Binomial{N: n, P: p}.CDF(k) }),
			"Binomial.Prob":      ternary(func(k, n, p float64) float64 { return distuv.Binomial{N: n, P: p}.Prob(k) }),
		}},
	}
}

func unary(f func(a float64) float64) Kernel {
	return Kernel{Float64: func(dst []float64, in [][]float64) {
		for i, a := range in[0] {
			dst[i] = f(a)
		}
	}}
}

func binary(f func(a, b float64) float64) Kernel {
	return Kernel{Float64: func(dst []float64, in [][]float64) {
		b := in[1]
		for i, a := range in[0] {
			dst[i] = f(a, b[i])
		}
	}}
}

func ternary(f func(a, b, c float64) float64) Kernel {
	return Kernel{Float64: func(dst []float64, in [][]float64) {
		b, c := in[1], in[2]
		for i, a := range in[0] {
			dst[i] = f(a, b[i], c[i])
		}
	}}
}

// single goes through float64, as Go programs must.
func single(f func(x float64) float64) Kernel {
	return Kernel{Float32: func(dst, x []float32) {
		for i, v := range x {
			dst[i] = float32(f(float64(v)))
		}
	}}
}
