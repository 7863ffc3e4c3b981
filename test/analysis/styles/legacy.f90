! An integral by panels, in the style of an old code that has had coarrays added.
      BLOCK DATA LIMITS
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      COMMON /RANGE/ XLO, XHI, NPANEL
      DATA XLO, XHI /0.D0, 1.D0/ NPANEL /24/
      END

      PROGRAM QUAD
      IMPLICIT REAL*8 (A-H,O-Z)
      PARAMETER (MAXP = 24, LDW = 3)
      CHARACTER*12 TITLE
      DIMENSION WORK(LDW,MAXP)
      CODIMENSION PART[*]
      COMMON /RANGE/ ENDS(2), N
      EQUIVALENCE (ENDS(1),A), (ENDS(2),B)
      EXTERNAL ARC, LIMITS
      DATA TITLE /'FOUR ARCTAN'/
      EDGE(K) = A + (B - A) * K / N
      ME = THIS_IMAGE()
      NP = NUM_IMAGES()
      M = 0
      DO 10 I = ME, N, NP
         M = M + 1
         DO 10 J = 1, LDW
   10 WORK(J,M) = EDGE(I-1) + (J-1) * (EDGE(I) - EDGE(I-1)) / 2
      PART = 0.D0
      IF (M) 30, 30, 20
   20 CALL SIMPSN(ARC, WORK(1,1), LDW, M, PART)
   30 SYNC ALL
      IF (ME .NE. 1) GO TO 50
      TOTAL = 0.D0
      DO 40 K = 1, NP
         TOTAL = TOTAL + PART[K]
   40 CONTINUE
      WRITE (6,900) TITLE, TOTAL
  900 FORMAT (1X, A, ' =', F12.8)
   50 STOP
      END

      SUBROUTINE SIMPSN(F, X, LDX, M, S)
      IMPLICIT REAL*8 (A-H,O-Z)
      DIMENSION X(LDX,*)
      DO 10 I = 1, M
   10 S = S + (X(3,I) - X(1,I)) / 6 * &
     &    (F(X(1,I)) + 4 * F(X(2,I)) + F(X(3,I)))
      RETURN
      END

      DOUBLE PRECISION FUNCTION ARC(X)
      DOUBLE PRECISION X
      ARC = 4.D0 / (1.D0 + X**2)
      END
