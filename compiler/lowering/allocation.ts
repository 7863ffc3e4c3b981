// ALLOCATE, DEALLOCATE and MOVE_ALLOC. The compiler does these as for any variable, and the runtime is told of it.
//
//   allocate (a(n)[*])     allocate (a(n), stat=s); call coracle_offer(a, [1]); call coracle_allocate(1, s)
//   deallocate (a)         call coracle_ending(a); if (coracle_deallocate()) deallocate (a)
import type { Allocation, Reference, Specifier, StatementOf } from '../../reference/syntax/ast.js';
import { isWhole, typeOfDesignator, type Designator } from '../names/designators.js';
import { holdsCoarrays, isAllocatable, typeOf } from '../names/types.js';
import { byKeyword, required } from './arguments.js';
import { coboundList } from './cobounds.js';
import { outcomeOf, outcomeOfCall, presenceOf, reporting, setInteger } from './outcomes.js';
import { forType, when, type Site } from './site.js';
import { requireAllocatableCoarray } from './views.js';

const option = (site: Site, keyword: string, specifier?: Specifier): string[] =>
  specifier ? [`${keyword}=${site.text(specifier.value)}`] : [];

function naming(site: Site, { steps, last }: Designator, text: string): string[] {
  if (!site.file.settings.check) return [];
  const [name, rank] = [steps.map((step) => step.name).join('%'), last.entity.rank ?? 0];
  const lower = Array.from({ length: rank }, (_, at) => site.intrinsic('lbound', text, String(at + 1), '8'));
  return [
    site.call(
      'name_coarray',
      `'${name}'`,
      site.integer(name.length),
      `[integer(8) :: ${lower.join(', ') || '0'}]`,
      site.integer(rank),
    ),
  ];
}

function offer(site: Site, { object, coshape }: Allocation): { offering: string[]; undoing: string[] } {
  const designator = requireAllocatableCoarray(site, object, coshape?.codimensions.length ?? 0);
  site.evaluateOnce(designator);
  const [text, type, codimensions] = [site.text(object), typeOfDesignator(designator), coshape?.codimensions ?? []];
  const lower = codimensions.map((bounds) => site.integer(bounds.lower ?? 1));
  const upper = codimensions.flatMap((bounds) => (bounds.upper ? site.integer(bounds.upper) : []));
  const name = type.base === 'derived' ? 'offer_class' : forType('offer', type);
  const isAllocated = site.intrinsic('allocated', text);
  return {
    offering: when(isAllocated, [
      ...naming(site, designator, text),
      site.call(name, text, coboundList({ lower, upper }), site.integer(lower.length + upper.length)),
    ]),
    undoing: when(isAllocated, when(site.invoke(forType('is_over', type), text), [`deallocate (${text})`])),
  };
}

export function allocate(site: Site, statement: StatementOf<'allocate'>): string[] {
  const { type, allocations, source, mold, stat } = statement;
  const isCoarray = ({ object, coshape }: Allocation): boolean =>
    !!coshape || !!site.designator(object)?.last.entity.cobounds;
  const offers = allocations.filter(isCoarray).map((allocation) => offer(site, allocation));
  if (offers.length === 0) return [site.text(statement)];
  const own = site.local('integer', 'stat');
  const objects = allocations.map(
    ({ object, shape }) =>
      site.text(object) + (shape ? `(${shape.arguments.map((one) => site.text(one)).join(', ')})` : ''),
  );
  const list = [...objects, ...option(site, 'source', source), ...option(site, 'mold', mold), `stat=${own}`];
  return [
    `allocate (${type ? `${site.text(type)} :: ` : ''}${list.join(', ')})`,
    ...offers.flatMap(({ offering }) => offering),
    ...reporting(site, outcomeOf(site, statement), 'allocate', site.integer(offers.length), site.integer(own)),
    ...(stat ? offers.flatMap(({ undoing }) => undoing) : []),
  ];
}

/** Tells the runtime of a variable that is about to be deallocated, if it is or holds a coarray. */
export function ending(
  site: Site,
  { last: { entity }, reference }: Pick<Designator, 'last'> & { reference: Reference | string },
): string[] {
  if (!(entity.cobounds ? isAllocatable(entity) : holdsCoarrays(entity))) return [];
  const text = typeof reference === 'string' ? reference : site.text(reference);
  const call = site.call(entity.cobounds ? forType('ending', typeOf(entity)) : 'ending_within', text);
  return when(isAllocatable(entity) ? site.intrinsic('allocated', text) : undefined, [call]);
}

function endingOf(site: Site, object: Reference | undefined): string[] {
  const designator = site.designator(object);
  const concerns =
    designator && isWhole(designator) && (designator.last.entity.cobounds || holdsCoarrays(designator.last.entity));
  if (concerns) site.evaluateOnce(designator);
  return concerns ? ending(site, designator) : [];
}

export function deallocate(site: Site, statement: StatementOf<'deallocate'>): string[] {
  const { allocateObjects, stat, errmsg } = statement;
  const endings = site.isPure ? [] : allocateObjects.flatMap((object) => endingOf(site, object));
  if (endings.length === 0) return [site.text(statement)];
  const [objects, { hasStat, fetch }] = [
    allocateObjects.map((object) => site.text(object)),
    outcomeOf(site, statement),
  ];
  if (!stat) return [...endings, ...when(site.invoke('deallocate', hasStat), [`deallocate (${objects.join(', ')})`])];
  const [may, own] = [site.local('logical(1)', 'may'), site.local('integer', 'stat')];
  const list = [...objects, `stat=${own}`, ...option(site, 'errmsg', errmsg)];
  const freeing = [`deallocate (${list.join(', ')})`, ...when(`${own} /= 0`, [setInteger(site, stat.value, own)])];
  return [...endings, `${may} = ${site.invoke('deallocate', hasStat)}`, ...fetch, ...when(may, freeing)];
}

export function moveAlloc(site: Site, call: Reference): string[] | undefined {
  const { from, to, ...status } = byKeyword(call, ['from', 'to', 'stat', 'errmsg']);
  const endings = site.isPure || to?.kind !== 'reference' ? [] : endingOf(site, to);
  if (endings.length === 0 && !status.stat) return undefined;
  const move = `call ${site.intrinsic('move_alloc', site.text(required(from, 'from', call)), site.text(required(to, 'to', call)))}`;
  if (!site.designator(to)?.last.entity.cobounds) {
    const success = status.stat ? when(presenceOf(site, status.stat), [`${site.text(status.stat)} = 0`]) : [];
    return [...endings, ...(endings.length > 0 ? [site.call('leave_scope')] : []), move, ...success];
  }
  const [may, { hasStat, fetch }] = [site.local('logical(1)', 'may'), outcomeOfCall(site, status)];
  return [...endings, `${may} = ${site.invoke('move_alloc', hasStat)}`, ...fetch, ...when(may, [move])];
}
