/* Every function of tailarea.h, on the published examples. */
#include <stdio.h>
#include <tailarea.h>

#define D(x) (&(const double){x})
#define F(x) (&(const float){x})
#define SHOW(x) printf("%.4f ", (double)(x))

int main(void)
{
    int ifail = 0, ivalid[2], unit = -1;
    const int zero = 0, one = 1, two = 2;
    double p[3];
    float single;

    SHOW(g01eaf_("L", D(1.96), &ifail, 1));
    SHOW(g01ebf_("L", D(0.85), D(20), &ifail, 1));
    SHOW(g01ebe_("U", F(0.85f), F(20), &ifail, 1));
    SHOW(g01ecf_("L", D(6.2), D(7.5), &ifail, 1));
    SHOW(g01edf_("L", D(5.5), D(1.5), D(25.5), &ifail, 1));
    SHOW(s15abf_(D(1.96), &ifail));
    SHOW(s15acf_(D(1.96), &ifail));
    g01eef_(D(0.75), D(1.5), D(1.5), NULL, p, p + 1, p + 2, &ifail);
    SHOW(p[2]);
    SHOW(g01faf_("S", D(0.05), &ifail, 1));
    SHOW(g01fbf_("S", D(0.01), D(20), &ifail, 1));
    SHOW(g01fcf_(D(0.01), D(20), &ifail));
    SHOW(g01fdf_(D(0.9), D(1), D(1), &ifail));
    SHOW(g01cef_(D(0.975), &ifail));
    g01sbf_(&two, "LC", &one, D(0.85), &one, D(20), p, ivalid, &ifail, 1);
    SHOW(p[1]);
    g01scf_(&one, "L", &one, D(8.26), &one, D(20), p, ivalid, &ifail, 1);
    SHOW(p[0]);
    g01sdf_(&one, "L", &one, D(2.5), &one, D(20.25), &one, D(1), p, ivalid, &ifail, 1);
    SHOW(p[0]);
    probc_(F(10), F(4.87f), &single);
    dprobc_(D(10), D(4.87), p);
    SHOW(single);
    SHOW(p[0]);
    probt_(F(18), F(-2.101f), &single);
    dprobt_(D(18), D(-2.101), p);
    SHOW(single);
    SHOW(p[0]);
    probf_(F(12), F(8), F(3.28f), &single);
    dprobf_(D(12), D(8), D(3.28), p);
    SHOW(single);
    SHOW(p[0]);
    x04aaf_(&one, &unit);
    unit = 9;
    x04aaf_(&zero, &unit);
    printf("%d\n", unit);
    return 0;
}
