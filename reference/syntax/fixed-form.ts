// Fixed source form (6.3.3): from lines to statements as free form would have them. Blanks mean nothing here, so all
// are dropped, and then one is put back after each keyword that a name or number follows.
import { reject } from '../problems.js';
import { emptyStatement, StatementCollector, type StatementText } from './source-form.js';
import { placeOfLine, type SourceLine } from './source-lines.js';
import { endWords, prefixWords, typeWords, words } from './words.js';

const LABEL_COLUMNS = 5;
export const STANDARD_LINE_LENGTH = 72;

const headerWords = [...typeWords, ...prefixWords, 'function', 'subroutine'];

/** The keywords that a name or number may follow directly, longest first. */
const leadingWords = [
  ...headerWords,
  ...endWords,
  ...words(`allocatable assign asynchronous backspace blockdata call casedefault classdefault codimension common
    contiguous cycle data dimension do else elseif elsewhere endfile entry enumerationtype enumerator errorstop exit external final flush
    goto if implicit import interface intrinsic moduleprocedure optional pause pointer print private procedure program
    protected public rankdefault read return rewind save stop target use value volatile`),
].sort((a, b) => b.length - a.length);

/** The position after the bracketed group that starts here, if one does. */
function skipGroup(code: string, start: number): number {
  let depth = 0;
  for (let at = start; at < code.length; at++) {
    depth += '(['.includes(code[at]) ? 1 : ')]'.includes(code[at]) ? -1 : 0;
    if (depth <= 0) return at === start ? start : at + 1;
  }
  return code.length;
}

const skipMatch = (pattern: RegExp, code: string, start: number): number =>
  start + (pattern.exec(code.slice(start))?.[0].length ?? 0);

/** `DO10I=1.5` is one, and `DO10I=1,5` is not. */
function isAssignment(code: string, start: number): boolean {
  let at = skipMatch(/^[a-z]\w*/, code, start);
  for (let before = start; at > before;) [before, at] = [at, skipGroup(code, skipMatch(/^%\w+/, code, at))];
  if (code[at] !== '=') return false;
  while (at < code.length && code[at] !== ',') at = Math.max(at + 1, skipGroup(code, at));
  return at === code.length;
}

/** A statement without its blanks. `code` is in lower case, and has quotes in place of all that is in strings. */
interface Squeezed {
  readonly code: string;
  /** Where the program had a blank: it decides between MODULE PROCEDURE S and MODULE PROCEDURES. */
  readonly gaps: ReadonlySet<number>;
}

function wordAt({ code, gaps }: Squeezed, start: number, candidates: readonly string[]): string {
  const found = candidates.filter((word) => code.startsWith(word, start));
  const standsAlone = ({ length }: string): boolean =>
    gaps.has(start + length) || !/\w/.test(code[start + length] ?? '');
  return found.find(standsAlone) ?? found[0] ?? '';
}

/** Where the words of a FUNCTION or SUBROUTINE statement end, if this is one. */
function headerBreaks(statement: Squeezed, start: number): number[] | undefined {
  const { code } = statement;
  const breaks: number[] = [];
  for (let at = start; ;) {
    const word = wordAt(statement, at, headerWords);
    if (word === '') return undefined;
    at = skipGroup(code, skipMatch(/^\*\d*/, code, at + word.length));
    breaks.push(at);
    if (word === 'subroutine') return breaks;
    if (word === 'function') return /^\w+(\*\d+)?\(([a-z][\w,]*)?\)(\w|$)/.test(code.slice(at)) ? breaks : undefined;
  }
}

function wordBreaks(statement: Squeezed, start: number, mayBeHeader: boolean): number[] {
  const { code } = statement;
  if (isAssignment(code, start)) return [];
  const header = mayBeHeader ? headerBreaks(statement, start) : undefined;
  if (header) return header;
  const word = wordAt(statement, start, leadingWords);
  const end = start + word.length;
  const rest = skipGroup(code, end);
  if (word === 'if') return code.startsWith('if(', rest) ? [] : wordBreaks(statement, rest, false);
  if (word === 'elseif') return [rest + 'then'.length];
  if (word === 'do') return [end, skipMatch(/^\d+/, code, end)];
  return [typeWords.includes(word) ? skipMatch(/^\*\d+/, code, end) : end];
}

/** After these a procedure may begin, so INTEGER FUNCTION F(N) does not declare an array FUNCTIONF. */
const precedesHeader =
  /^\d*(end(?!do|if|select|type|file)[\w ]*|contains|(abstract)?interface[^=]*|moduleprocedure.*)$/;

function respaced(statements: readonly StatementText[]): StatementText[] {
  let mayBeHeader = true;
  return statements.map((statement) => {
    const { text, lines, columns } = statement;
    const [, label] = /^([\d\s]*)/.exec(text) ?? [];
    const isFormat = label !== '' && /^format\(.*\)$/i.test(text.slice(label.length).replace(/\s/g, ''));
    const verbatimFrom = isFormat ? text.indexOf('(') : text.length;
    const masked = text.replace(/'[^']*'?|"[^"]*"?/g, (string) => '"'.repeat(string.length)).toLowerCase();
    const kept: number[] = [];
    const gaps = new Set<number>();
    for (let at = 0; at < text.length; at++) {
      if (at < verbatimFrom && /[ \t\f]/.test(masked[at])) gaps.add(kept.length);
      else kept.push(at);
    }
    const code = kept.map((at) => masked[at]).join('');
    const labelEnd = skipMatch(/^\d+/, code, 0);
    const start = skipMatch(/^[a-z]\w*:(?!:)/, code, labelEnd);
    const breaks = new Set([labelEnd, ...wordBreaks({ code, gaps }, start, mayBeHeader)]);
    mayBeHeader = precedesHeader.test(code);

    const result = { ...emptyStatement(), file: statement.file };
    const add = (character: string, at: number): void => {
      result.text += character;
      result.lines.push(lines[at]);
      result.columns.push(columns[at]);
    };
    kept.forEach((at, position) => {
      if (position > 0 && breaks.has(position)) add(' ', at);
      add(text[at], at);
    });
    return result;
  });
}

/** Throws a `Problem` for a line that is not in fixed form. What follows column `lineLength` is ignored. */
export function splitFixedStatements(lines: readonly SourceLine[], lineLength = STANDARD_LINE_LENGTH): StatementText[] {
  const collector = new StatementCollector();
  for (const line of lines) {
    const { text } = line;
    if (/^[c*]|^(?! {5}!)\s*(!|$)/i.test(text.slice(0, lineLength))) continue;
    // A tab may stand for the rest of the label field, and then a digit marks a continuation.
    const [tabbed, tabLabel, digit] = /^([\d ]{0,5})\t([1-9]?)/.exec(text) ?? [];
    const label = tabLabel ?? text.slice(0, LABEL_COLUMNS);
    const start = tabbed?.length ?? LABEL_COLUMNS + 1;
    const continues = tabbed ? digit !== '' : /[^ 0]/.test(text[LABEL_COLUMNS] ?? '');
    if (!/^[\d\s]*$/.test(label)) {
      reject(placeOfLine(line), 'in fixed form, columns 1 to 5 hold only a label; free form needs .f90 or -ffree-form');
    }
    if (!continues) {
      collector.finish();
      [...label, ' '].forEach((character, index) => collector.add(character, line, index));
    }
    const end = lineLength === Infinity ? text.length : start + lineLength - LABEL_COLUMNS - 1;
    // A short line is padded with blanks, which count in a string that goes on.
    for (let index = start; index < (collector.inText ? end : Math.min(end, text.length)); index++) {
      if (text[index] === '!' && !collector.inText) break;
      collector.add(text[index] ?? ' ', line, index);
    }
  }
  collector.finish();
  return respaced(collector.statements);
}
