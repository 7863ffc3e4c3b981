// What gfortran 15 and later need beside an image selector. Their runtime is not told where a dummy argument lies in
// its coarray, nor whether a reference leads out of the shared mapping; terms added to the first cosubscript say so.
// Older releases need the first of these for some structures. See runtime/gfortran/notes.h.
import { linkRank, type Link, type Names } from './designators.js';
import { Refusal } from './parsed.js';
import { deferredShape } from './rule.js';
import { procedureFor, type Symbol } from './symbols.js';

/** What is done with a coindexed reference. */
export type Use = 'read' | 'write' | 'allocated' | 'bounds';

/** How many allocatable or pointer components it follows on the other image; Infinity if that is not known. */
export function indirections(links: readonly Link[]): number {
  const remote = links.slice(links.findIndex(({ selector }) => selector) + 1);
  if (remote.some(({ symbol }) => !symbol)) return Infinity;
  return remote.filter(({ symbol }) => symbol?.allocatable || symbol?.pointer).length;
}

export function routeOf(links: readonly Link[], use: Use, names: Names): string {
  if (use === 'bounds') return 'coracle_bounds';
  const count = indirections(use === 'allocated' ? links.slice(0, -1) : links);
  const isScalar = links.every((link) => linkRank(link, names) === 0);
  return count === 0
    ? 'coracle_direct'
    : count === 1 && use === 'read' && isScalar
      ? 'coracle_address'
      : 'coracle_unknown';
}

/**
 * The compiler does not say where a dummy argument lies in its coarray, and crashes on most that are arrays. Code that
 * reaches a coarray of its own module does not link, and a variable subscript of one in a BLOCK crashes the compiler.
 */
export function needsStandIn(links: readonly Link[], { symbol }: Link, names: Names): boolean {
  if (symbol?.isDummy && !symbol.allocatable) return true;
  if (!symbol?.typeName) return false;
  const owner = names.ownerOf(links[0].name);
  if (owner !== 'block') return owner === 'module' || owner === 'submodule';
  // A stand-in is declared outside any BLOCK, where its type must be known.
  const { typeName, derived, polymorphic } = symbol;
  return (
    !polymorphic && !!derived && names.lookUp(typeName)?.defines === derived && names.ownerOf(typeName) !== 'block'
  );
}

/**
 * Declares an allocatable coarray that is never allocated, and returns its name. A reference names that instead, and the
 * runtime makes up its descriptor from a note about the true one.
 */
export function standIn({ typeName, rank, polymorphic }: Symbol, names: Names): string {
  if (polymorphic && rank > 0) throw new Refusal('a coindexed structure within a polymorphic array');
  if (!typeName) throw new Refusal('a coindexed dummy argument of implicit type');
  const name = `coracle_${rank}_of_${typeName}`.slice(0, 63);
  names.addDeclaration(`type(${typeName}), allocatable :: ${name}${deferredShape(rank + 1, 1)}`);
  return name;
}

export const dummyNote = (name: string, symbol: Symbol, teamOffset: string): string =>
  `${procedureFor('note_dummy', symbol)}(${teamOffset}, ${name}${symbol.rank > 0 ? `, lbound(${name}, kind=8)` : ''})`;

/** The image index less 1, for the cosubscripts of this coarray. */
export const imageOffset = (name: string, cosubscripts: readonly string[]): string =>
  cosubscripts.reduceRight((later, cosubscript, d) => {
    const [lower, upper] = ['l', 'u'].map((side) => `${side}cobound(${name}, ${d + 1})`);
    return `(${cosubscript}) - ${lower}${later && ` + (${upper} - ${lower} + 1)*(${later})`}`;
  }, '');
