// The C preprocessor as Fortran compilers run it: directives and comments, line by line, with `//` left alone.
import { decodeText, toUtf8 } from '../bytes.js';
import { reject } from '../problems.js';
import { expandMacros, isDefined, UnfinishedCall, type Macro } from './macros.js';
import { conditionHolds } from './preprocessor-conditions.js';
import { placeOfLine, type SourceLine } from './source-lines.js';

interface Conditional {
  readonly opened: SourceLine;
  active: boolean;
  /** A branch has been taken, or the whole conditional is being skipped. */
  decided: boolean;
}

const MOST_LINES_OF_ARGUMENTS = 255;

export class Preprocessor {
  private readonly macros = new Map<string, Macro>();
  private readonly conditionals: Conditional[] = [];
  private readonly includedOnce = new Set<string>();
  /** A line that ended with a backslash, or within a comment or a macro's arguments; and the fault if none follows. */
  private begun: { line: SourceLine; problem?: string; inComment?: boolean; inArguments?: boolean } | undefined;

  constructor(
    defines: Readonly<Record<string, string>>,
    private readonly isFixedForm: boolean,
  ) {
    for (const [name, body] of Object.entries(defines)) this.define(toUtf8(`${name} ${body}`));
  }

  /** The line with its macros replaced, or undefined if it is skipped or obeyed. `#include` is left to the caller. */
  process(piece: SourceLine): SourceLine | undefined {
    const line = this.withoutComments(piece);
    if (line === undefined) return undefined;
    // In fixed form, column 6 may hold any mark.
    const isMark = this.isFixedForm && line.text.startsWith('     #');
    const [, directive, rest] = (!isMark && /^\s*#\s*(\w*)\s*(.*)$/s.exec(line.text)) || [];
    const active = this.conditionals.at(-1)?.active ?? true;
    if (directive === undefined) return active ? this.expanded(line, piece) : undefined;
    const operand = (directive === 'define' ? rest : rest.replaceAll('/**/', ' ')).trim();
    if (/^(if|el|endif)/.test(directive)) this.branch(directive, operand, line, active);
    else if (active && directive === 'include') return this.inclusion(operand, line);
    else if (active) this.obey(directive, operand, line);
    return undefined;
  }

  /** Whether `#pragma once` keeps the file from being read again. */
  hasSeen(file: string): boolean {
    return this.includedOnce.has(file);
  }

  finish(): void {
    if (this.begun?.problem) reject(placeOfLine(this.begun.line), this.begun.problem);
    const [open] = this.conditionals;
    if (open) reject(placeOfLine(open.opened), 'this conditional has no #endif');
  }

  /** Joins the piece to what was begun. A comment becomes blanks; in a definition it stays, empty, to part words. */
  private withoutComments(piece: SourceLine): SourceLine | undefined {
    const { begun } = this;
    if (begun?.inComment && !piece.text.includes('*/')) return undefined;
    if (begun?.inComment && begun.line.text.trim() === '/*') {
      this.begun = undefined;
      return this.withoutComments({ ...piece, text: piece.text.replace(/^.*?\*\//s, (end) => ' '.repeat(end.length)) });
    }
    const line = begun
      ? { ...begun.line, text: begun.line.text + (begun.inArguments ? piece.text.replace(/^\s*&/, '') : piece.text) }
      : piece;
    this.begun = undefined;
    if (/\\\s*$/.test(line.text))
      return void (this.begun = { line: { ...line, text: line.text.trimEnd().slice(0, -1) } });
    if (!line.text.includes('/*') || this.isFixedComment(line)) return line;
    const isDirective = /^\s*#/.test(line.text);
    const pattern = isDirective ? /'[^']*'|"[^"]*"|\/\*.*?(\*\/|$)/gs : /'[^']*'|"[^"]*"|!.*|\/\*.*?(\*\/|$)/gs;
    let inComment = false;
    const text = line.text.replace(pattern, (part, closer?: string) => {
      inComment = closer === '';
      if (closer === undefined || inComment) return inComment ? '/* ' : part;
      return isDirective ? '/**/' : part === '/**/' ? '' : ' '.repeat(part.length);
    });
    if (!inComment) return { ...line, text };
    this.begun = {
      line: { ...line, text },
      inComment,
      problem: 'this comment has no */',
    };
    return undefined;
  }

  private isFixedComment({ text }: SourceLine): boolean {
    return this.isFixedForm && /^[c*]/i.test(text);
  }

  private expanded(line: SourceLine, piece: SourceLine): SourceLine | undefined {
    try {
      return this.isFixedComment(line) ? line : expandMacros(line, this.macros);
    } catch (error) {
      if (!(error instanceof UnfinishedCall)) throw error;
      const problem = error.message;
      if (piece.number - line.number > MOST_LINES_OF_ARGUMENTS) reject(placeOfLine(line), problem);
      this.begun = { line: { ...line, text: line.text.replace(/&\s*(![^'"]*)?$|$/, ' ') }, problem, inArguments: true };
      return undefined;
    }
  }

  private inclusion(operand: string, line: SourceLine): SourceLine {
    const named = /^["'<]/.test(operand) ? operand : expandMacros({ ...line, text: operand }, this.macros, true).text;
    const [file] = /^["'<][^"'>]+["'>]/.exec(named) ?? [];
    if (file === undefined) reject(placeOfLine(line), '#include needs a file name in quotes');
    return { ...line, text: `#include ${file}` };
  }

  private branch(directive: string, operand: string, line: SourceLine, active: boolean): void {
    if (directive.startsWith('if')) this.conditionals.push({ opened: line, active: false, decided: !active });
    const conditional = directive === 'endif' ? this.conditionals.pop() : this.conditionals.at(-1);
    if (conditional === undefined) reject(placeOfLine(line), `#${directive} has no #if`);
    if (directive === 'endif') return;
    conditional.active = !conditional.decided && this.holds(directive, operand, line);
    conditional.decided ||= conditional.active;
  }

  private holds(directive: string, operand: string, line: SourceLine): boolean {
    if (directive === 'else') return true;
    if (directive.endsWith('def')) return isDefined(this.macros, operand.split(/\W/)[0]) !== directive.endsWith('ndef');
    const answered = (text: string): string =>
      text.replace(
        /\bdefined\s*(?:\(\s*(\w+)\s*\)|(\w+))/g,
        (_, one, other) => `${+isDefined(this.macros, one ?? other)}`,
      );
    const macros = new Map([...this.macros].map(([name, macro]) => [name, { ...macro, body: answered(macro.body) }]));
    return conditionHolds(expandMacros({ ...line, text: answered(operand) }, macros, true).text, line);
  }

  private define(definition: string): boolean {
    const [, name, list, text] = /^([a-z_]\w*)(?:\(([^)]*)\))?(.*)$/is.exec(definition) ?? [];
    if (name === undefined) return false;
    const body = text
      .replace(/(\s*\/\*\*\/)+\s*$/, '')
      .replace(/\s*##\s*/g, '##')
      .trim();
    this.macros.set(name, { parameters: list?.split(',').map((one) => one.trim()), body });
    return true;
  }

  private obey(directive: string, operand: string, line: SourceLine): void {
    const refuse = (message: string): never => reject(placeOfLine(line), message);
    if (directive === 'define') void (this.define(operand) || refuse('#define needs a name'));
    else if (directive === 'undef') this.macros.delete(operand.split(/\W/)[0]);
    else if (directive === 'error') refuse(`#error ${decodeText(operand)}`);
    else if (directive === 'pragma' && operand === 'once') this.includedOnce.add(line.file);
    else if (!/^(pragma|warning|ident|line|\d*)$/.test(directive)) refuse(`there is no directive #${directive}`);
  }
}
