C     Fixed form is bridged too; columns after 72 do not count.
      PROGRAM FIXED
      CHARACTER*80 S[*]
      INTEGER A(2)[2,*], I
      COMPLEX Z[*]
      S = ' '; Z = THIS_IMAGE()
      SYNC ALL                                                          ignored
      DO 10 I = 1, 2
   10 S[THIS_IMAGE()](I:I) = ACHAR(96 + I)
      S[THIS_IMAGE()](3:) = TRIM('a text that is long enough to be conti
     &nued')
      IF (S(1:8) .NE. 'aba text') ERROR STOP 1
      IF (INDEX(S, 'to be continued') .NE. 30) ERROR STOP 2
      IF (ANY(COSH APE(A) .NE.
C     a comment between continuation lines
     1    [2, 2])) ERROR STOP 3
      IF (NINT(REAL(Z[2])) .NE. 2) ERROR STOP 4
      END
