// Takes a reference apart into its part-refs, and finds the type and rank of an expression where that is easy.
import type { Argument, Expression, Part, Reference } from './tree.js';
import { intrinsicName } from './hidden-intrinsics.js';
import { callArguments } from './parsed.js';
import { hasDynamicComponents, type DerivedType, type Symbol } from './symbols.js';

/** What the rules must know of the compiler and its options. */
export interface Dialect {
  /** The major version, for faults that a probe cannot show. */
  readonly release: number;
  /** Coindexed references become accessor procedures. */
  readonly accessors: boolean;
  /** CHANGE TEAM is a construct, and ISO_FORTRAN_ENV has the team levels. */
  readonly teamConstructs: boolean;
  readonly checksBounds: boolean;
}

export interface Names {
  readonly dialect: Dialect;
  /** Under WHERE or FORALL. */
  readonly isMasked: boolean;
  lookUp(name: string): Symbol | undefined;
  readonly inModuleProcedure: boolean;
  useFirst(name: string, text: string): void;
  isInside(keyword: string): boolean;
  ownerOf(name: string): string | undefined;
  addDeclaration(text: string): void;
}

/** A name with its subscripts, image selector and substring range. */
export interface Link {
  readonly name: string;
  readonly symbol?: Symbol;
  subscripts?: readonly Argument[];
  selector?: readonly Argument[];
  substring?: Argument;
}

export interface Shape {
  readonly type?: string;
  readonly derived?: DerivedType;
  /** Undefined if it is not known. */
  readonly rank?: number;
}

const textFunctions = ['trim', 'repeat', 'adjustl', 'adjustr', 'achar', 'char', 'new_line'];
const scalarFunctions =
  /^(trim|repeat|new_line|len|size|kind|num_images|image_index|team_number|dot_product|coracle_element)$/;
const elementalFunctions = /^(adjust[lr]|a?char|int|nint|abs|mod|modulo|min|max|merge|len_trim|iand|ior|ieor)$/;
const vectorFunctions = /^(pack|shape|failed_images|stopped_images)$/;

function addList(link: Link, part: Part & { arguments: readonly Argument[] }): void {
  if (part.kind === 'brackets') link.selector = part.arguments;
  else if (link.subscripts || link.selector || (link.symbol?.rank === 0 && part.arguments[0]?.range)) {
    link.substring = part.arguments[0];
  } else link.subscripts = part.arguments;
}

export function linksOf({ name, parts }: Reference, names: Names): Link[] {
  const links: Link[] = [{ name, symbol: names.lookUp(name) }];
  for (const part of parts) {
    const last = links[links.length - 1];
    if (part.kind !== 'component') addList(last, part);
    else if (last.symbol?.type === 'complex')
      links.push({
        name: part.name,
        symbol: { type: 'real', rank: 0, corank: 0, ordinaryKind: last.symbol.ordinaryKind },
      });
    else links.push({ name: part.name, symbol: last.symbol?.derived?.components.get(part.name) });
  }
  return links;
}

export const isCoindexed = (expression: Expression): expression is Reference =>
  expression.kind === 'reference' && expression.parts.some(({ kind }) => kind === 'brackets');

export const isVector = ({ value, range }: Argument, names: Names): boolean =>
  !range && !!value && !!shapeOf(value, names).rank;

export const hasVectorSubscript = (links: readonly Link[], names: Names): boolean =>
  links.some(({ subscripts }) => subscripts?.some((subscript) => isVector(subscript, names)));

export function linkRank({ symbol, subscripts }: Link, names: Names): number {
  if (subscripts) return subscripts.filter((subscript) => subscript.range || isVector(subscript, names)).length;
  return symbol && !symbol.padded ? symbol.rank : 0;
}

/** As in `a(:)%b`. gfortran describes it to the runtime as if `b` came first in its type. */
export const isComponentSection = (links: readonly Link[], names: Names): boolean =>
  links.slice(0, -1).some((link) => linkRank(link, names) > 0);

function largestRank(shapes: readonly Shape[]): number | undefined {
  return shapes.find(({ rank }) => rank)?.rank ?? (shapes.every(({ rank }) => rank === 0) ? 0 : undefined);
}

function shapeOfIntrinsic(name: string, given: readonly Argument[], names: Names): Shape {
  const type = textFunctions.includes(name) ? 'character' : undefined;
  if (scalarFunctions.test(name) || (name === 'this_image' && given.length === 0)) return { type, rank: 0 };
  if (vectorFunctions.test(name)) return { rank: 1 };
  if (!elementalFunctions.test(name)) return {};
  return { type, rank: largestRank(given.map(({ value }) => (value ? shapeOf(value, names) : {}))) };
}

function shapeOfReference(reference: Reference, names: Names): Shape {
  const links = linksOf(reference, names);
  const [first] = links;
  const given = callArguments(reference);
  if (given && !first.symbol) return shapeOfIntrinsic(intrinsicName(reference.name), given, names);
  if (first.symbol?.procedure || (first.subscripts && first.symbol?.rank === 0)) return {};
  const { symbol } = links[links.length - 1];
  const rank = Math.max(...links.map((link) => linkRank(link, names)));
  return { type: symbol?.type, derived: symbol?.derived, rank: symbol || rank > 0 ? rank : undefined };
}

export function shapeOf(expression: Expression, names: Names): Shape {
  switch (expression.kind) {
    case 'reference':
      return shapeOfReference(expression, names);
    case 'literal':
      return { type: expression.type, rank: 0 };
    case 'complex':
      return { type: 'complex', rank: 0 };
    case 'array':
      return { rank: 1 };
    case 'unary':
      return shapeOf(expression.operand, names);
    case 'binary':
      return {
        type: expression.operator === '//' ? 'character' : undefined,
        rank: largestRank([shapeOf(expression.left, names), shapeOf(expression.right, names)]),
      };
    default:
      return {};
  }
}

export const withoutSubstring = (links: readonly Link[]): Link[] =>
  links.map((link) => ({ ...link, substring: undefined }));

export const withoutSelector = (links: readonly Link[]): Link[] =>
  links.map((link) => ({ ...link, selector: undefined }));

/** gfortran follows a chain of components correctly only for a type with allocatable or pointer components. */
export const goesByOffset = (links: readonly Link[]): boolean =>
  !hasDynamicComponents(links.find(({ selector }) => selector)?.symbol?.derived);

/** Whether a variable of this type can be declared here. */
export const canNameType = ({ type, derived }: Shape, names: Names): boolean =>
  derived ? !!names.lookUp(derived.name)?.defines : !!type && type !== 'derived';
