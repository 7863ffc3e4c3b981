// gfortran fetches a structure from another image bit for bit, so that its allocatable components are not copied.
import type { Reference } from '../../reference/syntax/ast.js';
import { linksOf, shapeOf } from './designators.js';
import { elementsOf } from './elements.js';
import { Refusal, textOf } from './parsed.js';
import { ReferenceRewriter } from './references.js';
import type { Context, Piece } from './rule.js';
import { hasComponent, type DerivedType, type Symbol } from './symbols.js';

const dimensions = (rank: number): number[] => Array.from({ length: rank }, (_, d) => d + 1);

function copyElements(to: string, from: string, { derived, rank }: Symbol, depth: number): Piece[] {
  if (!derived || !hasComponent(derived, ({ allocatable }) => allocatable)) return [`${to} = ${from}`];
  if (rank === 0) return copyComponents(to, from, derived, depth + 1);
  const indices = dimensions(rank).map((d) => `coracle_j${depth}_${d}`);
  return [
    'block',
    `integer :: ${indices.join(', ')}`,
    ...indices.map((index, d) => `do ${index} = lbound(${to}, ${d + 1}), ubound(${to}, ${d + 1})`),
    ...copyComponents(`${to}(${indices.join(', ')})`, `${from}(${indices.join(', ')})`, derived, depth + 1),
    ...indices.map(() => 'end do'),
    'end block',
  ];
}

/** Allocates `to` with the bounds that `from` has on its image. */
export function allocateLike(to: string, from: string, rank: number): Piece[] {
  const bounds = dimensions(rank).map((d) => `lbound(${from}, ${d}):ubound(${from}, ${d})`);
  return [`allocate (${to}(${bounds.join(', ')}))`];
}

function copyComponents(to: string, from: string, type: DerivedType, depth: number): Piece[] {
  if (hasComponent(type, ({ derived }) => derived === type)) throw new Refusal('a coindexed value of a recursive type');
  // Names with a leading underscore are the compiler's own. A pointer is undefined after such a copy.
  const copied = [...type.components].filter(
    ([name, { pointer, procedure }]) => !name.startsWith('_') && !pointer && !procedure,
  );
  return copied.flatMap(([name, component]) => {
    const [target, source] = [`${to}%${name}`, `${from}%${name}`];
    const copy = copyElements(target, source, component, depth);
    if (!component.allocatable) return copy;
    // gfortran crashes on freeing such a component of a variable that is not a coarray.
    if (component.rank === 0) throw new Refusal('a coindexed value with a scalar allocatable component');
    return [`if (allocated(${source})) then`, ...allocateLike(target, source, component.rank), ...copy, 'end if'];
  });
}

/** An assignment from a coindexed value of a type with allocatable components, one component at a time. */
export function deepCopy(target: Reference, value: Reference, { line, scopes }: Context): Piece[] | undefined {
  const { derived, rank } = shapeOf(value, scopes);
  if (!derived || !hasComponent(derived, ({ allocatable }) => allocatable)) return undefined;
  const to = textOf(line, target);
  // The copy is made aside, since the value may be the variable itself.
  const declare = (shape: string): Piece[] => ['block', `type(${derived.name}), allocatable :: coracle_copy${shape}`];
  if (!rank) {
    const copy = copyComponents('coracle_copy', textOf(line, value), derived, 0);
    return [...declare(''), 'allocate (coracle_copy)', ...copy, `${to} = coracle_copy`, 'end block'];
  }
  const { element, loops } = elementsOf(linksOf(value, scopes), new ReferenceRewriter(line, scopes));
  const extents = loops.map(({ extent }) => extent).join(', ');
  const positions = loops.map((_, d) => `coracle_k${d}`);
  return [
    ...declare(`(${loops.map(() => ':').join()})`),
    `integer(8) :: ${[...positions, ...loops.map(({ index }) => index)].join(', ')}`,
    `allocate (coracle_copy(${extents}))`,
    ...loops.flatMap(({ index, limits }, d) => [
      `${positions[d]} = 0`,
      `do ${index} = ${limits}`,
      `${positions[d]} = ${positions[d]} + 1`,
    ]),
    ...copyComponents(`coracle_copy(${positions.join(', ')})`, element, derived, 0),
    ...loops.map(() => 'end do'),
    `${to} = coracle_copy`,
    'end block',
  ];
}
