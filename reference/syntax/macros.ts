// Macro replacement, as gfortran's traditional preprocessor does it: a parameter is replaced even inside a string, and
// an empty comment joins two words. `#`, `##` and `...`, which other compilers have, work too.
import { toUtf8 } from '../bytes.js';
import { reject, unsupported } from '../problems.js';
import { placeOfLine, type SourceLine } from './source-lines.js';

export interface Macro {
  readonly parameters?: readonly string[];
  readonly body: string;
}

export type Macros = ReadonlyMap<string, Macro>;

/** A macro's arguments go on in the next line. */
export class UnfinishedCall extends Error {}

const LONGEST_LINE = 100_000;
const MOST_REPLACEMENTS = 10_000;
const DEEPEST_NESTING = 200;

/** The date and time are those at which the simulated clock starts. */
const builtIn: Readonly<Record<string, (line: SourceLine) => string>> = {
  __LINE__: ({ number }) => `${number}`,
  __FILE__: ({ file }) => `"${toUtf8(file)}"`,
  __DATE__: () => '"Jan  1 2000"',
  __TIME__: () => '"00:00:00"',
};

export const isDefined = (macros: Macros, name: string): boolean => macros.has(name) || Object.hasOwn(builtIn, name);

/** The arguments of the list that `text` starts with, and the list's length. */
function readArguments(text: string): { values: string[]; length: number } | undefined {
  const values: string[] = [];
  let [depth, start] = [0, text.indexOf('(') + 1];
  for (const { 0: token, index } of text.matchAll(/'[^']*'|"[^"]*"|[(),]/g)) {
    depth += token === '(' ? 1 : token === ')' ? -1 : 0;
    if (depth > 0 && !(depth === 1 && token === ',')) continue;
    values.push(text.slice(start, index));
    start = index + 1;
    if (depth === 0) return { values, length: start };
  }
  return undefined;
}

function substituted(
  name: string,
  macro: Macro,
  values: string[],
  line: SourceLine,
  expand: (text: string) => string,
): string {
  const { parameters = [], body } = macro;
  const rest = parameters.indexOf('...');
  const given = rest < 0 ? values : [...values.slice(0, rest), values.slice(rest).join()];
  if (given.length !== parameters.length) {
    reject(placeOfLine(line), `the macro ${name} takes ${parameters.length} arguments, not ${given.length}`);
  }
  const valueOf = (word: string): string | undefined => given[word === '__VA_ARGS__' ? rest : parameters.indexOf(word)];
  return body.replace(/'[^']*'|"[^"]*"|(?<!#)#\s*\w+|\w+/g, (part, at: number) => {
    const [first] = part;
    if (first === '"' || first === "'") {
      return part.replace(/\w+/g, (word) => valueOf(word)?.replaceAll(first, first + first) ?? word);
    }
    const value = valueOf(part.replace(/^#\s*/, ''))?.trim();
    if (value === undefined) return part;
    if (first === '#') return `"${value.replaceAll('"', '""')}"`;
    return body.endsWith('##', at) || body.startsWith('##', at + part.length) ? value : expand(value);
  });
}

/** Fortran's comments are left alone, unless the line is a directive, where `!` is an operator. */
export function expandMacros(line: SourceLine, macros: Macros, isDirective = false): SourceLine {
  const pattern = isDirective ? /'[^']*'|"[^"]*"|\w+/g : /'[^']*'|"[^"]*"|(?<!^ {5})!.*|\w+/gs;
  let replacements = 0;
  const expand = (text: string, within: readonly string[], depth: number, origins?: number[]): string => {
    let [result, done] = ['', 0];
    const copyUpTo = (end: number): string => {
      for (let at = done; origins && at < end; at++) origins.push(at);
      return (result += text.slice(done, end));
    };
    for (const { 0: word, index } of text.matchAll(pattern)) {
      if (!isDefined(macros, word) || index < done || within.includes(word)) continue;
      if (++replacements > MOST_REPLACEMENTS || depth > DEEPEST_NESTING || result.length > LONGEST_LINE) {
        unsupported(placeOfLine(line), 'a macro that expands so far');
      }
      let [name, end] = [word, index + word.length];
      let macro = macros.get(name) ?? { body: builtIn[name](line) };
      // A macro may stand for the name of one that takes arguments.
      const aliased = macro.parameters ? undefined : macros.get(macro.body);
      const isCalled = /^\s*\(/.test(text.slice(end));
      if (aliased?.parameters && isCalled) [name, macro] = [macro.body, aliased];
      if (macro.parameters && !isCalled) continue;
      let { body } = macro;
      if (macro.parameters) {
        const call = readArguments(text.slice(end));
        if (!call) throw new UnfinishedCall(`the arguments of the macro ${name} have no end`);
        body = substituted(name, macro, call.values, line, (value) => expand(value, within, depth + 1));
        end += call.length;
      }
      copyUpTo(index);
      const replacement = expand(body.replace(/##|\/\*\*\//g, ''), [...within, word, name], depth + 1);
      result += replacement;
      for (let left = replacement.length; origins && left > 0; left--) origins.push(index);
      done = end;
    }
    return copyUpTo(text.length);
  };
  const origins: number[] = [];
  const text = expand(line.text, [], 0, origins);
  return replacements === 0 ? line : { ...line, text, origins };
}
