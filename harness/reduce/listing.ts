// A program as a list of statements, one to a string, with the syntax tree that says how they nest.
import { Reporter } from '../../reference/problems.js';
import type { Construct, Node, Statement } from '../../reference/syntax/ast.js';
import { nest } from '../../reference/syntax/nesting.js';
import { parseStatement } from '../../reference/syntax/parse-statement.js';
import { loneStatement } from '../../reference/syntax/source-form.js';
import { readStatements } from '../../reference/syntax/source-statements.js';
import { layOut, type Code } from '../fuzz/layout.js';
import { nodeHost } from '../host.js';
import { sourceFileOf } from '../projects/flags.js';
import type { BuildFile } from '../projects/project.js';

export type Listing = readonly string[];

/** In this tree a statement's line is its position in the listing, and columns count in its string. */
export interface Outline {
  readonly listing: Listing;
  readonly statements: readonly Statement[];
  readonly units: readonly Construct[];
}

/** All files in one, with included files and macros expanded and comments gone. The files must be valid. */
export function readListing(files: readonly BuildFile[]): Listing {
  return files.flatMap((file) => readStatements(sourceFileOf(file), nodeHost).map(({ text }) => text.trim()));
}

/** Most statements survive from one candidate to the next. */
const parsed = new Map<string, Statement>();

function statementAt(text: string, line: number): Statement {
  const statement = parsed.get(text) ?? parseStatement(loneStatement(text));
  parsed.set(text, statement);
  return { ...statement, span: { ...statement.span, line } };
}

/** Undefined if the statements do not parse or do not nest. */
export function outlineOf(listing: Listing): Outline | undefined {
  const reporter = new Reporter();
  const outline = reporter.attempt(() => {
    const statements = listing.map(statementAt);
    return { listing, statements, units: nest(statements, reporter) };
  });
  return reporter.count === 0 ? outline : undefined;
}

export const firstLine = (node: Node): number => (node.kind === 'construct' ? node.sections[0].head : node).span.line;
export const lastLine = (node: Node): number => (node.kind === 'construct' ? node.end : node).span.line;

/** The lines from the first node to the last. */
export function linesOf(nodes: readonly Node[]): number[] {
  if (nodes.length === 0) return [];
  const first = firstLine(nodes[0]);
  return Array.from({ length: lastLine(nodes[nodes.length - 1]) - first + 1 }, (_, index) => first + index);
}

/** Outer constructs come first. */
export function constructsIn(nodes: readonly Node[]): Construct[] {
  return nodes.flatMap((node) =>
    node.kind === 'construct' ? [node, ...node.sections.flatMap(({ body }) => constructsIn(body))] : [],
  );
}

export function without(listing: Listing, lines: readonly number[]): Listing {
  const gone = new Set(lines);
  return listing.filter((_, line) => !gone.has(line));
}

/** The source of each program unit. */
export function unitTexts({ listing, units }: Outline): string[] {
  const lines: Code = [...listing];
  for (const { sections } of constructsIn(units)) {
    for (const line of sections.flatMap(({ body }) => linesOf(body))) lines[line] = [lines[line]];
  }
  return units.map((unit) => layOut(linesOf([unit]).map((line) => lines[line])));
}
