// Finding the type-bound procedure or procedure component that a reference means (15.5.6).
import { entityOf, type Designator, type Expression } from '../../core/expressions.js';
import { definitionOf, templateOf, type DerivedType, type Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { checkCoindexed, requireKnownType } from '../constraints/coindexed.js';
import { selectComponent } from '../names/components.js';
import type { Actual, ProcedureMeaning, Scope } from '../names/scope.js';
import { variableOf, type Unit } from '../names/units.js';
import { firstFitting } from './generics.js';

export interface Specific {
  /** The procedure, or the interface of a deferred binding. */
  readonly unit: Unit;
  /** The position of the passed-object dummy argument; undefined with NOPASS. */
  readonly passed: number | undefined;
  /** Where a type's table of procedures has it, if not under its name. */
  readonly key?: string;
}

interface Bindings {
  readonly specifics: Map<string, Specific>;
  readonly generics: Map<string, readonly string[]>;
  /** The module of each private binding. */
  readonly owners: Map<string, Unit>;
}

export const bindingsByType = new WeakMap<DerivedType, Bindings>();

function bindingsOf(type: Type): Bindings | undefined {
  return type.base === 'derived' ? bindingsByType.get(templateOf(type.definition)) : undefined;
}

type ProcedureComponent = Partial<Specific> & { readonly type?: Type };
export const procedureComponents = new WeakMap<object, ProcedureComponent>();

export function procedureComponent(type: Type, name: string): ProcedureComponent | undefined {
  const component = definitionOf(type)?.components.find((each) => each.name === name);
  return component && procedureComponents.get(component);
}

/** The procedure that an expression stands for, if it is a procedure pointer component or result. */
export function componentProcedure(pointer: Expression): ProcedureMeaning | undefined {
  const entity = entityOf(pointer);
  if (pointer.kind !== 'designator' || entity?.holder !== 'procedure-pointer') return undefined;
  const { unit, type } = procedureComponents.get(entity) ?? {};
  return { kind: 'procedure', name: entity.name, unit, type, reference: { kind: 'indirect', pointer } };
}

export function isBinding(type: Type, name: string): boolean {
  const bindings = bindingsOf(type);
  return bindings !== undefined && (bindings.specifics.has(name) || bindings.generics.has(name));
}

function dispatched(scope: Scope, object: Expression, name: string, { unit, key = name }: Specific): ProcedureMeaning {
  const variable = (object.kind === 'designator' ? object : scope.code.remember(object)) as Designator;
  const procedure = definitionOf(object.type)?.bindings.get(key);
  const isDirect = variable.kind !== 'designator' && procedure !== undefined;
  return {
    kind: 'procedure',
    name,
    unit,
    reference: isDirect ? { kind: 'direct', procedure } : { kind: 'binding', object: variable, name: key },
  };
}

function withPassedObject(object: Actual, actuals: readonly Actual[], { unit, passed }: Specific): readonly Actual[] {
  if (passed === undefined) return actuals;
  if (passed <= actuals.filter(({ keyword }) => !keyword).length) return actuals.toSpliced(passed, 0, object);
  return [...actuals, { ...object, keyword: unit.signature(object).dummies.map(variableOf)[passed].name }];
}

function choose(
  bindings: Bindings,
  generic: string,
  argumentsFor: (specific: Specific) => readonly Actual[] | undefined,
  place: Placed,
): [string, Specific] | undefined {
  const candidates = (bindings.generics.get(generic) ?? []).map((name) => ({
    ...(bindings.specifics.get(name) as Specific),
    name,
  }));
  const chosen = firstFitting(candidates, argumentsFor, place);
  return chosen && [chosen.name, chosen];
}

/** The procedure that `object%name(actuals)` refers to, and all its arguments. */
export function resolveBinding(
  scope: Scope,
  object: Designator,
  name: string,
  actuals: readonly Actual[],
  place: Placed,
): [ProcedureMeaning, readonly Actual[]] {
  requireKnownType(object, place);
  const bindings = bindingsOf(object.type);
  const owner = bindings?.owners.get(name);
  if (owner && !scope.isInside(owner))
    reject(place, `the binding ${name} is private to the module ${owner.name}`, '7.5.5');
  const argumentsFor = (specific: Specific): readonly Actual[] =>
    withPassedObject({ value: object, span: place.span }, actuals, specific);
  const component = procedureComponent(object.type, name);
  if (component) {
    const { unit, passed } = component;
    const pointer = selectComponent(scope, object, name, place);
    checkCoindexed(pointer, place);
    const procedure = componentProcedure(pointer) as ProcedureMeaning;
    return [procedure, unit ? argumentsFor({ unit, passed }) : actuals];
  }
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
