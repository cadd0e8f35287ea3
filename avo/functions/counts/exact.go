package counts

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/roots"
)

// A two-sided exact test adds up all outcomes that are no likelier than the one seen. Those that
// do not count are an interval about the mode, and there are three ways to the result:
//
//   - Inner: p is large, and is 1 less the sum over that interval.
//   - Outer: one sum runs outward from the outcome, and one climbs over the mode and down the other side.
//   - Search: those sums would be long. A search finds the interval's ends, and p is the two tails there.

var testRegimes = append(append(Regimes{"Edge", "Search"}, Classes("Inner", 6)...), Classes("Outer", 7)...)

// A survey is what a test must know of a distribution, as seen from the outcome k.
type survey struct {
	toMode       Vec // k plus the floor of this is a mode
	spread, skew Vec // the variance, and the third cumulant over that
	first, last  Vec // of the support
	atEdge       Vec // p itself, NaN for bad input, or isPending
}

const isPending = -1

// A model is a distribution under test.
type model[L any] interface {
	survey(k Vec) survey
	ladder(k, direction Vec) L
	mass(k Vec) Tail
	tail(k, side Vec, as Finish) Vec
}

type testPlan struct{ regime, direction Vec }

func (s survey) plan(mass Tail) testPlan {
	distance := s.toMode.Sub(0.5).Abs()
	// Subtracting magnifies the error of the inner sum, so p must be above ¼, or above ½ if that sum is long.
	isInner := distance.Square().Less(s.spread.Mul(distance.Less(10).Select(1.3, 0.45))).Or(s.toMode.Floor().Equal(0))
	// Each step across the mode adds its roundings to all that follow, which limits their number.
	terms := distance.Add(distance).Add(isInner.Select(0, termsToEnd(s.spread, distance.Div(s.spread))))
	regime := isInner.Select(testRegimes.Ranked("Inner", lengthClass(terms).Add(1)), testRegimes.Ranked("Outer", lengthClass(terms)))
	isNear := distance.Less(80).And(terms.Less(260)).And(s.spread.Less(1e6)).And(mass.Exponent.Hi.Greater(-400))
	regime = isNear.Select(regime, testRegimes.Named("Search"))
	return testPlan{s.atEdge.Equal(isPending).Select(regime, testRegimes.Named("Edge")), s.toMode.Less(0).Select(-1, 1)}
}

// boundary starts a search for the distance from the mode to the first outcome that counts, in a direction.
func (s survey) boundary(k, direction Vec) (search roots.Search, mode, pending Vec) {
	offset := s.toMode.Floor()
	mode = k.Add(offset)
	beyond := direction.Greater(0).Select(s.last.Sub(mode), mode.Sub(s.first)).Add(1)
	isOwn := offset.Mul(direction).Less(0)

	// The outcome's mirror image, allowing for the skew.
	centre := s.toMode.Sub(0.5)
	stretch := centre.Mul(s.skew).Div(s.spread.Mul(3)).AtMost(1).AtLeast(-0.5)
	mirror := centre.Abs().MulAdd(stretch.Add(1), centre.Sub(offset).Mul(direction)).Add(1)
	search, pending = roots.NewSearch(isOwn.Select(offset.Abs(), mirror).AtMost(beyond.Sub(1)), k.Const(1), beyond, k.Const(0.5), k.Const(1), IsNumber(k))

	// On its own side the outcome is the first that counts, unless the curve is nearly flat there.
	isSteep := offset.Abs().Sub(1).Greater(s.spread.Mul(4 * tolerance))
	search, pending = search.Trusting(isOwn.And(isSteep), pending)
	// No search is needed on the far side of a mode that ends the support.
	return search, mode, isOwn.Not().And(beyond.Equal(1)).And(offset.Abs().Greater(0)).Select(0, pending)
}

var (
	startBoundary = Stage("BoundaryStart", Compact, survey.boundary)
	countAt       = Stage("CountAt", ShortChain, func(mode, distance, direction Vec) Vec { return distance.MulAdd(direction, mode) })
	logExcess     = Stage("LogExcess", SideBySide, func(mass, seen Tail) Vec {
		ratio := ModestLog(Exactly(mass.Factor.Div(seen.Factor)))
		return mass.Exponent.Sub(seen.Exponent).Add(ratio).Round().Sub(tolerance - tolerance*tolerance/2)
	})
	// lastOfLower is the count at which a CDF or a Survival gives the tail that starts at a boundary.
	lastOfLower = Stage("LastOfLower", ShortChain, func(mode, distance, direction Vec) Vec {
		return distance.MulAdd(direction, mode).Sub(direction.AtLeast(0))
	})

	tailOfTest = Stage("TailOfTest", ShortChain, func(mass Tail, outward, across Vec) Tail {
		return Tail{Exponent: mass.Exponent, Factor: mass.Factor.Mul(outward.Add(across))}
	})
	tailOfInner = Stage("TailOfInner", ShortChain, func(mass Tail, inner Vec) Tail {
		return Tail{Exponent: mass.Exponent, Factor: mass.Factor.Mul(inner).Neg()}
	})
	logAtEdge = Stage("LogAtEdge", ShortChain, func(p Vec) Vec { return p.Equal(0).Select(-Inf, p.Sub(1)) })

	// Both tails hold the mode if it counts.
	sumOfTails  = Stage("SumOfTails", ShortChain, func(lower, upper Vec) Vec { return lower.Add(upper).AtMost(1) })
	sumOfLogged = Stage("SumOfLogged", Compact, func(lower, upper Vec) Vec {
		larger, smaller := lower.AtLeast(upper), lower.AtMost(upper)
		rest := Log(Exp(Exactly(smaller.Sub(larger))).Add(1))
		return smaller.Greater(-Inf).Select(rest.Add(Exactly(larger)).Round().AtMost(0), larger)
	})
)

// A test has the kernels and routines for one model.
type test[M model[L], L ladder[L]] struct {
	plan     func(m M, k Vec, mass Tail) (p testPlan, atEdge Vec)
	outward  func(m M, k, direction Vec) Vec
	across   func(m M, k, direction, isInner Vec) Vec
	boundary func(m M, k Vec, seen Tail, direction Vec) Vec
}

func newTest[M model[L], L ladder[L]](name string, outward func(m M, k, direction Vec) Vec) test[M, L] {
	surveyOf := Stage(name+"Survey", ShortChain, M.survey)
	return test[M, L]{
		plan: Stage(name+"Plan", ShortChain, func(m M, k Vec, mass Tail) (testPlan, Vec) {
			s := m.survey(k)
			return s.plan(mass), s.atEdge
		}),
		outward: outward,
		across: Stage(name+"Across", sumTuning, func(m M, k, direction, isInner Vec) Vec {
			return sumAcrossMode(m.ladder(k, direction), isInner)
		}),
		boundary: Routine(name+"Boundary", func(m M, k Vec, seen Tail, direction Vec) Vec {
			search, mode, pending := startBoundary(surveyOf(m, k), k, direction)
			distance := search.Descend(pending, func(distance Vec) Vec { return logExcess(m.mass(countAt(mode, distance, direction)), seen) })
			return lastOfLower(mode, distance, direction)
		}),
	}
}

// result is p as a value or a logarithm.
func (t test[M, L]) result(k Vec, m M, as Finish) (p Vec) {
	mass, lower, upper := m.mass(k), LowerSide(k), UpperSide(k)
	plan, p := t.plan(m, k, mass)
	regime := testRegimes.Choose(plan.regime)
	regime.When("Inner", Assigned(&p), func() {
		p = as.Of(tailOfInner(mass, t.across(m, k, plan.direction, k.Const(1))), lower)
	})
	regime.When("Outer", Assigned(&p), func() {
		p = as.Of(tailOfTest(mass, t.outward(m, k, Opposite(plan.direction)), t.across(m, k, plan.direction, k.Const(0))), lower)
	})
	regime.When("Search", Assigned(&p), func() {
		below, above := m.tail(t.boundary(m, k, mass, k.Const(-1)), lower, as), m.tail(t.boundary(m, k, mass, k.Const(1)), upper, as)
		if as == AsLog {
			p = sumOfLogged(below, above)
		} else {
			p = sumOfTails(below, above)
		}
	})
	if as == AsLog {
		regime.When("Edge", Assigned(&p), func() { p = logAtEdge(p) })
	}
	return p
}
