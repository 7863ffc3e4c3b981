// An expression keeps its spelling, but for the references in it that have to do with coarrays.
import type { Placed } from '../../reference/diagnostics.js';
import type { Expression, Reference, TypeSpec } from '../../reference/syntax/ast.js';
import { endOf, startOf } from '../source/parsing.js';
import { isCoindexed, outermost } from '../source/tree.js';
import { calleeFor, forCoarrayDummy } from './arguments.js';
import { coindexed } from './coindexed.js';
import { noteIfImplicit } from './implicit.js';
import { inquiry } from './inquiries.js';
import { throughOwnView } from './overlap.js';
import type { Site } from './site.js';

const isOperand = (site: Site, node: object): node is Placed =>
  site.texts.has(node as Placed) ||
  ('kind' in node
    ? ['reference', 'implied-do', 'conditional'].includes(String(node.kind))
    : 'keyword' in node && 'arguments' in node);

/** The node's spelling with parts of it replaced. */
export function spliced(site: Site, node: Placed, replacements: readonly (readonly [Placed, string])[]): string {
  const spelling = site.file.parser.spelling(node);
  let [text, position] = ['', 0];
  for (const [part, replacement] of [...replacements].sort(([a], [b]) => startOf(a) - startOf(b))) {
    // The tree may hold one piece of source twice.
    if (startOf(part) - startOf(node) < position) continue;
    text += spelling.slice(position, startOf(part) - startOf(node)) + replacement;
    position = endOf(part) - startOf(node);
  }
  return text + spelling.slice(position);
}

export const operandsOf = (site: Site, node: object): (readonly [Placed, string])[] =>
  outermost(node, (child) => isOperand(site, child)).map((operand) => [operand, site.text(operand)]);

const withOperandsLowered = (site: Site, node: Placed): string => spliced(site, node, operandsOf(site, node));

/** The runtime's own name for one of ISO_FORTRAN_ENV, which a whole module may bring along in the compiler's version. */
function standardName(site: Site, name: string): string | undefined {
  const meaning = site.scope.lookUp(name);
  return meaning?.kind === 'standard' ? site.runtime(meaning.name) : undefined;
}

function noteActuals(site: Site, reference: Reference): void {
  const parts = site.designator(reference)?.rest ?? reference.parts;
  for (const part of parts) {
    if (part.kind !== 'parentheses') continue;
    for (const { value, range } of part.arguments)
      if (value && !range) site.actuals.set(value, parts.length === 1 ? reference.name : '');
  }
}

function reference(site: Site, node: Reference): string {
  noteActuals(site, node);
  noteIfImplicit(site, node);
  if (isCoindexed(node)) return coindexed(site, node);
  const whole =
    (node.parts.length === 0 ? standardName(site, node.name) : inquiry(site, node)) ?? throughOwnView(site, node);
  if (whole !== undefined) return whole;
  forCoarrayDummy(site, node);
  const text = withOperandsLowered(site, node);
  const name = standardName(site, node.name) ?? calleeFor(site, node);
  return name ? name + text.slice(node.name.length) : text;
}

export function loweredText(site: Site, placed: Placed): string {
  if (!('kind' in placed)) {
    const isTypeName = 'arguments' in placed && 'keyword' in placed;
    return (
      (isTypeName ? standardName(site, (placed as TypeSpec).keyword) : undefined) ?? withOperandsLowered(site, placed)
    );
  }
  const node = placed as Expression;
  if (node.kind === 'reference') return reference(site, node);
  if (node.kind === 'implied-do') {
    const limits = node.limits.map((limit) => site.text(limit));
    site.under([{ variable: node.variable, limits, type: node.type }], () => node.items.map((item) => site.text(item)));
  } else if (node.kind === 'conditional') {
    const condition = site.text(node.condition);
    site.under([{ mask: condition }], () => site.text(node.ifTrue));
    site.under([{ mask: `.not. (${condition})` }], () => site.text(node.ifFalse));
  }
  return withOperandsLowered(site, node);
}
