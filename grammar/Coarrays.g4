// The syntax of coarrays, rule for rule as in the standard. FortranParser.g4 imports it.
//
// The R numbers are those of the draft J3/25-007; clause numbers elsewhere in Coracle are Fortran 2018's. Labels and
// construct names are taken off before a statement is parsed. Whether an expression is a variable, a scalar or an
// integer depends on declarations, so analysis checks that.
parser grammar Coarrays;

coarrayStmt
  : syncAllStmt | syncImagesStmt | syncMemoryStmt | syncTeamStmt
  | eventPostStmt | eventWaitStmt | notifyWaitStmt | lockStmt | unlockStmt | criticalStmt | endCriticalStmt
  | formTeamStmt | changeTeamStmt | endChangeTeamStmt
  | stopStmt | errorStopStmt | failImageStmt | allocateStmt | deallocateStmt | codimensionStmt
  ;

// Declarations

/* R809 */ coarraySpec: deferredCoshapeSpec (COMMA deferredCoshapeSpec)* | explicitCoshapeSpec;
/* R810 */ deferredCoshapeSpec: COLON;
/* R811 */ explicitCoshapeSpec: (cobounds COMMA)* (lowerCobound COLON)? STAR;
           // [ lower-cobound : ] upper-cobound (R813), without looking ahead for the colon.
           cobounds: expression (COLON expression)?;
/* R812 */ lowerCobound: expression;

/* R838 */ codimensionStmt: CODIMENSION COLONS? codimensionDecl (COMMA codimensionDecl)*;
           // The parentheses, for array bounds, are an extension.
/* R839 */ codimensionDecl: name parentheses? OPEN_BRACKET coarraySpec CLOSE_BRACKET;

// Image selectors

/* R926 */ imageSelector: OPEN_BRACKET cosubscript (COMMA cosubscript)* (COMMA imageSelectorSpec)* CLOSE_BRACKET;
/* R927 */ cosubscript: expression;
/* R928 */ imageSelectorSpec
             : NOTIFY EQUALS notifyVariable
             | STAT EQUALS statVariable
             | TEAM EQUALS teamValue
             | TEAM_NUMBER EQUALS expression
             ;

// Allocation

/* R929 */ allocateStmt
             : ALLOCATE OPEN_PAREN (typePrefix COLONS)? allocation (COMMA allocation)* (COMMA allocOpt)* CLOSE_PAREN
             ;
/* R930 */ allocOpt
             : ERRMSG EQUALS errmsgVariable
             | MOLD EQUALS sourceExpr
             | SOURCE EQUALS sourceExpr
             | STAT EQUALS statVariable
             ;
/* R931 */ errmsgVariable: expression;
/* R932 */ sourceExpr: expression;
/* R933 */ allocation: allocateObject (OPEN_BRACKET allocateCoarraySpec CLOSE_BRACKET)?;
           // Its last parentheses are the allocate-shape-spec-list (R935), which reads like subscripts.
/* R934 */ allocateObject: name (parentheses | imageSelector? PERCENT name)*;
/* R940 */ allocateCoarraySpec: (allocateCoshapeSpec COMMA)* (lowerCobound COLON)? STAR;
/* R941 */ allocateCoshapeSpec: cobounds;

/* R944 */ deallocateStmt: DEALLOCATE OPEN_PAREN reference (COMMA reference)* (COMMA deallocOpt)* CLOSE_PAREN;
/* R945 */ deallocOpt: STAT EQUALS statVariable | ERRMSG EQUALS errmsgVariable;
/* R946 */ statVariable: expression;

// Constructs

/* R1112 */ changeTeamStmt: CHANGETEAM OPEN_PAREN teamValue (COMMA coarrayAssociation)* (COMMA syncStat)* CLOSE_PAREN;
/* R1113 */ coarrayAssociation: codimensionDecl ARROW expression;
/* R1114 */ endChangeTeamStmt: ENDTEAM (OPEN_PAREN (syncStat (COMMA syncStat)*)? CLOSE_PAREN)? name?;
/* R1115 */ teamValue: expression;

/* R1117 */ criticalStmt: CRITICAL (OPEN_PAREN (syncStat (COMMA syncStat)*)? CLOSE_PAREN)?;
/* R1118 */ endCriticalStmt: ENDCRITICAL name?;

// Termination

/* R1162 */ stopStmt: STOP stopCode? (COMMA quietSpec)?;
/* R1163 */ errorStopStmt: ERRORSTOP stopCode? (COMMA quietSpec)?;
/* R1164 */ stopCode: expression;
            quietSpec: QUIET EQUALS expression;
/* R1165 */ failImageStmt: FAILIMAGE;

// Synchronisation

/* R1166 */ notifyWaitStmt: NOTIFYWAIT OPEN_PAREN notifyVariable (COMMA eventWaitSpec)* CLOSE_PAREN;
/* R1167 */ notifyVariable: expression;

/* R1168 */ syncAllStmt: SYNCALL (OPEN_PAREN (syncStat (COMMA syncStat)*)? CLOSE_PAREN)?;
/* R1169 */ syncStat: STAT EQUALS statVariable | ERRMSG EQUALS errmsgVariable;
/* R1170 */ syncImagesStmt: SYNCIMAGES OPEN_PAREN imageSet (COMMA syncStat)* CLOSE_PAREN;
/* R1171 */ imageSet: expression | STAR;
/* R1172 */ syncMemoryStmt: SYNCMEMORY (OPEN_PAREN (syncStat (COMMA syncStat)*)? CLOSE_PAREN)?;
/* R1173 */ syncTeamStmt: SYNCTEAM OPEN_PAREN teamValue (COMMA syncStat)* CLOSE_PAREN;

/* R1174 */ eventPostStmt: EVENTPOST OPEN_PAREN eventVariable (COMMA syncStat)* CLOSE_PAREN;
/* R1175 */ eventVariable: expression;
/* R1176 */ eventWaitStmt: EVENTWAIT OPEN_PAREN eventVariable (COMMA eventWaitSpec)* CLOSE_PAREN;
/* R1177 */ eventWaitSpec: untilSpec | syncStat;
/* R1178 */ untilSpec: UNTIL_COUNT EQUALS expression;

/* R1179 */ formTeamStmt: FORMTEAM OPEN_PAREN teamNumber COMMA teamVariable (COMMA formTeamSpec)* CLOSE_PAREN;
/* R1180 */ teamNumber: expression;
/* R1181 */ teamVariable: expression;
/* R1182 */ formTeamSpec: NEW_INDEX EQUALS expression | syncStat;

/* R1183 */ lockStmt: LOCK OPEN_PAREN lockVariable (COMMA lockStat)* CLOSE_PAREN;
/* R1184 */ lockStat: ACQUIRED_LOCK EQUALS expression | syncStat;
/* R1185 */ unlockStmt: UNLOCK OPEN_PAREN lockVariable (COMMA syncStat)* CLOSE_PAREN;
/* R1186 */ lockVariable: expression;
