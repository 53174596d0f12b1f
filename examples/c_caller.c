/* G01EBF from C. */
#include <stdio.h>
#include <tailarea.h>

int main(void)
{
    const double t = 0.85, df = 20;
    int ifail = 0;
    printf("%.4f\n", g01ebf_("L", &t, &df, &ifail, 1));
    return 0;
}
