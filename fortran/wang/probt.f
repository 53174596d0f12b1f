C     Student's t distribution function, by the method of Wang (1967,
C     chapter 3). V is the degrees of freedom, and P is the area below
C     T. A V that is not positive gives NaN.
      SUBROUTINE PROBT(V, T, P)
      IMPLICIT NONE
      REAL V, T, P
      DOUBLE PRECISION AREA
      EXTERNAL DPROBT

      CALL DPROBT(DBLE(V), DBLE(T), AREA)
      P = REAL(AREA)
      END

C     The same in double precision.
      SUBROUTINE DPROBT(V, T, P)
      IMPLICIT NONE
      DOUBLE PRECISION V, T, P
      DOUBLE PRECISION DF, X, TAIL
      DOUBLE PRECISION WNGANG, WNGNAN, WNGNRM, WNGSTU
      EXTERNAL WNGANG, WNGNAN, WNGNRM, WNGSTU
      INCLUDE 'limits.inc'

      IF (.NOT. V .GT. 0 .OR. T .NE. T) THEN
         P = WNGNAN()
         RETURN
      END IF

C     Corrected: X is kept small enough to square.
      X = MIN(ABS(T), LARGE)
      IF (ABS(T) .GT. BIGGST) THEN
         TAIL = 0
      ELSE IF (V .GE. 17) THEN
C        Equation 3.3.1. Corrected: X**2 is over 2 V, not over V.
         DF = MIN(V, LARGE)
         TAIL = WNGNRM(X*(DF - .25D0)/SQRT(DF*(DF + X*X/2)))
      ELSE IF (V .NE. INT(V)) THEN
C        Corrected: the series needs a whole V.
         TAIL = WNGSTU(V, ABS(T))
      ELSE
         TAIL = MAX(1 - WNGANG(INT(V), X*X, 3.1416D0), 0D0)/2
      END IF
C     This is TAIL for a negative T, and otherwise 1 - TAIL.
      X = SIGN(1D0, T + 0D0)
      P = (1 + X)/2 - X*TAIL
      END
