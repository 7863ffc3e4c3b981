// The bridge: rewrites the coarray forms that gfortran rejects or miscompiles into forms that it gets right and
// calls to the runtime. It works on one statement at a time, and leaves alone any that the front end cannot read.
import type { Diagnostic } from '../../reference/diagnostics.js';
import type { Statement } from '../../reference/syntax/ast.js';
import { spanIn, splitStatements, type StatementText } from '../../reference/syntax/source-form.js';
import { splitLines } from '../../reference/syntax/source-lines.js';
import { replaceStatements, type Replacement } from './layout.js';
import { parseLine, Refusal } from './parsed.js';
import { Scopes, type Modules } from './scopes.js';
import { rewriteStatement, type FileContext } from './statements.js';

export interface Surroundings {
  readonly modules: Modules;
  /** The path and text of the file that an INCLUDE line names. */
  readInclude(name: string): { path: string; text: string } | undefined;
  /** Stores the bridged text of an included file, and returns its path. */
  writeInclude(path: string, text: string): string;
}

export interface Bridged {
  /** Absent if nothing had to change. */
  readonly text?: string;
  readonly refusals: readonly Diagnostic[];
}

interface Line {
  readonly original: StatementText;
  readonly label: string;
  readonly text: string;
  readonly statement?: Statement;
  readonly included?: File;
  result?: string[];
}

interface File {
  readonly path: string;
  readonly source: string;
  readonly lines: readonly Line[];
}

const deepestInclude = 20;
const concernsCoarrays =
  /\[|team|critical|codimension|notify|stat_unlocked_failed_image|\b(co_[a-z]+|coshape|num_images|image_status|(failed|stopped)_images|move_alloc|(de)?allocate|include)\b/i;

function read(path: string, source: string, surroundings: Surroundings, depth = 0): File {
  // Line markers of the preprocessor may stand even inside a continued statement.
  const lines = splitStatements(splitLines(path, source.replace(/^#/gm, '!'))).map((original): Line => {
    const [, label, text] = /^(\d+\s+|)(.*)$/s.exec(original.text.trim()) ?? [];
    const name = /^include\s*(['"])(.*)\1$/i.exec(text)?.[2];
    const found = name && depth < deepestInclude ? surroundings.readInclude(name) : undefined;
    const included = found && read(found.path, found.text, surroundings, depth + 1);
    return { original, label, text, included, statement: name ? undefined : parseLine(text) };
  });
  return { path, source, lines };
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
  if (!unit.some(({ result }) => result?.some((text) => /\bcoracle_/.test(text) && !text.startsWith('use ')))) return;
  const [first] = unit;
  const [statements, use] = [first.result ?? [], 'use coracle_bridge'];
  first.result = hasHeader ? [...statements, use] : [use, ...statements];
}

function rewriteLines(lines: readonly Line[], modules: Modules): Diagnostic[] {
  const scopes = new Scopes(modules);
  const context: FileContext = { scopes, teamBlocks: [], isFree: freeNames(lines, modules) };
  const refusals: Diagnostic[] = [];
  const units: { lines: Line[]; hasHeader: boolean }[] = [];
  for (const line of lines) {
    const { text, statement, original, label } = line;
    const beginsUnit = scopes.innermost === undefined;
    const isHeader = scopes.enterUnit(statement, text);
    if (beginsUnit) units.push({ lines: [], hasHeader: isHeader });
    if (beginsUnit && !isHeader) scopes.enter('program');
    units[units.length - 1].lines.push(line);
    try {
      const [first, ...rest] = isHeader ? [text] : rewriteStatement(text, statement, context);
      line.result = [label + first, ...rest];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const span = spanIn(original, original.text.search(/\S/), original.text.trimEnd().length - 1);
      refusals.push({ severity: 'unsupported', message: `gfortran cannot correctly compile ${error.message}`, span });
    }
  }
  for (const unit of units) importBridge(unit.lines, unit.hasHeader);
  return refusals;
}

function write({ source, lines }: File, surroundings: Surroundings): string | undefined {
  const bare = (text: string): string => text.replace(/\s/g, '').toLowerCase();
  const replacements = lines.flatMap(({ original, included, result }): Replacement | [] => {
    const inner = included && write(included, surroundings);
    const text = inner ? `include '${surroundings.writeInclude(included.path, inner)}'` : result?.join('; ');
    return text === undefined || bare(text) === bare(original.text) ? [] : { original, text };
  });
  return replacements.length > 0 ? replaceStatements(source, replacements) : undefined;
}

function usesPaddedCoarray(source: string, modules: Modules): boolean {
  return [...source.matchAll(/\buse\b(?:[^\n;]*::)?\s*(\w+)/gi)].some(([, name]) =>
    [...(modules.find(name.toLowerCase())?.values() ?? [])].some(({ padded }) => padded),
  );
}

/** The source is free form and already preprocessed, with one character for each byte. */
export function bridge(path: string, source: string, surroundings: Surroundings): Bridged {
  const { modules } = surroundings;
  const definesModule = /^\s*module\b/im.test(source);
  if (!concernsCoarrays.test(source) && !definesModule && !usesPaddedCoarray(source, modules)) return { refusals: [] };
  const file = read(path, source, surroundings);
  const refusals = rewriteLines(allLines(file), modules);
  return { text: refusals.length === 0 ? write(file, surroundings) : undefined, refusals };
}
