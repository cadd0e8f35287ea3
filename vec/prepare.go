package vec

import (
	"fmt"
	"strings"
)

// Prepare returns the distribution as a [Prepared]. It panics unless each field has length 1.
func (d Normal) Prepare() *Prepared {
	return prepared(normalFamily, "Normal.Prepare Mu Sigma", d.Mu, d.Sigma)
}

// Prepare returns the distribution as a [Prepared]. It panics unless each field has length 1.
func (d Gamma) Prepare() *Prepared {
	return prepared(gammaFamily, "Gamma.Prepare Shape Rate", d.Shape, d.Rate)
}

// Prepare returns the distribution as a [Prepared]. It panics unless K has length 1.
func (d ChiSquared) Prepare() *Prepared {
	return prepared(chiSquaredFamily, "ChiSquared.Prepare K", d.K)
}

// Prepare returns the distribution as a [Prepared]. It panics unless Lambda has length 1.
func (d Poisson) Prepare() *Prepared {
	return prepared(poissonFamily, "Poisson.Prepare Lambda", d.Lambda)
}

// Prepare returns the distribution as a [Prepared]. It panics unless each field has length 1.
func (d Beta) Prepare() *Prepared {
	return prepared(betaFamily, "Beta.Prepare Alpha Beta", d.Alpha, d.Beta)
}

// Prepare returns the distribution as a [Prepared]. It panics unless each field has length 1.
func (d F) Prepare() *Prepared {
	return prepared(fFamily, "F.Prepare D1 D2", d.D1, d.D2)
}

// Prepare returns the distribution as a [Prepared]. It panics unless Nu has length 1.
func (d StudentsT) Prepare() *Prepared {
	return prepared(studentsTFamily, "StudentsT.Prepare Nu", d.Nu)
}

// Prepare returns the distribution as a [Prepared]. It panics unless each field has length 1.
func (d Binomial) Prepare() *Prepared {
	return prepared(binomialFamily, "Binomial.Prepare N P", d.N, d.P)
}

// Prepare returns the distribution as a [Prepared]. It panics unless each field has length 1.
func (d NegativeBinomial) Prepare() *Prepared {
	return prepared(negativeBinomialFamily, "NegativeBinomial.Prepare N P", d.N, d.P)
}

// Prepare returns the distribution as a [Prepared]. It panics unless each field has length 1.
func (d NoncentralChiSquared) Prepare() *Prepared {
	return prepared(noncentralChiSquaredFamily, "NoncentralChiSquared.Prepare K Lambda", d.K, d.Lambda)
}

// Prepare returns the distribution as a [Prepared]. It panics unless each field has length 1.
func (d NoncentralF) Prepare() *Prepared {
	return prepared(noncentralFFamily, "NoncentralF.Prepare D1 D2 Lambda", d.D1, d.D2, d.Lambda)
}

// Prepare returns the distribution as a [Prepared]. It panics unless each field has length 1.
func (d NoncentralT) Prepare() *Prepared {
	return prepared(noncentralTFamily, "NoncentralT.Prepare Nu Delta", d.Nu, d.Delta)
}

// prepared copies the fields. The signature is as for checked.
func prepared(f family, signature string, fields ...[]float64) *Prepared {
	p := &Prepared{fixed: fixed{family: f}}
	for i, field := range fields {
		if field == nil {
			panic(missingMessage(signature, i))
		}
		if len(field) != 1 {
			names := strings.Fields(signature)
			panic(fmt.Sprintf("vec.%s: %s has length %d, but a prepared distribution has one value for each parameter, as from vec.Const",
				names[0], names[1+i], len(field)))
		}
		p.parameters[i] = field[0]
	}
	return p
}
