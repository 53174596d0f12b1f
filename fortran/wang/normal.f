C     The normal area below Z, by Hastings's approximations (1955) to
C     the density and to the tail, as in Wang's appendix. PROBF calls it
C     with a slightly negative Z too, as she did.
      DOUBLE PRECISION FUNCTION WNGNRM(Z)
      IMPLICIT NONE
      DOUBLE PRECISION Z
      DOUBLE PRECISION X, W, T, HEIGHT

C     Corrected: the tenth power cannot overflow.
      X = MIN(Z, 1D20)
      W = X*X
C     Corrected: the first two terms add; PROBF multiplied them.
      HEIGHT = 1/(2.5052367D0 + W*(1.2831204D0 + W*(.2264718D0
     &         + W*(.1306469D0 + W*(-.0202490D0 + W*.0039132D0)))))
C     Corrected: PROBC lost the plus, and PROBT the decimal point.
      T = 1/(1 + .2316419D0*X)
C     Corrected: the second and third coefficients are the listings'.
      WNGNRM = 1 - HEIGHT*T*(.319381530D0 + T*(-.356563782D0
     &         + T*(1.781477937D0 + T*(-1.821255978D0
     &         + T*1.330274429D0))))
      END
