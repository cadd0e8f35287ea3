package kernels

// A count of successes or of failures in Bernoulli trials is the beta distribution at
// the chance p. The step is 1 for the shapes of a tail, and 0 for those of a probability.
type asBeta func(k, n, p, step vec) (x vec, s shapes)

func (convert asBeta) forTail(k, n, p vec) (s betaShare) {
	s.x, s.shapes = convert(k, n, p, k.Const(1))
	return s
}

func (convert asBeta) forMass(k, n, p vec) (s betaShare) {
	s.x, s.shapes = convert(k, n, p, k.Const(0))
	return s
}

// A binomial's lower tail is the beta distribution's upper one.
type binomial struct{ n, p vec }

var (
	wholeBinomial       = asBeta(stage("BinomialAsBeta", shortChain, binomialAsBeta))
	realBinomial        = asBeta(stage("RealBinomialAsBeta", shortChain, realBinomialAsBeta))
	massOfBinomial      = stage("BinomialMass", shortChain, binomialMass)
	startBinomialSearch = stage("BinomialStart", manyValues, binomialStart)
)

func (d binomial) tail(k, side vec, as finish) vec {
	return wholeBinomial.forTail(k, d.n, d.p).tail(opposite(side), as)
}

// realTail takes real counts.
func (d binomial) realTail(k, side vec, as finish) vec {
	return realBinomial.forTail(k, d.n, d.p).tail(opposite(side), as)
}

func (d binomial) probability(k, side vec) vec {
	return wholeBinomial.forTail(k, d.n, d.p).probability(opposite(side))
}

func (d binomial) density(k vec, as finish) vec {
	return wholeBinomial.forMass(k, d.n, d.p).density(as, func(exponent pair) tail { return massOfBinomial(k, d.n, d.p, exponent) })
}

func (d binomial) quantile(target, side vec) vec {
	s, pending := startBinomialSearch(target, d.n, d.p, side)
	return s.finish(pending, target, side, func(k vec) vec { return d.probability(k, side) })
}

type negativeBinomial struct{ n, p vec }

var (
	wholeNegativeBinomial       = asBeta(stage("NegativeBinomialAsBeta", shortChain, negativeBinomialAsBeta))
	realNegativeBinomial        = asBeta(stage("RealNegativeBinomialAsBeta", shortChain, realNegativeBinomialAsBeta))
	massOfNegativeBinomial      = stage("NegativeBinomialMass", shortChain, negativeBinomialMass)
	startNegativeBinomialSearch = stage("NegativeBinomialStart", manyValues, negativeBinomialStart)
)

func (d negativeBinomial) tail(k, side vec, as finish) vec {
	return wholeNegativeBinomial.forTail(k, d.n, d.p).tail(side, as)
}

// realTail takes a real count.
func (d negativeBinomial) realTail(k, side vec, as finish) vec {
	return realNegativeBinomial.forTail(k, d.n, d.p).tail(side, as)
}

func (d negativeBinomial) probability(k, side vec) vec {
	return wholeNegativeBinomial.forTail(k, d.n, d.p).probability(side)
}

func (d negativeBinomial) density(k vec, as finish) vec {
	return wholeNegativeBinomial.forMass(k, d.n, d.p).density(as, func(exponent pair) tail { return massOfNegativeBinomial(k, d.n, d.p, exponent) })
}

func (d negativeBinomial) quantile(target, side vec) vec {
	s, pending := startNegativeBinomialSearch(target, d.n, d.p, side)
	return s.finish(pending, target, side, func(k vec) vec { return d.probability(k, side) })
}
