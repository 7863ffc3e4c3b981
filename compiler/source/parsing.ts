// From statements to the front end's syntax tree. A span in that tree names its statement, in place of a file, and its
// columns count in that statement's text. So any node leads back to its own spelling.
import type { Diagnostic, Placed } from '../../reference/diagnostics.js';
import { Reporter } from '../../reference/problems.js';
import type { ProgramUnit, Statement } from '../../reference/syntax/ast.js';
import { nest } from '../../reference/syntax/nesting.js';
import { parseStatement } from '../../reference/syntax/parse-statement.js';
import { linesOf, readSource, type Line } from './files.js';
import { isDigit, partnerOf } from './tokens.js';

export interface Parsed {
  readonly units: ProgramUnit[];
  /** The statements that the front end cannot read, each with the reason. They pass through as they are. */
  readonly unread: ReadonlyMap<Line, Diagnostic>;
  /** Constructs that do not nest. */
  readonly faults: readonly Diagnostic[];
}

/** With a fault, the statement is only a stand-in. */
interface Reading {
  readonly statement?: Statement;
  readonly fault?: Diagnostic;
}

export const startOf = ({ span }: Placed): number => span.column - 1;
export const endOf = ({ span }: Placed): number => span.endColumn - 1;

/** Simpler statements that would open or divide the same construct as this one. */
function outlinesOf({ tokens }: Line): string[] {
  const words: string[] = [];
  for (let position = 0; position < tokens.length; position++) {
    words.push(tokens[position].text);
    if (tokens[position].text === '(') position = partnerOf(tokens, position, 1);
  }
  const start = words[1] === ':' && words[2] !== ':' ? 2 : 0;
  if (words[start] === 'do') return [words.slice(0, start + (isDigit(words[start + 1]?.[0]) ? 2 : 1)).join(' ')];
  const spelled = (group: string): string =>
    words
      .map((word) => (word === '(' ? group : word))
      .join(' ')
      .replaceAll(': :', '::');
  return [spelled('(x)'), spelled('')];
}

const mayShapeConstruct = (statement: Statement): boolean =>
  ['do', 'procedure', 'type', 'end'].includes(statement.kind) ||
  (statement.kind === 'keyword' && !statement.guarded && !statement.items);

export class Parser {
  private readonly lines: Line[] = [];
  private readonly readings = new Map<Line, Reading>();

  lineOf({ span }: Placed): Line {
    return this.lines[Number(span.file)];
  }

  /** As the program wrote it. */
  spelling(node: Placed): string {
    return this.lineOf(node).original.text.slice(startOf(node), endOf(node));
  }

  /** A line is parsed only once, however often it is given. */
  parse(lines: readonly Line[]): Parsed {
    const readings = lines.map((line) => this.readings.get(line) ?? this.read(line));
    const statements = readings.flatMap(({ statement }) => statement ?? []);
    const unread = new Map(readings.flatMap(({ fault }, at) => (fault ? [[lines[at], fault] as const] : [])));
    const reporter = new Reporter();
    const units = reporter.attempt(() => nest(statements, reporter)) ?? [];
    return { units, unread, faults: reporter.diagnostics };
  }

  private read(line: Line): Reading {
    const reporter = new Reporter();
    const file = String(this.lines.push(line) - 1);
    const row = line.file.origins[line.original.lines[0] - 1].line;
    const attempt = (text: string): Statement | undefined => {
      const columns = Array.from({ length: text.length }, (_, offset) => offset + 1);
      return reporter.attempt(() => parseStatement({ file, text, lines: columns.map(() => row), columns }));
    };
    let statement = attempt(line.original.text);
    const [fault] = reporter.diagnostics;
    if (fault) {
      const outline = outlinesOf(line)
        .map((text) => attempt(`${line.label} ${text}`))
        .find((one) => one && mayShapeConstruct(one));
      statement = outline ?? (line.label ? attempt(`${line.label} continue`) : undefined);
    }
    // END MAP and END UNION are extensions, and end no program unit.
    const reading = statement?.kind === 'end' && statement.ends === '' && statement.name ? {} : { statement, fault };
    this.readings.set(line, reading);
    return reading;
  }

  parseText(name: string, text: string): ProgramUnit[] {
    return this.parse(linesOf(readSource(name, text))).units;
  }
}
