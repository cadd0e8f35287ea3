package noncentral

import . "github.com/ogive-go/ogive/avo/formula"

// A long mixture has too many terms to sum. It is a contour integral, or for the few parameters
// that no contour takes, it is sampled.

var longRegimes = append(Classes("Parabola", 3), "Circle", "Sampled")

// longRegime ranks the parabolas by their nodes, which are about 20 at b = 5.
func (s site) longRegime(mu Vec) Vec {
	is := longRegimes.Named
	peak, _, _ := s.peak(mu)
	regime := mu.Const(is("Circle"))
	if s.isBeta() {
		regime = s.b.Less(circleStart).Select(s.b.Less(5).Select(is("Parabola0"), s.b.Less(20).Select(is("Parabola1"), is("Parabola2"))), regime)
	}
	return s.hasContour(peak).Select(regime, is("Sampled"))
}

var (
	gammaLongRegime = Stage("GammaLongRegime", ShortChain, func(l gammaLadder, mu Vec) Vec { return l.site().longRegime(mu) })
	betaLongRegime  = Stage("BetaLongRegime", ShortChain, site.longRegime)
)

// A longMixture has the routines for one kind of ladder. The centre is where the samples lie.
type longMixture[L ladder] struct {
	tail  [Finishes]func(l L, mu Pair, centre, side Vec) Vec
	slope func(l L, mu Pair, centre Vec) Tail // the tail's derivative in log w
}

var longGamma, longBeta = newLongMixture("LongGamma", gammaLadder.byContour), newLongMixture("LongBeta", betaLadder.byContour)

// byContour runs body for the elements of each contour, and returns the choice.
func (l gammaLadder) byContour(mu Vec, result any, body func(contour, site)) Choice {
	regime := longRegimes.Choose(gammaLongRegime(l, mu))
	regime.When("Circle", Assigned(result), func() { body(gammaCircle, l.site()) })
	return regime
}

func (l betaLadder) byContour(mu Vec, result any, body func(contour, site)) Choice {
	regime := longRegimes.Choose(betaLongRegime(site(l), mu))
	regime.When("Parabola", Assigned(result), func() { body(betaParabola, site(l)) })
	regime.When("Circle", Assigned(result), func() { body(betaCircle, site(l)) })
	return regime
}

func newLongMixture[L ladder](name string, byContour func(L, Vec, any, func(contour, site)) Choice) longMixture[L] {
	tail := func(as Finish) func(l L, mu Pair, centre, side Vec) Vec {
		return func(l L, mu Pair, centre, side Vec) (total Vec) {
			regime := byContour(l, mu.Hi, &total, func(c contour, s site) { total = as.Of(c.tailAt(s, mu), side) })
			regime.When("Sampled", Assigned(&total), func() {
				central := func(j Vec) Vec { return l.central(j, side, as) }
				if as == AsLog {
					total = AsLog.Of(sampledFromLogs(centre, mu, func(j Vec) Pair { return Exactly(central(j)) }), LowerSide(side))
				} else {
					total = sampled(centre, mu, central)
				}
			})
			return total
		}
	}
	return longMixture[L]{ForEachFinish(name, tail), Routine(name+"Slope", func(l L, mu Pair, centre Vec) (t Tail) {
		regime := byContour(l, mu.Hi, &t, func(c contour, s site) { t = c.slopeAt(s, mu) })
		regime.When("Sampled", Assigned(&t), func() { t = sampledFromLogs(centre, mu, l.logSlope) })
		return t
	})}
}

func (l gammaLadder) longTail(mu Pair, centre, side Vec, as Finish) Vec {
	return longGamma.tail[as](l, mu, centre, side)
}

func (l betaLadder) longTail(mu Pair, centre, side Vec, as Finish) Vec {
	return longBeta.tail[as](l, mu, centre, side)
}

func (l gammaLadder) longSlope(mu Pair, centre Vec) Tail { return longGamma.slope(l, mu, centre) }
func (l betaLadder) longSlope(mu Pair, centre Vec) Tail  { return longBeta.slope(l, mu, centre) }
