// The bridge's view of the syntax tree. Its rules edit text, so it sees each coarray statement as a keyword with a list
// of arguments, and whatever stands in square brackets as such a list too.
import { through, type Placed } from '../../reference/diagnostics.js';
import type * as ast from '../../reference/syntax/ast.js';

interface Brackets extends Placed {
  readonly kind: 'brackets';
  readonly arguments: readonly Argument[];
}

type Listed<Node> = Node extends ast.CoarrayStmt
  ? never
  : Node extends ast.ImageSelector
    ? Brackets
    : Node extends ast.CoarraySpec
      ? readonly Argument[]
      : Node extends { kind: 'end' }
        ? Node & { readonly arguments?: readonly Argument[] }
        : Node extends object
          ? { [Field in keyof Node]: Listed<Node[Field]> }
          : Node;

export type Argument = Listed<ast.Argument>;
export type Attribute = Listed<ast.Attribute>;
export type Entity = Listed<ast.Entity>;
export type Expression = Listed<ast.Expression>;
export type Part = Listed<ast.Part>;
export type Reference = Listed<ast.Reference>;
export type Statement = Listed<ast.Statement>;
export type StatementOf<Kind extends Statement['kind']> = Statement & { readonly kind: Kind };
export type TypeSpec = Listed<ast.TypeSpec>;

const operand = (value: ast.Expression): ast.Argument => ({ value, span: value.span });

function coboundsIn({ deferred, codimensions }: ast.CoarraySpec): ast.Argument[] {
  return codimensions.map(({ lower, upper, span }) => {
    const to =
      upper ?? (deferred ? undefined : { kind: 'star' as const, span: { ...span, column: span.endColumn - 1 } });
    return lower || deferred ? { value: lower, range: { to }, span } : { value: to, span };
  });
}

const bracketsOf = (spec: ast.CoarraySpec): object => ({
  kind: 'brackets',
  arguments: coboundsIn(spec),
  span: spec.span,
});

/** In the order of the text, and with the keywords that it has. */
function specifiersIn(node: object, line: string): ast.Argument[] {
  return Object.values(node)
    .filter((field): field is ast.Specifier => field?.kind === 'specifier')
    .map(({ value, span }) => ({
      keyword: line
        .slice(span.column - 1)
        .split(/\W/)[0]
        .toLowerCase(),
      value,
      span,
    }));
}

function operandsOf(node: ast.CoarrayStmt): object[] {
  switch (node.kind) {
    case 'sync-images':
      return [operand(node.imageSet)];
    case 'sync-team':
      return [operand(node.team)];
    case 'form-team':
      return [node.teamNumber, node.variable].map(operand);
    case 'deallocate':
      return node.allocateObjects.map(operand);
    case 'allocate':
      return node.allocations.map(({ object, shape, coshape, span }) => {
        const parts = [...object.parts, ...(shape ? [shape] : []), ...(coshape ? [bracketsOf(coshape)] : [])];
        return { value: { ...object, parts }, span };
      });
    case 'change-team':
      return [
        operand(node.team),
        ...node.associations.map(({ name, cobounds, selector, span }) => ({
          alias: { kind: 'reference', name, parts: [bracketsOf(cobounds)], span: through(span, cobounds.span) },
          value: selector,
          span,
        })),
      ];
    default:
      return 'variable' in node ? [operand(node.variable)] : [];
  }
}

const listStatements =
  /^(sync-|event-|notify-|form-team|change-team|fail-image|(un)?lock|critical|(de)?allocate|(error-)?stop)/;

function reshaped(node: ast.Statement | ast.ImageSelector | ast.CoarraySpec | ast.Attribute, line: string): object {
  if (!('kind' in node))
    return 'arguments' in node && node.cobounds ? { name: node.name, arguments: node.cobounds, span: node.span } : node;
  const { kind, span } = node;
  if (kind === 'coarray-spec') return coboundsIn(node);
  if (kind === 'image-selector')
    return { kind: 'brackets', arguments: [...node.cosubscripts.map(operand), ...specifiersIn(node, line)], span };
  const common = { span, label: node.label, constructName: node.constructName };
  if (kind === 'codimension')
    return {
      ...common,
      kind: 'declaration',
      attributes: [{ name: kind, arguments: [], span }],
      entities: node.entities,
    };
  if (kind === 'end-critical' || kind === 'end-change-team')
    return {
      ...common,
      kind: 'end',
      ends: kind.split('-').at(-1),
      name: node.name,
      arguments: specifiersIn(node, line),
    };
  if (!listStatements.test(kind)) return node;
  return {
    ...common,
    kind: 'keyword',
    keyword: kind.replace('-', ''),
    arguments: [...operandsOf(node as ast.CoarrayStmt), ...specifiersIn(node, line)],
    type: kind === 'allocate' ? node.type : undefined,
    items: 'stopCode' in node && node.stopCode ? [node.stopCode] : [],
  };
}

/** `line` is the text that the spans refer to. */
export function listed(statement: ast.Statement, line: string): Statement {
  const visit = (given: unknown): unknown => {
    if (typeof given !== 'object' || given === null) return given;
    const node = Array.isArray(given) ? given : reshaped(given as ast.Statement, line);
    if (Array.isArray(node)) return node.map(visit);
    return Object.fromEntries(Object.entries(node).map(([key, child]) => [key, key === 'span' ? child : visit(child)]));
  };
  return visit(statement) as Statement;
}
