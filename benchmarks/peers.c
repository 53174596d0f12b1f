/* R's Rmath and GSL in compiled loops, all with one signature. step is 0 for scalar df, or 1. */
#define MATHLIB_STANDALONE
#include <Rmath.h>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_errno.h>
#include <stddef.h>

#define LOOP(name, expression)                                                             \
    void name(size_t n, int upper, size_t step, const double *xs, const double *as,        \
              const double *bs, double *result)                                            \
    {                                                                                      \
        gsl_set_error_handler_off();                                                       \
        for (size_t i = 0; i < n; i++) {                                                   \
            const double x = xs[i], a = as[i * step], b = bs[i * step];                    \
            (void)a, (void)b;                                                              \
            result[i] = expression;                                                        \
        }                                                                                  \
    }

LOOP(rmath_normal, pnorm(x, 0, 1, !upper, 0))
LOOP(rmath_t, pt(x, a, !upper, 0))
LOOP(rmath_chisq, pchisq(x, a, !upper, 0))
LOOP(rmath_f, pf(x, a, b, !upper, 0))
LOOP(rmath_normal_log, pnorm(x, 0, 1, !upper, 1))
LOOP(rmath_t_log, pt(x, a, !upper, 1))
LOOP(rmath_chisq_log, pchisq(x, a, !upper, 1))
LOOP(rmath_f_log, pf(x, a, b, !upper, 1))
LOOP(rmath_beta_log, pbeta(x, a, b, !upper, 1))
LOOP(rmath_normal_deviate, qnorm(x, 0, 1, !upper, 0))
LOOP(rmath_t_deviate, qt(x, a, !upper, 0))
LOOP(rmath_chisq_deviate, qchisq(x, a, !upper, 0))
LOOP(rmath_f_deviate, qf(x, a, b, !upper, 0))

LOOP(gsl_normal, upper ? gsl_cdf_ugaussian_Q(x) : gsl_cdf_ugaussian_P(x))
LOOP(gsl_t, upper ? gsl_cdf_tdist_Q(x, a) : gsl_cdf_tdist_P(x, a))
LOOP(gsl_chisq, upper ? gsl_cdf_chisq_Q(x, a) : gsl_cdf_chisq_P(x, a))
LOOP(gsl_f, upper ? gsl_cdf_fdist_Q(x, a, b) : gsl_cdf_fdist_P(x, a, b))
LOOP(gsl_normal_deviate, upper ? gsl_cdf_ugaussian_Qinv(x) : gsl_cdf_ugaussian_Pinv(x))
LOOP(gsl_t_deviate, upper ? gsl_cdf_tdist_Qinv(x, a) : gsl_cdf_tdist_Pinv(x, a))
LOOP(gsl_chisq_deviate, upper ? gsl_cdf_chisq_Qinv(x, a) : gsl_cdf_chisq_Pinv(x, a))
LOOP(gsl_f_deviate, upper ? gsl_cdf_fdist_Qinv(x, a, b) : gsl_cdf_fdist_Pinv(x, a, b))
