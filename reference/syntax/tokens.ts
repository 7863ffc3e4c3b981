// Fortran reserves no words, so a word is a keyword only by its position in a statement that is not an assignment.
// This pass marks those words, and joins the ones that may be written apart, such as END DO.
import { CharStream, CommonToken, type Token } from 'antlr4ng';
import { FortranLexer as T } from '../../grammar/generated/FortranLexer.js';
import { reject, unsupported } from '../problems.js';
import { nearMisses } from './near-misses.js';
import { spanIn, type StatementText } from './source-form.js';
import { endWords, prefixWords, typeWords, words } from './words.js';

const firstKeyword = T.ABSTRACTINTERFACE;

const keywords = new Map<string, number>([
  ...words('typeof classof enumeration enumerationtype').map((word): [string, number] => [word, T.TYPE]),
  ...endWords.map((word): [string, number] => [word, T.END]),
  ...T.symbolicNames
    .slice(firstKeyword, T.WRITE + 1)
    .map((name, offset): [string, number] => [String(name).toLowerCase(), firstKeyword + offset]),
  ...words(`allocatable asynchronous bind contiguous dimension enumerator external intent intrinsic optional
    pointer private protected public save sequence target value volatile`).map((word): [string, number] => [
    word,
    T.ATTRIBUTE,
  ]),
]);

const unsupportedStatements = new Set(words('assign automatic byte endstructure pause record static structure'));

export const wordOf = (token: Token | undefined): string =>
  token?.type === T.NAME ? (token.text ?? '').toLowerCase() : '';

export const opens = ({ type }: Token): boolean =>
  type === T.OPEN_PAREN || type === T.OPEN_BRACKET || type === T.OPEN_ARRAY;
export const closes = ({ type }: Token): boolean =>
  type === T.CLOSE_PAREN || type === T.CLOSE_BRACKET || type === T.CLOSE_ARRAY;

const deepestNesting = 100;
const lexer = new T(CharStream.fromString(''));

function piece(token: Token, type: number, start: number, stop: number, text: string): Token {
  const result = CommonToken.fromToken(token);
  Object.assign(result, { type, start, stop, text });
  return result;
}

function lex(text: string, offset: number): Token[] {
  lexer.inputStream = CharStream.fromString(text);
  return lexer.getAllTokens().flatMap((token) => {
    const [start, spelling] = [token.start + offset, token.text ?? ''];
    if (token.type !== T.INTEGER_THEN_OPERATOR) return [piece(token, token.type, start, token.stop + offset, spelling)];
    const point = spelling.indexOf('.');
    return [...lex(spelling.slice(0, point), start), ...lex(spelling.slice(point), start + point)];
  });
}

const separable = ['double precision', 'double complex', 'in out'];

/** Names the old, new or vendor's syntax that begins at this token, if the grammar leaves it out. */
function unsupportedAt(tokens: readonly Token[], position: number): string | undefined {
  const [{ type, stop }, next] = [tokens[position], tokens[position + 1]];
  const beginsItem = [T.OPEN_PAREN, T.COMMA].includes(tokens[position - 1]?.type);
  const joined = next?.start === stop + 1 ? wordOf(next) : '';

  if (type === T.NAME && next?.text === '$' && next.start === stop + 1) return 'a dollar sign in a name';
  if (type === T.PERCENT && beginsItem && ['val', 'ref', 'loc'].includes(joined)) return `%${joined.toUpperCase()}`;

  if (type === T.INTEGER_LITERAL && joined[0] === 'h' && tokens[position - 1]?.type !== T.STAR && position > 0)
    return 'Hollerith constants';

  return undefined;
}

export function tokenize(statement: StatementText): Token[] {
  const tokens = lex(statement.text, 0);
  let depth = 0;
  tokens.forEach((token, position) => {
    depth += opens(token) ? 1 : closes(token) ? -1 : 0;
    if (depth > deepestNesting) {
      unsupported({ span: spanIn(statement, token.start, token.stop) }, `brackets nested over ${deepestNesting} deep`);
    }
    if (separable.includes(`${wordOf(token)} ${wordOf(tokens[position + 1])}`)) joinWords(tokens, position);
    // Anywhere else, it is a defined operator.
    if (
      token.text?.toLowerCase() === '.nil.' &&
      [T.COLON, T.CLOSE_PAREN].includes(tokens[position + 1]?.type) &&
      [T.COLON, T.QUESTION].includes(tokens[position - 1]?.type)
    )
      token.type = T.LOGICAL_LITERAL;
    const feature = unsupportedAt(tokens, position);
    if (feature) unsupported({ span: spanIn(statement, token.start, token.stop) }, feature);
  });
  return tokens;
}

function joinWords(tokens: Token[], position: number): void {
  const [first, second] = tokens.slice(position, position + 2);
  tokens.splice(position, 2, piece(first, T.NAME, first.start, second.stop, wordOf(first) + wordOf(second)));
}

/** The position after the bracketed group that starts here, if one does. */
function skipGroup(tokens: readonly Token[], position: number): number {
  let depth = 0;
  for (let next = position; next < tokens.length; next++) {
    depth += opens(tokens[next]) ? 1 : closes(tokens[next]) ? -1 : 0;
    if (depth <= 0) return next === position ? position : next + 1;
  }
  return tokens.length;
}

function isAssignment(tokens: readonly Token[], start: number): boolean {
  for (let position = start + 1; position < tokens.length;) {
    const { type } = tokens[position];
    if (type === T.EQUALS || type === T.ARROW) return true;
    const next = type === T.PERCENT ? position + 2 : skipGroup(tokens, position);
    if (next === position) break;
    position = next;
  }
  return false;
}

function markWord(token: Token | undefined, expected: readonly string[]): boolean {
  const word = wordOf(token);
  if (token === undefined || !expected.includes(word)) return false;
  token.type = prefixWords.includes(word) ? T.PREFIX : (keywords.get(word) as number);
  return true;
}

function markProcedureHeader(tokens: Token[], start: number): boolean {
  const marked: Token[] = [];
  for (let position = start; ;) {
    const word = wordOf(tokens[position]);
    marked.push(tokens[position]);
    if ((word === 'function' || word === 'subroutine') && wordOf(tokens[position + 1]) !== '') break;
    if (!typeWords.includes(word) && !prefixWords.includes(word)) return false;
    position += tokens[position + 1]?.type === T.STAR ? 2 : 1;
    position = tokens[position]?.type === T.INTEGER_LITERAL ? position + 1 : skipGroup(tokens, position);
  }
  for (const token of marked) markWord(token, [wordOf(token)]);
  return true;
}

/** Marks the words that the statement's first word gives a meaning to. */
function markFollowers(statement: StatementText, tokens: Token[], start: number): void {
  const { type } = tokens[start];
  if (type === T.IF || type === T.ELSEIF) {
    const next = skipGroup(tokens, start + 1);
    if (next === tokens.length || (!isAssignment(tokens, next) && markWord(tokens[next], ['then']))) return;
    markKeywords(statement, tokens, next);
  } else if (type === T.DO) {
    const word = tokens.findIndex((token, position) => position > start && token.type === T.NAME);
    if (tokens[word + 1]?.type === T.OPEN_PAREN) markWord(tokens[word], ['while', 'concurrent']);
  } else if (
    type === T.CHARACTER &&
    tokens[start + 1]?.type === T.STAR &&
    !tokens.some((token) => token.type === T.COLONS)
  ) {
    // The old form of a length may be followed by a comma (7.4.4.2).
    const next = Math.max(start + 3, skipGroup(tokens, start + 2));
    if (tokens[next]?.type === T.COMMA) tokens.splice(next, 1);
  } else if (type === T.USE) {
    markWord(tokens[tokens.findIndex((token) => token.type === T.COLON) - 1], ['only']);
  } else if (type === T.IMPLICIT) {
    for (let position = start + 1; position < tokens.length; position = skipGroup(tokens, position + 1)) {
      markWord(tokens[position], ['none', ...typeWords]);
    }
  }
}

function joinsWithNext(tokens: readonly Token[], start: number): boolean {
  const next = wordOf(tokens[start + 1]);
  const pair = wordOf(tokens[start]) + next;
  // A module or type may be called anything, so these are pairs only when more follows.
  if (/^(module|type)/.test(pair) && tokens.length === start + 2) return false;
  return next !== '' && (keywords.has(pair) || unsupportedStatements.has(pair));
}

/** These are keywords only after another. */
const followers = words('concurrent none only then while');

function suggestion(first: string, second: string): string {
  const beginnings = [...keywords.keys()].filter((keyword) => !followers.includes(keyword));
  const guesses = nearMisses(first, second, beginnings);
  return guesses.length > 0 ? `; did you mean ${guesses.join(', ').replace(/, (?!.*,)/, ' or ')}?` : '';
}

export function markKeywords(statement: StatementText, tokens: Token[], start: number): void {
  if (wordOf(tokens[start]) === '' || isAssignment(tokens, start) || markProcedureHeader(tokens, start)) return;
  while (joinsWithNext(tokens, start)) joinWords(tokens, start);
  const first = tokens[start];
  const word = wordOf(first);
  const span = spanIn(statement, first.start, first.stop);
  const spelling = statement.text.slice(first.start, first.stop + 1).toUpperCase();
  if (unsupportedStatements.has(word)) unsupported({ span }, `the ${spelling} statement`);
  const type = keywords.get(word);
  if (type === undefined) {
    const hint = suggestion(word, wordOf(tokens[start + 1]));
    reject({ span }, `'${first.text}' begins no statement, and this is not an assignment${hint}`);
  }
  first.type = type;
  const after = tokens[start + 1];
  if (type === T.GOTO && after?.type === T.NAME) unsupported({ span }, 'the assigned GO TO statement');

  const binds =
    after?.type === T.COMMA || (after?.type !== T.OPEN_PAREN && tokens.some((token) => token.type === T.ARROW));
  if (type === T.PROCEDURE && binds) first.type = T.BINDING;
  markFollowers(statement, tokens, start);
}
