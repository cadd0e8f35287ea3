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
	vecMethods interface {
		CDF(dst, x []float64) []float64
		Survival(dst, x []float64) []float64
		Quantile(dst, p []float64) []float64
		InvSurvival(dst, q []float64) []float64
		Prob(dst, x []float64) []float64
		LogProb(dst, x []float64) []float64
		LogCDF(dst, x []float64) []float64
		LogSurvival(dst, x []float64) []float64
		InvLogCDF(dst, logp []float64) []float64
		InvLogSurvival(dst, logq []float64) []float64
	}
	scalarMethods interface {
		CDF(x float64) float64
		Survival(x float64) float64
		Quantile(p float64) float64
		InvSurvival(q float64) float64
		Prob(x float64) float64
		LogProb(x float64) float64
		LogCDF(x float64) float64
		LogSurvival(x float64) float64
		InvLogCDF(logp float64) float64
		InvLogSurvival(logq float64) float64
	}
)

// methods lists a distribution's ten methods. The two functions build its types
// in vec and scalar from the values of d.fields.
func methods[V vecMethods, S scalarMethods](d distribution, v func([][]float64) V, s func([]float64) S) []Function {
	method := methodsOf(d, v, s)
	inverse := func(name, scipy string, arg Arg, tail, reaches string, v func(V, []float64, []float64) []float64, s func(S, float64) float64) Function {
		f := method(name, scipy, arg, "inverse of "+d.name+"."+tail, v, s)
		if d.discrete {
			f.Summary, f.Bound = "smallest k with "+d.name+"."+tail+"(k) "+reaches+" "+arg.Name, 0
		}
		return f
	}
	pdf, density := "pdf", " density"
	if d.discrete {
		pdf, density = "pmf", " probability of a count"
	}
	logOf := "logarithm of " + d.name
	return []Function{
		method("CDF", "cdf", d.point, d.prose+" distribution function", V.CDF, S.CDF),
		method("Survival", "sf", d.point, d.prose+" upper tail, 1 - CDF", V.Survival, S.Survival),
		inverse("Quantile", "ppf", probability("p"), "CDF", ">=", V.Quantile, S.Quantile),
		inverse("InvSurvival", "isf", probability("q"), "Survival", "<=", V.InvSurvival, S.InvSurvival),
		method("Prob", pdf, d.point, d.prose+density, V.Prob, S.Prob),
		method("LogProb", "log"+pdf, d.point, logOf+".Prob", V.LogProb, S.LogProb),
		method("LogCDF", "logcdf", d.point, logOf+".CDF", V.LogCDF, S.LogCDF),
		method("LogSurvival", "logsf", d.point, logOf+".Survival", V.LogSurvival, S.LogSurvival),
		inverse("InvLogCDF", "ilogcdf", logProbability("logp"), "LogCDF", ">=", V.InvLogCDF, S.InvLogCDF),
		inverse("InvLogSurvival", "ilogccdf", logProbability("logq"), "LogSurvival", "<=", V.InvLogSurvival, S.InvLogSurvival),
	}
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
