// Ways to make one statement simpler.
import type { Span } from '../../reference/diagnostics.js';
import type { Expression, Statement } from '../../reference/syntax/ast.js';
import type { Pass } from './statement-passes.js';

interface Placed {
  readonly span: Span;
}

/** Gives simpler texts for a statement. */
type Simplifier = (text: string, statement: Statement) => string[];

const textOf = (text: string, { span }: Placed): string => text.slice(span.column - 1, span.endColumn - 1);

const replaced = (text: string, { span }: Placed, replacement: string): string =>
  text.slice(0, span.column - 1) + replacement + text.slice(span.endColumn - 1);

/** Every object under a node, with the field that holds it, outermost first. */
function descendants(node: object, field = ''): { field: string; node: object }[] {
  const children = Object.entries(node).flatMap(([key, child]: [string, unknown]) =>
    key !== 'span' && typeof child === 'object' && child !== null
      ? descendants(child, Array.isArray(node) ? field : key)
      : [],
  );
  return [{ field, node }, ...children];
}

function everyStatement(simplify: Simplifier): Pass {
  return ({ listing, statements }) =>
    statements.flatMap((statement, line) =>
      simplify(listing[line], statement).map((text) => () => listing.with(line, text.trimEnd())),
    );
}

/** The fields of the tree that hold something which a statement may do without. */
const droppable = [
  'arguments',
  'items',
  'attributes',
  'dummies',
  'allocations',
  'allocateObjects',
  'associations',
  'cosubscripts',
  'codimensions',
  'stopCode',
];

/** Drops the condition of a one-line IF, or one item of a list. */
export const dropItems = everyStatement((text, statement) => {
  const unguarded = statement.kind === 'keyword' && statement.guarded ? [textOf(text, statement.guarded)] : [];
  const items = descendants(statement).filter(
    ({ field, node }) => droppable.includes(field) || ('kind' in node && node.kind === 'specifier'),
  );
  const shortened = items.flatMap(({ node }) => {
    const { span } = node as Partial<Placed>;
    if (!span) return [];
    const [before, after] = [text.slice(0, span.column - 1), text.slice(span.endColumn - 1)];
    if (/,\s*$/.test(before)) return [before.replace(/,\s*$/, '') + after];
    return [
      /^\s*,/.test(after) ? before + after.replace(/^\s*,\s*/, '') : before.replace(/\s*\($/, '') + after.slice(1),
    ];
  });
  return [...unguarded, ...shortened];
});

const arithmetic = ['+', '-', '*', '/', '**', '//', '.and.', '.or.', '()'];
const sameTypeFunctions = ['mod', 'modulo', 'min', 'max', 'merge', 'abs', 'reshape'];

/** Parts of the expression that have its type, so that what is printed is still edited in the same way. */
function likeParts(expression: Expression): readonly Expression[] {
  if (expression.kind === 'binary' && arithmetic.includes(expression.operator))
    return [expression.left, expression.right];
  if (expression.kind === 'unary') return [expression.operand];
  if (expression.kind !== 'reference' || !sameTypeFunctions.includes(expression.name)) return [];
  const [list] = expression.parts;
  const first = list?.kind === 'parentheses' ? list.arguments.at(0)?.value : undefined;
  return first ? [first] : [];
}

const isExpression = (node: object): node is Expression =>
  'kind' in node && ['reference', 'binary', 'unary', 'array'].includes(`${node.kind}`);

/** Replaces an expression by 1 or by a part of itself. */
export const simplifyExpressions = everyStatement((text, statement) => {
  // The values of the STAT_ constants are the processor's choice, so a test for one must stay as it is.
  if (/\bstat_/i.test(text)) return [];
  const expressions = descendants(statement).flatMap(({ field, node }) =>
    field !== 'target' && field !== 'callee' && isExpression(node) ? [node] : [],
  );
  return expressions.flatMap((expression) =>
    ['1', ...likeParts(expression).map((part) => textOf(text, part))].map((simpler) =>
      replaced(text, expression, simpler),
    ),
  );
});
