// ALLOCATED, SIZE, SHAPE and the bounds of a coindexed object, whose value is not needed.
import type { Argument, Reference } from './tree.js';
import { isComponentSection, linksOf, withoutSelector, type Link } from './designators.js';
import { byKeyword } from './parsed.js';
import type { ReferenceRewriter } from './references.js';
import { hasDynamicComponents } from './symbols.js';

export const isArrayInquiry = (name: string): boolean => /^(allocated|size|shape|[lu]bound)$/.test(name);

const isAllocated = (links: readonly Link[], spelling: ReferenceRewriter): string =>
  `allocated(${spelling.spell(links, 'allocated')})`;

/**
 * LBOUND, UBOUND or else the extents of an allocatable or pointer component. For these gfortran fetches the whole array
 * and gives it lower bounds of 1. ALLOCATED fetches nothing.
 */
export function remoteBounds(name: string, links: readonly Link[], spelling: ReferenceRewriter): string {
  const { allocatable, rank } = links[links.length - 1].symbol ?? {};
  const found =
    allocatable && !spelling.names.dialect.accessors
      ? isAllocated(links, spelling)
      : `size(${spelling.spell(links, 'bounds')}) >= 0`;
  return `coracle_remote_bounds(${found}, ${['lbound', 'ubound'].indexOf(name) + 1}_4, ${rank}_4)`;
}

export function remoteInquiry(
  name: string,
  remote: Reference,
  others: readonly Argument[],
  spelling: ReferenceRewriter,
): string {
  const links = linksOf(remote, spelling.names);
  const { symbol, subscripts } = links[links.length - 1];
  const isWhole = !subscripts && !isComponentSection(links, spelling.names);
  const isDynamic = links.length > 1 && (symbol?.allocatable || symbol?.pointer);
  const rest = others.map((argument) => `, ${spelling.argument(argument)}`).join('');
  if (name === 'allocated') return isAllocated(links, spelling);
  if (spelling.isDraft) return `${name}(${spelling.designator(links)}${rest})`;
  if (!symbol || !isWhole) {
    const isValue = !hasDynamicComponents(symbol?.derived);
    return `${name}(${isValue ? spelling.expression(remote) : spelling.designator(links)}${rest})`;
  }
  // Declared bounds are the same on every image, and the compiler finds them without following the designator.
  if (!isDynamic) return `${name}(${spelling.designator(withoutSelector(links))}${rest})`;
  const { dim, kind } = byKeyword(others, name === 'shape' ? ['kind'] : ['dim', 'kind']);
  const all = remoteBounds(name, links, spelling);
  const result = dim
    ? `coracle_element(${all}, int(${spelling.value(dim)}, 8))`
    : name === 'size'
      ? `product(${all})`
      : all;
  return `int(${result}${kind ? `, ${spelling.value(kind)}` : ''})`;
}
