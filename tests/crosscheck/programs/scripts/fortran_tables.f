C     TABLES AS A LINE PRINTER GOT THEM.  THE AREAS COME FROM THE
C     FINITE SERIES FOR EVEN DEGREES OF FREEDOM, AND FROM ERFC.
      PROGRAM TABLES
      IMPLICIT DOUBLE PRECISION (A-H, O-Z)
      DO 20 I = 1, 12
         IF (MOD(I, 6) .EQ. 1) WRITE (*, 100) I / 6 + 1
         N = 2 * I
         X = 0.35D0 * I * I / 2 + 1.7D0
         WRITE (*, 110) N, X, 1 - CHIUP(X, N), CHIUP(X, N)
   20 CONTINUE
      WRITE (*, 120)
      DO 30 I = 1, 6
         Z = 0.9D0 * I - 0.4D0
         WRITE (*, 130) Z, ERFC(Z / SQRT(2D0)) / 2
   30 CONTINUE
      WRITE (*, 140) (N, N = 2, 8, 2)
      DO 40 I = 1, 5
         T = 0.5D0 * I
         WRITE (*, 150) T, (TLOW(T, N), N = 2, 8, 2)
   40 CONTINUE
      WRITE (*, 160) 11.482D0, 6, CHIUP(11.482D0, 6)
      WRITE (*, 170) 2.306D0, 14, 2 * (1 - TLOW(2.306D0, 14))
  100 FORMAT ('1', 8X, 'CHI-SQUARE INTEGRAL', 14X, 'PAGE', I3 /
     &   '0  DEGREES OF       CHI-       LOWER       UPPER' /
     &   '      FREEDOM     SQUARE        TAIL        TAIL' /)
  110 FORMAT (I13, F11.3, 2F12.6)
  120 FORMAT ('1  UPPER TAIL OF THE NORMAL DISTRIBUTION' /
     &   '0       Z           Q(Z)' /)
  130 FORMAT (F9.2, D15.6)
  140 FORMAT ('1  CUMULATIVE DISTRIBUTION OF STUDENT''S T' /
     &   '0                 DEGREES OF FREEDOM' / '      T', 4I9 /)
  150 FORMAT (F7.1, 4F9.5)
  160 FORMAT ('0GOODNESS OF FIT' / ' CHI-SQUARE =', F8.3, '   D.F. =',
     &   I3, '   PROB =', F7.4)
  170 FORMAT ('0DIFFERENCE OF MEANS' /
     &   ' STUDENT T .............', F9.3 /
     &   ' DEGREES OF FREEDOM ....', I9 /
     &   ' TWO-TAILED PROBABILITY ', F9.4)
      END

      DOUBLE PRECISION FUNCTION CHIUP(X, N)
      IMPLICIT DOUBLE PRECISION (A-H, O-Z)
      TERM = EXP(-X / 2)
      CHIUP = 0
      DO 10 K = 1, N / 2
         CHIUP = CHIUP + TERM
         TERM = TERM * X / (2 * K)
   10 CONTINUE
      END

      DOUBLE PRECISION FUNCTION TLOW(T, N)
      IMPLICIT DOUBLE PRECISION (A-H, O-Z)
      TERM = T / SQRT(N + T * T) / 2
      TLOW = 0.5D0
      DO 10 K = 1, N / 2
         TLOW = TLOW + TERM
         TERM = TERM * N / (N + T * T) * (2 * K - 1) / (2 * K)
   10 CONTINUE
      END
