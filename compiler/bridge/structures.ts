// gfortran moves a structure between images without regard to whether and how its components are allocated.
import type { Reference } from './tree.js';
import { linksOf, shapeOf } from './designators.js';
import { copiedSection } from './elements.js';
import { Refusal, textOf } from './parsed.js';
import { draftOf } from './references.js';
import type { Context, Piece } from './rule.js';
import { hasComponent, type DerivedType, type Symbol } from './symbols.js';

const dimensions = (rank: number): number[] => Array.from({ length: rank }, (_, d) => d + 1);

/** Does the work for each element, given its subscript list. */
function forElements(array: string, rank: number, depth: number, work: (subscripts: string) => Piece[]): Piece[] {
  if (rank === 0) return work('');
  const indices = dimensions(rank).map((d) => `coracle_j${depth}_${d}`);
  return [
    'block',
    `integer :: ${indices.join(', ')}`,
    ...indices.map((index, d) => `do ${index} = lbound(${array}, ${d + 1}), ubound(${array}, ${d + 1})`),
    ...work(`(${indices.join(', ')})`),
    ...indices.map(() => 'end do'),
    'end block',
  ];
}

function copyElements(to: string, from: string, { derived, rank }: Symbol, depth: number): Piece[] {
  if (!derived || !hasComponent(derived, ({ allocatable }) => allocatable)) return [`${to} = ${from}`];
  return forElements(to, rank, depth, (element) => copyComponents(to + element, from + element, derived, depth + 1));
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
  if (!rank) {
    const copy = copyComponents('coracle_copy', textOf(line, value), derived, 0);
    return [
      'block',
      `type(${derived.name}), allocatable :: coracle_copy`,
      'allocate (coracle_copy)',
      ...copy,
      `${to} = coracle_copy`,
      'end block',
    ];
  }
  const copy = copiedSection(linksOf(value, scopes), 'coracle_copy', draftOf(line, scopes), (element, source) =>
    copyComponents(element, source, derived, 0),
  );
  return ['block', ...copy, `${to} = coracle_copy`, 'end block'];
}

/** The source says how the component is allocated: whether at all, its length and its bounds. */
function allocateComponent(name: string, { rank, deferredLength }: Symbol, source: string): Piece[] {
  const own = `[integer(8) :: 1, ${deferredLength ? `len(${name})` : 0}${rank > 0 ? `, lbound(${name}), ubound(${name})` : ''}]`;
  const bounds = dimensions(rank).map((d) => `coracle_wanted(${2 + d}):coracle_wanted(${2 + rank + d})`);
  const typeSpec = deferredLength ? `character(coracle_wanted(2), kind(${name})) :: ` : '';
  return [
    'coracle_own = 0',
    `if (allocated(${name})) coracle_own(:${2 + 2 * rank}) = ${own}`,
    'coracle_wanted = coracle_own',
    `call co_broadcast(coracle_wanted, ${source})`,
    'if (any(coracle_wanted /= coracle_own)) then',
    `if (allocated(${name})) deallocate (${name})`,
    `if (coracle_wanted(1) == 1) allocate (${typeSpec}${name}${rank > 0 ? `(${bounds.join(', ')})` : ''})`,
    'end if',
  ];
}

function allocateComponents(name: string, { derived, rank }: Symbol, source: string, depth: number): Piece[] {
  if (!derived || !hasComponent(derived, ({ allocatable }) => allocatable)) return [];
  if (hasComponent(derived, (inner) => inner.derived === derived && inner.allocatable)) {
    throw new Refusal('CO_BROADCAST of a recursive type');
  }
  const components = [...derived.components].filter(
    ([component, { pointer, corank }]) => !component.startsWith('_') && !pointer && !corank,
  );
  return forElements(name, rank, depth, (element) =>
    components.flatMap(([componentName, component]) => {
      const part = `${name}${element}%${componentName}`;
      const inner = allocateComponents(part, component, source, depth + 1);
      if (!component.allocatable) return inner;
      return [
        ...allocateComponent(part, component, source),
        ...(inner.length > 0 ? [`if (allocated(${part})) then`, ...inner, 'end if'] : []),
      ];
    }),
  );
}

/** CO_BROADCAST acts as assignment does, but gfortran takes the components to be allocated alike on all images. */
export function allocateAsOnSource(variable: Reference, source: string, { line, scopes }: Context): Piece[] {
  const { derived, rank = 0 } = shapeOf(variable, scopes);
  const symbol = { derived, rank, corank: 0 };
  if (!linksOf(variable, scopes).at(-1)?.subscripts || rank === 0)
    return allocateComponents(textOf(line, variable), symbol, source, 0);
  const work = allocateComponents('coracle_section', symbol, source, 0);
  return [`associate (coracle_section => ${textOf(line, variable)})`, ...work, 'end associate'];
}
