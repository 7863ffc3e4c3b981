// Cobounds, and the image that a selector names.
//
// The runtime knows those of an allocated coarray. Any others that are not literal are kept as the bounds of an array
// of empty strings, which takes no memory and has them evaluated when the scope is entered:
//
//   real :: a[n, 0:*]      character(len=0) :: coracle_shared_cobounds_…(1:n, 0:0)
import type { Expression, ImageSelector } from '../../reference/syntax/ast.js';
import { companionName } from '../modules/facts.js';
import { originOf } from '../modules/library.js';
import type { Entity } from '../names/scope.js';
import { typeOf } from '../names/types.js';
import { integerValue } from '../source/tree.js';
import { useCompanion } from './companions.js';
import type { File } from './file.js';
import { forType, Site } from './site.js';

/** As integers of kind 8. The last codimension has no upper cobound. */
export interface Cobounds {
  readonly lower: readonly string[];
  readonly upper: readonly string[];
}

const codimensionsOf = (entity: Entity): readonly { lower?: Expression; upper?: Expression }[] =>
  entity.cobounds?.codimensions ?? [];

export const hasLiteralCobounds = (entity: Entity): boolean =>
  codimensionsOf(entity).every(({ lower, upper }) =>
    [lower, upper].every((bound) => !bound || integerValue(bound) !== undefined),
  );

const keeperOf = ({ scope, name }: Entity): string =>
  companionName('cobounds', scope.isModule ? `${originOf(scope.construct)}/${name}` : `${name} ${scope.chain.length}`);

/** The declaration of the array that keeps the cobounds. */
export function keeperDeclaration(site: Site, entity: Entity): string {
  const bounds = codimensionsOf(entity).map(({ lower, upper }) => {
    const first = lower ? site.text(lower) : '1';
    return `${first}:${upper ? site.text(upper) : first}`;
  });
  return `character(len=0) :: ${keeperOf(entity)}(${bounds.join(', ')})`;
}

export function declareKeeper(file: File, entity: Entity): string {
  file.declare(entity.scope, keeperDeclaration(new Site({ file, scope: entity.scope, isPure: true }, true), entity));
  return keeperOf(entity);
}

/** `object` is any part of the coarray. */
export function coboundsOf(site: Site, coarray: Entity, object: string, type = typeOf(coarray)): Cobounds {
  const entity = coarray.coboundsFrom ?? coarray;
  const codimensions = codimensionsOf(entity);
  const each = (bound: (at: number, isUpper: boolean) => string): Cobounds => ({
    lower: codimensions.map((_, at) => bound(at, false)),
    upper: codimensions.slice(1).map((_, at) => bound(at, true)),
  });
  if (entity.cobounds?.deferred) {
    return each((at, isUpper) =>
      site.invoke(forType('cobound', type), object, site.integer(2 * at + 1 + Number(isUpper))),
    );
  }
  // In its own specification part, nothing has changed yet.
  if (hasLiteralCobounds(entity) || (site.isSpecification && entity.scope === site.scope)) {
    return each((at, isUpper) => site.integer(codimensions[at][isUpper ? 'upper' : 'lower'] ?? 1));
  }
  const keeper = keeperOf(entity);
  if (entity.scope.isModule) useCompanion(site, keeper);
  else if (entity.role !== 'associate') declareKeeper(site.file, entity);
  return each((at, isUpper) => site.intrinsic(isUpper ? 'ubound' : 'lbound', keeper, String(at + 1), '8'));
}

/** As the runtime takes them. */
export const coboundList = ({ lower, upper }: Cobounds): string =>
  `[integer(8) :: ${lower.flatMap((bound, at) => (at < upper.length ? [bound, upper[at]] : bound)).join(', ')}]`;

export const coextentsOf = ({ lower, upper }: Cobounds): string[] =>
  upper.map((bound, at) => `(${bound} - ${lower[at]} + 1)`);

/** The image, by its index in the team that the selector names. */
export function selectedIndex(site: Site, { cosubscripts }: ImageSelector, cobounds: Cobounds): string {
  const [values, extents] = [cosubscripts.map((value) => site.integer(value)), coextentsOf(cobounds)];
  const offset = values
    .map((value, at) => `${value} - ${cobounds.lower[at]}`)
    .reduceRight((inner, own, at) => `${own} + ${extents[at]}*(${inner})`);
  return values.length === 1 && cobounds.lower[0] === '1_8' ? values[0] : `${offset} + 1`;
}

/** The image, by its index in the initial team. */
export function selectedImage(site: Site, selector: ImageSelector, cobounds: Cobounds): string {
  const { team, teamNumber } = selector;
  let index = selectedIndex(site, selector, cobounds);
  if (team) index = site.invoke('in_team', index, site.text(team.value));
  if (teamNumber) index = site.invoke('in_sibling', index, site.integer(teamNumber.value));
  // gfortran takes a procedure that calls only pure ones to be pure, and might drop a call of it that puts.
  return site.invoke(site.isPure || site.controls ? 'pure_image' : 'image', index);
}
