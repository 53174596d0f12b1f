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

C     The same in double precision.
      SUBROUTINE DPROBC(V, CHISQ, P)
      IMPLICIT NONE
      DOUBLE PRECISION V, CHISQ, P
      DOUBLE PRECISION DF(1), X(1), AREA(1)

      DF(1) = V
      X(1) = CHISQ
      CALL WNGPRC(1, DF, X, AREA)
      P = AREA(1)
      END

C     The same for a block of N elements, taken region by region.
      SUBROUTINE WNGPRC(N, V, CHISQ, P)
      IMPLICIT NONE
      INCLUDE 'block.inc'
      INTEGER N
      DOUBLE PRECISION V(N), CHISQ(N), P(N)
      DOUBLE PRECISION FINITE
      PARAMETER (FINITE = 1.7976931348623157D308)
      INTEGER DONE, HASTNG, WILSON, CORE, SERIES
      PARAMETER (DONE = 0, HASTNG = 1, WILSON = 2, CORE = 3, SERIES = 4)
      DOUBLE PRECISION DF(NB), X(NB), Y(NB), Z(NB), WNGNAN
      INTEGER REGION(NB), M(0:SERIES), AT(NB, 0:SERIES), I, K

      DO I = 1, N
         K = DONE
         IF (.NOT. V(I) .GT. 0 .OR. CHISQ(I) .NE. CHISQ(I)) THEN
            P(I) = WNGNAN()
         ELSE IF (CHISQ(I) .GT. FINITE) THEN
            P(I) = 1
         ELSE IF (CHISQ(I) .LE. 0 .OR. V(I) .GT. FINITE) THEN
            P(I) = 0
         ELSE
C           Corrected: the series and the recurrence need a whole V.
            K = SERIES
            IF (V(I) .NE. INT(MIN(V(I), 31D0))) K = CORE
            IF (V(I) .GE. 31) K = WILSON
            IF (MAX(CHISQ(I), 2D0) .LE. V(I)) K = HASTNG
         END IF
         REGION(I) = K
      END DO
      CALL WNGSRT(N, REGION, SERIES, M, AT)

      DO K = HASTNG, SERIES
         IF (M(K) .GT. 0) THEN
            CALL WNGGET(M(K), AT(1, K), V, DF)
            CALL WNGGET(M(K), AT(1, K), CHISQ, X)
            IF (K .EQ. HASTNG) THEN
               CALL WNGHAS(M(K), DF, X, Y)
            ELSE IF (K .EQ. WILSON) THEN
               CALL WNGWIL(M(K), DF, X, Z)
               CALL WNGNRM(M(K), Z, Y)
            ELSE IF (K .EQ. CORE) THEN
               CALL WNGCHI(M(K), DF, X, Y)
            ELSE
C              Corrected: past 1000 the area is 1, and powers overflow.
               DO I = 1, M(K)
                  CALL WNGFEW(INT(DF(I)), MIN(X(I), 1D3), Y(I))
               END DO
            END IF
            CALL WNGPUT(M(K), AT(1, K), Y, P)
         END IF
      END DO
      END

C     Hastings and Wong's approximation (1954), for 0 < X <= V, V >= 2.
      SUBROUTINE WNGHAS(N, V, X, P)
      IMPLICIT NONE
      INTEGER N
      DOUBLE PRECISION V(N), X(N), P(N)
      DOUBLE PRECISION R, Y, TOP, A1, A2, A3, A4
      INTEGER I

C     Corrected: the two limits keep V/X and Y**16 from overflowing.
      DO I = 1, N
         P(I) = LOG(V(I)/MAX(X(I), V(I)*1D-300))
      END DO
      DO I = 1, N
         R = SQRT(2/V(I))
         Y = MIN(P(I)*(V(I)*R/2), 1D15)
         TOP = .5D0 + R*(.1323D0 + R*(.0036D0 - R*.0038D0))
C        Corrected: the last term of A1 is +.0067; the text has -.0168.
         A1 = .1968D0 + R*(-.0452D0 + R*(-.0128D0 + R*.0067D0))
         A2 = .1152D0 + R*(-.0990D0 + R*(.0539D0 - R*.0168D0))
         A3 = .0004D0 + R*(.0442D0 + R*(-.0866D0 + R*.0398D0))
         A4 = .0195D0 + R*(-.0629D0 + R*(.0708D0 - R*.0269D0))
C        Corrected: equation 2.3.3 lacks the fourth power.
         P(I) = TOP/(1 + Y*(A1 + Y*(A2 + Y*(A3 + Y*A4))))**4
      END DO
      END

C     A whole V up to 30. One degree of freedom comes from three, by
C     the recurrence 2.4.2. Corrected: equation 2.4.1 has X/2, not X/V.
      SUBROUTINE WNGFEW(V, X, P)
      IMPLICIT NONE
      INTEGER V
      DOUBLE PRECISION X, P
      DOUBLE PRECISION THREE(1), POINT(1), AREA(1), WNGELD

      IF (V .GT. 1) THEN
         P = WNGELD(V, X)
         RETURN
      ELSE IF (X .GT. 1) THEN
         AREA(1) = WNGELD(3, X)
      ELSE
         THREE(1) = 3
         POINT(1) = X
         CALL WNGHAS(1, THREE, POINT, AREA)
      END IF
      P = MIN(AREA(1) + SQRT(X/2)*EXP(-X/2)/.886225D0, 1D0)
      END

C     Elderton's finite series (1902), for a whole N >= 2.
      DOUBLE PRECISION FUNCTION WNGELD(N, X)
      IMPLICIT NONE
      INTEGER N
      DOUBLE PRECISION X
      DOUBLE PRECISION TERM, TOTAL, Y, ERFC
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
C        Hastings's error function (1955). Corrected: the first
C        coefficient is +.0705230784, and the fifth is .0002765672.
         Y = SQRT(X/2)
         ERFC = 1/(1 + Y*(.0705230784D0 + Y*(.0422820123D0
     &          + Y*(.0092705272D0 + Y*(.0001520143D0
     &          + Y*(.0002765672D0 + Y*.0000430638D0))))))**16
         WNGELD = 1 - ERFC - SQRT(X*(2/3.141593D0))*EXP(-X/2)*TOTAL
      END IF
      END
