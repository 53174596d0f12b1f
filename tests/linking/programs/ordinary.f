C     Everyday calls, zero statistics among them, and then a STOP.
      PROGRAM USUAL
      DOUBLE PRECISION G01EBF, G01ECF, G01EDF, G01FBF, G01FCF, G01FDF
      DOUBLE PRECISION X, DF, TOTAL
      REAL P
      INTEGER I, J, IFAIL
      TOTAL = 0
      DO I = 0, 8
         DO J = 1, 60
            X = I/2D0
            DF = J
            TOTAL = TOTAL + G01EBF('U', X, DF, IFAIL)
            TOTAL = TOTAL + G01ECF('U', X*DF, DF, IFAIL)
            TOTAL = TOTAL + G01EDF('U', X, DF, 7.5D0, IFAIL)
            TOTAL = TOTAL + G01FBF('S', (X + 1)/6, DF, IFAIL)
            TOTAL = TOTAL + G01FCF(X/5, DF, IFAIL)
            TOTAL = TOTAL + G01FDF(X/5, DF, 7.5D0, IFAIL)
            CALL PROBC(REAL(DF), REAL(X*DF), P)
            CALL PROBT(REAL(DF), REAL(X), P)
            CALL PROBF(REAL(DF), 7.0, REAL(X), P)
         END DO
      END DO
      IF (TOTAL .GT. 0) WRITE (*, *) 'DONE'
      STOP
      END
