package dd_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

func number(x float64) *big.Float { return new(big.Float).SetPrec(320).SetFloat64(x) }

func exact(x dd.Float) *big.Float { return number(0).Add(number(x.Hi), number(x.Lo)) }

// expm1 sums Taylor's series at x/2²⁰, and doubles the argument back.
func expm1(x *big.Float) *big.Float {
	const halvings = 20
	r := number(0).SetMantExp(x, -halvings)
	sum, term := number(0), number(1)
	for k := 1.0; k < 20; k++ {
		sum.Add(sum, term.Quo(term.Mul(term, r), number(k)))
	}
	for range halvings {
		sum.Mul(sum, number(0).Add(sum, number(2)))
	}
	return sum
}

func exp(x *big.Float) *big.Float {
	if x.Sign() < 0 {
		return number(0).Quo(number(1), exp(number(0).Neg(x)))
	}
	return number(0).Add(expm1(x), number(1))
}

func relativeError(got, want *big.Float) float64 {
	ratio, _ := number(0).Quo(number(0).Sub(got, want), want).Float64()
	return math.Abs(ratio)
}

// draw returns a positive number whose binary exponent is in [lo, hi).
func draw(r *rand.Rand, lo, hi int) dd.Float {
	return dd.Sum(1+r.Float64(), (r.Float64()-0.5)*0x1p-52).Ldexp(lo + r.IntN(hi-lo))
}

func signed(r *rand.Rand, x dd.Float) dd.Float { return x.MulFloat64(float64(1 - 2*r.IntN(2))) }

// logError returns the relative error of log x, from the ratio of exp(log x) to x.
func logError(x dd.Float) float64 {
	y := dd.Log(x)
	return relativeError(exp(exact(y)), exact(x)) / math.Abs(y.Hi)
}

func TestPrecision(t *testing.T) {
	for _, c := range []struct {
		name  string
		bits  float64
		error func(r *rand.Rand) float64
	}{
		{"Add", 104, func(r *rand.Rand) float64 {
			x, y := draw(r, -60, 60), draw(r, -60, 60)
			return relativeError(exact(x.Add(y)), number(0).Add(exact(x), exact(y)))
		}},
		{"AddFloat64", 104, func(r *rand.Rand) float64 {
			x := draw(r, 0, 1)
			y := signed(r, draw(r, -60, 5)).Hi - x.Hi
			return relativeError(exact(x.AddFloat64(y)), number(0).Add(exact(x), number(y)))
		}},
		{"Mul", 103, func(r *rand.Rand) float64 {
			x, y := signed(r, draw(r, -400, 400)), draw(r, -400, 400)
			return relativeError(exact(x.Mul(y)), number(0).Mul(exact(x), exact(y)))
		}},
		{"MulAdd", 102, func(r *rand.Rand) float64 {
			x, y, z := draw(r, -30, 30), draw(r, -30, 30), draw(r, -60, 60)
			return relativeError(exact(x.MulAdd(y, z)), number(0).Add(number(0).Mul(exact(x), exact(y)), exact(z)))
		}},
		{"Accumulate", 98, func(r *rand.Rand) float64 {
			sum, want := dd.From(1), number(1)
			for range 20 {
				term := signed(r, draw(r, -60, -6)).Hi
				sum = sum.Accumulate(term)
				want.Add(want, number(term))
			}
			return relativeError(exact(sum.Settle()), want)
		}},
		{"Div", 102, func(r *rand.Rand) float64 {
			x, y := draw(r, -400, 400), signed(r, draw(r, -400, 400))
			return relativeError(exact(x.Div(y)), number(0).Quo(exact(x), exact(y)))
		}},
		{"Sqrt", 103, func(r *rand.Rand) float64 {
			x := draw(r, -900, 1024)
			return relativeError(exact(x.Sqrt()), number(0).Sqrt(exact(x)))
		}},
		{"Exp", 75, func(r *rand.Rand) float64 {
			x := signed(r, draw(r, -10, 14))
			m, n := dd.Exp(x)
			return relativeError(number(0).SetMantExp(exact(m), n), exp(exact(x)))
		}},
		{"QuickExp", 58, func(r *rand.Rand) float64 {
			x := signed(r, draw(r, -10, 11))
			m, n := dd.QuickExp(x)
			return relativeError(number(0).SetMantExp(exact(m), n), exp(exact(x)))
		}},
		{"QuickLog, absolutely", 68, func(r *rand.Rand) float64 {
			x := draw(r, -1022, 1023).Hi
			return relativeError(exp(exact(dd.QuickLog(x))), number(x))
		}},
		{"Expm1", 68, func(r *rand.Rand) float64 {
			x := signed(r, draw(r, -20, 9))
			return relativeError(exact(dd.Expm1(x)), expm1(exact(x)))
		}},
		{"Log", 68, func(r *rand.Rand) float64 { return logError(draw(r, -1074, 1023)) }},
		{"Log near 1", 68, func(r *rand.Rand) float64 { return logError(signed(r, draw(r, -20, 0)).AddFloat64(1)) }},
		{"Log1p", 68, func(r *rand.Rand) float64 {
			x := signed(r, draw(r, -70, -1))
			return relativeError(expm1(exact(dd.Log1p(x))), exact(x))
		}},
	} {
		t.Run(c.name, func(t *testing.T) {
			r, worst := rand.New(rand.NewPCG(1, 2)), 0.0
			for range samples() {
				worst = max(worst, c.error(r))
			}
			t.Logf("%.1f good bits", -math.Log2(worst))
			assert.GreaterOrEqual(t, -math.Log2(worst), c.bits)
		})
	}
}

func samples() int {
	if testing.Short() {
		return 200
	}
	return 2000
}

func TestRoundRoundsOnce(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range samples() {
		// Many of these are ties in Hi once they are subnormal.
		x := signed(r, draw(r, 0, 1))
		for _, n := range []int{-2000, -1076, -1075, -1074, -1024, -1023, -1022, 0, 1023, 1024} {
			want, _ := number(0).SetMantExp(exact(x), n).Float64()
			if !assert.Equal(t, math.Float64bits(want), math.Float64bits(x.Round(n)), "%v·2^%d", x, n) {
				return
			}
		}
	}
}

func TestTotalSurvivesCancellation(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for range samples() {
		huge, large, small := draw(r, 0, 1).Ldexp(400), draw(r, 0, 1).Ldexp(200), signed(r, draw(r, 0, 1))
		terms := []dd.Float{huge, large, small, large.Neg(), huge.Neg()}
		r.Shuffle(len(terms), func(i, j int) { terms[i], terms[j] = terms[j], terms[i] })
		if !assert.Less(t, relativeError(exact(dd.Total(terms...)), exact(small)), 0x1p-103, "%v", terms) {
			return
		}
	}
}

func TestCompoundKeepsALongProduct(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	got, want := dd.From(1), number(1)
	for range 24 {
		factor := draw(r, 0, 4)
		got = got.Compound(factor)
		want.Mul(want, exact(factor))
	}
	assert.Less(t, relativeError(exact(got.Settle()), want), 0x1p-96)
}
