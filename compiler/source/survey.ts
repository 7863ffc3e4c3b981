// A first look at a file, without the parser, since most files of a program have nothing to lower.
import type { Line } from './files.js';
import { isName, partnerOf, type Token } from './tokens.js';
import { intrinsicProcedures, standardNames, statementKeywords } from './vocabulary.js';

export interface Survey {
  /** Some statement may need lowering, whatever the modules hold. */
  readonly mayConcernCoarrays: boolean;
  /** A submodule goes by `ancestor:name`. */
  readonly defined: readonly string[];
  readonly used: readonly string[];
  /** The modules and submodules that its submodules extend. */
  readonly extended: readonly string[];
  /** Every word, and those that stand somewhere without a list after them. */
  readonly words: ReadonlySet<string>;
  readonly bareWords: ReadonlySet<string>;
}

/** An array constructor may follow the list of READ or WRITE; any other bracket after a name or list is a coarray's. */
function opensCobounds(tokens: readonly Token[], position: number): boolean {
  const before = tokens[position - 1];
  if (before?.text !== ')') return isName(before);
  return !['read', 'write'].includes(tokens[partnerOf(tokens, position - 1, -1) - 1]?.text);
}

function beginsCoarrayStatement(tokens: readonly Token[], position: number): boolean {
  if (position > 0 && !'):'.includes(tokens[position - 1].text)) return false;
  const [first, second] = [tokens[position].text, tokens[position + 1]?.text];
  const isAlone = statementKeywords.has(first) && (second === undefined || second === '(' || first.startsWith('end'));
  return isAlone || statementKeywords.has(first + second);
}

/** The statement is unlikely to mean anything without coarrays. */
export function looksParallel({ tokens }: Line): boolean {
  return tokens.some(
    ({ text }, position) =>
      (text === '[' && opensCobounds(tokens, position)) ||
      (intrinsicProcedures.has(text) && tokens[position + 1]?.text === '(') ||
      beginsCoarrayStatement(tokens, position),
  );
}

/** Not every compiler has QUIET=, or STAT= in MOVE_ALLOC. */
function mayNeedLowering(line: Line): boolean {
  const has = (word: string): boolean => line.tokens.some(({ text }) => text === word);
  const isNew = (has('quiet') && (has('stop') || has('errorstop'))) || (has('move_alloc') && has('stat'));
  return isNew || looksParallel(line) || line.tokens.some(({ text }) => standardNames.has(text));
}

export function survey(lines: readonly Line[]): Survey {
  const [defined, used, extended]: string[][] = [[], [], []];
  const [words, bareWords] = [new Set<string>(), new Set<string>()];
  for (const { tokens } of lines) {
    const texts = tokens.map(({ text }) => text);
    texts.forEach((text, position) => {
      words.add(text);
      if (texts[position + 1] !== '(' && texts[position - 1] !== '%' && !'(,'.includes(texts[position - 1] ?? '.'))
        bareWords.add(text);
    });
    const [first, ...names] = tokens.filter(isName).map(({ text }) => text);
    if (first === 'module' && texts.length === 2) defined.push(names[0]);
    if (first === 'use' && !'=(%'.includes(texts[1]) && texts[2] !== 'intrinsic')
      used.push(names[texts[1] === ',' ? 1 : 0]);
    if (first === 'submodule' && texts[1] === '(' && !texts.includes('=')) {
      extended.push(names.slice(0, -1).join(':'));
      defined.push(`${names[0]}:${names.at(-1)}`);
    }
  }
  return {
    mayConcernCoarrays: lines.some(mayNeedLowering),
    defined,
    used: [...new Set(used)],
    extended,
    words,
    bareWords,
  };
}
