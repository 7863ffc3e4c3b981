// The compiler never sees a coarray, so it cannot tell when one is misused. The reference's analysis does that.
//
// But the reference knows less Fortran than a compiler, and sees only an outline of the modules. So an error of its
// counts only if it is about coarrays, or is in a coarray statement whose names are all known. The compiler has its
// say on the rest.
import { analyse } from '../../reference/analysis/index.js';
import type { Diagnostic } from '../../reference/diagnostics.js';
import type { ProgramUnit } from '../../reference/syntax/ast.js';
import type { KindOptions } from '../../reference/syntax/source-options.js';
import type { Line } from '../source/files.js';
import type { Parser } from '../source/parsing.js';
import { looksParallel } from '../source/survey.js';
import { isName, tokensOf, type Token } from '../source/tokens.js';
import { intrinsicProcedures, standardNames } from '../source/vocabulary.js';

const subjects = new Set([
  ...'coarray coarrays coindexed cobound cobounds cosubscript cosubscripts corank codimension codimensions'.split(' '),
  ...'image images critical team event lock notify'.split(' '),
  ...intrinsicProcedures,
  ...standardNames,
]);

/** How the reference says that it does not know a name. */
const admissions = [
  'not declared',
  'no type',
  'not known',
  'not defined',
  'no module',
  'nothing public',
  'no component',
  'no specific',
];

function counts({ message }: Diagnostic, line: Line): boolean {
  if (admissions.some((words) => message.includes(words))) return false;
  // A program's own names may be such words too. The reference gives those in lower case.
  const isOwnName = (word: string): boolean =>
    line.tokens.some(({ text }) => text === word) && !intrinsicProcedures.has(word);
  const isOnSubject = tokensOf(message).some(
    (token) => isName(token) && subjects.has(token.text) && !isOwnName(message.slice(token.start, token.end)),
  );
  return isOnSubject || isStatementOnCoarrays(line, message);
}

/** In any other statement, the fault may be an extension that has nothing to do with the coarray in it. */
function isStatementOnCoarrays(line: Line, message: string): boolean {
  const withoutBrackets = { ...line, tokens: line.tokens.filter(({ text }) => text !== '[') };
  const isCall = line.tokens.some(
    ({ text }, at) => text === 'call' && intrinsicProcedures.has(line.tokens[at + 1]?.text),
  );
  const hasInquiry = line.tokens.some(({ text }) => intrinsicProcedures.has(text));
  return isCall || (looksParallel(withoutBrackets) && (!hasInquiry || message.includes('=')));
}

const mayDeclare = (tokens: readonly Token[]): boolean =>
  !['call', 'if', 'else', 'do', 'print', 'read', 'write'].includes(tokens[0]?.text) &&
  (isName(tokens[1]) || !tokens.some(({ text }) => text === '=') || tokens.some(({ text }) => text === ':'));

export interface Checked {
  readonly units: readonly ProgramUnit[];
  /** The modules that those use, and the names of any that are not to be had. */
  readonly modules: readonly ProgramUnit[];
  readonly missing: readonly string[];
  readonly lines: ReadonlySet<Line>;
  /** The reference has not seen these, and so may be wrong about any name that they declare. */
  readonly unread: readonly Line[];
  readonly kinds?: KindOptions;
}

export function violations(parser: Parser, { units, modules, missing, lines, unread, kinds }: Checked): Diagnostic[] {
  const all = [...modules, ...units];
  const { diagnostics } = analyse(all, {
    firstFile: '',
    kinds: new Map(all.map((unit) => [unit, kinds])),
    externalModules: missing,
  });
  const errors = diagnostics.filter((one) => one.severity === 'error' && lines.has(parser.lineOf(one)));
  const doubtful = new Set(
    unread.flatMap(({ tokens }) =>
      mayDeclare(tokens)
        ? tokens
            .slice(1)
            .filter(isName)
            .map(({ text }) => text)
        : [],
    ),
  );
  const counted = errors.filter(
    (one) => counts(one, parser.lineOf(one)) && !parser.lineOf(one).tokens.some(({ text }) => doubtful.has(text)),
  );
  // A fault that takes two statements is told at both.
  const isEcho = (one: Diagnostic): boolean =>
    counted.some(({ clause, message }) => clause === one.clause && message.split(' ')[0] === one.message.split(' ')[0]);
  return errors.filter((one) => counted.includes(one) || (one.clause && isEcho(one)));
}
