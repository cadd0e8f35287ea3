package cdflib

import "github.com/ogive-go/ogive/asm"

// Binomial is cdfbin, the binomial distribution: P is the probability of at most
// S successes in XN trials.
type Binomial struct {
	P, Q     float64 // the CDF and its complement
	S        float64 // the successes, from 0 to XN
	XN       float64 // the trials
	Pr, Ompr float64 // the chance of a success, and its complement
}

// A BinomialUnknown names what [Binomial.Solve] computes. Its value is DCDFLIB's which.
type BinomialUnknown int

// The unknowns of [Binomial].
const (
	BinomialPQ BinomialUnknown = iota + 1
	BinomialS
	BinomialXN
	BinomialPr
)

// Solve computes the unknown from the other fields. Its error is an [*Error].
func (d *Binomial) Solve(unknown BinomialUnknown) error {
	var o outcome
	d.P, d.Q, d.S, d.XN, d.Pr, d.Ompr, o.status, o.bound = asm.Cdfbin(float64(unknown), d.P, d.Q, d.S, d.XN, d.Pr, d.Ompr)
	if o.status == 0 {
		return nil
	}
	return o.explain("cdfbin", int(unknown), []argument{{"p", d.P, 1}, {"q", d.Q, 1}, {"s", d.S, 2}, {"xn", d.XN, 3}, {"pr", d.Pr, 4}, {"ompr", d.Ompr, 4}})
}

// NegativeBinomial is cdfnbn, the negative binomial distribution: P is the
// probability of at most S failures before success number XN.
type NegativeBinomial struct {
	P, Q     float64 // the CDF and its complement
	S        float64 // the failures, at least 0
	XN       float64 // the successes, at least 0
	Pr, Ompr float64 // the chance of a success, and its complement
}

// A NegativeBinomialUnknown names what [NegativeBinomial.Solve] computes.
// Its value is DCDFLIB's which.
type NegativeBinomialUnknown int

// The unknowns of [NegativeBinomial].
const (
	NegativeBinomialPQ NegativeBinomialUnknown = iota + 1
	NegativeBinomialS
	NegativeBinomialXN
	NegativeBinomialPr
)

// Solve computes the unknown from the other fields. Its error is an [*Error].
func (d *NegativeBinomial) Solve(unknown NegativeBinomialUnknown) error {
	var o outcome
	d.P, d.Q, d.S, d.XN, d.Pr, d.Ompr, o.status, o.bound = asm.Cdfnbn(float64(unknown), d.P, d.Q, d.S, d.XN, d.Pr, d.Ompr)
	if o.status == 0 {
		return nil
	}
	return o.explain("cdfnbn", int(unknown), []argument{{"p", d.P, 1}, {"q", d.Q, 1}, {"s", d.S, 2}, {"xn", d.XN, 3}, {"pr", d.Pr, 4}, {"ompr", d.Ompr, 4}})
}

// Poisson is cdfpoi, the Poisson distribution: P is the probability of at most S events.
type Poisson struct {
	P, Q float64 // the CDF and its complement
	S    float64 // the events, at least 0
	XLam float64 // their mean, at least 0
}

// A PoissonUnknown names what [Poisson.Solve] computes. Its value is DCDFLIB's which.
type PoissonUnknown int

// The unknowns of [Poisson].
const (
	PoissonPQ PoissonUnknown = iota + 1
	PoissonS
	PoissonXLam
)

// Solve computes the unknown from the other fields. Its error is an [*Error].
func (d *Poisson) Solve(unknown PoissonUnknown) error {
	var o outcome
	d.P, d.Q, d.S, d.XLam, o.status, o.bound = asm.Cdfpoi(float64(unknown), d.P, d.Q, d.S, d.XLam)
	if o.status == 0 {
		return nil
	}
	return o.explain("cdfpoi", int(unknown), []argument{{"p", d.P, 1}, {"q", d.Q, 1}, {"s", d.S, 2}, {"xlam", d.XLam, 3}})
}
