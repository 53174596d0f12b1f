/* Linked with --wrap=main, this runs a program in a thread with a 64 KB stack, and in the rounding
 * mode that its argument numbers. */
#include <fenv.h>
#include <pthread.h>
#include <stdlib.h>

int __real_main(int argc, char **argv);
int __wrap_main(int argc, char **argv);

static void *run(void *argv)
{
    const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};

    if (fesetround(modes[atoi(((char **)argv)[1])])) abort();
    exit(__real_main(1, argv));
}

int __wrap_main(int argc, char **argv)
{
    pthread_attr_t small;
    pthread_t thread;

    /* The guard is wide, so that no frame can leap over it. */
    if (argc != 2 || pthread_attr_init(&small) || pthread_attr_setstacksize(&small, 64 << 10) ||
        pthread_attr_setguardsize(&small, 1 << 20) || pthread_create(&thread, &small, run, argv))
        abort();
    pthread_join(thread, NULL);
    abort();
}
