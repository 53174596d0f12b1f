C     The chi-square distribution function, by the method of Wang (1967,
C     chapter 2). V is the degrees of freedom, and P is the area below
C     CHISQ. A V that is not positive gives NaN.
      SUBROUTINE PROBC(V, CHISQ, P)
      IMPLICIT NONE
      REAL V, CHISQ, P
      DOUBLE PRECISION AREA

      CALL DPROBC(DBLE(V), DBLE(CHISQ), AREA)
      P = REAL(AREA)
      END

C     The same in double precision. The regions are those of section
C     2.5.
      SUBROUTINE DPROBC(V, CHISQ, P)
      IMPLICIT NONE
      DOUBLE PRECISION V, CHISQ, P
      DOUBLE PRECISION FINITE
      PARAMETER (FINITE = 1.7976931348623157D308)
      DOUBLE PRECISION A, ROOT, X, THREE
      DOUBLE PRECISION WNGCHI, WNGELD, WNGHAS, WNGNAN, WNGNRM

      IF (.NOT. V .GT. 0 .OR. CHISQ .NE. CHISQ) THEN
         P = WNGNAN()
      ELSE IF (CHISQ .GT. FINITE) THEN
         P = 1
      ELSE IF (CHISQ .LE. 0 .OR. V .GT. FINITE) THEN
         P = 0
      ELSE IF (CHISQ .LE. V .AND. V .GE. 2) THEN
C        Up to the mean: Hastings and Wong's approximation.
         P = WNGHAS(V, CHISQ)
      ELSE IF (V .GE. 31) THEN
C        Past the mean, with many degrees of freedom: Wilson and
C        Hilferty's cube root (1931) is nearly normal. X is ROOT - 1, in
C        a form that does not cancel.
         A = (2/9D0)/V
         ROOT = (CHISQ/V)**(1/3D0)
         X = (CHISQ - V)/V/(1 + ROOT*(1 + ROOT))
         P = WNGNRM((X + A)/SQRT(A))
      ELSE IF (V .NE. INT(V)) THEN
C        Corrected: the series and the recurrence need a whole V, so the
C        true area stands in.
         P = WNGCHI(V, CHISQ)
      ELSE IF (V .GE. 2) THEN
C        Past the mean, with few: Elderton's series.
C        Corrected: past 1000 the area is 1, and powers overflow.
         P = WNGELD(INT(V), MIN(CHISQ, 1D3))
      ELSE
C        One degree of freedom comes from three, by equation 2.4.2.
         X = MIN(CHISQ, 1D3)
         IF (X .LE. 1) THEN
            THREE = WNGHAS(3D0, X)
         ELSE
            THREE = WNGELD(3, X)
         END IF
C        Corrected: equation 2.4.1 has X/2, not X/V.
         P = MIN(THREE + SQRT(X/2)*EXP(-X/2)/.886225D0, 1D0)
      END IF
      END

C     Hastings and Wong's approximation (1954), for 0 < X <= V, V >= 2
C     (section 2.3).
      DOUBLE PRECISION FUNCTION WNGHAS(V, X)
      IMPLICIT NONE
      DOUBLE PRECISION V, X
      DOUBLE PRECISION R, Y, TOP, A1, A2, A3, A4

      R = SQRT(2/V)
C     Corrected: the two limits keep V/X and Y**16 from overflowing.
      Y = MIN(LOG(V/MAX(X, V*1D-300))*(V*R/2), 1D15)
      TOP = .5D0 + R*(.1323D0 + R*(.0036D0 - R*.0038D0))
C     Corrected: the last term of A1 is +.0067; the text has -.0168.
      A1 = .1968D0 + R*(-.0452D0 + R*(-.0128D0 + R*.0067D0))
      A2 = .1152D0 + R*(-.0990D0 + R*(.0539D0 - R*.0168D0))
      A3 = .0004D0 + R*(.0442D0 + R*(-.0866D0 + R*.0398D0))
      A4 = .0195D0 + R*(-.0629D0 + R*(.0708D0 - R*.0269D0))
C     Corrected: equation 2.3.3 lacks the fourth power.
      WNGHAS = TOP/(1 + Y*(A1 + Y*(A2 + Y*(A3 + Y*A4))))**4
      END

C     Elderton's finite series (1902), for a whole N >= 2.
      DOUBLE PRECISION FUNCTION WNGELD(N, X)
      IMPLICIT NONE
      INTEGER N
      DOUBLE PRECISION X
      DOUBLE PRECISION TERM, TOTAL, Y, TAILS
      INTEGER K

      TERM = 1
      TOTAL = 1
      DO K = 2 + MOD(N, 2), N - 2, 2
         TERM = TERM*(X/K)
         TOTAL = TOTAL + TERM
      END DO
      IF (MOD(N, 2) .EQ. 0) THEN
         WNGELD = 1 - EXP(-X/2)*TOTAL
      ELSE
C        TAILS is 1 - erf(Y), by Hastings (1955). Corrected: the first
C        coefficient is +.0705230784, and the fifth is .0002765672.
         Y = SQRT(X/2)
         TAILS = 1/(1 + Y*(.0705230784D0 + Y*(.0422820123D0
     &           + Y*(.0092705272D0 + Y*(.0001520143D0
     &           + Y*(.0002765672D0 + Y*.0000430638D0))))))**16
         WNGELD = 1 - TAILS - SQRT(X*(2/3.141593D0))*EXP(-X/2)*TOTAL
      END IF
      END
