// Type-bound procedures (7.5.5) and final subroutines (7.5.6).
import type { Designator, Expression } from '../core/expressions.js';
import type { Procedure } from '../core/program.js';
import type { DerivedType, Type } from '../core/types.js';
import { reject, unsupported, type Placed } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { nameIn } from './arguments.js';
import { matches, referenceOf } from './calls.js';
import type { Actual, ProcedureMeaning, Scope } from './scope.js';
import { definitionOf, hasComponent } from './types.js';
import { variableOf, type Unit } from './units.js';

interface Specific {
  /** The procedure, or the interface of a deferred binding. */
  readonly unit: Unit;
  /** The position of the passed-object dummy argument; undefined with NOPASS. */
  readonly passed: number | undefined;
}

interface Bindings {
  readonly specifics: Map<string, Specific>;
  readonly generics: Map<string, readonly string[]>;
}

const bindingsByType = new WeakMap<DerivedType, Bindings>();

function bindingsOf(type: Type): Bindings | undefined {
  return type.base === 'derived' ? bindingsByType.get(type.definition) : undefined;
}

function procedureNamed(scope: Scope, name: string, place: Placed): ProcedureMeaning & { unit: Unit } {
  const found = scope.find(name, place);
  const meaning =
    found?.kind === 'generic' ? found.specifics.map((each) => each()).find((each) => each.name === name) : found;
  if (meaning?.kind === 'procedure' && meaning.unit) return { ...meaning, unit: meaning.unit };
  return reject(place, `${name} is not a procedure with an explicit interface`, '7.5.5');
}

function definitionNamed(scope: Scope, name: string, place: Placed): Procedure {
  const reference = referenceOf(scope, procedureNamed(scope, name, place), place);
  return reference.kind === 'direct'
    ? reference.procedure
    : reject(place, `${name} cannot be bound to a type`, '7.5.5');
}

function specificOf(unit: Unit, attributes: readonly ast.Attribute[], place: Placed): Specific {
  if (attributes.some(({ name }) => name === 'nopass')) return { unit, passed: undefined };
  const [named] = attributes.find(({ name }) => name === 'pass')?.arguments ?? [];
  const passed = (unit.header?.dummies ?? []).findIndex((dummy) => !named || nameIn(dummy) === nameIn(named));
  return passed < 0
    ? reject(place, `${unit.name} has no dummy argument for the passed object`, '7.5.4.5')
    : { unit, passed };
}

/** Also gives a type without a CONTAINS part what it inherits. */
export function defineBindings(scope: Scope, definition: DerivedType, body: readonly ast.Node[]): void {
  const inherited = definition.parent && bindingsByType.get(definition.parent);
  const [specifics, generics] = [new Map(inherited?.specifics), new Map(inherited?.generics)];
  bindingsByType.set(definition, { specifics, generics });
  for (const node of body) {
    if (node.kind === 'construct') reject(node.end, 'a binding is needed here', '7.5.5');
    const bind = (name: string, target: string, attributes: readonly ast.Attribute[]): void => {
      specifics.set(name, specificOf(procedureNamed(scope, target, node).unit, attributes, node));
      definition.bindings.set(name, definitionNamed(scope, target, node));
    };
    if (node.kind === 'module-procedure') {
      for (const name of node.names) bind(name, name, []);
    } else if (node.kind === 'declaration' && node.type?.keyword === 'procedure') {
      const { unit } = procedureNamed(scope, nameIn(node.type.arguments[0] ?? node), node);
      for (const { name } of node.entities) specifics.set(name, specificOf(unit, node.attributes, node));
    } else if (node.kind !== 'binding') {
      if (node.kind !== 'declaration' || node.type) reject(node, 'a binding is needed here', '7.5.5');
    } else if (node.keyword === 'generic') {
      const [{ local }] = node.items;
      if (/^(read|write)\(/.test(local)) unsupported(node, 'defined input and output');
      generics.set(local, [...(generics.get(local) ?? []), ...node.items.map(({ remote }) => remote)]);
    } else if (node.keyword === 'final') {
      definition.finalizers.push(...node.items.map(({ local }) => definitionNamed(scope, local, node)));
    } else {
      for (const { local, remote } of node.items) bind(local, remote, node.attributes);
    }
  }
}

export function isBinding(type: Type, name: string): boolean {
  const bindings = bindingsOf(type);
  return bindings !== undefined && (bindings.specifics.has(name) || bindings.generics.has(name));
}

export function isFinalizable(type: Type): boolean {
  const hasFinalizer = (definition?: DerivedType): boolean =>
    definition !== undefined && (definition.finalizers.length > 0 || hasFinalizer(definition.parent));
  return (
    hasFinalizer(definitionOf(type)) ||
    hasComponent(type, (part) => part.holder !== 'pointer' && hasFinalizer(definitionOf(part.type)))
  );
}

function dispatched(scope: Scope, object: Expression, name: string, { unit }: Specific): ProcedureMeaning {
  const variable = (object.kind === 'designator' ? object : scope.code.remember(object)) as Designator;
  const procedure = definitionOf(object.type)?.bindings.get(name);
  const isDirect = variable.kind !== 'designator' && procedure !== undefined;
  return {
    kind: 'procedure',
    name,
    unit,
    reference: isDirect ? { kind: 'direct', procedure } : { kind: 'binding', object: variable, name },
  };
}

function withPassedObject(object: Actual, actuals: readonly Actual[], { unit, passed }: Specific): readonly Actual[] {
  if (passed === undefined) return actuals;
  if (passed <= actuals.filter(({ keyword }) => !keyword).length) return actuals.toSpliced(passed, 0, object);
  return [...actuals, { ...object, keyword: unit.signature(object).dummies.map(variableOf)[passed].name }];
}

/** The first candidate that takes the arguments as they are, or else elementally. */
function choose(
  bindings: Bindings,
  generic: string,
  argumentsFor: (specific: Specific) => readonly Actual[] | undefined,
  place: Placed,
): [string, Specific] | undefined {
  const candidates = [...bindings.specifics].filter(([name]) => bindings.generics.get(generic)?.includes(name));
  const fitting = (elementally: boolean): [string, Specific] | undefined =>
    candidates.find(([, specific]) => {
      const actuals = argumentsFor(specific);
      return actuals !== undefined && matches(specific.unit, actuals, elementally, place);
    });
  return fitting(false) ?? fitting(true);
}

/** The procedure that `object%name(actuals)` refers to, and all its arguments. */
export function resolveBinding(
  scope: Scope,
  object: Designator,
  name: string,
  actuals: readonly Actual[],
  place: Placed,
): [ProcedureMeaning, readonly Actual[]] {
  const bindings = bindingsOf(object.type);
  const argumentsFor = (specific: Specific): readonly Actual[] =>
    withPassedObject({ value: object, span: place.span }, actuals, specific);
  const own = bindings?.specifics.get(name);
  const [chosen, specific] =
    (own ? ([name, own] as const) : bindings && choose(bindings, name, argumentsFor, place)) ??
    reject(place, `no procedure that is bound to ${name} takes these arguments`, '15.5.6');
  return [dispatched(scope, object, chosen, specific), argumentsFor(specific)];
}

/** A defined operation or assignment that is bound to the type of an operand. */
export function boundOperation(
  scope: Scope,
  generic: string,
  operands: readonly Actual[],
  place: Placed,
): ProcedureMeaning | undefined {
  for (const [position, { value }] of operands.entries()) {
    const bindings = bindingsOf(value.type);
    const chosen =
      bindings && choose(bindings, generic, ({ passed }) => (passed === position ? operands : undefined), place);
    if (chosen) return dispatched(scope, value, ...chosen);
  }
  return undefined;
}
