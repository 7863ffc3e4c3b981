// A statement as one line of text beside its syntax tree, whose spans are columns of that text.
import type { Placed } from '../../reference/diagnostics.js';
import { Reporter } from '../../reference/problems.js';
import { parseStatement } from '../../reference/syntax/parse-statement.js';
import { loneStatement } from '../../reference/syntax/source-form.js';
import { listed, type Argument, type Expression, type Reference, type Statement } from './tree.js';

/** The statement holds a form that gfortran gets wrong and that has no rewrite. */
export class Refusal extends Error {}

/** The statement breaks a rule of the standard that gfortran does not check, or that a rewrite would hide. */
export class Violation extends Error {}

/** A specifier of the bridge's own, by which one rule hands a route to the next. */
export const routeSpecifier = 'coracle_route';

/** Undefined for a statement that the front end cannot read. */
export function parseLine(line: string): Statement | undefined {
  // The front end knows only the default character kind, so a literal's kind prefix is moved inside its quotes.
  const text = line.replace(/(\b\w+_)?(['"])(.*?\2)/g, '$2$1$3');
  // The grammar lacks the bridge's own specifier, so it is parsed as one that the line has no use for.
  const spare =
    ['team_number', 'team'].find((keyword) => !new RegExp(`\\b${keyword}\\s*=`, 'i').test(text)) ?? 'notify';
  const standard = text.replaceAll(`${routeSpecifier}=`, `${spare.padEnd(routeSpecifier.length)}=`);
  return new Reporter().attempt(() => listed(parseStatement(loneStatement(standard)), text));
}

export const startOf = ({ span }: Placed): number => span.column - 1;
export const endOf = ({ span }: Placed): number => span.endColumn - 1;
export const textOf = (line: string, node: Placed): string => line.slice(startOf(node), endOf(node));

/** The statement under a one-line IF, WHERE or FORALL, or else the statement itself. */
export const actionOf = (statement: Statement): Statement =>
  (statement.kind === 'keyword' && statement.guarded) || statement;

/** The references under a node that are not inside another reference, from left to right. */
export function outerReferences(node: unknown): Reference[] {
  if (typeof node !== 'object' || node === null) return [];
  if ('kind' in node && node.kind === 'reference') return [node as Reference];
  return Object.entries(node)
    .flatMap(([key, child]) => (key === 'span' || key === 'alias' ? [] : outerReferences(child)))
    .sort((a, b) => startOf(a) - startOf(b));
}

/** The text from `start` to `end`, with the given nodes, which are in order, replaced. */
export function splice<Node extends Placed>(
  line: string,
  [start, end]: readonly [number, number],
  nodes: readonly Node[],
  replace: (node: Node) => string,
): string {
  let text = '';
  let position = start;
  for (const node of nodes) {
    text += line.slice(position, startOf(node)) + replace(node);
    position = endOf(node);
  }
  return text + line.slice(position, end);
}

/** The statement's text, with one of its nodes replaced. */
export const replaced = (line: string, statement: Placed, node: Placed, text: string): string =>
  splice(line, [startOf(statement), endOf(statement)], [node], () => text);

/** Names the arguments, those without a keyword by their position. */
export function byKeyword(given: readonly Argument[], names: readonly string[]): Partial<Record<string, Argument>> {
  return Object.fromEntries(given.map((argument, position) => [argument.keyword ?? names[position], argument]));
}

/** The arguments of a reference that is only a name and one list. */
export function callArguments({ parts }: Reference): readonly Argument[] | undefined {
  return parts.length === 1 && parts[0].kind === 'parentheses' ? parts[0].arguments : undefined;
}

export const referenceIn = (argument?: Argument): Reference | undefined =>
  argument?.value?.kind === 'reference' && !argument.range ? argument.value : undefined;

export const isName = (expression: Expression): boolean =>
  expression.kind === 'reference' && expression.parts.length === 0;
