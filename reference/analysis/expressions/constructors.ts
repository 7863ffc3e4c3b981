// Array constructors (7.8) and structure constructors (7.5.10).
import { isCoindexed, whole, type ArrayItem, type Designator, type Expression } from '../../core/expressions.js';
import {
  ancestorNamed,
  definitionOf,
  derived,
  extendsType,
  LOGICAL,
  sameType,
  type DerivedType,
  type Type,
} from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { enumeratorOf } from '../building/enumerations.js';
import { countedLoop } from '../building/loops.js';
import { ask, not, nullLike, parenthesised, select } from '../building/nodes.js';
import { accepts, describe, describeType } from '../building/types.js';
import { fold } from '../constants/folding.js';
import { requireCopyable } from '../constraints/coindexed.js';
import { coerce, requireScalar } from '../constraints/operands.js';
import { requirePresent } from '../names/absence.js';
import type { Actual, DataObject, Scope } from '../names/scope.js';
import { arrange } from '../reading/arguments.js';
import { lowerValue } from './expressions.js';
import { indexVariable, loopControl } from './indices.js';
import { checkLengths, fixedType, lowerLengths, specifyDerived } from './type-parameters.js';
import { lowerLength, resolveType } from './type-specs.js';
import type * as ast from '../../syntax/ast.js';

class ArrayBuilder {
  private readonly converts: boolean;

  constructor(
    public type?: Type,
    private readonly length?: Expression,
  ) {
    this.converts = type !== undefined;
  }

  array(items: readonly ArrayItem[]): Expression {
    return { kind: 'array', items, length: this.length, type: this.type as Type, rank: 1 };
  }

  item(scope: Scope, source: ast.Expression): ArrayItem {
    if (source.kind === 'implied-do') {
      const inner = scope.nested();
      const control = loopControl(scope, indexVariable(inner, source.variable, source, source.type), source.limits);
      return { kind: 'implied-do', ...control, items: source.items.map((item) => this.item(inner, item)) };
    }
    const value = lowerValue(scope, source);
    const type = (this.type ??= value.type);
    if (this.converts) return coerce(value, { type, rank: value.rank }, source);
    if (!sameType(type, value.type))
      reject(source, `this item is ${describeType(value.type)}, but the first is ${describeType(type)}`, '7.8');
    return value;
  }

  /** Appends item after item, so that procedures are called inside the loops. */
  gather(scope: Scope, source: ast.Expression, gathered: Designator): void {
    const { code } = scope;
    if (source.kind === 'implied-do') {
      const inner = scope.nested();
      const control = loopControl(scope, indexVariable(inner, source.variable, source, source.type), source.limits);
      return countedLoop(code, control, () => source.items.forEach((item) => this.gather(inner, item, gathered)));
    }
    const item = this.item(scope, source);
    const [first, done] = [{}, {}];
    code.jumpUnless(ask('allocated', gathered, LOGICAL), first);
    code.emit({ op: 'assign', target: gathered, value: this.array([gathered, item]) });
    code.jump(done);
    code.place(first);
    code.emit({ op: 'assign', target: gathered, value: this.array([item]) });
    code.place(done);
  }
}

export function lowerArray(scope: Scope, source: ast.Expression & { kind: 'array' }): Expression {
  const { code } = scope;
  const declared = source.type && resolveType(scope, source.type);
  const builder = new ArrayBuilder(
    declared && fixedType(scope, declared, source),
    declared && lowerLength(scope, declared),
  );
  const lowerItems = (): ArrayItem[] => source.items.map((item) => builder.item(scope, item));
  if (!declared && source.items.length === 0)
    reject(source, 'an empty array constructor needs a type, as in [integer ::]', '7.8');
  if (!source.items.some(({ kind }) => kind === 'implied-do') || code.aside(lowerItems).pure)
    return builder.array(lowerItems());
  const gathered = code.allocatable('an array constructor', builder.array([]));
  for (const item of source.items) builder.gather(scope, item, gathered);
  const done = {};
  code.jumpUnless(not(ask('allocated', gathered, LOGICAL)), done);
  code.emit({ op: 'assign', target: gathered, value: builder.array([]) });
  code.place(done);
  return parenthesised(gathered);
}

/** The ancestor whose components this value gives, if it is for a parent component. */
function ancestorFor({ keyword, value }: Actual, position: number, definition: DerivedType): DerivedType | undefined {
  const [first] = definition.components;
  if (keyword !== undefined) return ancestorNamed(definition, keyword);
  if (position > 0 || (first && accepts(first.type, first.polymorphic, value.type))) return undefined;
  return definition.parent && extendsType(derived(definition.parent), value.type)
    ? definitionOf(value.type)
    : undefined;
}

/** The value of a parent component stands for each of its components. */
function inheritedFrom(scope: Scope, actual: Actual, definition: DerivedType): Actual[] {
  const value = coerce(actual.value, { type: derived(definition), rank: 0 }, actual);
  const parent =
    value.kind === 'structure'
      ? undefined
      : whole({ ...scope.code.temporary(definition.name, value), constant: fold(value, actual) } as DataObject);
  if (parent) scope.code.emit({ op: 'associate', variable: parent.variable, selector: value });
  return definition.components.flatMap(({ name, type, rank }, index) => {
    const part = parent
      ? select(parent, { kind: 'component', definition, index }, type, rank)
      : value.kind === 'structure' && value.components[index];
    return part ? [{ keyword: name, value: part, span: actual.span }] : [];
  });
}

function lowerStructure(
  scope: Scope,
  definition: DerivedType,
  listed: readonly Actual[],
  place: Placed,
): Expression & { kind: 'structure' } {
  const { name, components, intrinsic } = definition;
  const leading = listed.length > 0 ? ancestorFor(listed[0], 0, definition) : undefined;
  const actuals = listed.flatMap((actual, at) => {
    const ancestor = ancestorFor(actual, at, definition);
    if (ancestor) return inheritedFrom(scope, actual, ancestor);
    const own = leading && components[leading.components.length + at - 1];
    return [{ ...actual, keyword: actual.keyword ?? own?.name }];
  });
  if (intrinsic && actuals.length > 0) reject(place, `the components of ${name} are private`, '16.10.2');
  const required = components
    .filter(({ initial, holder }) => !initial && holder !== 'allocatable')
    .map((each) => each.name);
  const given = arrange(
    actuals,
    { owner: `the constructor ${name}`, names: components.map((each) => each.name), required },
    place,
  );
  const values = components.map((component, index): Expression | undefined => {
    const actual = given[index];
    if (actual === undefined) return undefined;
    requirePresent(component);
    const { value } = actual;
    if (value.kind === 'null' && component.holder !== 'value') return nullLike(component);
    if (component.holder === 'pointer' && isCoindexed(value))
      reject(actual, `the pointer component ${component.name} cannot point to a coindexed object`, '10.2.2.2');
    const fits = accepts(component.type, component.polymorphic, value.type);
    if (component.holder !== 'value' && (value.rank !== component.rank || (component.holder === 'pointer' && !fits))) {
      reject(
        actual,
        `the component ${component.name} is ${describe(component)}, but is given ${describe(value)}`,
        '7.5.10',
      );
    }
    return component.holder !== 'value' && fits ? value : coerce(value, component, actual);
  });
  return { kind: 'structure', components: values, type: derived(definition), rank: 0 };
}

/** `t(3)(...)`, or `t(...)` if every type parameter has a default. */
export function lowerConstructor(
  scope: Scope,
  named: DerivedType,
  parameters: readonly ast.Argument[],
  actuals: readonly Actual[],
  place: Placed,
): Expression {
  if (named.enumeration) {
    const [{ value }] = arrange(
      actuals,
      { owner: named.name, names: ['its number'], required: ['its number'] },
      place,
    ) as Actual[];
    return enumeratorOf(derived(named), requireScalar(value, 'integer', `the argument of ${named.name}`, place));
  }
  for (const actual of actuals) requireCopyable(scope, actual.value, actual);
  const declared = specifyDerived(scope, named, parameters, place);
  checkLengths(declared, false, false);
  const definition = definitionOf(fixedType(scope, declared, place)) as DerivedType;
  const structure = lowerStructure(scope, definition, actuals, place);
  return definition.template ? structure : { ...structure, lengths: lowerLengths(scope, declared) };
}
