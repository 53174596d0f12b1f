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

C     The same in double precision.
      SUBROUTINE DPROBT(V, T, P)
      IMPLICIT NONE
      DOUBLE PRECISION V, T, P
      DOUBLE PRECISION DF(1), X(1), AREA(1)

      DF(1) = V
      X(1) = T
      CALL WNGPRT(1, DF, X, AREA)
      P = AREA(1)
      END

C     The same for a block of N elements, taken region by region.
      SUBROUTINE WNGPRT(N, V, T, P)
      IMPLICIT NONE
      INCLUDE 'block.inc'
      INTEGER N
      DOUBLE PRECISION V(N), T(N), P(N)
      DOUBLE PRECISION FINITE
      PARAMETER (FINITE = 1.7976931348623157D308)
      INTEGER DONE, NORMAL, CORE, EVEN, ODD
      PARAMETER (DONE = 0, NORMAL = 1, CORE = 2, EVEN = 3, ODD = 4)
      DOUBLE PRECISION DF(NB), X(NB), Y(NB), Z(NB), S, WNGNAN
      INTEGER REGION(NB), M(0:ODD), AT(NB, 0:ODD), I, K, WHOLE

C     Until the last loop, P is the area below ABS(T).
      DO I = 1, N
         K = DONE
         IF (.NOT. V(I) .GT. 0 .OR. T(I) .NE. T(I)) THEN
            P(I) = WNGNAN()
         ELSE IF (ABS(T(I)) .GT. FINITE) THEN
            P(I) = 1
         ELSE
C           Corrected: the series need a whole V.
            WHOLE = INT(MIN(V(I), 17D0))
            K = EVEN + MOD(WHOLE, 2)
            IF (V(I) .NE. WHOLE) K = CORE
            IF (WHOLE .EQ. 17) K = NORMAL
         END IF
         REGION(I) = K
      END DO
      CALL WNGSRT(N, REGION, ODD, M, AT)

C     Corrected: a huge T or V is cut down before it is squared.
      DO K = NORMAL, ODD
         IF (M(K) .GT. 0) THEN
            CALL WNGGET(M(K), AT(1, K), V, DF)
            CALL WNGGET(M(K), AT(1, K), T, X)
            IF (K .EQ. NORMAL) THEN
C              Equation 3.3.1. Corrected: T**2 is over 2 V, not over V.
               DO I = 1, M(K)
                  S = MIN(ABS(X(I)), 1D100)
                  DF(I) = MIN(DF(I), 1D100)
                  Z(I) = S*(DF(I) - .25D0)/SQRT(DF(I)*(DF(I) + S*S/2))
               END DO
               CALL WNGNRM(M(K), Z, Y)
            ELSE IF (K .EQ. CORE) THEN
               CALL WNGSTU(M(K), DF, X, Y)
            ELSE
               DO I = 1, M(K)
                  X(I) = MIN(ABS(X(I)), 1D100)**2
               END DO
               CALL WNGANG(M(K), K - EVEN, DF, X, Y)
               S = 1
               IF (K .EQ. ODD) S = 2/3.1416D0
               DO I = 1, M(K)
                  Y(I) = MIN((1 + S*Y(I))/2, 1D0)
               END DO
            END IF
            CALL WNGPUT(M(K), AT(1, K), Y, P)
         END IF
      END DO

      DO I = 1, N
         S = P(I)
         IF (T(I) .LT. 0) S = 1 - S
         P(I) = S
      END DO
      END
