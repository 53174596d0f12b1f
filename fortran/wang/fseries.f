C     The area below F by Wang's finite series (section 4.2), for whole
C     V1 and V2. KIND is 0 if V1 is even, 1 if only V2 is, and 2 if both
C     are odd.
      SUBROUTINE WNGFSR(N, KIND, V1, V2, F, P)
      IMPLICIT NONE
      INCLUDE 'block.inc'
      INTEGER N, KIND
      DOUBLE PRECISION V1(N), V2(N), F(N), P(N)
      DOUBLE PRECISION TT(NB)
      INTEGER I

C     Corrected: F cannot overflow, and it stands inside the root that
C     defines her angle.
      IF (N .LT. 1) RETURN
      DO I = 1, N
         TT(I) = V1(I)*MIN(F(I), 1D100)
      END DO
      IF (KIND .EQ. 0) THEN
         CALL WNGEVN(N, V1, TT, V2, V2, P)
         DO I = 1, N
            P(I) = 1 - P(I)
         END DO
      ELSE IF (KIND .EQ. 1) THEN
         CALL WNGEVN(N, V2, V2, V1, TT, P)
      ELSE
         CALL WNGODD(N, V1, V2, TT, P)
      END IF
      END

C     Equations 4.2.1 and 4.2.2, which mirror each other, for an even
C     VA. With VA = V1, A = V1 F and B = V2, it is the area above F.
C     With VA = V2, A = V2 and B = V1 F, it is the area below.
      SUBROUTINE WNGEVN(N, VA, A, VB, B, AREA)
      IMPLICIT NONE
      INCLUDE 'block.inc'
      INTEGER N
      DOUBLE PRECISION VA(N), A(N), VB(N), B(N), AREA(N)
      DOUBLE PRECISION X(NB), Y(NB), POWER(NB)
      INTEGER I

      IF (N .LT. 1) RETURN
      DO I = 1, N
         X(I) = A(I)*(1/(A(I) + B(I)))
         Y(I) = SQRT(B(I)*(1/(A(I) + B(I))))
      END DO
      CALL WNGSUM(N, 0, VA, VB, X, AREA)
      CALL WNGPOW(N, Y, VB, POWER)
      DO I = 1, N
         AREA(I) = MIN(POWER(I)*AREA(I), 1D0)
      END DO
      END

C     Equations 4.2.3 to 4.2.5, for odd V1 and V2, with TT = V1 F. The
C     angle has the squared sine S and the cosine C.
      SUBROUTINE WNGODD(N, V1, V2, TT, P)
      IMPLICIT NONE
      INCLUDE 'block.inc'
      INTEGER N
      DOUBLE PRECISION V1(N), V2(N), TT(N), P(N)
      DOUBLE PRECISION S(NB), C(NB), TOP(NB), TOTAL(NB), POWER(NB)
      DOUBLE PRECISION RATIO(0:NB), B
      INTEGER I, K, MOST

      IF (N .LT. 1) RETURN
      MOST = 0
      DO I = 1, N
         S(I) = TT(I)/(V2(I) + TT(I))
         C(I) = SQRT(V2(I)/(V2(I) + TT(I)))
         TOP(I) = V2(I) + 1
         MOST = MAX(MOST, INT(V2(I))/2)
      END DO
C     Corrected: the ratio of her factorials is formed term by term.
C     As two integers they overflowed from V2 = 23 on.
      RATIO(0) = 1
      DO K = 1, MOST
         RATIO(K) = RATIO(K - 1)*(K/(K - .5D0))
      END DO
      CALL WNGANG(N, 1, V2, TT, P)
      CALL WNGSUM(N, 1, V1, TOP, S, TOTAL)
      CALL WNGPOW(N, C, V2, POWER)
      DO I = 1, N
         B = RATIO(INT(V2(I))/2)*SQRT(S(I))*POWER(I)*TOTAL(I)
         IF (MIN(V1(I), V2(I)) .EQ. 1) THEN
C           Corrected: equation 4.2.5 has 2/pi, not pi/2.
            P(I) = 2/3.141593D0*(P(I) - B)
         ELSE
            P(I) = 2/3.1416D0*P(I) - 2/1.77245D0**2*B
         END IF
C        Corrected: her roundings of pi cannot take P out of range.
         P(I) = MIN(MAX(P(I), 0D0), 1D0)
      END DO
      END

C     X <= 1 to the whole power V < 512, by squaring. FACTOR is X where
C     V has the BIT, and otherwise 1.
      SUBROUTINE WNGPOW(N, X, V, POWER)
      IMPLICIT NONE
      INTEGER N
      DOUBLE PRECISION X(N), V(N), POWER(N)
      DOUBLE PRECISION Y, LEFT, BIT, FACTOR
      INTEGER I, K

      DO I = 1, N
         Y = 1
         LEFT = V(I)
         BIT = 256
         DO K = 1, 9
            FACTOR = MAX(X(I), MIN(BIT - LEFT, 1D0))
            IF (LEFT .GE. BIT) LEFT = LEFT - BIT
            Y = Y*Y*FACTOR
            BIT = BIT/2
         END DO
         POWER(I) = Y
      END DO
      END
