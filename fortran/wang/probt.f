C     Student's t distribution function, by the method of Wang (1967,
C     chapter 3). V is the degrees of freedom, and P is the area below
C     T. A V that is not positive gives NaN.
      SUBROUTINE PROBT(V, T, P)
      IMPLICIT NONE
      REAL V, T, P
      DOUBLE PRECISION AREA

      CALL DPROBT(DBLE(V), DBLE(T), AREA)
      P = REAL(AREA)
      END

C     The same in double precision. Each region gives the area below
C     ABS(T).
      SUBROUTINE DPROBT(V, T, P)
      IMPLICIT NONE
      DOUBLE PRECISION V, T, P
      DOUBLE PRECISION FINITE
      PARAMETER (FINITE = 1.7976931348623157D308)
      DOUBLE PRECISION AREA, DF, X
      DOUBLE PRECISION WNGANG, WNGNAN, WNGNRM, WNGSTU

C     Corrected: a huge T or V is cut down before it is squared.
      X = MIN(ABS(T), 1D100)
      DF = MIN(V, 1D100)
      IF (.NOT. V .GT. 0 .OR. T .NE. T) THEN
         AREA = WNGNAN()
      ELSE IF (ABS(T) .GT. FINITE) THEN
         AREA = 1
      ELSE IF (V .GE. 17) THEN
C        Many degrees of freedom: the normal deviate of equation 3.3.1.
C        Corrected: T**2 is over 2 V, not over V.
         AREA = WNGNRM(X*(DF - .25D0)/SQRT(DF*(DF + X*X/2)))
      ELSE IF (V .NE. INT(V)) THEN
C        Corrected: the series need a whole V, so the true area stands
C        in.
         AREA = WNGSTU(V, ABS(T))
      ELSE IF (MOD(INT(V), 2) .EQ. 0) THEN
C        Few and even: the finite series of section 3.2.
         AREA = MIN((1 + WNGANG(INT(V), X*X))/2, 1D0)
      ELSE
C        Few and odd: likewise, with her rounding of pi.
         AREA = MIN((1 + 2/3.1416D0*WNGANG(INT(V), X*X))/2, 1D0)
      END IF
      IF (T .LT. 0) AREA = 1 - AREA
      P = AREA
      END
