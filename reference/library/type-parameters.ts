// The instances of a derived type with length parameters (7.5.3). Analysis makes those whose lengths are constant, and
// the machine the others.
import type { Expression } from '../core/expressions.js';
import type { Variable } from '../core/program.js';
import {
  definitionOf,
  derived,
  kindOf,
  sameType,
  templateOf,
  type Component,
  type DerivedType,
  type Lengths,
  type Type,
  type TypeParameter,
} from '../core/types.js';
import { Violation } from './faults.js';
import { toInteger } from './operators.js';

/** The level of no procedure. */
const IN_TYPE = -1;

/** What a length parameter is within its type's definition. */
export function lengthParameter({ name, type }: TypeParameter, position: number): Variable {
  return { name, type, rank: 0, corank: 0, holder: 'value', home: IN_TYPE, slot: position };
}

export const lengthParametersOf = ({ parameters = [] }: DerivedType): TypeParameter[] =>
  parameters.filter(({ isKind }) => !isKind);

/** The fields of an expression that hold no operand. */
const OPAQUE = new Set(['type', 'variable', 'definition']);

function substituted<Node>(node: Node, lengths: Lengths<number>): Node {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map((each) => substituted(each, lengths)) as Node;
  const expression = node as object as Expression;
  if (expression.kind === 'constant') return node;
  if (expression.kind === 'designator' && expression.variable.home === IN_TYPE) {
    const { type, variable } = expression;
    return {
      kind: 'constant',
      type,
      rank: 0,
      value: toInteger(kindOf(type))(lengths[variable.slot] as number),
    } as Node;
  }
  return Object.fromEntries(
    Object.entries(node).map(([key, part]) => [key, OPAQUE.has(key) ? part : substituted(part, lengths)]),
  ) as Node;
}

/** Evaluates an expression that has no variables. */
export type Evaluate = (expression: Expression) => number;

const variants = new WeakMap<DerivedType, Map<string, DerivedType>>();

function variantOf(template: DerivedType, key: string, make: () => DerivedType): DerivedType {
  const known = variants.get(template) ?? new Map<string, DerivedType>();
  const variant = known.get(key) ?? make();
  variants.set(template, known.set(key, variant));
  return variant;
}

/** For an allocatable or pointer: it records lengths, but is not laid out, so a type may refer to itself. */
export function withLengths(definition: DerivedType, lengths: Lengths<number>): Type {
  const template = templateOf(definition);
  return derived(variantOf(template, `held ${lengths.join()}`, () => ({ ...template, template, lengths })));
}

function settled(component: Component, lengths: Lengths<number>, evaluate: Evaluate): Component {
  const { varying, ...fixed } = component;
  if (varying === undefined) return component;
  const valueOf = (expression: Expression | undefined): number | undefined =>
    expression && evaluate(substituted(expression, lengths));
  const lower = varying.bounds.map((each) => valueOf(each.lower) ?? 1);
  const shape = varying.bounds.map(({ upper }, at) => Math.max(0, (valueOf(upper) ?? 0) - lower[at] + 1));
  const [length, inner, definition] = [
    valueOf(varying.length),
    varying.lengths?.map(valueOf),
    definitionOf(fixed.type),
  ];
  const type =
    !definition || !inner
      ? fixed.type
      : fixed.holder === 'value'
        ? derived(instanceOf(definition, inner, evaluate))
        : withLengths(definition, inner);
  return { ...fixed, type, lower, shape, length: length && Math.max(0, length) };
}

/** `given` has a value for every length parameter, and may go on with those of an extension. */
export function instanceOf(definition: DerivedType, given: Lengths<number>, evaluate: Evaluate): DerivedType {
  const template = templateOf(definition);
  if (template.lengths === undefined) return template;
  const lengths = given.slice(0, template.lengths.length);
  return variantOf(template, lengths.join(), () => ({
    ...template,
    template,
    lengths,
    parent: template.parent && instanceOf(template.parent, lengths, evaluate),
    components: template.components.map((component) => settled(component, lengths, evaluate)),
  }));
}

export const lengthsOf = (type: Type | undefined): Lengths<number> | undefined =>
  type?.base === 'derived' ? type.definition.lengths : undefined;

/** The part of an object that has the declared type, with the object's lengths. */
export function asDeclared(dynamic: Type, declared: Type): Type {
  if (lengthsOf(declared) === undefined) return declared;
  let definition = definitionOf(dynamic);
  while (definition && !sameType(derived(definition), declared)) definition = definition.parent;
  return definition ? derived(definition) : declared;
}

/** Only the lengths that both types give are compared. */
export function lengthsAgree(first: Type, second: Type): boolean {
  const others = lengthsOf(second);
  return lengthsOf(first)?.every((length, at) => length === undefined || (others?.[at] ?? length) === length) ?? true;
}

/** Such as `matrix(8,3,*)`. */
export function nameWithParameters({ name, parameters, lengths = [] }: DerivedType): string {
  let position = 0;
  const values = parameters?.map(({ isKind, value }) => (isKind ? value : (lengths[position++] ?? '*')));
  return values ? `${name}(${values.join()})` : name;
}

export function requireLengths(wanted: Type, given: Type, what: string, clause: string): void {
  if (lengthsAgree(wanted, given)) return;
  const [own, other] = [wanted, given].map((type) => nameWithParameters(definitionOf(type) as DerivedType));
  throw new Violation(`${what} of type ${own} is given one of type ${other}`, clause);
}
