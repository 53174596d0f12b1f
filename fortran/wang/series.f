C     The finite series that PROBT and PROBF share, which Wang took from
C     Zelen and Severo (1965).

C     1 + N X/J + N (N + 2) X**2/(J (J + 2)) + ..., where J is 2 for an
C     even M and 3 for an odd one, and the last divisor is M - 2.
      DOUBLE PRECISION FUNCTION WNGSUM(M, N, X)
      IMPLICIT NONE
      INTEGER M, N
      DOUBLE PRECISION X
      DOUBLE PRECISION TERM, TOTAL, TOP, BOTTOM
      INTEGER K

      TERM = 1
      TOTAL = 1
      TOP = N
      BOTTOM = 2 + MOD(M, 2)
      DO K = 2, M/2
         TERM = TERM*(TOP*X/BOTTOM)
         TOTAL = TOTAL + TERM
         TOP = TOP + 2
         BOTTOM = BOTTOM + 2
      END DO
      WNGSUM = TOTAL
      END

C     The area between -t and t, for t**2 = TT and a whole N (equations
C     3.2.1 and 3.2.2). PI is the rounding that the caller's listing
C     has. C is the squared cosine of the angle.
      DOUBLE PRECISION FUNCTION WNGANG(N, TT, PI)
      IMPLICIT NONE
      INTEGER N
      DOUBLE PRECISION TT, PI
      DOUBLE PRECISION C, TANGNT, TOTAL
      DOUBLE PRECISION WNGSUM
      EXTERNAL WNGSUM

      C = N/(N + TT)
      IF (MOD(N, 2) .EQ. 0) THEN
         WNGANG = SQRT(TT/(N + TT))*WNGSUM(N, 1, C)
      ELSE
         TANGNT = SQRT(TT/N)
         TOTAL = ATAN(TANGNT)
         IF (N .GT. 1) TOTAL = TOTAL + TANGNT*C*WNGSUM(N, 2, C)
         WNGANG = 2/PI*TOTAL
      END IF
      END
