C     The F distribution function, by the method of Wang (1967, chapter
C     4). V1 and V2 are the degrees of freedom of the numerator and the
C     denominator, and P is the area below F. A V1 or V2 that is not
C     positive gives NaN.
      SUBROUTINE PROBF(V1, V2, F, P)
      IMPLICIT NONE
      REAL V1, V2, F, P
      DOUBLE PRECISION AREA
      EXTERNAL DPROBF

      CALL DPROBF(DBLE(V1), DBLE(V2), DBLE(F), AREA)
      P = REAL(AREA)
      END

C     The same in double precision.
      SUBROUTINE DPROBF(V1, V2, F, P)
      IMPLICIT NONE
      DOUBLE PRECISION V1, V2, F, P
      DOUBLE PRECISION WNGFIS, WNGFSR, WNGNAN, WNGNRM, WNGPAU
      EXTERNAL WNGFIS, WNGFSR, WNGNAN, WNGNRM, WNGPAU
      INCLUDE 'limits.inc'
C     The most degrees of freedom for a series. Up to here it is quick,
C     and its terms stay below 2**MOST.
      INTEGER MOST
      PARAMETER (MOST = 500)

      IF (.NOT. (V1 .GT. 0 .AND. V2 .GT. 0) .OR. F .NE. F) THEN
         P = WNGNAN()
      ELSE IF (F .GT. BIGGST) THEN
         P = 1
      ELSE IF (F .LE. 0) THEN
         P = 0
      ELSE IF (F .GT. 1.01D0 .AND. MIN(V1, V2) .GE. 8) THEN
C        Paulson (1942).
         P = 1 - WNGNRM(WNGPAU(V1, V2, F))
      ELSE IF (MAX(V1, V2) .GT. MOST) THEN
C        Corrected: a long series overflowed, or lost its digits.
         P = WNGFIS(V1, V2, F)
      ELSE IF (V1 .NE. INT(V1) .OR. V2 .NE. INT(V2)) THEN
C        Corrected: the series need whole degrees of freedom.
         P = WNGFIS(V1, V2, F)
      ELSE
C        Corrected: F cannot overflow, and her roundings of pi cannot
C        take P out of range.
         P = WNGFSR(INT(V1), INT(V2), MIN(F, LARGE))
         P = MIN(MAX(P, 0D0), 1D0)
      END IF
      END

C     The finite series of section 4.2, for whole M and N.
C     Corrected: F stands inside the root that defines the angle, so
C     that its squared sine and cosine are S and C.
      DOUBLE PRECISION FUNCTION WNGFSR(M, N, F)
      IMPLICIT NONE
      INTEGER M, N
      DOUBLE PRECISION F
      DOUBLE PRECISION S, C, PI, FACTOR
      DOUBLE PRECISION WNGANG, WNGSUM
      EXTERNAL WNGANG, WNGSUM
      INTEGER K

      C = N/(N + M*F)
      S = M*F/(N + M*F)
      IF (MOD(M, 2) .EQ. 0) THEN
         WNGFSR = 1 - SQRT(C)**N*WNGSUM(M, N, S)
      ELSE IF (MOD(N, 2) .EQ. 0) THEN
         WNGFSR = SQRT(S)**M*WNGSUM(N, M, C)
      ELSE IF (M .EQ. 1) THEN
C        Corrected: equation 4.2.5 has 2/pi, not pi/2.
         WNGFSR = WNGANG(N, F, 3.141593D0)
      ELSE
         IF (N .EQ. 1) THEN
            PI = 3.141593D0
            FACTOR = 2/PI
         ELSE
            PI = 3.1416D0
            FACTOR = 2/1.77245D0**2
         END IF
C        Corrected: the ratio of the factorials is formed term by term.
C        As two integers they overflowed from N = 23 on.
         DO K = 2, N - 1, 2
            FACTOR = FACTOR*(K/(K - 1D0))
         END DO
         WNGFSR = WNGANG(N, M*F, PI)
     &            - FACTOR*SQRT(S)*SQRT(C)**N*WNGSUM(M, N + 1, S)
      END IF
      END
