C     Fixed form, with blanks where they mean nothing and none where free form needs them.
* another comment
      PROGRAM FIX ED                                                    FIX00010
      IMPLICITDOUBLEPRECISION(D)
      INTEGERFUNCTIONF(3), N
      REAL*8D1,E1
      CHARACTER*80 TEXT
      DOUBLE PRE
     &CISION TWICE
      PARAMETER(N=1 000)
      DATAFUNCTIONF/1,2,3/
      DO 10 I = 1. 5
      TOTAL = 0
      DO10I=1,N
         TOT AL = TOTAL
c a comment between the lines of a statement

     1      + I ! and one here
   10 CONTINUE
      DO 20, J = 1, 2
 2 0  IF(J.GT.1)PRINT*,J,DO10I,TOTAL
      D1=1D0;E1=TWICE(D1)
      TEXT = 'padded to
     !column 72; it''s not a ! comment'
     0PRINT 30, TEXT, E1, FUNCTIONF
   30 FORMAT(1X, A / 8H IT'S! ;, F 6 . 2, 3I2)
      IF (E1 .G T. 0) GO TO 40
      STOP1
40	PRINT *, 'tab',
	1 'form'
      OUTER:DOWHILE(E1.LT.9)
        IF(E1.GT.4)THEN
          EXITOUTER
        ELSEIF(E1.GT.0)THEN
          CALLGROW(E1)
        ENDIF
      ENDDOOUTER
      PRINT *, E1,                                                      &
     &  'both forms'
      E N D
      DOUBLEPRECISIONFUNCTIONTWICE(X)
      REAL*8 X
      TWICE=2*X
      END
      RECURSIVESUBROUTINEGROW(X)
      DOUBLE PRECISION X
      X=X+1
      ENDSUBROUTINEGROW
