// Transfers that the bridge makes itself. It hands the runtime the same designator without its image selector, whose
// address tells which part of which coarray is meant. See runtime/gfortran/direct.c.
import type { Expression, Reference } from './tree.js';
import {
  hasVectorSubscript,
  isCoindexed,
  isComponentSection,
  linkRank,
  linksOf,
  shapeOf,
  withoutSelector,
  type Link,
  type Names,
} from './designators.js';
import { reshaped, typeFor, type Spelling } from './elements.js';
import { outerReferences } from './parsed.js';
import { indirections } from './routes.js';
import { imageIndex } from './selectors.js';

type Elements = ReadonlyMap<Link, readonly string[]>;

const intrinsicTypes = ['integer', 'real', 'complex', 'logical', 'character'];
/** As in gfortran's descriptors. */
const scalarTypeCodes: Partial<Record<string, number>> = { integer: 1, logical: 2, real: 3 };

function isWellSelected(links: readonly Link[]): boolean {
  const [link, second] = links.filter(({ selector }) => selector);
  if (!link?.symbol || second) return false;
  const { corank, rank, padded } = link.symbol;
  return (
    link.selector?.filter(({ keyword }) => !keyword).length === corank && (rank === 0 || !!padded || !!link.subscripts)
  );
}

/** A section that gfortran would pass by way of a copy. */
export const isScattered = (links: readonly Link[], names: Names): boolean =>
  hasVectorSubscript(links, names) ||
  isComponentSection(links, names) ||
  (!!links[links.length - 1].substring && links.some((link) => linkRank(link, names) > 0));

/**
 * Whether the bridge moves the data itself, by its local address. It can for intrinsic types in the coarray proper, and
 * does wherever the compiler is known to fail on many forms.
 */
export function goesByAddress(links: readonly Link[], names: Names): boolean {
  const coarray = links.find(({ selector }) => selector)?.symbol;
  // The compiler must see a faulty selector, to reject it.
  if (!isWellSelected(links)) return false;
  const { type = 'derived' } = links[links.length - 1].symbol ?? {};
  if (!coarray || !intrinsicTypes.includes(type) || indirections(links) > 0) return false;
  const isOddText = type === 'character' && (coarray.deferredLength || isScattered(links, names));
  return names.dialect.accessors || names.isMasked || !links[0].selector || !!coarray.polymorphic || isOddText;
}

export const usesAccessor = (reference: Reference, names: Names): boolean =>
  names.dialect.accessors && !goesByAddress(linksOf(reference, names), names) && isCoindexed(reference);

export const holdsAccessor = (node: unknown, names: Names): boolean =>
  outerReferences(node).some((reference) => usesAccessor(reference, names) || holdsAccessor(reference.parts, names));

/** The same data on this image, and the index of the image that is meant. */
function localAndImage(links: readonly Link[], spelling: Spelling, replaced?: Elements): [string, string] {
  const position = links.findIndex(({ selector }) => selector);
  const local = withoutSelector(links);
  const { name, symbol } = links[position];
  const parents = position > 0 ? `${spelling.designator(local.slice(0, position))}%` : '';
  const subscripts = new Map([...(replaced ?? [])].map(([link, texts]) => [local[links.indexOf(link)], texts]));
  return [
    spelling.designator(local, subscripts),
    imageIndex(links[position], parents + (symbol?.association?.selector ?? name), spelling),
  ];
}

export function store(links: readonly Link[], expression: Expression, spelling: Spelling): string {
  const { names } = spelling;
  const [local, image] = localAndImage(links, spelling);
  const value = spelling.expression(expression);
  const { type = '' } = links[links.length - 1].symbol ?? {};
  const kinded = (data: string): string => `${data}, int(kind(${data}), 4)`;
  const isScalar = links.every((link) => linkRank(link, names) === 0);
  // Building two descriptors would take as long as the transfer.
  if (isScalar && type in scalarTypeCodes && shapeOf(expression, names).type === type) {
    return `call coracle_store_scalar(${image}, ${scalarTypeCodes[type]}_4, ${kinded(local)}, ${kinded(value)})`;
  }
  const described = (data: string): string => `${kinded(data)}, ${type === 'character' ? `len(${data}, 8)` : '-1_8'}`;
  return `call coracle_store(${image}, ${described(local)}, ${described(value)})`;
}

export function load(links: readonly Link[], spelling: Spelling, replaced?: Elements): string {
  const [local, image] = localAndImage(links, spelling, replaced);
  const rank = replaced?.size ? 0 : Math.max(...links.map((link) => linkRank(link, spelling.names)));
  // This function is elemental, so it is given the address of each element.
  if (rank === 0 || isScattered(links, spelling.names)) return `coracle_load(${local}, ${image})`;
  const all = `coracle_load_all(${local}, size(${local}, kind=8), ${image})`;
  if (rank === 1) return all;
  const isText = links[links.length - 1].symbol?.type === 'character';
  return reshaped(all, `shape(${local})`, isText ? typeFor(links, spelling, `len(${local})`) : undefined);
}

/** The index of the image that a coindexed designator selects. */
export const imageOf = (links: readonly Link[], spelling: Spelling): string => localAndImage(links, spelling)[1];
