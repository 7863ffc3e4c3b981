// The bridge: rewrites the coarray forms that gfortran rejects or miscompiles into forms that it gets right and
// calls to the runtime. It works on one statement at a time, and leaves alone any that the front end cannot read,
// with a warning if it seems to concern coarrays.
import type { Diagnostic, Span } from '../../reference/diagnostics.js';
import { Reporter } from '../../reference/problems.js';
import { splitFixedStatements } from '../../reference/syntax/fixed-form.js';
import type { Statement } from './tree.js';
import { spanIn, splitStatements, type StatementText } from '../../reference/syntax/source-form.js';
import { splitLines } from '../../reference/syntax/source-lines.js';
import { exposureOfHolders } from './allocation.js';
import { teamViolations } from './constraints.js';
import type { Dialect } from './designators.js';
import { markOwnNames } from './hidden-intrinsics.js';
import { layOutFixed, layOutFree, type Placement } from './layout.js';
import { parseLine, referenceIn, Refusal, Violation } from './parsed.js';
import { Scopes, type Modules } from './scopes.js';
import { rewriteStatement, type FileContext } from './statements.js';
import { ambiguouslyLaidOut, type Symbol } from './symbols.js';

export interface Surroundings {
  readonly modules: Modules;
  readonly dialect: Dialect;
  /** The line length of a source in fixed form; absent for free form. */
  readonly fixedLength?: number;
  /** The path and text of the file that an INCLUDE line names. */
  readInclude(name: string): { path: string; text: string } | undefined;
  /** Stores the bridged text of an included file, and returns the name to include it by. */
  writeInclude(path: string, text: string): string;
}

export interface Bridged {
  /** Absent if nothing had to change. */
  readonly text?: string;
  readonly refusals: readonly Diagnostic[];
  /** Statements that may need the bridge, but that it cannot read. */
  readonly unread: readonly Span[];
}

interface Line {
  readonly original: StatementText;
  readonly label: string;
  readonly text: string;
  readonly statement?: Statement;
  readonly included?: File;
  result?: string[];
  leader?: string[];
  trailer?: string[];
}

interface File {
  readonly path: string;
  readonly source: string;
  readonly lines: readonly Line[];
  /** It is not in the source form that it should be. */
  readonly isGarbled: boolean;
}

const deepestInclude = 20;
const concernsCoarrays =
  /\[|team|critical|codimension|notify|stat_unlocked|unlock|\b(co_[a-z]+|coshape|num_images|image_status|(failed|stopped)_images|move_alloc|(de)?allocate|include)\b/i;

const needsReading = /[\w)]\s*\[|^(form|change|end|sync)\s*team|\b(codimension|co_(sum|min|max|reduce|broadcast))\b/i;

function read(path: string, source: string, surroundings: Surroundings, depth = 0): File {
  // Line markers of the preprocessor may stand even inside a continued statement.
  const sourceLines = splitLines(path, source.replace(/^#/gm, '!'));
  const { fixedLength } = surroundings;
  const statements = fixedLength
    ? new Reporter().attempt(() => splitFixedStatements(sourceLines, fixedLength))
    : splitStatements(sourceLines);
  const lines = (statements ?? []).map((original): Line => {
    const [, label, text] = /^(\d+\s+|)(.*)$/s.exec(original.text.trim()) ?? [];
    const name = /^include\s*(['"])(.*)\1$/i.exec(text)?.[2];
    const found = name && depth < deepestInclude ? surroundings.readInclude(name) : undefined;
    const included = found && read(found.path, found.text, surroundings, depth + 1);
    return { original, label, text, included, statement: name ? undefined : parseLine(text) };
  });
  return { path, source, lines, isGarbled: !statements };
}

const allLines = ({ lines }: File): Line[] => lines.flatMap((line) => (line.included ? allLines(line.included) : line));

function freeNames(lines: readonly Line[], modules: Modules): (name: string) => boolean {
  const defines = ({ statement }: Line, name: string): boolean => {
    if (statement?.kind === 'declaration')
      return !!statement.type && statement.entities.some((entity) => entity.name === name);
    if (statement?.kind === 'use') return !statement.only && !!modules.find(statement.module)?.has(name);
    return (statement?.kind === 'procedure' || statement?.kind === 'type') && statement.name === name;
  };
  return (name) =>
    lines.some(({ text }) => new RegExp(`\\b${name}\\b`, 'i').test(text)) && !lines.some((line) => defines(line, name));
}

/** Makes the bridge's module visible throughout a program unit that needs it. */
function importBridge(unit: readonly Line[], hasHeader: boolean): void {
  const needs = (pattern: RegExp): boolean =>
    unit.some(({ result }) => result?.some((text) => pattern.test(text) && !text.startsWith('use ')));
  const uses = [
    ...(needs(/\bcoracle_\D/) ? ['use coracle_bridge'] : []),
    ...(needs(/\bcoracle_intrinsic_/) ? ['use coracle_intrinsics'] : []),
  ];
  const [first] = unit;
  if (first.result) first.result = hasHeader ? [...first.result, ...uses] : [...uses, ...first.result];
}

const specificationKeywords =
  /^(import|parameter|(abstract)?interface|enum|equivalence|sequence|private|contains|entry)$/;

const isExecutable = (statement: Statement | undefined): boolean =>
  statement?.kind === 'keyword'
    ? !specificationKeywords.test(statement.keyword)
    : ['assignment', 'call', 'do'].includes(statement?.kind ?? '');

const spanOf = ({ original }: Line): Span => spanIn(original, 0, original.text.trimEnd().length - 1);

/** A label that ends a DO loop goes after all that the statement has become, unless a branch needs it before. */
function labelled(label: string, statements: readonly string[], lines: readonly Line[]): string[] {
  const endsLoop = (): boolean =>
    lines.some(({ statement }) => statement?.kind === 'do' && statement.endLabel === Number(label)) &&
    !lines.some(({ text }) => new RegExp(`(go\\s*to|end\\s*=|err\\s*=).*\\b${Number(label)}\\b`, 'i').test(text));
  if (label && statements.length > 1 && endsLoop()) return [...statements, `${label}continue`];
  return [label + statements[0], ...statements.slice(1)];
}

/** Reads ahead, since a procedure may come after its calls. A name that several procedures have tells nothing. */
function proceduresIn(lines: readonly Line[], { modules, dialect }: Surroundings): Map<string, Symbol['formals']> {
  const scopes = new Scopes({ find: (name) => modules.find(name), define: () => undefined }, dialect);
  const procedures = new Map<string, Symbol['formals']>();
  for (const { statement, text } of lines) {
    if (scopes.enterUnit(statement, text)) {
      if (statement?.kind !== 'procedure') continue;
      const names = statement.dummies.map((dummy) => referenceIn(dummy)?.name ?? '*');
      procedures.set(
        statement.name,
        procedures.has(statement.name) ? undefined : names.map((name) => [name, scopes.declare(name)]),
      );
    } else {
      if (!scopes.innermost) scopes.enter('program');
      scopes.note(statement, text);
    }
  }
  return procedures;
}

function rewriteLines(lines: readonly Line[], surroundings: Surroundings): Diagnostic[] {
  const { modules, dialect } = surroundings;
  const procedures = proceduresIn(lines, surroundings);
  const scopes = new Scopes(modules, dialect);
  let count = 0;
  const context: FileContext = {
    scopes,
    teamBlocks: [],
    isFree: freeNames(lines, modules),
    formalsOf: (name) => scopes.lookUp(name)?.formals ?? procedures.get(name),
    nextNumber: () => ++count,
  };
  const refusals = [...teamViolations(lines)].map(([position, message]): Diagnostic => ({
    severity: 'error',
    message,
    span: spanOf(lines[position]),
  }));
  const units: { lines: Line[]; hasHeader: boolean }[] = [];
  for (const line of lines) {
    const { text, statement, label } = line;
    line.leader = scopes.leader = [];
    line.trailer = scopes.trailer = [];
    const beginsUnit = scopes.innermost === undefined;
    const isHeader = scopes.enterUnit(statement, text);
    if (beginsUnit) units.push({ lines: [], hasHeader: isHeader });
    if (beginsUnit && !isHeader) scopes.enter('program');
    units[units.length - 1].lines.push(line);
    if (!isHeader && isExecutable(statement)) scopes.beginExecution();
    try {
      const exposure = exposureOfHolders(statement, scopes);
      line.result = labelled(
        label,
        isHeader ? [text] : [...exposure, ...rewriteStatement(markOwnNames(text, scopes), statement, context)],
        lines,
      );
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof Violation)) throw error;
      const [span, { message }] = [spanOf(line), error];
      refusals.push(
        error instanceof Violation
          ? { severity: 'error', message, span }
          : { severity: 'unsupported', message: `gfortran cannot correctly compile ${message}`, span },
      );
    }
  }
  for (const line of lines) line.result &&= [...(line.leader ?? []), ...line.result, ...(line.trailer ?? [])];
  for (const unit of units) importBridge(unit.lines, unit.hasHeader);
  return refusals;
}

function write({ source, lines }: File, surroundings: Surroundings): string | undefined {
  const bare = (text: string): string => text.replace(/\s/g, '').toLowerCase();
  const placements = lines.map(({ original, included, result }): Placement => {
    const inner = included && write(included, surroundings);
    const statements = inner ? [`include '${surroundings.writeInclude(included.path, inner)}'`] : result;
    return statements && bare(statements.join(';')) !== bare(original.text) ? { original, statements } : { original };
  });
  if (!placements.some(({ statements }) => statements)) return undefined;
  const { fixedLength } = surroundings;
  return fixedLength ? layOutFixed(source, placements, fixedLength) : layOutFree(source, placements);
}

function unreadIn({ path, lines, isGarbled }: File): Span[] {
  if (isGarbled) return [{ file: path, line: 1, column: 1, endLine: 1, endColumn: 1 }];
  return lines.flatMap((line) => {
    if (line.included) return unreadIn(line.included);
    return !line.statement && needsReading.test(line.text.replace(/(['"]).*?\1/g, '')) ? spanOf(line) : [];
  });
}

function importsWorkForBridge(source: string, modules: Modules): boolean {
  return [...source.matchAll(/\buse\b(?:[^\n;]*::)?\s*(\w+)/gi)].some(([, name]) =>
    [...(modules.find(name.toLowerCase()) ?? [])].some(
      ([one, symbol]) => symbol.padded || ambiguouslyLaidOut(one, symbol).length > 0,
    ),
  );
}

/** The source is already preprocessed, with one character for each byte. */
export function bridge(path: string, source: string, surroundings: Surroundings): Bridged {
  const { modules } = surroundings;
  const definesModule = /^\s*module\b/im.test(source);
  if (!concernsCoarrays.test(source) && !definesModule && !importsWorkForBridge(source, modules))
    return { refusals: [], unread: [] };
  const file = read(path, source, surroundings);
  const refusals = rewriteLines(allLines(file), surroundings);
  return { text: refusals.length === 0 ? write(file, surroundings) : undefined, refusals, unread: unreadIn(file) };
}
