// ALLOCATED, SIZE, SHAPE and the bounds of a coindexed object, whose value is not needed.
import type { Argument, Reference } from '../../reference/syntax/ast.js';
import { isComponentSection, linksOf, withoutSelector } from './designators.js';
import { byKeyword } from './parsed.js';
import type { ReferenceRewriter } from './references.js';
import { hasDynamicComponents } from './symbols.js';

export const isArrayInquiry = (name: string): boolean => /^(allocated|size|shape|[lu]bound)$/.test(name);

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
  const isAllocated = (): string => `allocated(${spelling.spell(links, 'allocated')})`;
  if (name === 'allocated') return isAllocated();
  if (spelling.isDraft) return `${name}(${spelling.designator(links)}${rest})`;
  if (!symbol || !isWhole) {
    const isValue = !hasDynamicComponents(symbol?.derived);
    return `${name}(${isValue ? spelling.expression(remote) : spelling.designator(links)}${rest})`;
  }
  // Declared bounds are the same on every image, and the compiler finds them without following the designator.
  if (!isDynamic) return `${name}(${spelling.designator(withoutSelector(links))}${rest})`;
  // gfortran fetches the whole array for these and gives it lower bounds of 1. ALLOCATED fetches nothing.
  const found =
    symbol.allocatable && !spelling.names.dialect.accessors
      ? isAllocated()
      : `size(${spelling.spell(links, 'bounds')}) >= 0`;
  const { dim, kind } = byKeyword(others, name === 'shape' ? ['kind'] : ['dim', 'kind']);
  const which = ['lbound', 'ubound'].indexOf(name) + 1;
  const all = `coracle_remote_bounds(${found}, ${which}_4, ${symbol.rank}_4)`;
  const result = dim
    ? `coracle_element(${all}, int(${spelling.value(dim)}, 8))`
    : name === 'size'
      ? `product(${all})`
      : all;
  return `int(${result}${kind ? `, ${spelling.value(kind)}` : ''})`;
}
