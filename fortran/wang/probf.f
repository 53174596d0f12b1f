C     The F distribution function, by the method of Wang (1967, chapter
C     4). V1 and V2 are the degrees of freedom of the numerator and the
C     denominator, and P is the area below F. A V1 or V2 that is not
C     positive gives NaN.
      SUBROUTINE PROBF(V1, V2, F, P)
      IMPLICIT NONE
      REAL V1, V2, F, P
      DOUBLE PRECISION AREA

      CALL DPROBF(DBLE(V1), DBLE(V2), DBLE(F), AREA)
      P = REAL(AREA)
      END

C     The same in double precision. The regions are those of section
C     4.4.
      SUBROUTINE DPROBF(V1, V2, F, P)
      IMPLICIT NONE
      DOUBLE PRECISION V1, V2, F, P
      DOUBLE PRECISION FINITE
      PARAMETER (FINITE = 1.7976931348623157D308)
C     The most degrees of freedom for a series. Up to here it is quick,
C     and its terms stay below 2**MOST.
      DOUBLE PRECISION MOST
      PARAMETER (MOST = 500)
      DOUBLE PRECISION A1, A2, ROOT, TT
      DOUBLE PRECISION WNGEVN, WNGFIS, WNGNAN, WNGNRM, WNGODD

      IF (.NOT. (V1 .GT. 0 .AND. V2 .GT. 0) .OR. F .NE. F) THEN
         P = WNGNAN()
      ELSE IF (F .GT. FINITE) THEN
         P = 1
      ELSE IF (F .LE. 0) THEN
         P = 0
      ELSE IF (F .GT. 1.01D0 .AND. V1 .GE. 8 .AND. V2 .GE. 8) THEN
C        Paulson's normal deviate (1942), equation 4.3.1.
         A1 = (2/9D0)/MIN(V1, 1D100)
         A2 = (2/9D0)/V2
         ROOT = F**(1/3D0)
         P = WNGNRM((ROOT*(1 - A2) - (1 - A1))/SQRT(A1 + ROOT**2*A2))
      ELSE IF (V1 .NE. INT(MIN(V1, MOST))
     &         .OR. V2 .NE. INT(MIN(V2, MOST))) THEN
C        Corrected: the series need whole degrees of freedom, and long
C        ones overflowed or lost their digits. The true area stands in.
         P = WNGFIS(V1, V2, F)
      ELSE IF (MOD(INT(V1), 2) .EQ. 0) THEN
C        An even V1: equation 4.2.1.
C        Corrected: here and below, V1 F cannot overflow.
         TT = V1*MIN(F, 1D100)
         P = 1 - WNGEVN(INT(V1), TT, INT(V2), V2)
      ELSE IF (MOD(INT(V2), 2) .EQ. 0) THEN
C        An even V2: equation 4.2.2.
         TT = V1*MIN(F, 1D100)
         P = WNGEVN(INT(V2), V2, INT(V1), TT)
      ELSE
C        Both odd: equations 4.2.3 to 4.2.5.
C        Corrected: F stands inside the root that defines her angle.
         TT = V1*MIN(F, 1D100)
         P = WNGODD(INT(V1), INT(V2), TT)
      END IF
      END

C     Equations 4.2.1 and 4.2.2, which mirror each other, for an even M.
C     With M = V1, A = V1 F and N = B = V2, it is the area above F.
C     With M = A = V2, N = V1 and B = V1 F, it is the area below.
      DOUBLE PRECISION FUNCTION WNGEVN(M, A, N, B)
      IMPLICIT NONE
      INTEGER M, N
      DOUBLE PRECISION A, B
      DOUBLE PRECISION WNGSUM

      WNGEVN = MIN(SQRT(B/(A + B))**N*WNGSUM(M, N, A/(A + B)), 1D0)
      END

C     The area below F for odd M = V1 and N = V2, with TT = V1 F. Her
C     angle has the squared sine S and the cosine C.
      DOUBLE PRECISION FUNCTION WNGODD(M, N, TT)
      IMPLICIT NONE
      INTEGER M, N
      DOUBLE PRECISION TT
      DOUBLE PRECISION S, C, RATIO, A, B, P, WNGANG, WNGSUM
      INTEGER K

      S = TT/(N + TT)
      C = SQRT(N/(N + TT))
C     Corrected: the ratio of her factorials is formed term by term.
C     As two integers they overflowed from V2 = 23 on.
      RATIO = 1
      DO K = 1, N/2
         RATIO = RATIO*(K/(K - .5D0))
      END DO
      A = WNGANG(N, TT)
      B = RATIO*SQRT(S)*C**N*WNGSUM(M, N + 1, S)
      IF (M .EQ. 1 .OR. N .EQ. 1) THEN
C        Corrected: equation 4.2.5 has 2/pi, not pi/2.
         P = 2/3.141593D0*(A - B)
      ELSE
         P = 2/3.1416D0*A - 2/1.77245D0**2*B
      END IF
C     Corrected: her roundings of pi cannot take P out of range.
      WNGODD = MIN(MAX(P, 0D0), 1D0)
      END
