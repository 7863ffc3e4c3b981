// One free-form statement. Constructs are nested afterwards, by reference/syntax/nesting.ts, so that an error spoils
// one statement only and prediction never looks far ahead.
//
// Subscripts, actual arguments, bounds and I/O specifiers look alike until names are known, so one rule (argument)
// reads them all, and analysis tells them apart. The rules for coarrays are in Coarrays.g4.
parser grammar FortranParser;

options { tokenVocab = FortranLexer; }

import Coarrays;

line: statement EOF;

statement
  : assignment | call | coarrayStmt | action | transfer | jump | conditional | header | doLoop | end
  | typeDeclaration | attributeStatement | parameterStatement | dataStatement | implicit | use
  | groupStatement | equivalence
  | procedureHeader
  | entry | unitHeader | typeHeader | interfaceHeader | moduleProcedure | binding
  ;

// A statement's first word is left a NAME when the statement has the shape of an assignment.
assignment: NAME part* (EQUALS | ARROW) expression;
call: CALL reference;

action
  : keyword = (NULLIFY | OPEN | CLOSE | WAIT) parentheses
  | keyword = (FLUSH | REWIND | BACKSPACE | ENDFILE) (parentheses | bareArgument)
  | keyword = RETURN bareArgument?
  | keyword = CONTINUE
  ;

transfer
  : keyword = (READ | WRITE | INQUIRE) parentheses (COMMA? expressions)?
  | keyword = (READ | PRINT) bareArgument (COMMA expressions)?
  ;

jump
  : keyword = (EXIT | CYCLE) name?
  | keyword = GOTO (INTEGER_LITERAL | parentheses COMMA? expression)
  ;

conditional
  : keyword = IF parentheses (THEN | statement | INTEGER_LITERAL COMMA INTEGER_LITERAL COMMA INTEGER_LITERAL)
  | keyword = WHERE parentheses assignment?
  | keyword = FORALL typedList assignment?
  ;

header
  : keyword = (ASSOCIATE | SELECTCASE | SELECTTYPE | SELECTRANK) parentheses
  | keyword = (BLOCK | CONTAINS)
  | keyword = ELSEIF parentheses THEN name?
  | keyword = (ELSE | CASEDEFAULT | CLASSDEFAULT | RANKDEFAULT) name?
  | keyword = (CASE | TYPEIS | CLASSIS | RANK) parentheses name?
  | keyword = ELSEWHERE parentheses? name?
  ;

doLoop
  : DO INTEGER_LITERAL? COMMA? (WHILE parentheses | CONCURRENT typedList locality* | name EQUALS expressions)?
  ;

locality: name OPEN_PAREN ((binaryOperator | NAME) COLON)? name (COMMA name)* CLOSE_PAREN;

// END also stands for END DO, END IF and the rest.
end: END genericSpec?;

typeDeclaration: typeSpec (COMMA attribute)* COLONS? entity (COMMA entity)*;

typeSpec
  : keyword = (INTEGER | REAL | COMPLEX | LOGICAL | CHARACTER) (parentheses | length)?
  | keyword = (DOUBLEPRECISION | DOUBLECOMPLEX)
  | keyword = (TYPE | CLASS | PROCEDURE) parentheses
  ;

length: STAR (INTEGER_LITERAL | parentheses);
attribute: name (parentheses | OPEN_BRACKET coarraySpec CLOSE_BRACKET)?;
entity
  : name parentheses? (OPEN_BRACKET coarraySpec CLOSE_BRACKET)? length? ((EQUALS | ARROW) expression | dataValues)?
  ;

attributeStatement
  : (ATTRIBUTE parentheses? | IMPORT (COMMA NAME COLON?)?) COLONS? (attributed (COMMA attributed)*)?
  ;
attributed: entity | genericSpec | groupName;

groupStatement: (COMMON | NAMELIST) member (COMMA? member)*;
member: groupName? name parentheses?;
groupName: SLASH name? SLASH | CONCATENATE;
equivalence: EQUIVALENCE parentheses (COMMA parentheses)*;

parameterStatement: PARAMETER parentheses;
dataStatement: DATA dataSet (COMMA? dataSet)*;
dataSet: primary (COMMA primary)* dataValues;
dataValues: SLASH dataValue (COMMA dataValue)* SLASH;
dataValue: (repeat = primary STAR)? sign = (PLUS | MINUS)? value = primary;

// A letter range reads as a difference, and a type without a kind takes the letters as its parentheses.
implicit: IMPLICIT (NONE parentheses? | implicitRule (COMMA implicitRule)*);
implicitRule: typeSpec parentheses?;

use: USE (COMMA nature = name)? COLONS? moduleName = name (COMMA (ONLY COLON)? (useItem (COMMA useItem)*)?)?;
useItem: genericSpec (ARROW genericSpec)?;

// The lexer reads the slash of OPERATOR(/) as part of an array constructor's bracket.
genericSpec
  : name ((OPEN_PAREN | OPEN_ARRAY) ~(OPEN_PAREN | CLOSE_PAREN | CLOSE_ARRAY)? EQUALS? (CLOSE_PAREN | CLOSE_ARRAY))?
  ;

procedureHeader: (PREFIX | typeSpec)* keyword = (FUNCTION | SUBROUTINE) name parentheses? reference*;
entry: ENTRY name parentheses? reference*;

unitHeader: (PROGRAM | MODULE | SUBMODULE parentheses) name | BLOCKDATA name? | ENUM COMMA attribute (COLONS name)?;
typeHeader: TYPE ((COMMA attribute)* COLONS)? name parentheses?;
interfaceHeader: keyword = INTERFACE genericSpec? | keyword = ABSTRACTINTERFACE;
moduleProcedure: (MODULEPROCEDURE | PROCEDURE) COLONS? name (COMMA name)*;

binding: keyword = (BINDING | GENERIC | FINAL) (COMMA attribute)* COLONS? useItem (COMMA useItem)*;

parentheses: OPEN_PAREN (argument (COMMA argument)*)? CLOSE_PAREN;
typedList: OPEN_PAREN (typePrefix COLONS)? argument (COMMA argument)* CLOSE_PAREN;
typePrefix: name (parentheses | length)?;

argument: (name EQUALS | AT)? (bound (range | ARROW selector = expression)? | range | DOTS) | STAR INTEGER_LITERAL;
range: COLON upper = bound? (COLON stride = expression)? | COLONS stride = expression;
bound: STAR | expression;
bareArgument: bound;

expressions: expression (COMMA expression)*;

// Operators are listed flat and given their precedence by reference/syntax/expressions.ts, which keeps the tree of
// a long sum shallow.
expression: operand (binaryOperator operand)*;
operand: unaryOperator* primary;
unaryOperator: PLUS | MINUS | NOT | DEFINED_OPERATOR;
binaryOperator
  : POWER | STAR | SLASH | PLUS | MINUS | CONCATENATE | RELATION | AND | OR | EQV | DEFINED_OPERATOR
  ;

primary
  : literal = (INTEGER_LITERAL | REAL_LITERAL | LOGICAL_LITERAL | BOZ)
  | literal = STRING parentheses?
  | reference
  | group
  | arrayConstructor
  ;

// A parenthesised expression, a complex literal, an implied DO or a conditional expression.
group: OPEN_PAREN argument ((COMMA (typePrefix COLONS)? argument)* | (QUESTION expression COLON expression)+) CLOSE_PAREN;

arrayConstructor
  : OPEN_BRACKET (typePrefix COLONS)? expressions? CLOSE_BRACKET
  | OPEN_ARRAY (typePrefix COLONS)? expressions? CLOSE_ARRAY
  ;

reference: name part*;
part: parentheses | imageSelector | PERCENT name;

name: NAME;
