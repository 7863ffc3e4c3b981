// The C preprocessor as Fortran compilers run it: conditionals and macros, line by line, with `//` left alone.
import { reject, unsupported } from '../problems.js';
import { spanOfLine, type SourceLine } from './source-lines.js';

interface Macro {
  readonly parameters?: readonly string[];
  readonly body: string;
}

interface Conditional {
  readonly opened: SourceLine;
  active: boolean;
  /** A branch has been taken, or the whole conditional is being skipped. */
  decided: boolean;
}

const longestLine = 100_000;
const wordOrString = /'[^']*'|"[^"]*"|\w+/g;

/** From loosest to tightest. */
const operatorLevels: readonly Readonly<Record<string, (left: number, right: number) => number | boolean>>[] = [
  { '||': (a, b) => !!(a || b) },
  { '&&': (a, b) => !!(a && b) },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
];

function evaluateCondition(text: string, line: SourceLine): boolean {
  const tokens = text.match(/\w+|[<>=!]=|&&|\|\||\S/g) ?? [];
  const refuse = (): never => {
    unsupported({ span: spanOfLine(line) }, 'this preprocessor condition');
  };
  const operand = (): number => {
    const token = tokens.shift() ?? '';
    if (token === '!') return Number(!operand());
    if (token === '-') return -operand();
    if (token !== '(') return /^\w/.test(token) ? parseInt(token) || 0 : refuse();
    const value = binary(0);
    return tokens.shift() === ')' ? value : refuse();
  };
  const binary = (level: number): number => {
    const operators = operatorLevels[level];
    if (operators === undefined) return operand();
    let value = binary(level + 1);
    while (Object.hasOwn(operators, tokens[0] ?? ''))
      value = Number(operators[tokens.shift() ?? ''](value, binary(level + 1)));
    return value;
  };
  const value = tokens.length < 1000 ? binary(0) : refuse();
  return tokens.length === 0 ? value !== 0 : refuse();
}

/** The arguments of the list that `text` starts with, and the list's length. */
function readArguments(text: string): { values: string[]; length: number } | undefined {
  if (!/^\s*\(/.test(text)) return undefined;
  const values: string[] = [];
  let [depth, start] = [0, text.indexOf('(') + 1];
  for (const { 0: token, index } of text.matchAll(/'[^']*'|"[^"]*"|[(),]/g)) {
    depth += token === '(' ? 1 : token === ')' ? -1 : 0;
    if (depth > 0 && !(depth === 1 && token === ',')) continue;
    values.push(text.slice(start, index).trim());
    start = index + 1;
    if (depth === 0) return { values, length: start };
  }
  return undefined;
}

export class Preprocessor {
  private readonly macros: Map<string, Macro>;
  private readonly conditionals: Conditional[] = [];
  /** A line that ended with a backslash. */
  private begun: SourceLine | undefined;

  constructor(defines: Readonly<Record<string, string>>) {
    this.macros = new Map(Object.entries(defines).map(([name, body]) => [name, { body }]));
  }

  /** The line with its macros replaced, or undefined if it is skipped or obeyed. `#include` is left to the caller. */
  process(piece: SourceLine): SourceLine | undefined {
    const line = this.begun ? { ...this.begun, text: this.begun.text + piece.text } : piece;
    this.begun = line.text.endsWith('\\') ? { ...line, text: line.text.slice(0, -1) } : undefined;
    if (this.begun) return undefined;
    const [, directive, rest] = /^\s*#\s*(\w*)\s*(.*)$/.exec(line.text.replace(/\/\*.*?\*\//g, ' ')) ?? [];
    const active = this.conditionals.every((conditional) => conditional.active);
    if (directive === undefined) return active ? { ...line, text: this.expand(line.text, line, []) } : undefined;
    if (directive === 'include') return active ? line : undefined;
    if (/^(if|el|endif)/.test(directive)) this.branch(directive, rest.trim(), line, active);
    else if (active) this.obey(directive, rest.trim(), line);
    return undefined;
  }

  finish(): void {
    const [open] = this.conditionals;
    if (open) reject({ span: spanOfLine(open.opened) }, 'this conditional has no #endif');
  }

  private branch(directive: string, rest: string, line: SourceLine, active: boolean): void {
    if (directive.startsWith('if')) this.conditionals.push({ opened: line, active: false, decided: !active });
    const conditional = directive === 'endif' ? this.conditionals.pop() : this.conditionals.at(-1);
    if (conditional === undefined) reject({ span: spanOfLine(line) }, `#${directive} has no #if`);
    if (directive === 'endif') return;
    conditional.active = !conditional.decided && this.holds(directive, rest, line);
    conditional.decided ||= conditional.active;
  }

  private holds(directive: string, rest: string, line: SourceLine): boolean {
    if (directive === 'else') return true;
    if (directive.endsWith('def')) return this.macros.has(rest.split(/\W/)[0]) !== directive.endsWith('ndef');
    const asked = rest.replace(
      /\bdefined\s*(?:\(\s*(\w+)\s*\)|(\w+))/g,
      (_, one, other) => `${+this.macros.has(one ?? other)}`,
    );
    return evaluateCondition(this.expand(asked, line, []), line);
  }

  private obey(directive: string, rest: string, line: SourceLine): void {
    const [, name, list, body] = /^(\w+)(?:\(([^)]*)\))?\s*(.*)$/.exec(rest) ?? [];
    if (directive === 'define' && name)
      this.macros.set(name, { parameters: list?.split(',').map((one) => one.trim()), body });
    else if (directive === 'undef') this.macros.delete(name);
    else if (directive === 'error') reject({ span: spanOfLine(line) }, `#error ${rest}`);
    else if (!/^(pragma|warning|line|\d*)$/.test(directive)) unsupported({ span: spanOfLine(line) }, `#${directive}`);
  }

  private expand(text: string, line: SourceLine, within: readonly string[]): string {
    let [result, done] = ['', 0];
    for (const { 0: word, index } of text.matchAll(wordOrString)) {
      const builtIn = word === '__LINE__' ? `${line.number}` : word === '__FILE__' ? `"${line.file}"` : undefined;
      const macro: Macro | undefined = builtIn ? { body: builtIn } : this.macros.get(word);
      if (macro === undefined || index < done || within.includes(word)) continue;
      const call = macro.parameters && readArguments(text.slice(index + word.length));
      if (macro.parameters && !call) continue;
      const values = call?.values.map((value) => this.expand(value, line, within));
      const body = macro.body.replace(wordOrString, (part) => values?.[macro.parameters?.indexOf(part) ?? -1] ?? part);
      result += text.slice(done, index) + this.expand(body, line, [...within, word]);
      done = index + word.length + (call?.length ?? 0);
      if (result.length > longestLine) unsupported({ span: spanOfLine(line) }, 'a macro that expands so far');
    }
    return result + text.slice(done);
  }
}
