//go:build boost

// Boost at its fastest: no detour through a wider type, and no exceptions,
// which could not cross into Go.
#define BOOST_MATH_PROMOTE_DOUBLE_POLICY false
#define BOOST_MATH_DOMAIN_ERROR_POLICY ignore_error
#define BOOST_MATH_POLE_ERROR_POLICY ignore_error
#define BOOST_MATH_OVERFLOW_ERROR_POLICY ignore_error
#define BOOST_MATH_EVALUATION_ERROR_POLICY ignore_error
#define BOOST_MATH_ROUNDING_ERROR_POLICY ignore_error
// The smallest k whose CDF reaches p, as everywhere else.
#define BOOST_MATH_DISCRETE_QUANTILE_POLICY integer_round_up

#include <boost/math/distributions/beta.hpp>
#include <boost/math/distributions/binomial.hpp>
#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/gamma.hpp>
#include <boost/math/distributions/negative_binomial.hpp>
#include <boost/math/distributions/non_central_chi_squared.hpp>
#include <boost/math/distributions/non_central_f.hpp>
#include <boost/math/distributions/non_central_t.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/poisson.hpp>
#include <boost/math/distributions/students_t.hpp>
#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/erf.hpp>
#include <boost/math/special_functions/gamma.hpp>

#define PEER "Boost"
#include "peer.h"

namespace bm = boost::math;

// Boost 1.74 does not compile with this policy as a macro beside the one for double.
using in_float = bm::policies::policy<bm::policies::promote_float<false>>;
using normal32 = bm::normal_distribution<float, in_float>;

// The methods that the map of regions times.
#define DISTRIBUTION(name, law)                                   \
	SCALAR(name ".CDF", double, cdf(law, a))                  \
	SCALAR(name ".Survival", double, cdf(complement(law, a))) \
	SCALAR(name ".Prob", double, pdf(law, a))                 \
	SCALAR(name ".Quantile", double, quantile(law, a))

DISTRIBUTION("Normal", bm::normal(b, c))
DISTRIBUTION("Gamma", bm::gamma_distribution<>(b, 1 / c))
DISTRIBUTION("ChiSquared", bm::chi_squared(b))
DISTRIBUTION("Poisson", bm::poisson(b))
DISTRIBUTION("Beta", bm::beta_distribution<>(b, c))
DISTRIBUTION("F", bm::fisher_f(b, c))
DISTRIBUTION("StudentsT", bm::students_t(b))
DISTRIBUTION("Binomial", bm::binomial(b, c))
DISTRIBUTION("NegativeBinomial", bm::negative_binomial(b, c))
DISTRIBUTION("NoncentralChiSquared", bm::non_central_chi_squared(b, c))
DISTRIBUTION("NoncentralF", bm::non_central_f(b, c, d))
DISTRIBUTION("NoncentralT", bm::non_central_t(b, c))

SCALAR("Erf", double, bm::erf(a))
SCALAR("Erfc", double, bm::erfc(a))
SCALAR("Erfinv", double, bm::erf_inv(a))
SCALAR("Erfcinv", double, bm::erfc_inv(a))
SCALAR("Ndtr", double, cdf(bm::normal(), a))
SCALAR("Ndtri", double, quantile(bm::normal(), a))
SCALAR("Erf32", float, bm::erf(a, in_float()))
SCALAR("Erfc32", float, bm::erfc(a, in_float()))
SCALAR("Erfinv32", float, bm::erf_inv(a, in_float()))
SCALAR("Ndtr32", float, cdf(normal32(), a))
SCALAR("Ndtri32", float, quantile(normal32(), a))

SCALAR("Lgam", double, bm::lgamma(a))
SCALAR("Igam", double, bm::gamma_p(a, b))
SCALAR("Igaminv", double, bm::gamma_p_inv(a, b))
SCALAR("ChiSquared.InvSurvival", double, quantile(complement(bm::chi_squared(b), a)))

SCALAR("Lbeta", double, std::log(bm::beta(a, b)))
SCALAR("Incbet", double, bm::ibeta(a, b, c))
SCALAR("Incbi", double, bm::ibeta_inv(a, b, c))

SCALAR("Gdtrib", double, bm::gamma_p_inva(a * c, b))
SCALAR("Nbdtrik", double, std::fmax(bm::ibeta_invb(b, c, a) - 1, 0))
SCALAR("Chndtrinc", double, bm::non_central_chi_squared::find_non_centrality(b, a, c))
