C     FIXED FORM WITH COMMON: GAUSSIAN ELIMINATION BY COLUMNS.
C     THE FIRST ARGUMENT, IF ANY, IS THE NUMBER OF SYSTEMS.
      PROGRAM ELIMIN
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      PARAMETER (LDA = 121)
      COMMON /SYSTEM/ A(LDA,LDA), B(LDA), IPIV(LDA), N
      COMMON /STATE/ TOTAL, ISEED
      CHARACTER*16 ARG
      NSYS = 1
      CALL GET_COMMAND_ARGUMENT(1, ARG)
      IF (ARG .NE. ' ') READ (ARG, *) NSYS
      N = 120
      ISEED = 1325
      TOTAL = 0
      DO 20 ISYS = 1, NSYS
        CALL FILL
        CALL FACTOR
        CALL SOLVE
        DO 10 I = 1, N
   10   TOTAL = TOTAL + DABS(B(I))
   20 CONTINUE
      CALL CO_MAX(TOTAL)
      IF (THIS_IMAGE() .EQ. 1) WRITE (*, '(F14.4)') TOTAL
      END

      DOUBLE PRECISION FUNCTION DRAW()
      DOUBLE PRECISION TOTAL
      COMMON /STATE/ TOTAL, ISEED
      ISEED = MOD(3125*ISEED, 65521)
      DRAW = (ISEED - 32768)/16384.0D0
      END

      SUBROUTINE FILL
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      PARAMETER (LDA = 121)
      COMMON /SYSTEM/ A(LDA,LDA), B(LDA), IPIV(LDA), N
      DO 10 I = 1, N
   10 B(I) = 0
      DO 30 J = 1, N
        DO 20 I = 1, N
          A(I,J) = DRAW()
          B(I) = B(I) + A(I,J)
   20   CONTINUE
   30 CONTINUE
      END

      SUBROUTINE ADDMUL(M, T, X, Y)
      DOUBLE PRECISION T, X(*), Y(*)
      IF (M .LE. 0 .OR. T .EQ. 0) RETURN
      DO 10 I = 1, M
        Y(I) = Y(I) + T*X(I)
   10 CONTINUE
      END

      SUBROUTINE FACTOR
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      PARAMETER (LDA = 121)
      COMMON /SYSTEM/ A(LDA,LDA), B(LDA), IPIV(LDA), N
      DO 40 K = 1, N - 1
        L = K
        DO 10 I = K + 1, N
          IF (DABS(A(I,K)) .GT. DABS(A(L,K))) L = I
   10   CONTINUE
        IPIV(K) = L
        T = A(L,K)
        A(L,K) = A(K,K)
        A(K,K) = T
        DO 20 I = K + 1, N
   20   A(I,K) = -A(I,K)/T
        DO 30 J = K + 1, N
          T = A(L,J)
          IF (L .EQ. K) GO TO 25
          A(L,J) = A(K,J)
          A(K,J) = T
   25     CALL ADDMUL(N - K, T, A(K+1,K), A(K+1,J))
   30   CONTINUE
   40 CONTINUE
      END

      SUBROUTINE SOLVE
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      PARAMETER (LDA = 121)
      COMMON /SYSTEM/ A(LDA,LDA), B(LDA), IPIV(LDA), N
      DO 10 K = 1, N - 1
        T = B(IPIV(K))
        B(IPIV(K)) = B(K)
        B(K) = T
        CALL ADDMUL(N - K, T, A(K+1,K), B(K+1))
   10 CONTINUE
      DO 20 K = N, 1, -1
        B(K) = B(K)/A(K,K)
        CALL ADDMUL(K - 1, -B(K), A(1,K), B)
   20 CONTINUE
      END
