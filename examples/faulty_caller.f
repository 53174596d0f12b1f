C     A program that tailarea scan finds three faults in.
      PROGRAM FAULTY
      DOUBLE PRECISION A(1, 1), P, G01ECF
      REAL G01EBF
      INTEGER IFAIL, PIVOTS(1)
      DATA A /2D0/, IFAIL /0/

      P = G01EBF('L', 1.725D0, 20D0, IFAIL)
      P = P*G01ECF('U', 11.1D0, 5, IFAIL)
      CALL F07ADF(1, 1, A, 1, PIVOTS, IFAIL)
      WRITE (*, *) P
      END
