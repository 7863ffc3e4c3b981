// Rules for assignments to and from coindexed objects. gfortran hands both sides to the runtime by descriptor, and
// gets the descriptor wrong for substrings, component sections and most character expressions.
import type { Argument, Expression, Reference, StatementOf } from './tree.js';
import { goesByAddress, holdsAccessor, imageOf, usesAccessor } from './by-address.js';
import {
  canNameType,
  goesByOffset,
  hasVectorSubscript,
  isCoindexed,
  isComponentSection,
  linkRank,
  linksOf,
  shapeOf,
  withoutSubstring,
  type Link,
  type Names,
} from './designators.js';
import { elementsOf, typeFor } from './elements.js';
import { certainReferences } from './hoisting.js';
import { endOf, outerReferences, Refusal, startOf, textOf, Violation } from './parsed.js';
import { draftOf, isLocalSubstring, type ReferenceRewriter } from './references.js';
import { needsStandIn } from './routes.js';
import { deferredShape, valueText, type Context, type Piece, type Rule } from './rule.js';
import { allocateLike, deepCopy } from './structures.js';
import { hasComponent } from './symbols.js';

type Assignment = StatementOf<'assignment'>;

const selectorOf = (reference: Reference): readonly Argument[] =>
  reference.parts.flatMap((part) => (part.kind === 'brackets' ? part.arguments : []));

/** A variable whose descriptor gfortran gets right. */
function isPlain(expression: Expression, names: Names): boolean {
  if (expression.kind !== 'reference') return false;
  const links = linksOf(expression, names);
  const isCall = links[0].subscripts && !links[0].symbol?.rank;
  return !isCall && !links.some(({ substring }) => substring) && !isComponentSection(links, names);
}

const mentionsCoarray = (node: unknown, names: Names): boolean =>
  outerReferences(node).some(
    (reference) =>
      linksOf(reference, names).some(({ symbol }) => symbol?.corank) || mentionsCoarray(reference.parts, names),
  );

/** A coindexed object that gfortran can copy straight to or from another. */
function isSimple(reference: Reference, names: Names): boolean {
  const links = linksOf(reference, names);
  return !names.dialect.accessors && !!links[0].selector && goesByOffset(links) && !hasVectorSubscript(links, names);
}

/** gfortran ignores STAT= on the left of an assignment, and does not know NOTIFY=. */
function putWithSpecifier(statement: Assignment, { line }: Context): Piece[] | undefined {
  const specifier = selectorOf(statement.target).find(({ keyword }) => keyword === 'stat' || keyword === 'notify');
  if (!specifier) return undefined;
  const before = line.slice(startOf(statement), startOf(specifier)).replace(/,\s*$/, '');
  const put = before + line.slice(endOf(specifier), endOf(statement));
  const variable = valueText(line, specifier);
  if (specifier.keyword === 'stat') return [put, `${variable} = coracle_put_status()`];
  return [put, 'call coracle_next_notify()', `event post (${variable})`];
}

/** Evaluates the value into `coracle_value`, a variable with a sound descriptor. */
function withCopy(type: string, value: string, rank: number, work: Piece[]): Piece[] {
  return [
    'block',
    `${type}, allocatable :: coracle_value${deferredShape(rank)}`,
    `coracle_value = (${value})`,
    ...work,
    'end block',
  ];
}

function putElements(links: readonly Link[], value: string, isTyped: boolean, spelling: ReferenceRewriter): Piece[] {
  const { element, loops } = elementsOf(links, spelling);
  const work = [
    'block',
    `integer(8) :: coracle_k, ${loops.map(({ index }) => index).join(', ')}`,
    'coracle_k = 0',
    ...loops.map(({ index, limits }) => `do ${index} = ${limits}`).reverse(),
    // A scalar value has become an array of one element, which is used throughout.
    'coracle_k = min(coracle_k + 1, size(coracle_values, kind=8))',
    `${element} = coracle_values(coracle_k)`,
    ...loops.map(() => 'end do'),
    // STAT= and NOTIFY= concern the image even if the section is empty.
    `if (coracle_k == 0) call coracle_put_nothing(${imageOf(links, spelling)})`,
    'end block',
  ];
  if (!isTyped) return [`associate (coracle_values => [${value}])`, ...work, 'end associate'];
  return [
    'block',
    `${typeFor(links, spelling)}, allocatable :: coracle_values(:)`,
    `coracle_values = [${value}]`,
    ...work,
    'end block',
  ];
}

/**
 * As in `a(1, :)[i]`, or any section of a stand-in, which has one more dimension. Making a setter for it, the compiler
 * overruns its own record of the section's shape.
 */
function dropsDimension(links: readonly Link[], names: Names): boolean {
  const last = links[links.length - 1];
  const rank = linkRank(last, names);
  if (!last.selector || rank === 0) return false;
  return rank < (last.subscripts?.length ?? 0) || needsStandIn(links, last, names);
}

function put(statement: Assignment, { line, scopes }: Context): Piece[] | undefined {
  const { target, value } = statement;
  const links = linksOf(target, scopes);
  const spelling = draftOf(line, scopes);
  const [left, right] = [textOf(line, target), textOf(line, value)];
  const [to, from] = [shapeOf(target, scopes), shapeOf(value, scopes)];
  const hasSubstring = !!links[links.length - 1].substring;
  const isText = to.type === 'character' || from.type === 'character' || hasSubstring;
  // For an allocatable or pointer scalar, it even fails to copy a constant.
  const sources = value.kind === 'reference' ? linksOf(value, scopes) : [];
  const isSound =
    value.kind === 'literal' ? goesByOffset(links) : isPlain(value, scopes) && !goesByAddress(sources, scopes);
  const { accessors } = scopes.dialect;
  const byAddress = goesByAddress(links, scopes);
  if (
    accessors &&
    !byAddress &&
    to.type === 'character' &&
    links.some(({ selector, symbol }) => selector && symbol?.rank)
  ) {
    throw new Refusal(
      'an assignment to characters in an allocatable or pointer component of a coindexed array element',
    );
  }
  // For a setter, the compiler reads other images as this one, and makes a coarray of its own copy of an expression.
  const confusesSetter =
    accessors &&
    !byAddress &&
    !!to.type &&
    (holdsAccessor(value, scopes) || (!isSound && mentionsCoarray(value, scopes)));
  const needsCopy = confusesSetter || (isText && (hasSubstring || !isSound));
  const rank = to.rank === 0 ? 0 : from.rank;
  const losesComponent = (byAddress || goesByOffset(links)) && isComponentSection(links, scopes);
  const isMishandled = losesComponent || (accessors && !byAddress && dropsDimension(links, scopes));
  if (hasVectorSubscript(links, scopes) || isMishandled || (needsCopy && rank === undefined && to.rank)) {
    return putElements(links, right, isText || confusesSetter, spelling);
  }
  if (needsCopy && hasSubstring && accessors && !byAddress) {
    throw new Refusal('an assignment to a substring of a coindexed allocatable or pointer component');
  }
  if (needsCopy) {
    const narrow = hasSubstring ? [`call coracle_next_substring(${spelling.substringLimits(links)})`] : [];
    const whole = hasSubstring ? spelling.designator(withoutSubstring(links)) : left;
    return withCopy(typeFor(links, spelling), right, rank ?? 0, [...narrow, { settled: `${whole} = coracle_value` }]);
  }
  const isSection = isComponentSection(sources, scopes) || hasVectorSubscript(sources, scopes);
  const hasStat = value.kind === 'reference' && selectorOf(value).some(({ keyword }) => keyword === 'stat');
  if (isSection || hasStat || (isCoindexed(value) && !(isSimple(target, scopes) && isSimple(value, scopes))))
    return [{ settled: `${left} = (${right})` }];
  // As a piece it leaves a one-line IF, and can become a call.
  return byAddress ? [{ settled: `${left} = ${right}` }] : undefined;
}

/** As in `a(k)%v = a(k)[i]%v`. From release 15, the compiler crashes on asking whether the two sides overlap. */
function apartFromSource({ target, value }: Assignment, { line, scopes }: Context): Piece[] | undefined {
  if (!scopes.dialect.accessors) return undefined;
  const links = linksOf(target, scopes);
  const { symbol, subscripts } = links[links.length - 1];
  const { rank } = shapeOf(value, scopes);
  const isSource = (reference: Reference): boolean => reference.name === target.name && usesAccessor(reference, scopes);
  if (!rank || !symbol?.allocatable || subscripts || !links.some((link) => link.subscripts)) return undefined;
  if (!canNameType(symbol, scopes) || !certainReferences(value).some(isSource)) return undefined;
  const [to, from] = [textOf(line, target), textOf(line, value)];
  return withCopy(typeFor(links, draftOf(line, scopes)), from, rank, [`${to} = coracle_value`]);
}

/** In parentheses the value is fetched into a temporary, and then assigned in the ordinary way. */
function get(statement: Assignment, context: Context): Piece[] | undefined {
  const { target, value } = statement;
  const { line, scopes } = context;
  const deep = value.kind === 'reference' ? deepCopy(target, value, context) : undefined;
  if (deep) return deep;
  const links = linksOf(target, scopes);
  const { symbol, subscripts } = links[links.length - 1];
  const mayReallocate = symbol?.allocatable && !symbol.corank && !subscripts;
  const source = value.kind === 'reference' ? linksOf(value, scopes) : [];
  const last = source.at(-1);
  const isWholeArray = mayReallocate && last && !last.subscripts && !symbol?.deferredLength;
  const rank = isWholeArray ? linkRank(last, scopes) : 0;
  if (!rank && goesByAddress(source, scopes)) return undefined;
  const hasStat = value.kind === 'reference' && selectorOf(value).some(({ keyword }) => keyword === 'stat');
  const inCoarray = links.some((link) => link.symbol?.corank) && links.length > 1;
  const hasVector = subscripts?.some(
    (subscript) => !subscript.range && subscript.value && shapeOf(subscript.value, scopes).rank,
  );
  const spreads = shapeOf(target, scopes).rank && shapeOf(value, scopes).rank === 0;
  // The runtime takes a variable of no length for a temporary whose length the compiler forgot.
  const isText = symbol?.type === 'character' && !shapeOf(target, scopes).rank;
  // It skips the defined assignment of a component.
  const hasParts = [...(symbol?.derived?.components.values() ?? [])].some(({ derived }) => derived);
  if (
    isPlain(target, scopes) &&
    !hasParts &&
    !isText &&
    !mayReallocate &&
    !inCoarray &&
    !hasStat &&
    !hasVector &&
    !spreads
  )
    return undefined;
  const [to, from] = [textOf(line, target), textOf(line, value)];
  const fetch = apartFromSource(statement, context) ?? [{ settled: `${to} = (${from})` }];
  if (!rank) return fetch;
  // A whole array gives its bounds to a variable that is allocated by the assignment.
  return [
    `if (allocated(${to})) then`,
    `if (any(shape(${to}) /= shape(${from}))) deallocate (${to})`,
    'end if',
    `if (.not. allocated(${to})) then`,
    ...allocateLike(to, from, rank),
    'end if',
    ...fetch,
  ];
}

function defineLocalSubstring({ value }: Assignment, links: readonly Link[], { line, scopes }: Context): Piece[] {
  const spelling = draftOf(line, scopes);
  const whole = spelling.designator(withoutSubstring(links));
  const define = `call coracle_define(${whole}, ${spelling.substringLimits(links)}, coracle_value)`;
  return withCopy(typeFor(links, spelling), textOf(line, value), 0, [define]);
}

export const assignment: Rule = (statement, context) => {
  if (statement.kind !== 'assignment' || statement.pointer) return undefined;
  const links = linksOf(statement.target, context.scopes);
  if (isLocalSubstring(links)) return defineLocalSubstring(statement, links, context);
  const { isMasked } = context.scopes;
  if (!isCoindexed(statement.target))
    return isMasked ? undefined : (isCoindexed(statement.value) ? get : apartFromSource)(statement, context);
  if (hasComponent(links.at(-1)?.symbol?.derived, ({ allocatable }) => allocatable)) {
    throw new Violation('a coindexed variable with an allocatable component cannot be assigned to');
  }
  if (context.scopes.isPure) throw new Violation('a pure procedure cannot define a coindexed object');
  if (isMasked) throw new Refusal('an assignment to a coindexed object under WHERE or FORALL');
  return putWithSpecifier(statement, context) ?? put(statement, context);
};
