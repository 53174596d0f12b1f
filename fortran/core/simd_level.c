/* Which build of the kernels to run: 0 for the baseline, 1 for AVX2, 2 for AVX-512.
 *
 * This is in C because Fortran cannot ask the processor. The answer never changes, so threads that
 * race to store it store the same value.
 */
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

int ta_simd_level(void);

/* The answer, or -1 until it has been asked for. The single calls of core.F90 read it directly. */
extern atomic_int ta_known_level;

static int supported(void)
{
#ifdef TAILAREA_X86
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        const int avx512 =
            __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
            __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw");
        return avx512 ? 2 : 1;
    }
#endif
    return 0;
}

static int allowed(void)
{
    const char *cap = getenv("TAILAREA_SIMD");
    if (cap && strcmp(cap, "baseline") == 0) return 0;
    if (cap && strcmp(cap, "avx2") == 0) return 1;
    return 2;
}

int ta_simd_level(void)
{
    int level = atomic_load_explicit(&ta_known_level, memory_order_relaxed);
    if (level < 0) {
        level = supported() < allowed() ? supported() : allowed();
        atomic_store_explicit(&ta_known_level, level, memory_order_relaxed);
    }
    return level;
}
