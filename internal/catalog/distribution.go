package catalog

import "slices"

// A distribution describes what the methods of one type have in common.
type distribution struct {
	name     string // the type
	prose    string // its name within a summary
	scipy    string // its name in scipy.stats, if the parameters there start with the same ones
	r        string // its name in R, after d, p or q
	point    Arg    // the argument of CDF
	fields   []Arg
	bound    float64
	discrete bool
}

// The methods that every distribution has, in vec and in scalar.
type (
	vecTails interface {
		CDF(dst, x []float64) []float64
		Survival(dst, x []float64) []float64
		Quantile(dst, p []float64) []float64
		InvSurvival(dst, q []float64) []float64
	}
	scalarTails interface {
		CDF(x float64) float64
		Survival(x float64) float64
		Quantile(p float64) float64
		InvSurvival(q float64) float64
	}
)

// The methods of a central distribution.
type (
	vecCentral interface {
		vecTails
		Prob(dst, x []float64) []float64
		LogProb(dst, x []float64) []float64
		LogCDF(dst, x []float64) []float64
		LogSurvival(dst, x []float64) []float64
	}
	scalarCentral interface {
		scalarTails
		Prob(x float64) float64
		LogProb(x float64) float64
		LogCDF(x float64) float64
		LogSurvival(x float64) float64
	}
)

// tailMethods lists the four methods that every distribution has. The two
// functions build its types in vec and scalar from the values of d.fields.
func tailMethods[V vecTails, S scalarTails](d distribution, v func([][]float64) V, s func([]float64) S) []Function {
	method := methodsOf(d, v, s)
	quantile := method("Quantile", "ppf", probability("p"), "inverse of "+d.name+".CDF", V.Quantile, S.Quantile)
	invSurvival := method("InvSurvival", "isf", probability("q"), "inverse of "+d.name+".Survival", V.InvSurvival, S.InvSurvival)
	if d.discrete {
		quantile.Summary, quantile.Bound = "smallest k with "+d.name+".CDF(k) >= p", 0
		invSurvival.Summary, invSurvival.Bound = "smallest k with "+d.name+".Survival(k) <= q", 0
	}
	return []Function{
		method("CDF", "cdf", d.point, d.prose+" distribution function", V.CDF, S.CDF),
		method("Survival", "sf", d.point, d.prose+" upper tail, 1 - CDF", V.Survival, S.Survival),
		quantile,
		invSurvival,
	}
}

// centralMethods is tailMethods with the density and the logarithms as well.
func centralMethods[V vecCentral, S scalarCentral](d distribution, v func([][]float64) V, s func([]float64) S) []Function {
	method := methodsOf(d, v, s)
	pdf, density := "pdf", " density"
	if d.discrete {
		pdf, density = "pmf", " probability of a count"
	}
	logOf := "logarithm of " + d.name
	return append(tailMethods(d, v, s),
		method("Prob", pdf, d.point, d.prose+density, V.Prob, S.Prob),
		method("LogProb", "log"+pdf, d.point, logOf+".Prob", V.LogProb, S.LogProb),
		method("LogCDF", "logcdf", d.point, logOf+".CDF", V.LogCDF, S.LogCDF),
		method("LogSurvival", "logsf", d.point, logOf+".Survival", V.LogSurvival, S.LogSurvival),
	)
}

var prefixesInR = map[string]string{"Prob": "d", "CDF": "p", "Quantile": "q"}

// A methodMaker describes one method of the types V and S.
type methodMaker[V, S any] func(name, scipy string, arg Arg, summary string,
	v func(d V, dst, x []float64) []float64, s func(d S, x float64) float64) Function

func methodsOf[V, S any](d distribution, newVec func([][]float64) V, newScalar func([]float64) S) methodMaker[V, S] {
	return func(name, scipy string, arg Arg, summary string,
		v func(V, []float64, []float64) []float64, s func(S, float64) float64,
	) Function {
		var aliases []string
		guesses := []string{d.name + "." + scipy}
		if d.scipy != "" {
			aliases, guesses = []string{d.scipy + "." + scipy}, append(guesses, d.scipy+"."+name)
		}
		var inR string
		if prefix, ok := prefixesInR[name]; ok && d.r != "" {
			inR = prefix + d.r
		}
		return Function{
			Name:    d.name + "." + name,
			Aliases: aliases,
			Args:    slices.Concat([]Arg{arg}, d.fields),
			Summary: summary,
			Bound:   d.bound,
			Vec:     func(dst []float64, in ...[]float64) []float64 { return v(newVec(in[1:]), dst, in[0]) },
			Scalar:  func(in ...float64) float64 { return s(newScalar(in[1:]), in[0]) },
			inR:     inR,
			guesses: guesses,
		}
	}
}
