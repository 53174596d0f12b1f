C     Loops over Wang's routines, for the Python package.
      SUBROUTINE WNGPRC(N, V, X, P)
      INTEGER N, I
      DOUBLE PRECISION V(N), X(N), P(N)
      DO I = 1, N
         CALL DPROBC(V(I), X(I), P(I))
      END DO
      END

      SUBROUTINE WNGPRT(N, V, X, P)
      INTEGER N, I
      DOUBLE PRECISION V(N), X(N), P(N)
      DO I = 1, N
         CALL DPROBT(V(I), X(I), P(I))
      END DO
      END

      SUBROUTINE WNGPRF(N, V1, V2, X, P)
      INTEGER N, I
      DOUBLE PRECISION V1(N), V2(N), X(N), P(N)
      DO I = 1, N
         CALL DPROBF(V1(I), V2(I), X(I), P(I))
      END DO
      END
