// The tokens of one free-form statement, after comments and continuations are gone.
// Fortran reserves no words, so every word is a NAME here; reference/syntax/tokens.ts marks the keywords.
lexer grammar FortranLexer;

options { caseInsensitive = true; }

tokens {
  ABSTRACTINTERFACE, ALLOCATE, ASSOCIATE, BACKSPACE, BLOCK, CALL, CASE, CASEDEFAULT, CHANGETEAM, CHARACTER, CLASS,
  BLOCKDATA, CLASSDEFAULT, CLASSIS, COMMON, DOUBLECOMPLEX, ENTRY, ENUM, EQUIVALENCE, FINAL, GENERIC, NAMELIST, RANK,
  RANKDEFAULT, SELECTRANK, SELECTTYPE, SUBMODULE, TYPEIS, WAIT,
  CODIMENSION, ENDCRITICAL, ENDTEAM,
  CLOSE, COMPLEX, CONCURRENT, CONTAINS, CONTINUE, CRITICAL, CYCLE, DATA, DEALLOCATE, DO, DOUBLEPRECISION, ELSE, ELSEIF,
  ELSEWHERE, END, ENDFILE, ERRORSTOP, EVENTPOST, EVENTWAIT, EXIT, FAILIMAGE, FLUSH, FORALL, FORMTEAM, FUNCTION, GOTO,
  IF, IMPLICIT, IMPORT, INQUIRE, INTEGER, INTERFACE, LOCK, LOGICAL, MODULE, MODULEPROCEDURE, NONE, NOTIFYWAIT, NULLIFY,
  ONLY, OPEN, PARAMETER, PRINT, PROCEDURE, PROGRAM, READ, REAL, RETURN, REWIND, SELECTCASE, STOP, SUBROUTINE, SYNCALL,
  SYNCIMAGES, SYNCMEMORY, SYNCTEAM, THEN, TYPE, UNLOCK, USE, WHERE, WHILE, WRITE,
  // Words that share one place in the grammar: ALLOCATABLE, SAVE, ...; and PURE, RECURSIVE, ...
  ATTRIBUTE, PREFIX,
  // PROCEDURE, where it can only begin a type-bound procedure.
  BINDING,
  // The keywords of specifiers in coarray statements and image selectors.
  ACQUIRED_LOCK, ERRMSG, MOLD, NEW_INDEX, NOTIFY, QUIET, SOURCE, STAT, TEAM, TEAM_NUMBER, UNTIL_COUNT
}

BOZ: [boz] ('\'' [0-9a-f]+ '\'' | '"' [0-9a-f]+ '"');
STRING: ((DIGITS | NAME) '_')? ('\'' (~'\'' | '\'\'')* '\'' | '"' (~'"' | '""')* '"');
LOGICAL_LITERAL: ('.true.' | '.false.') KIND?;

// In `1.eq.2` the point belongs to the operator. The token is split before it is parsed.
INTEGER_THEN_OPERATOR: DIGITS '.' [a-z]+ '.';
REAL_LITERAL: ((DIGITS '.' DIGITS? | '.' DIGITS) EXPONENT? | DIGITS EXPONENT) KIND?;
INTEGER_LITERAL: DIGITS KIND?;

NOT: '.not.';
AND: '.and.';
OR: '.or.';
EQV: '.eqv.' | '.neqv.';
RELATION: '==' | '/=' | '<' | '<=' | '>' | '>=' | '.eq.' | '.ne.' | '.lt.' | '.le.' | '.gt.' | '.ge.';
DEFINED_OPERATOR: '.' [a-z]+ '.';

NAME: [a-z] [a-z0-9_]*;

POWER: '**';
STAR: '*';
CONCATENATE: '//';
SLASH: '/';
PLUS: '+';
MINUS: '-';
ARROW: '=>';
EQUALS: '=';
COMMA: ',';
COLONS: '::';
COLON: ':';
PERCENT: '%';
QUESTION: '?';
AT: '@';
DOTS: '..';
OPEN_ARRAY: '(/';
CLOSE_ARRAY: '/)';
OPEN_PAREN: '(';
CLOSE_PAREN: ')';
OPEN_BRACKET: '[';
CLOSE_BRACKET: ']';

BLANKS: [ \t\f]+ -> skip;
STRAY: .;

fragment DIGITS: [0-9]+;
fragment EXPONENT: [edq] [+-]? DIGITS;
fragment KIND: '_' (DIGITS | [a-z] [a-z0-9_]*);
