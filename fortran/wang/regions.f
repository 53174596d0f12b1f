C     Each routine sorts a block of elements into Wang's regions and
C     computes one region at a time, so that its loops do not branch.

C     Lists the elements of each REGION, from 0 to LAST: there are M(K)
C     in region K, at the places AT(1, K), AT(2, K) and so on.
      SUBROUTINE WNGSRT(N, REGION, LAST, M, AT)
      IMPLICIT NONE
      INCLUDE 'block.inc'
      INTEGER N, REGION(N), LAST, M(0:LAST), AT(NB, 0:LAST)
      INTEGER I, K

      DO K = 0, LAST
         M(K) = 0
      END DO
      DO I = 1, N
         K = REGION(I)
         M(K) = M(K) + 1
         AT(M(K), K) = I
      END DO
      END

C     Takes M elements from their places.
      SUBROUTINE WNGGET(M, AT, X, SOMEX)
      IMPLICIT NONE
      INTEGER M, AT(M)
      DOUBLE PRECISION X(*), SOMEX(M)
      INTEGER I

      DO I = 1, M
         SOMEX(I) = X(AT(I))
      END DO
      END

C     Puts M results in their places.
      SUBROUTINE WNGPUT(M, AT, SOMEP, P)
      IMPLICIT NONE
      INTEGER M, AT(M)
      DOUBLE PRECISION SOMEP(M), P(*)
      INTEGER I

      DO I = 1, M
         P(AT(I)) = SOMEP(I)
      END DO
      END
