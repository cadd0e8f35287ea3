package kernels

import "github.com/ogive-go/ogive/avo/simd"

const (
	placeSlices = " x y lambdaHigh lambdaLow logXHigh logXLow logYHigh logYLow"
	shapeSlices = " a aLow b bLow"
)

func betaKernels() []simd.Kernel {
	const place, shapes, search = placeSlices, shapeSlices, " below above probe stride pending"
	return []simd.Kernel{
		kernel("Lbeta(a b) dst", "is log B(a, b).", crowded, lbeta),
		kernel("BetaScale(a b) high low", "is the part of BetaExponent that depends on the shapes alone.", crowded, betaScale),
		kernel("StudentScale(a) high low", "is BetaScale for the shapes of t.", usual, studentScale),

		kernel("BetaPlace(point"+shapes+")"+place, "describes a point of the beta distribution.", crowded, placeOfBeta),
		kernel("FPlace(f a b)"+place, "describes a point of F, given half its degrees of freedom.", branchy, placeOfF),
		kernel("StudentPlace(t a)"+place, "describes a point of t, given half its degrees of freedom.", branchy, placeOfStudent),
		kernel("LogitPlace(uHigh uLow a b)"+place, "describes the point with log(x/y) = u.", crowded, placeOfLogit),

		kernel("BetaExponent("+place+shapes+" scaleHigh scaleLow) high low", "is log(x^a·y^b/B(a, b)).", crowded, betaPlace.exponent),
		kernel("BetaRegime("+place+shapes+" scaleHigh scaleLow) regime high low near slope",
			"picks a side and a regime, and readies the tail for that regime's kernel.", branchy, betaPlace.regime),
		kernel("BetaShortSeries(near a b) factor", "is a tail's factor, by a short series.", usual, betaSeries(shortSeries)),
		kernel("BetaSeries(near a b) factor", "is a tail's factor, by a longer one.", usual, betaSeries(longSeries)),
		kernel("BetaFinite(near lambda a b) factor", "is a tail's factor, by a finite sum.", usual, betaFinite),
		kernel("BetaFraction(near lambda a b) factor", "is a tail's factor, by the continued fraction.", branchy, betaFraction),
		kernel("BetaUniform(lambda a b) factor", "is a tail's factor near the mean of two large shapes.", crowded, betaUniform),
		kernel("BetaSmallShape(near a b high low) newHigh newLow factor slope", "is the far tail beyond a shape below 1.", brief, betaSmallShape),
		kernel("StudentTail(t a high low factor) newHigh newLow newFactor", "turns a beta tail into one of t.", usual, studentTail),
		kernel("UnitInterval(x) dst", "turns numbers outside [0, 1] into NaN.", brief, func(x vec) vec { return isProbability(x).Select(x, nan) }),

		kernel("BetaDensity(x a b high low) newHigh newLow factor", "makes the density of BetaExponent.", brief, betaDensity),
		kernel("FDensity(f a b high low) newHigh newLow factor", "does so for F.", brief, fDensity),
		kernel("StudentDensity(t a high low) newHigh newLow factor", "does so for t.", brief, studentDensity),

		kernel("BetaAsymptotes(a b scaleHigh scaleLow) lowerHigh lowerLow upperHigh upperLow",
			"is the part of BetaStart that depends on the shapes alone.", brief, betaAsymptotes),
		kernel("BetaStart(p a b side lowerHigh lowerLow upperHigh upperLow) uHigh uLow pending", "starts a quantile, as u = log(x/y).", crowded, betaTarget.start),
		kernel("BetaStep(p a b side uHigh uLow x y lambda high low factor slope) newHigh newLow pending",
			"improves it, given the tail there.", crowded, betaTarget.step),
		kernel("BetaOfLogit(uHigh uLow) dst", "is the x for a u.", crowded, betaOfLogit),
		kernel("FOfLogit(uHigh uLow a b) dst", "is the F for a u.", crowded, fOfLogit),
		kernel("StudentTarget(p) smaller side", "is what a quantile of t asks of the beta distribution.", brief, studentTarget),
		kernel("StudentOfLogit(uHigh uLow p a side) dst", "is the t for a u.", crowded, studentOfLogit),

		kernel("BinomialAsBeta(k n p step) x"+shapes, "finds the beta tail (step 1) or exponent (step 0) for a binomial.", brief, binomialAsBeta),
		kernel("BinomialMass(k n p high low) newHigh newLow factor",
			"makes the binomial probability of BetaExponent.", brief, binomialMass),
		kernel("BinomialStart(target n p side)"+search, "starts the search for a binomial quantile.", crowded, binomialStart),
		kernel("NegativeBinomialAsBeta(k n p step) x"+shapes, "is as BinomialAsBeta.", brief, negativeBinomialAsBeta),
		kernel("NegativeBinomialMass(k n p high low) newHigh newLow factor", "is as BinomialMass.", brief, negativeBinomialMass),
		kernel("NegativeBinomialStart(target n p side)"+search, "is as BinomialStart.", crowded, negativeBinomialStart),
	}
}
