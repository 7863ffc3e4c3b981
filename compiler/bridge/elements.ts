// Spells a coindexed section as loops over its elements, each of which gfortran handles correctly.
import type { Argument, Expression } from './tree.js';
import { isVector, linkRank, withoutSelector, withoutSubstring, type Link, type Names } from './designators.js';
import { isName, Refusal } from './parsed.js';
import { deferredShape, type Piece } from './rule.js';
import { typeLike, type Triplet } from './symbols.js';

/** The bridge's module declares this many loop indices. */
const mostLoops = 7;

export interface Spelling {
  readonly names: Names;
  expression(expression: Expression): string;
  argument(argument: Argument): string;
  /** Of a whole array, which is coindexed only if it is an allocatable or pointer component. */
  bound(name: 'lbound' | 'ubound', array: readonly Link[], dimension: number): string;
  /** The links as a designator, with other subscripts for one of them. */
  designator(links: readonly Link[], subscripts?: ReadonlyMap<Link, readonly string[]>): string;
}

export interface Loop {
  readonly index: string;
  readonly limits: string;
  readonly extent: string;
}

function loopOver(
  subscript: Argument | undefined,
  bound: (name: 'lbound' | 'ubound') => string,
  index: string,
  spelling: Spelling,
): Loop & { element: string } {
  const text = (expression: Expression | undefined, absent: string): string =>
    expression ? spelling.expression(expression) : absent;
  if (subscript?.value && !subscript.range) {
    const vector = spelling.expression(subscript.value);
    const element = isName(subscript.value)
      ? `${vector}(lbound(${vector}, 1) + ${index} - 1)`
      : `coracle_element(int(${vector}, 8), ${index})`;
    return { index, limits: `1, size(${vector})`, extent: `size(${vector})`, element };
  }
  const first = text(subscript?.value, bound('lbound'));
  const last = text(subscript?.range?.to, bound('ubound'));
  const step = text(subscript?.range?.stride, '1');
  const extent = `max(int(((${last}) - (${first}) + (${step}))/(${step})), 0)`;
  return { index, limits: `${first}, ${last}, ${step}`, extent, element: index };
}

/** One element of the section, and the loops that reach them all, innermost first. */
export function elementsOf(links: readonly Link[], spelling: Spelling): { element: string; loops: Loop[] } {
  const { names } = spelling;
  const position = links.findIndex((link) => linkRank(link, names) > 0);
  const section = links[position];
  if (linkRank(section, names) > mostLoops)
    throw new Refusal(`a coindexed section of this form with a rank above ${mostLoops}`);
  // Without allocatable components on the way, the bounds are the same on every image.
  const isRemote =
    position > links.findIndex(({ selector }) => selector) && (section.symbol?.allocatable || section.symbol?.pointer);
  const array = links.slice(0, position + 1).map((link) => ({
    ...link,
    selector: isRemote ? link.selector : undefined,
    ...(link === section && { subscripts: undefined, substring: undefined }),
  }));
  const loops: Loop[] = [];
  const given = section.subscripts ?? Array.from({ length: section.symbol?.rank ?? 0 }, () => undefined);
  const subscripts = given.map((subscript, d) => {
    if (subscript?.value && !subscript.range && !isVector(subscript, names))
      return spelling.expression(subscript.value);
    const loop = loopOver(
      subscript,
      (name) => spelling.bound(name, array, d + 1),
      `coracle_i${loops.length + 1}`,
      spelling,
    );
    loops.push(loop);
    return loop.element;
  });
  return { element: spelling.designator(links, new Map([[section, subscripts]])), loops };
}

/** A type that holds what the designator can. gfortran crashes on many character arrays of deferred length. */
export function typeFor(links: readonly Link[], spelling: Spelling, length?: string): string {
  const whole = links.map((link) => (linkRank(link, spelling.names) > 0 ? { ...link, subscripts: undefined } : link));
  const local = spelling.designator(withoutSelector(withoutSubstring(whole)));
  const { type = 'character', derived, deferredLength, corank } = links[links.length - 1].symbol ?? {};
  return typeLike(local, type, derived?.name, length ?? (deferredLength && !corank ? ':' : `len(${local})`));
}

/** Statements that declare and allocate an array of the section's shape, and `copy` each element there. */
export function copiedSection(
  links: readonly Link[],
  name: string,
  spelling: Spelling,
  copy: (to: string, from: string) => Piece[],
): Piece[] {
  const { element, loops } = elementsOf(links, spelling);
  const positions = loops.map((_, d) => `coracle_k${d}`);
  return [
    `${typeFor(links, spelling)}, allocatable :: ${name}${deferredShape(loops.length)}`,
    `integer(8) :: ${[...positions, ...loops.map(({ index }) => index)].join(', ')}`,
    `allocate (${name}(${loops.map(({ extent }) => extent).join(', ')}))`,
    ...loops
      .map(({ index, limits }, d) => [
        `${positions[d]} = 0`,
        `do ${index} = ${limits}`,
        `${positions[d]} = ${positions[d]} + 1`,
      ])
      .reverse()
      .flat(),
    ...copy(`${name}(${positions.join(', ')})`, element),
    ...loops.map(() => 'end do'),
  ];
}

/** gfortran crashes on RESHAPE of a function's characters unless their type is spelt out. */
export const reshaped = (values: string, shape: string, textType?: string): string =>
  `reshape(${textType ? `[${textType} :: ${values}]` : values}, ${shape})`;

/** The value of the section, as an array constructor. With `substringLimits`, of a substring of each element. */
export function gather(links: readonly Link[], spelling: Spelling, substringLimits?: string): string {
  const { element: whole, loops } = elementsOf(links, spelling);
  const element = substringLimits ? `coracle_substring(${whole}, ${substringLimits})` : whole;
  const { symbol } = links[links.length - 1];
  if (symbol?.type === 'character' && element.includes('coracle_element(')) {
    throw new Refusal(
      'coindexed characters with a vector subscript that is not a variable, in a statement of this kind',
    );
  }
  const length = substringLimits && `coracle_length(${substringLimits})`;
  // gfortran may not know the length of the elements, nor the type if there are none.
  const isTyped = length || (symbol?.type && symbol.type !== 'derived' && !symbol.deferredLength);
  const type = isTyped ? `${typeFor(links, spelling, length)} :: ` : '';
  const list = `[${type}${loops.reduce((inner, { index, limits }) => `(${inner}, ${index} = ${limits})`, element)}]`;
  return loops.length === 1 ? list : `reshape(${list}, [${loops.map(({ extent }) => extent).join(', ')}])`;
}

/** Turns the subscripts of a name associated with a section into those of the coarray. */
export function withinSection(
  section: readonly Triplet[],
  link: Link,
  own: readonly string[] | undefined,
  isElement: boolean,
  spelling: Spelling,
): string[] {
  let d = 0;
  return section.map(({ first, last, step }) => {
    if (!last) return first;
    const [text, { value, range } = {}] = [own?.[d], link.subscripts?.[d]];
    d++;
    const at = (position: string): string => `${first} + ((${position}) - 1)*${step}`;
    if (text !== undefined && (isElement || !range)) return at(text);
    const [from, to, stride] = [value, range?.to, range?.stride].map((given) => given && spelling.expression(given));
    return `${from ? at(from) : first}:${to ? at(to) : last}:${stride ? `(${stride})*` : ''}${step}`;
  });
}
