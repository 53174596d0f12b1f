C     Reads an error unit (0 keeps it), a routine's name, a tail, three
C     reals and IFAIL, and prints the result and IFAIL.
      PROGRAM ONE
      CHARACTER NAME*6, TAIL*5
      DOUBLE PRECISION X, A, B, R, TOL, Q, PDF
      DOUBLE PRECISION G01EAF, G01EBF, G01ECF, G01EDF, G01FAF, G01FBF
      DOUBLE PRECISION G01FCF, G01FDF, G01CEF, S15ABF, S15ACF
      DOUBLE PRECISION G01BAF, G01BCF, G01CAF, G01CCF
      DOUBLE PRECISION G01EFF, G01FFF, S14AAF, S14ABF
      REAL G01EBE
      INTEGER IFAIL, UNIT
      READ (*, *) UNIT, NAME, TAIL, X, A, B, IFAIL
      IF (UNIT .NE. 0) CALL X04AAF(1, UNIT)
      IF (NAME .EQ. 'g01eaf') R = G01EAF(TAIL, X, IFAIL)
      IF (NAME .EQ. 'g01ebf') R = G01EBF(TAIL, X, A, IFAIL)
      IF (NAME .EQ. 'g01ebe') R = G01EBE(TAIL, REAL(X), REAL(A), IFAIL)
      IF (NAME .EQ. 'g01ecf') R = G01ECF(TAIL, X, A, IFAIL)
      IF (NAME .EQ. 'g01edf') R = G01EDF(TAIL, X, A, B, IFAIL)
      IF (NAME .EQ. 'g01faf') R = G01FAF(TAIL, X, IFAIL)
      IF (NAME .EQ. 'g01fbf') R = G01FBF(TAIL, X, A, IFAIL)
      IF (NAME .EQ. 'g01fcf') R = G01FCF(X, A, IFAIL)
      IF (NAME .EQ. 'g01fdf') R = G01FDF(X, A, B, IFAIL)
      IF (NAME .EQ. 'g01cef') R = G01CEF(X, IFAIL)
      IF (NAME .EQ. 's15abf') R = S15ABF(X, IFAIL)
      IF (NAME .EQ. 's15acf') R = S15ACF(X, IFAIL)
      IF (NAME .EQ. 'g01eef') CALL G01EEF(X, A, B, TOL, R, Q, PDF,
     &                                    IFAIL)
      IF (NAME .EQ. 'g01baf') R = G01BAF(NINT(A), X, IFAIL)
      IF (NAME .EQ. 'g01bcf') R = G01BCF(X, NINT(A), IFAIL)
      IF (NAME .EQ. 'g01caf') R = G01CAF(X, NINT(A), IFAIL)
      IF (NAME .EQ. 'g01ccf') R = G01CCF(X, NINT(A), IFAIL)
      IF (NAME .EQ. 'g01bkf') CALL G01BKF(X, NINT(A), R, Q, PDF, IFAIL)
      IF (NAME .EQ. 'g01eff') R = G01EFF(TAIL, X, A, B, IFAIL)
      IF (NAME .EQ. 'g01fff') R = G01FFF(X, A, B, TOL, IFAIL)
      IF (NAME .EQ. 's14aaf') R = S14AAF(X, IFAIL)
      IF (NAME .EQ. 's14abf') R = S14ABF(X, IFAIL)
      IF (NAME .EQ. 's14baf') CALL S14BAF(A, X, TOL, R, Q, IFAIL)
      CALL X04AAF(0, UNIT)
      WRITE (*, '(A, ES26.17E3, 2I8)') 'RESULT', R, IFAIL, UNIT
      END
