package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/search"
)

// Quantile returns the x at which CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralChiSquared) Quantile(p float64) float64 { return d.point(p, lower) }

// InvSurvival returns the x at which Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = 0.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralChiSquared) InvSurvival(q float64) float64 { return d.point(q, upper) }

// Chndtrix returns NoncentralChiSquared{df, nc}.Quantile(p).
//
//   - Domain: 0 ≤ p ≤ 1, finite df > 0, 0 ≤ nc ≤ 1e24.
//   - Special values: 0 at p = 0, +Inf at p = 1.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Chndtrix(p, df, nc float64) float64 { return NoncentralChiSquared{df, nc}.Quantile(p) }

// point returns the x that has the probability p on side s.
func (d NoncentralChiSquared) point(p float64, s side) float64 {
	switch {
	case !d.valid() || !isProbability(p):
		return math.NaN()
	case d.Lambda == 0:
		return ChiSquared{d.K}.law().point(p, s)
	}
	return solve(search.ChiSquaredPoint(aim(p, s), d.K, d.Lambda), d.tail).Or(0, math.Inf(1))
}

// Quantile returns the x at which CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralF) Quantile(p float64) float64 { return d.point(p, lower) }

// InvSurvival returns the x at which Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = 0.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralF) InvSurvival(q float64) float64 { return d.point(q, upper) }

// Ncfdtri returns NoncentralF{dfn, dfd, nc}.Quantile(p).
//
//   - Domain: finite dfn > 0, dfd > 0, 0 ≤ nc ≤ 1e24, 0 ≤ p ≤ 1.
//   - Special values: 0 at p = 0, +Inf at p = 1.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Ncfdtri(dfn, dfd, nc, p float64) float64 { return NoncentralF{dfn, dfd, nc}.Quantile(p) }

// point returns the x that has the probability p on side s.
func (d NoncentralF) point(p float64, s side) float64 {
	switch {
	case !d.valid() || !isProbability(p):
		return math.NaN()
	case d.Lambda == 0:
		return F{d.D1, d.D2}.point(p, s)
	}
	return solve(search.FPoint(aim(p, s), d.D1, d.D2, d.Lambda), d.tail).Or(0, math.Inf(1))
}

// Quantile returns the x at which CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = −Inf, Quantile(1) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralT) Quantile(p float64) float64 { return d.point(p, lower) }

// InvSurvival returns the x at which Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = −Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralT) InvSurvival(q float64) float64 { return d.point(q, upper) }

// Nctdtrit returns NoncentralT{df, nc}.Quantile(p).
//
//   - Domain: df > 0, |nc| ≤ 1e12, 0 ≤ p ≤ 1.
//   - Special values: −Inf at p = 0, +Inf at p = 1.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Nctdtrit(df, nc, p float64) float64 { return NoncentralT{df, nc}.Quantile(p) }

// point returns the x that has the probability p on side s.
func (d NoncentralT) point(p float64, s side) float64 {
	switch {
	case !d.valid() || !isProbability(p):
		return math.NaN()
	case math.IsInf(d.Nu, 1):
		x := Normal{d.Delta, 1}.InvSurvival(p)
		if s == lower {
			x = Normal{d.Delta, 1}.Quantile(p)
		}
		if !d.cancels(x) {
			return x
		}
	case d.Delta == 0:
		return StudentsT{d.Nu}.point(p, s)
	}
	return solve(search.TPoint(aim(p, s), d.Nu, d.Delta), d.tail).Or(math.Inf(-1), math.Inf(1))
}

// aim returns a search's target for the probability p on side s.
func aim(p float64, s side) search.Target {
	if s == upper {
		return search.Upper(p)
	}
	return search.Lower(p)
}

// cancels reports whether x = δ + z has lost digits that the tail still tells apart.
func (d NoncentralT) cancels(x float64) bool { return math.Abs(x) < math.Abs(d.Delta)/4 }
