C     Reads a routine's number and its arguments, row after row, and
C     prints P from the REAL routine and from the double one.
      PROGRAM ROWS
      DOUBLE PRECISION A, B, C, D
      REAL P
      INTEGER K
   10 READ (*, *, END=20) K, A, B, C
      IF (K .EQ. 1) THEN
         CALL PROBC(REAL(A), REAL(B), P)
         CALL DPROBC(A, B, D)
      ELSE IF (K .EQ. 2) THEN
         CALL PROBT(REAL(A), REAL(B), P)
         CALL DPROBT(A, B, D)
      ELSE
         CALL PROBF(REAL(A), REAL(B), REAL(C), P)
         CALL DPROBF(A, B, C, D)
      END IF
      WRITE (*, '(2ES26.17E3)') P, D
      GO TO 10
   20 END
