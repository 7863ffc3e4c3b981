// A holder is a structure whose one component, `p`, is a pointer. The runtime aims that at another image's data, by
// changing the address that the holder begins with. To declare one, the type of that data must be spelled.
import type { Placed } from '../../reference/diagnostics.js';
import { companionName } from '../modules/facts.js';
import { originOf } from '../modules/library.js';
import type { Step } from '../names/designators.js';
import type { DataType, DerivedType, Entity, Scope } from '../names/scope.js';
import { lengthOf, typeOf } from '../names/types.js';
import { integerValue, isReference, nameIn } from '../source/tree.js';
import { useCompanion } from './companions.js';
import { cannotLower, type File } from './file.js';
import type { Site } from './site.js';

/** runtime/compilers/compiler.h has the same values. */
export const forms = { polymorphic: 1, unlimited: 2, deferredLength: 4, assumedSize: 8 };

export interface Holder {
  /** The name of its type. */
  readonly type: string;
  readonly form: number;
}

export interface Held {
  readonly entity: Entity;
  readonly type: DataType;
  readonly rank: number;
  /** A designator of that type, which is never evaluated. */
  readonly model: string;
}

/** The designator with subscripts that are valid anywhere. */
export function modelOf(site: Site, steps: readonly Step[]): string {
  const subscripted = ({ name, subscripts, entity }: Step, at: number): string => {
    const rank = at < steps.length - 1 ? (subscripts?.length ?? entity.rank ?? 0) : 0;
    return rank > 0 ? `${name}(${Array(rank).fill(site.runtime('any')).join(', ')})` : name;
  };
  return steps.map(subscripted).join('%');
}

const definitionOf = (name: string, type: string, rank: number): string[] => [
  `type ${name}`,
  `${type}, pointer :: p${rank ? `(${Array(rank).fill(':').join(',')})` : ''}`,
  'end type',
];

const derivedSpec = ({ polymorphic }: DataType, name: string): string => `${polymorphic ? 'class' : 'type'}(${name})`;

const isSameType = (scope: Scope, name: string, type: DerivedType): boolean => {
  const meaning = scope.lookUp(name);
  return meaning?.kind === 'type' ? meaning.type === type : !meaning && !type.scope;
};

function sharedHolderName({ scope, owner, name }: Entity, rank: number): string {
  return companionName('holder', `${originOf(scope.construct)}/${owner?.name}/${name}/${rank}`);
}

/** For an entity of a module whose type the module's users cannot name. Returns the holders' names. */
export function declareSharedHolders(file: File, entity: Entity): string[] {
  const spelled = nameIn(entity.spec?.arguments[0]?.value);
  return [...new Set(spelled ? [0, entity.rank ?? 0] : [])].map((rank) => {
    const name = sharedHolderName(entity, rank);
    file.declare(entity.scope, definitionOf(name, derivedSpec(typeOf(entity), spelled ?? ''), rank).join('\n'));
    return name;
  });
}

/** A name for the type in the statement's BLOCK, if it can have one. */
function nameFor(site: Site, type: DerivedType): string | undefined {
  const { scope, file } = site;
  if (type.isStandard) return site.runtime(type.name);
  const renamed = scope.chain.flatMap(({ uses }) => uses).flatMap(({ items }) => items.map(({ local }) => local));
  const inReach = [type.name, ...renamed].find(
    (name) => isSameType(scope, name, type) && (type.scope || name === type.name),
  );
  if (inReach || !type.scope || scope.chain.includes(type.scope)) return inReach;
  const offers = (module: string): boolean => {
    const meaning = file.library.scopeOf(module)?.exported(type.name);
    return (
      meaning?.kind === 'type' &&
      meaning.type === type &&
      !scope.chain.some((host) => host === file.library.scopeOf(module))
    );
  };
  const module = file.library.usable.find(offers) ?? file.library.originOffering(type.scope, type.name);
  const alias = module && file.newName('type');
  if (alias) site.uses.add(`use ${module}, only: ${alias} => ${type.name}`);
  return alias;
}

/** The type is private, or a name in an inner scope hides it. */
function holderFromElsewhere(site: Site, { entity, type, rank }: Held): string | undefined {
  const declared = entity.partOf && typeOf(entity.partOf).derived === type.derived ? entity.partOf : entity;
  const shared = sharedHolderName(declared, rank);
  if (declared.scope.isModule && useCompanion(site, shared)) return shared;
  const home = type.derived?.scope;
  if (!type.derived || !home || !site.scope.chain.includes(home) || !site.file.owns(home)) return undefined;
  const name = companionName('holder', `${originOf(home.construct)} ${type.derived.name} ${rank} ${type.polymorphic}`);
  site.file.declare(home, definitionOf(name, derivedSpec(type, type.derived.name), rank).join('\n'));
  return name;
}

function hasConstantLength({ entity }: Held): boolean {
  const length = lengthOf(entity);
  if (length?.range || length?.value?.kind === 'star' || entity.role === 'associate') return false;
  return !!entity.owner || entity.scope.isModule || (!entity.role && !entity.attributes.has('allocatable'));
}

export function intrinsicSpec(site: Site, held: Held): { spec: string; form: number } {
  const { entity, type, model } = held;
  const { base, spec } = type;
  const isLiteral = !spec?.arguments.some(({ value }) => value && value.kind !== 'literal' && value.kind !== 'star');
  if (base !== 'character') {
    const spelled = !spec ? base : isLiteral && spec.arguments.length === 0 && !spec.length ? spec.keyword : undefined;
    return { spec: spelled ?? `${base}(${site.intrinsic('kind', model)})`, form: 0 };
  }
  const length = lengthOf(entity);
  const literal = entity.role === 'associate' ? undefined : length ? integerValue(length.value) : 1;
  const constant = literal ?? (hasConstantLength(held) ? site.intrinsic('len', model) : undefined);
  return {
    spec: `character(${constant ?? ':'}, ${site.intrinsic('kind', model)})`,
    form: constant === undefined ? forms.deferredLength : 0,
  };
}

/** Undefined if the type cannot be spelled. */
export function holderFor(site: Site, held: Held): Holder | undefined {
  const { type, rank } = held;
  if (type.base === 'unknown') return undefined;
  let form = (type.polymorphic ? forms.polymorphic : 0) + (type.base === 'unlimited' ? forms.unlimited : 0);
  let spec = 'class(*)';
  if (type.derived) {
    const name = nameFor(site, type.derived);
    const other = name ? undefined : holderFromElsewhere(site, held);
    if (!name) return other ? { type: other, form } : undefined;
    spec = derivedSpec(type, name);
  } else if (type.base !== 'unlimited') ({ spec, form } = intrinsicSpec(site, held));
  // gfortran 16 takes pointers in structures of different types to be apart.
  const known = site.holderTypes.get(`${spec} ${rank}`);
  const name = known ?? site.file.newName('holder');
  if (!known) site.declarations.push(...definitionOf(name, spec, rank));
  site.holderTypes.set(`${spec} ${rank}`, name);
  return { type: name, form };
}

export const requireHolder = (site: Site, held: Held, place: Placed): Holder =>
  holderFor(site, held) ??
  cannotLower(
    place,
    `this use of ${isReference(place) ? place.name : 'a coarray'}, since it cannot name the type; make that public, and without parameters`,
  );
