C     A program in the style of the 1970s. It has no USE line, and it
C     links unchanged with the flags from: tailarea flags --wang
      PROGRAM OLD
      REAL P
      DOUBLE PRECISION G01EBF, Q
      INTEGER IFAIL
      EXTERNAL G01EBF

      CALL PROBC(5.0, 11.1, P)
      WRITE (*, 10) 'PROBC  chi-square 11.1 on 5 df', P
      CALL PROBT(20.0, 1.725, P)
      WRITE (*, 10) 'PROBT  t 1.725 on 20 df', P
      CALL PROBF(3.0, 25.0, 2.99, P)
      WRITE (*, 10) 'PROBF  F 2.99 on 3 and 25 df', P
      IFAIL = 0
      Q = G01EBF('L', 1.725D0, 20D0, IFAIL)
      WRITE (*, 10) 'G01EBF t 1.725 on 20 df', Q
   10 FORMAT (A, T32, F8.5)
      END
