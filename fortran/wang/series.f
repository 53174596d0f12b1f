C     The finite series that PROBT and PROBF share, which Wang took from
C     Zelen and Severo (1965).

C     The first N/2 terms of 1 + M X/J + M (M + 2) X**2/(J (J + 2))
C     + ..., where J is 2 for an even N and 3 for an odd one.
C     Corrected: they are nested from the last, so that no coefficient
C     overflows.
      DOUBLE PRECISION FUNCTION WNGSUM(N, M, X)
      IMPLICIT NONE
      INTEGER N, M
      DOUBLE PRECISION X
      INTEGER K

      WNGSUM = MIN(N/2, 1)
      DO K = N/2 - 1, 1, -1
         WNGSUM = 1 + WNGSUM*((M + 2*K - 2)*X/(2*K + MOD(N, 2)))
      END DO
      END

C     The area between -t and t on N degrees of freedom, for t**2 = TT
C     (equations 3.2.1 and 3.2.2). For an odd N it lacks the factor
C     2/pi, which her listings round in two ways. C is the squared
C     cosine of her angle.
      DOUBLE PRECISION FUNCTION WNGANG(N, TT)
      IMPLICIT NONE
      INTEGER N
      DOUBLE PRECISION TT
      DOUBLE PRECISION C, TANGNT, WNGSUM

      C = N/(N + TT)
      IF (MOD(N, 2) .EQ. 0) THEN
         WNGANG = SQRT(TT/(N + TT))*WNGSUM(N, 1, C)
      ELSE
         TANGNT = SQRT(TT/N)
         WNGANG = ATAN(TANGNT) + TANGNT*C*WNGSUM(N, 2, C)
      END IF
      END
