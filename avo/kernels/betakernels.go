package kernels

import "github.com/ogive-go/ogive/avo/simd"

func betaKernels() []simd.Kernel {
	return []simd.Kernel{
		kernel("Lbeta(a b) dst", "is log B(a, b).", crowded, lbeta),
		kernel("BetaScale(a b) scale", "is the part of BetaExponent that depends on the shapes alone.", crowded, betaScale),
		kernel("StudentScale(b) scale", "is BetaScale for the shapes of t.", usual, studentScale),

		kernel("PlaceBeta(x shapes) place", "describes a point of the beta distribution.", crowded, placeOfBeta),
		kernel("PlaceF(f a b) place", "describes a point of F, given half its degrees of freedom.", branchy, placeOfF),
		kernel("PlaceStudent(t b) place", "describes a point of t, given half its degrees of freedom.", branchy, placeOfStudent),
		kernel("PlaceLogit(u a b) place", "describes the point with log(x/y) = u.", crowded, placeOfLogit),

		kernel("BetaExponent(place shapes scale) exponent", "is log(x^a·y^b/B(a, b)).", crowded, betaPlace.exponent),
		kernel("BetaRegime(place shapes scale) regime t", "picks a side and a regime, and readies the tail for its kernel.", branchy, betaPlace.regime),
		kernel("BetaShortSeries(near a b) factor", "is a tail's factor, by a short series.", usual, betaSeries(shortSeries)),
		kernel("BetaSeries(near a b) factor", "is a tail's factor, by a longer one.", usual, betaSeries(longSeries)),
		kernel("BetaFinite(near lambda a b) factor", "is a tail's factor, by a finite sum.", usual, betaFinite),
		kernel("BetaFraction(near lambda a b) factor", "is a tail's factor, by the continued fraction.", branchy, betaFraction),
		kernel("BetaUniform(lambda a b) factor", "is a tail's factor near the mean of two large shapes.", crowded, betaUniform),
		kernel("BetaSmallShape(near a b logPower) t", "is the far tail beyond a small shape.", brief, betaSmallShape),
		kernel("StudentTail(t b both) one", "turns a beta tail into one of t.", usual, studentTail),
		kernel("BetaValue(t side x a b) dst", "is TailValue for a beta tail at x, with exact ties.", usual, tail.betaValue),
		kernel("BetaLimitTail(result x a b side) dst", "makes Incbet or Incbetc of a beta tail.", brief,
			func(result, x, a, b, side vec) vec { return betaLimit(a, b).tail(result, x, side) }),
		kernel("BetaLimitQuantile(result p a b side) dst", "makes Incbi or Incbci of a beta quantile.", brief,
			func(result, p, a, b, side vec) vec { return betaLimit(a, b).quantile(result, p, side) }),
		kernel("ShapeOfDegrees(d) shape", "is half the degrees of freedom of F, or a stand-in for +Inf.", brief, shapeOfDegrees),
		kernel("FLimitTail(t f d1 d2) mended", "mends the tail that a stand-in gave.", brief, fLimitTail),
		kernel("FLimitDensity(t f d1 d2) mended", "mends the density that a stand-in gave.", brief, fLimitDensity),

		kernel("BetaDensity(x a b exponent) density", "makes the density of BetaExponent.", brief, betaDensity),
		kernel("FDensity(f a b exponent) density", "does so for F.", brief, fDensity),
		kernel("StudentDensity(t b exponent) density", "does so for t.", brief, studentDensity),

		kernel("BetaAsymptotes(a b scale) far", "is the part of BetaStart that depends on the shapes alone.", brief, betaAsymptotes),
		kernel("BetaStart(target far) u pending", "starts a quantile, as u = log(x/y).", crowded, betaTarget.start),
		kernel("BetaStep(target u place t) next pending", "improves it, given the tail there.", crowded, betaTarget.step),
		kernel("BetaOfLogit(u) dst", "is the x for a u.", crowded, betaOfLogit),
		kernel("FOfLogit(u a b) dst", "is the F for a u.", crowded, fOfLogit),
		kernel("StudentTarget(p) smaller side", "is what a quantile of t asks of the beta distribution.", brief, studentTarget),
		kernel("StudentOfLogit(u p b side) dst", "is the t for a u.", crowded, studentOfLogit),

		kernel("BinomialAsBeta(k n p step) x shapes", "finds the beta tail (step 1) or exponent (step 0) for a binomial.", brief, binomialAsBeta),
		kernel("BinomialMass(k n p exponent) mass", "makes the binomial probability of BetaExponent.", brief, binomialMass),
		kernel("BinomialStart(target n p side) s pending", "starts the search for a binomial quantile.", crowded, binomialStart),
		kernel("NegativeBinomialAsBeta(k n p step) x shapes", "is as BinomialAsBeta.", brief, negativeBinomialAsBeta),
		kernel("NegativeBinomialMass(k n p exponent) mass", "is as BinomialMass.", brief, negativeBinomialMass),
		kernel("NegativeBinomialStart(target n p side) s pending", "is as BinomialStart.", crowded, negativeBinomialStart),
	}
}
