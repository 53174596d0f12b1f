C     The finite series that PROBT and PROBF share, which Wang took from
C     Zelen and Severo (1965). The degrees of freedom V are whole, and
C     are all even (ODD = 0) or all odd (ODD = 1).

C     The first INT(V/2) terms of 1 + TOP X/J + TOP (TOP + 2) X**2/
C     (J (J + 2)) + ..., where J = 2 + ODD. They are nested from the
C     last, four to a pass. An element's total stays zero until the
C     pass reaches its own last term.
      SUBROUTINE WNGSUM(N, ODD, V, TOP, X, TOTAL)
      IMPLICIT NONE
      INTEGER N, ODD
      DOUBLE PRECISION V(N), TOP(N), X(N), TOTAL(N)
      DOUBLE PRECISION MOST, BOTTOM(4), OVER(4), STEP(4), NESTED, ONE
      INTEGER I, J, K

      MOST = 0
      DO I = 1, N
         TOTAL(I) = 0
         MOST = MAX(MOST, V(I))
      END DO
      DO K = (INT(MOST) + 6)/8*8, 8, -8
         DO J = 1, 4
            STEP(J) = K - 2*J
            BOTTOM(J) = STEP(J) + 2 + ODD
            OVER(J) = 1/BOTTOM(J)
         END DO
         DO I = 1, N
            NESTED = TOTAL(I)
            DO J = 1, 4
               ONE = 0
               IF (V(I) .GE. BOTTOM(J)) ONE = 1
               NESTED = ONE + NESTED*((TOP(I) + STEP(J))*X(I)*OVER(J))
            END DO
            TOTAL(I) = NESTED
         END DO
      END DO
      END

C     The area between -t and t, for t**2 = TT (equations 3.2.1 and
C     3.2.2). For an odd V it lacks the factor 2/pi, which her listings
C     round in two ways. C is the squared cosine of the angle.
      SUBROUTINE WNGANG(N, ODD, V, TT, AREA)
      IMPLICIT NONE
      INCLUDE 'block.inc'
      INTEGER N, ODD
      DOUBLE PRECISION V(N), TT(N), AREA(N)
      DOUBLE PRECISION C(NB), TOP(NB), TANGNT
      INTEGER I

      IF (N .LT. 1) RETURN
      DO I = 1, N
         C(I) = V(I)/(V(I) + TT(I))
         TOP(I) = 1 + ODD
      END DO
      CALL WNGSUM(N, ODD, V, TOP, C, AREA)
      IF (ODD .EQ. 0) THEN
         DO I = 1, N
            AREA(I) = SQRT(TT(I)/(V(I) + TT(I)))*AREA(I)
         END DO
      ELSE
         DO I = 1, N
            TANGNT = SQRT(TT(I)/V(I))
            AREA(I) = ATAN(TANGNT) + TANGNT*C(I)*AREA(I)
         END DO
      END IF
      END
