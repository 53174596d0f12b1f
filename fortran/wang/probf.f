C     The F distribution function, by the method of Wang (1967, chapter
C     4). V1 and V2 are the degrees of freedom of the numerator and the
C     denominator, and P is the area below F. A V1 or V2 that is not
C     positive gives NaN.
      SUBROUTINE PROBF(V1, V2, F, P)
      IMPLICIT NONE
      REAL V1, V2, F, P
      DOUBLE PRECISION AREA

      CALL DPROBF(DBLE(V1), DBLE(V2), DBLE(F), AREA)
      P = REAL(AREA)
      END

C     The same in double precision.
      SUBROUTINE DPROBF(V1, V2, F, P)
      IMPLICIT NONE
      DOUBLE PRECISION V1, V2, F, P
      DOUBLE PRECISION DF1(1), DF2(1), X(1), AREA(1)

      DF1(1) = V1
      DF2(1) = V2
      X(1) = F
      CALL WNGPRF(1, DF1, DF2, X, AREA)
      P = AREA(1)
      END

C     The same for a block of N elements, taken region by region.
      SUBROUTINE WNGPRF(N, V1, V2, F, P)
      IMPLICIT NONE
      INCLUDE 'block.inc'
      INTEGER N
      DOUBLE PRECISION V1(N), V2(N), F(N), P(N)
      DOUBLE PRECISION FINITE
      PARAMETER (FINITE = 1.7976931348623157D308)
      INTEGER DONE, PAULSN, CORE, EVEN1, ODD
      PARAMETER (DONE = 0, PAULSN = 1, CORE = 2)
      PARAMETER (EVEN1 = 3, ODD = 5)
C     The most degrees of freedom for a series. Up to here it is quick,
C     and its terms stay below 2**MOST.
      DOUBLE PRECISION MOST
      PARAMETER (MOST = 500)
      DOUBLE PRECISION DF1(NB), DF2(NB), X(NB), Y(NB), Z(NB), WNGNAN
      INTEGER REGION(NB), M(0:ODD), AT(NB, 0:ODD), I, K, N1, N2

      DO I = 1, N
         K = DONE
         IF (.NOT. (V1(I) .GT. 0 .AND. V2(I) .GT. 0)
     &       .OR. F(I) .NE. F(I)) THEN
            P(I) = WNGNAN()
         ELSE IF (F(I) .GT. FINITE) THEN
            P(I) = 1
         ELSE IF (F(I) .LE. 0) THEN
            P(I) = 0
         ELSE
C           Regions EVEN1 to ODD are the three kinds of WNGFSR.
            N1 = INT(MIN(V1(I), MOST))
            N2 = INT(MIN(V2(I), MOST))
            K = EVEN1 + MOD(N1, 2)*(1 + MOD(N2, 2))
C           Corrected: the series need whole degrees of freedom, and
C           long ones overflowed or lost their digits.
            IF (MAX(V1(I) - N1, V2(I) - N2) .GT. 0) K = CORE
C           F is above 1.01, and both degrees of freedom are 8 or more.
            IF (MIN(F(I), MIN(N1, N2) - 6.5D0) .GT. 1.01D0) K = PAULSN
         END IF
         REGION(I) = K
      END DO
      CALL WNGSRT(N, REGION, ODD, M, AT)

      DO K = PAULSN, ODD
         IF (M(K) .GT. 0) THEN
            CALL WNGGET(M(K), AT(1, K), V1, DF1)
            CALL WNGGET(M(K), AT(1, K), V2, DF2)
            CALL WNGGET(M(K), AT(1, K), F, X)
            IF (K .EQ. PAULSN) THEN
               CALL WNGPAU(M(K), DF1, DF2, X, Z)
               CALL WNGNRM(M(K), Z, Y)
            ELSE IF (K .EQ. CORE) THEN
               CALL WNGFIS(M(K), DF1, DF2, X, Y)
            ELSE
               CALL WNGFST(M(K), K - EVEN1, DF1, DF2, X, Y)
            END IF
            CALL WNGPUT(M(K), AT(1, K), Y, P)
         END IF
      END DO
      END
