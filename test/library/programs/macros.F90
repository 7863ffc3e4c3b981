/* A comment of C,
   over two lines. */
#define LEVEL 0x10 /* sixteen */
#define SQUARE(x) ((x) * (x))
#define ALIAS SQUARE
#define NAMED(kind) value_/**/kind
#define SHOW(expression) print *, "expression is", expression
#define SUM3(a, b, c) \
  (a + b + \
   c)
#define NOTHING()
#define HAS_LEVEL defined(LEVEL)
program macros
  integer :: NAMED(one) = 1
#if (LEVEL >> 2) == 4 && (LEVEL & 1 ? 0 : 1) && ~0 == -1 && 010 == 8 && !UNKNOWN && 2L % 2 == 0
  SHOW(SQUARE(SQUARE(2)) + value_one)
#elif 1 / 0
#error not reached
#else
  print *, 'wrong'
#endif /* LEVEL */
#if HAS_LEVEL && defined __LINE__
  print *, ALIAS(3), SUM3(1, max(2, 3), 4), __LINE__, 'LEVEL' NOTHING()
#endif
  print *, SUM3(1,
    2, 3) /* spread out */
#undef SQUARE
#ifndef SQUARE
#  if 0
#    bogus
#  else
  print *, 'a' // 'b'
#  endif
#endif
end program
