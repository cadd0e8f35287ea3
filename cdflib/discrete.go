package cdflib

import (
	"math"

	"github.com/ogive-go/ogive/internal/dd"
	"github.com/ogive-go/ogive/internal/search"
	"github.com/ogive-go/ogive/scalar"
)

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
	c := call{"cdfbin", int(unknown), []argument{
		{"p", &d.P, 1, unit},
		{"q", &d.Q, 1, unit},
		{"s", &d.S, 2, d.successes(unknown)},
		{"xn", &d.XN, 3, parameter},
		{"pr", &d.Pr, 4, unit},
		{"ompr", &d.Ompr, 4, unit},
	}}
	if err := c.check(); err != nil {
		return err
	}
	t, trial := c.given(), *d
	switch unknown {
	case BinomialS:
		if t.q == 0 {
			return c.set(d.XN)
		}
		return c.search(search.BinomialCount(t.target(), d.XN, d.Pr, d.Ompr), varying(&trial.S, trial.cut))
	case BinomialXN:
		return c.setRoot(d.trials(t))
	case BinomialPr:
		return c.set(d.chance(t))
	}
	return c.set(d.cut().tails())
}

func (d *Binomial) cut() cut { return d.withFailures(d.XN - d.S) }

// withFailures returns the cut at which XN − S is failures.
func (d *Binomial) withFailures(failures float64) cut {
	if failures == 0 {
		return certain
	}
	return betaAt(d.S+1, failures, pair{d.Pr, d.Ompr}).mirror()
}

// successes returns the domain of S, which ends at XN if that is given and valid.
func (d *Binomial) successes(unknown BinomialUnknown) domain {
	if unknown != BinomialXN && d.XN > 0 {
		return domain{hi: min(d.XN, count.hi)}
	}
	return count
}

// trials searches for the XN that gives the tails t, through XN − S.
func (d *Binomial) trials(t pair) search.Root {
	root := search.BinomialFailures(t.target(), d.S, d.Pr, d.Ompr).Solve(func(failures float64) dd.Float {
		return d.withFailures(failures).odds()
	})
	switch {
	case root.Outcome == search.Above:
		return search.Root{Value: most, Outcome: search.Above}
	case root.Outcome == search.Below && d.Ompr == 0 && t.q > 0:
		// The CDF jumps from 1 to 0 as XN leaves S.
		return search.Root{Value: max(d.S, least), Outcome: search.Below}
	}
	return search.Root{Value: d.S + root.Or(0, 0)}
}

// chance returns the Pr and Ompr that give the tails t. If S is XN, the CDF is 1
// for any chance, and a smaller P would need an infinite one.
func (d *Binomial) chance(t pair) (pr, ompr float64) {
	switch {
	case t.q == 0:
		return 0, 1
	case d.S == d.XN:
		return math.Inf(1), math.Inf(-1)
	}
	return t.swapped().betaQuantile(d.S+1, d.XN-d.S)
}

// NegativeBinomial is cdfnbn, the negative binomial distribution: P is the
// probability of at most S failures before success number XN.
type NegativeBinomial struct {
	P, Q     float64 // the CDF and its complement
	S        float64 // the failures, at least 0
	XN       float64 // the successes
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
	c := call{"cdfnbn", int(unknown), []argument{
		{"p", &d.P, 1, unit},
		{"q", &d.Q, 1, positiveUnit},
		{"s", &d.S, 2, count},
		{"xn", &d.XN, 3, parameter},
		{"pr", &d.Pr, 4, unit},
		{"ompr", &d.Ompr, 4, unit},
	}}
	if err := c.check(); err != nil {
		return err
	}
	t, trial := c.given(), *d
	switch unknown {
	case NegativeBinomialS:
		return c.search(search.NegativeBinomialCount(t.target(), d.XN, d.Pr, d.Ompr), varying(&trial.S, trial.cut))
	case NegativeBinomialXN:
		return c.search(search.NegativeBinomialSuccesses(t.target(), d.S, d.Pr, d.Ompr), varying(&trial.XN, trial.cut))
	case NegativeBinomialPr:
		return c.set(t.betaQuantile(d.XN, d.S+1))
	}
	return c.set(d.cut().tails())
}

func (d *NegativeBinomial) cut() cut { return betaAt(d.XN, d.S+1, pair{d.Pr, d.Ompr}) }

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
	c := call{"cdfpoi", int(unknown), []argument{
		{"p", &d.P, 1, unit},
		{"q", &d.Q, 1, positiveUnit},
		{"s", &d.S, 2, count},
		{"xlam", &d.XLam, 3, count},
	}}
	if err := c.check(); err != nil {
		return err
	}
	t, trial := c.given(), *d
	switch unknown {
	case PoissonS:
		return c.search(search.PoissonCount(t.target(), d.XLam), varying(&trial.S, trial.cut))
	case PoissonXLam:
		return c.set(t.swapped().quantile(d.cut().law))
	}
	return c.set(d.cut().tails())
}

func (d *Poisson) cut() cut { return at(scalar.Gamma{Shape: d.S + 1, Rate: 1}, d.XLam).mirror() }
