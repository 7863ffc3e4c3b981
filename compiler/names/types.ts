// The types of entities, and what a derived type holds.
import type { Argument, TypeSpec } from '../../reference/syntax/ast.js';
import { isReference } from '../source/tree.js';
import type { DataType, DerivedType, Entity, Scope } from './scope.js';

const intrinsicBases: Readonly<Partial<Record<string, DataType['base']>>> = {
  integer: 'integer',
  real: 'real',
  doubleprecision: 'real',
  complex: 'complex',
  doublecomplex: 'complex',
  logical: 'logical',
  character: 'character',
};

export function typeNamed(scope: Scope, name: string): DerivedType {
  const meaning = scope.lookUp(name);
  if (meaning?.kind === 'type') return meaning.type;
  return meaning?.kind === 'standard'
    ? { name: meaning.name, isStandard: true, components: new Map() }
    : { name, components: new Map() };
}

export function typeOfSpec(scope: Scope, spec: TypeSpec): DataType {
  const base = intrinsicBases[spec.keyword];
  if (base) return { base, spec };
  const [polymorphic, named] = [spec.keyword === 'class', spec.arguments[0]?.value];
  if (polymorphic && named?.kind === 'star') return { base: 'unlimited', polymorphic };
  if (spec.keyword === 'procedure' || !isReference(named)) return { base: 'unknown' };
  const [list] = named.parts;
  const parameters = list?.kind === 'parentheses' ? list.arguments : [];
  if (intrinsicBases[named.name])
    return typeOfSpec(scope, { keyword: named.name, arguments: parameters, span: named.span });
  // Lowering could not declare a pointer to a type with parameters.
  return list ? { base: 'unknown' } : { base: 'derived', polymorphic, derived: typeNamed(scope, named.name) };
}

function implicitType({ name, scope }: Entity): DataType {
  for (const each of scope.chain) {
    const spec = each.implicit.get(name[0]);
    if (spec) return typeOfSpec(each, spec);
    if (each.isInterfaceBody) break;
  }
  return { base: name[0] >= 'i' && name[0] <= 'n' ? 'integer' : 'real' };
}

export const typeOf = (entity: Entity): DataType =>
  (entity.type ??= entity.spec ? typeOfSpec(entity.scope, entity.spec) : implicitType(entity));

/** The length of a character entity as it is declared; undefined if that is 1. */
export function lengthOf(entity: Entity): Argument | undefined {
  const { spec } = typeOf(entity);
  return (
    entity.length ??
    spec?.length ??
    spec?.arguments.find(({ keyword }, at) => keyword === 'len' || (!keyword && at === 0))
  );
}

export const hasDeferredLength = (entity: Entity): boolean =>
  typeOf(entity).base === 'character' && !!lengthOf(entity)?.range;

/** The type and its ancestors. */
export function lineageOf(type: DerivedType | undefined): DerivedType[] {
  const lineage: DerivedType[] = [];
  for (let next = type; next && !lineage.includes(next);) {
    lineage.push(next);
    next = next.scope && next.parentName ? typeNamed(next.scope, next.parentName) : undefined;
  }
  return lineage;
}

export function componentOf(type: DerivedType | undefined, name: string): Entity | undefined {
  const lineage = lineageOf(type);
  const own = lineage.find(({ components }) => components.has(name))?.components.get(name);
  const at = lineage.findIndex(
    ({ parentName }, position) => parentName === name || lineage[position + 1]?.name === name,
  );
  const [owner, derived] = [lineage[at], lineage[at + 1]];
  return (
    own ??
    (owner?.scope && {
      name,
      scope: owner.scope,
      owner,
      attributes: new Set(),
      rank: 0,
      type: { base: 'derived', derived },
    })
  );
}

export const isOpaque = (type: DerivedType | undefined): boolean =>
  lineageOf(type).some(({ scope, isStandard }) => !scope && !isStandard);

export const isAllocatable = ({ attributes }: Entity): boolean => attributes.has('allocatable');
export const isPointer = ({ attributes }: Entity): boolean => attributes.has('pointer');

/** Looks into components that lie within the structure itself. */
function holds(
  type: DerivedType | undefined,
  test: (component: Entity) => boolean,
  outer: DerivedType[] = [],
): boolean {
  if (!type || outer.includes(type)) return false;
  return lineageOf(type)
    .flatMap(({ components }) => [...components.values()])
    .some(
      (one) =>
        test(one) || (!isAllocatable(one) && !isPointer(one) && holds(typeOf(one).derived, test, [...outer, type])),
    );
}

const mayHold = ({ base, derived, polymorphic }: DataType, test: (component: Entity) => boolean): boolean =>
  base === 'unknown' ||
  !!polymorphic ||
  holds(derived, (one) => test(one) || isOpaque(typeOf(one).derived)) ||
  isOpaque(derived);

export const holdsCoarrays = (entity: Entity): boolean => holds(typeOf(entity).derived, ({ cobounds }) => !!cobounds);
export const mayHoldAllocatables = (type: DataType): boolean => mayHold(type, isAllocatable);
export const mayLeadElsewhere = (type: DataType): boolean =>
  mayHold(type, (one) => isAllocatable(one) || isPointer(one));

/** TYPE(*) takes no type with bindings, and says nothing of a dynamic type. */
export const needsClass = ({ base, derived, polymorphic }: DataType): boolean =>
  base === 'unknown' || !!polymorphic || isOpaque(derived) || lineageOf(derived).some(({ hasBindings }) => hasBindings);

export const isNumberOrLogical = ({ base }: DataType): boolean =>
  ['integer', 'real', 'complex', 'logical'].includes(base);
