/* Rmath's and GSL's versions of the distributions beyond the basic five, in compiled loops. */
#define MATHLIB_STANDALONE
#include <Rmath.h>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_randist.h>
#include <stddef.h>

#define LOOP(name, expression)                                                                  \
    void name(size_t n, const double *xs, const double *as, const double *bs, const double *cs, \
              double *result)                                                                   \
    {                                                                                           \
        gsl_set_error_handler_off();                                                            \
        for (size_t i = 0; i < n; i++) {                                                        \
            const double x = xs[i], a = as[i], b = bs[i], c = cs[i];                            \
            (void)b, (void)c;                                                                   \
            result[i] = expression;                                                             \
        }                                                                                       \
    }

#define RMATH(name, stem, ...)                              \
    LOOP(rmath_##name##_cdf, p##stem(x, __VA_ARGS__, 1, 0)) \
    LOOP(rmath_##name##_sf, p##stem(x, __VA_ARGS__, 0, 0))  \
    LOOP(rmath_##name##_ppf, q##stem(x, __VA_ARGS__, 1, 0))

RMATH(nct, nt, a, b)
RMATH(ncx2, nchisq, a, b)
RMATH(ncf, nf, a, b, c)
RMATH(studentized_range, tukey, 1, a, b)
RMATH(gamma, gamma, a, 1)
RMATH(binom, binom, a, b)
RMATH(poisson, pois, a)
LOOP(rmath_gamma_pdf, dgamma(x, a, 1, 0))
LOOP(rmath_binom_pmf, dbinom(x, a, b, 0))
LOOP(rmath_poisson_pmf, dpois(x, a, 0))

LOOP(gsl_gamma_cdf, gsl_cdf_gamma_P(x, a, 1))
LOOP(gsl_gamma_sf, gsl_cdf_gamma_Q(x, a, 1))
LOOP(gsl_gamma_ppf, gsl_cdf_gamma_Pinv(x, a, 1))
LOOP(gsl_gamma_pdf, gsl_ran_gamma_pdf(x, a, 1))
LOOP(gsl_binom_cdf, gsl_cdf_binomial_P(x, b, a))
LOOP(gsl_binom_sf, gsl_cdf_binomial_Q(x, b, a))
LOOP(gsl_binom_pmf, gsl_ran_binomial_pdf(x, b, a))
LOOP(gsl_poisson_cdf, gsl_cdf_poisson_P(x, a))
LOOP(gsl_poisson_sf, gsl_cdf_poisson_Q(x, a))
LOOP(gsl_poisson_pmf, gsl_ran_poisson_pdf(x, a))
