C     Calls every external routine, as an old program would, and prints
C     each result with its IFAIL. The REAL arguments are exact in binary.
      PROGRAM EVERY
      DOUBLE PRECISION G01EAF, G01EBF, G01ECF, G01EDF, G01FAF, G01FBF
      DOUBLE PRECISION G01FCF, G01FDF, G01CEF, S15ABF, S15ACF, G01BAF
      DOUBLE PRECISION G01BCF, G01CAF, G01CCF, S15ADF, S15AEF, X01AAF
      DOUBLE PRECISION X02AJF, G01EFF, G01FFF, S14AAF, S14ABF
      REAL G01EBE, SINGLE
      DOUBLE PRECISION P(3), TOL, X(3), DF1(1), DF2(2)
      CHARACTER TAILS(2)
      INTEGER IFAIL, IVALID(3), UNIT
      COMMON /STATE/ IFAIL
      DATA TAILS /'L', 'u'/, X /.5D0, 2D0, 30D0/, DF1 /7.5D0/
      DATA DF2 /25.5D0, 3D0/, TOL /0D0/

      IFAIL = -1
      CALL SHOW('g01eaf', G01EAF('S', 1.96D0, IFAIL))
      CALL SHOW('g01ebf', G01EBF('Upper', .85D0, 20D0, IFAIL))
      CALL SHOW('g01ebe', DBLE(G01EBE('L', .75, 20., IFAIL)))
      CALL SHOW('g01ecf', G01ECF('L', 6.2D0, 7.5D0, IFAIL))
      CALL SHOW('g01edf', G01EDF('U', 5.5D0, 1.5D0, 25.5D0, IFAIL))
      CALL SHOW('g01faf', G01FAF('L', .975D0, IFAIL))
      CALL SHOW('g01fbf', G01FBF('L', .01D0, 7.5D0, IFAIL))
      CALL SHOW('g01fcf', G01FCF(1D-7, 6D0, IFAIL))
      CALL SHOW('g01fdf', G01FDF(.9837D0, 10D0, 25.5D0, IFAIL))
      CALL SHOW('g01cef', G01CEF(1D-23, IFAIL))
      CALL SHOW('s15abf', S15ABF(-20D0, IFAIL))
      CALL SHOW('s15acf', S15ACF(1D0, IFAIL))
      CALL SHOW('g01baf', G01BAF(20, .85D0, IFAIL))
      CALL SHOW('g01bcf', G01BCF(8.26D0, 20, IFAIL))
      CALL SHOW('g01caf', G01CAF(.01D0, 7, IFAIL))
      CALL SHOW('g01ccf', G01CCF(.01D0, 20, IFAIL))
      CALL SHOW('s15adf', S15ADF(5D0, IFAIL))
      CALL SHOW('s15aef', S15AEF(-.5D0, IFAIL))
      CALL SHOW('g01eff', G01EFF('u', 15.5D0, 4D0, 2D0, IFAIL))
      CALL SHOW('g01fff', G01FFF(.8694D0, 45D0, 10D0, TOL, IFAIL))
      CALL SHOW('s14aaf', S14AAF(-1.5D0, IFAIL))
      CALL SHOW('s14abf', S14ABF(1.25D0, IFAIL))
      CALL S14BAF(2.5D0, 60D0, TOL, P(1), P(2), IFAIL)
      PRINT 10, ('s14baf', P(UNIT), IFAIL, UNIT = 1, 2)
      IFAIL = -1
      CALL G01EEF(.75D0, 1.5D0, 2.5D0, TOL, P(1), P(2), P(3), IFAIL)
      CALL SHOW3('g01eef', P)
      CALL G01BKF(9.2D0, 12, P(1), P(2), P(3), IFAIL)
      CALL SHOW3('g01bkf', P)
      CALL G01SBF(2, TAILS, 3, X, 1, DF1, P, IVALID, IFAIL)
      CALL SHOW3('g01sbf', P)
      CALL G01SCF(2, TAILS, 3, X, 1, DF1, P, IVALID, IFAIL)
      CALL SHOW3('g01scf', P)
      CALL G01SDF(2, TAILS, 3, X, 1, DF1, 2, DF2, P, IVALID, IFAIL)
      CALL SHOW3('g01sdf', P)

C     The rest have no IFAIL.
      IFAIL = 0
      PRINT 10, 'x01aaf', X01AAF(TOL), IFAIL
      PRINT 10, 'x02ajf', X02AJF(), IFAIL
      CALL PROBC(10., 14.875, SINGLE)
      PRINT 10, 'probc', SINGLE, IFAIL
      CALL PROBT(7.5, -2.125, SINGLE)
      PRINT 10, 'probt', SINGLE, IFAIL
      CALL PROBF(12., 5., 3.25, SINGLE)
      PRINT 10, 'probf', SINGLE, IFAIL
      CALL DPROBC(10D0, 14.875D0, P(1))
      PRINT 10, 'dprobc', P(1), IFAIL
      CALL DPROBT(7.5D0, -2.125D0, P(1))
      PRINT 10, 'dprobt', P(1), IFAIL
      CALL DPROBF(12D0, 5D0, 3.25D0, P(1))
      PRINT 10, 'dprobf', P(1), IFAIL
      UNIT = -1
      CALL X04ABF(0, UNIT)
      PRINT 10, 'x04abf', DBLE(UNIT), IFAIL
      CALL X04AAF(1, -7)
      CALL X04AAF(0, UNIT)
      PRINT 10, 'x04aaf', DBLE(UNIT), IFAIL

C     Errors, which that unit silences.
      IFAIL = -1
      CALL SHOW('fault', G01EBF('L', 1D0, .5D0, IFAIL))
      CALL SHOW('badp', G01CEF(2D0, IFAIL))
      X(2) = -1
      IVALID(1) = -1
      IVALID(3) = -1
      CALL G01SCF(2, TAILS, 3, X, 1, DF1, P, IVALID, IFAIL)
      PRINT 10, ('ivalid', DBLE(IVALID(UNIT)), IFAIL, UNIT = 1, 3)
   10 FORMAT (A, ES26.17E3, I21)
      END

C     Leaves IFAIL with every bit set, for the next call to clear.
      SUBROUTINE SHOW(NAME, VALUE)
      CHARACTER*(*) NAME
      DOUBLE PRECISION VALUE
      INTEGER IFAIL
      COMMON /STATE/ IFAIL
      PRINT '(A, ES26.17E3, I21)', NAME, VALUE, IFAIL
      IFAIL = -1
      END

      SUBROUTINE SHOW3(NAME, VALUES)
      CHARACTER*(*) NAME
      DOUBLE PRECISION VALUES(3)
      INTEGER IFAIL, I
      COMMON /STATE/ IFAIL
      PRINT '(A, ES26.17E3, I21)', (NAME, VALUES(I), IFAIL, I = 1, 3)
      IFAIL = -1
      END
