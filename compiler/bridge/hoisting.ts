// Rules that evaluate something before the statement.
import type { Argument, Expression, Reference, Statement } from './tree.js';
import { goesByAddress, holdsAccessor, imageOf, isScattered, usesAccessor } from './by-address.js';
import {
  canNameType,
  hasVectorSubscript,
  isCoindexed,
  isVector,
  linkRank,
  linksOf,
  shapeOf,
  withoutSubstring,
  type Link,
  type Names,
} from './designators.js';
import { copiedSection } from './elements.js';
import { intrinsicName } from './hidden-intrinsics.js';
import { endOf, isName, outerReferences, replaced, splice, startOf, textOf, routeSpecifier } from './parsed.js';
import { draftOf } from './references.js';
import { isArrayInquiry } from './remote-inquiries.js';
import { indirections } from './routes.js';
import { deferredShape, type Context, type Piece, type Rule } from './rule.js';
import { hasDynamicComponents } from './symbols.js';

export const isAction = (statement: Statement): boolean =>
  statement.kind === 'keyword'
    ? /^(print|write|read|(de)?allocate|(un)?lock|eventpost|syncimages|(error)?stop)$/.test(statement.keyword) ||
      (statement.keyword === 'if' && !!statement.guarded)
    : statement.kind === 'assignment' || statement.kind === 'call';

/** Every reference that is evaluated once, whenever the statement is executed. */
export function certainReferences(node: unknown): Reference[] {
  if (typeof node !== 'object' || node === null || ('kind' in node && node.kind === 'implied-do')) return [];
  const inner = Object.entries(node).flatMap(([key, child]) =>
    key === 'span' || key === 'guarded' ? [] : certainReferences(child),
  );
  return 'kind' in node && node.kind === 'reference' ? [node as Reference, ...inner] : inner;
}

/** Its subscripts, cosubscripts and substring limits. */
const indicesOf = ({ parts }: Reference): Expression[] =>
  parts
    .flatMap((part) => (part.kind === 'component' ? [] : part.arguments))
    .flatMap(({ keyword, value, range }) => (keyword ? [] : [value, range?.to, range?.stride]))
    .filter((index) => index !== undefined);

const inOrder = <Node extends Expression | Argument>(nodes: Node[]): Node[] =>
  nodes
    .filter(
      (node) =>
        !nodes.some((outer) => outer !== node && startOf(outer) <= startOf(node) && endOf(node) <= endOf(outer)),
    )
    .sort((a, b) => startOf(a) - startOf(b));

function unsoundIndices(reference: Reference, names: Names): Expression[] {
  if (!isCoindexed(reference)) return [];
  const needsVariable = shapeOf(reference, names).type === 'character' || usesAccessor(reference, names);
  // Within one coindexed reference, the compiler gives another no accessor. And it gathers characters wrongly, and
  // crashes on an accessor, unless the vector subscript is a variable.
  return indicesOf(reference).filter(
    (index) => holdsAccessor(index, names) || (needsVariable && shapeOf(index, names).rank && !isName(index)),
  );
}

function subscripts(statement: Statement, context: Context): Piece[] | undefined {
  const { line, scopes } = context;
  const indices = inOrder(certainReferences(statement).flatMap((reference) => unsoundIndices(reference, scopes)));
  if (indices.length === 0) return undefined;
  const names = indices.map(() => `coracle_index${context.nextNumber()}`);
  const work = [
    ...indices.map((index, i) => `${names[i]} = ${textOf(line, index)}`),
    splice(line, [startOf(statement), endOf(statement)], indices, (index) => names[indices.indexOf(index)]),
  ];
  const declarations = indices.map((index, i) =>
    shapeOf(index, scopes).rank ? `integer(8), allocatable :: ${names[i]}(:)` : `integer(8) :: ${names[i]}`,
  );
  return ['block', ...declarations, ...work, 'end block'];
}

const isDefinedBy = (statement: Statement, reference: Reference): boolean =>
  statement.kind === 'assignment'
    ? statement.target === reference
    : statement.kind === 'keyword' && statement.keyword === 'read';

/** A value that would be gathered in an array constructor, where gfortran gets its elements or its STAT= wrong. */
function isBetterCopied(links: readonly Link[], names: Names): boolean {
  const { type, derived, deferredLength, polymorphic } = links[links.length - 1].symbol ?? {};
  if (!canNameType({ type, derived }, names) || deferredLength || polymorphic || hasDynamicComponents(derived))
    return false;
  const hasStat = links.some(({ selector }) => selector?.some(({ keyword }) => keyword === 'stat'));
  if (hasStat || type === 'character') return isScattered(links, names);
  return hasVectorSubscript(links, names) && names.dialect.accessors && !goesByAddress(links, names);
}

function scatteredValues(statement: Statement, context: Context): Piece[] | undefined {
  const { line, scopes } = context;
  const reference = certainReferences(statement).findLast(
    (one) => isCoindexed(one) && !isDefinedBy(statement, one) && isBetterCopied(linksOf(one, scopes), scopes),
  );
  if (!reference) return undefined;
  const links = linksOf(reference, scopes);
  const [name, spelling] = [`coracle_gathered${context.nextNumber()}`, draftOf(line, scopes)];
  const { substring } = links[links.length - 1];
  const rank = Math.max(...links.map((link) => linkRank(link, scopes)));
  const value = substring ? `${name}${deferredShape(rank)}(${textOf(line, substring)})` : name;
  return [
    'block',
    ...copiedSection(withoutSubstring(links), name, spelling, (to, from) => [`${to} = ${from}`]),
    // This defines STAT=.
    `if (size(${name}) == 0) call coracle_put_nothing(${imageOf(links, spelling)})`,
    replaced(line, statement, reference, `(${value})`),
    'end block',
  ];
}

/** A reference to one of the program's functions may have effects, so it must not be evaluated again. */
const callsFunction = (node: unknown, names: Names): boolean =>
  outerReferences(node).some(
    (reference) => shapeOf(reference, names).rank === undefined || callsFunction(reference.parts, names),
  );

/** Whether it follows one component, to data that is usually in the shared mapping. */
function isWorthProbing(reference: Reference, statement: Statement, names: Names): boolean {
  const links = linksOf(reference, names);
  const { symbol } = links[links.length - 1];
  const isWritten = statement.kind === 'assignment' && statement.target === reference;
  return (
    indirections(links) === 1 &&
    (isWritten || links.some((link) => linkRank(link, names) > 0)) &&
    !links.some(({ selector }) => selector?.some(({ keyword }) => keyword === routeSpecifier)) &&
    !symbol?.deferredLength &&
    !symbol?.polymorphic &&
    !hasDynamicComponents(symbol?.derived) &&
    !callsFunction(reference.parts, names)
  );
}

function probeOf(reference: Reference, { line, scopes }: Context): string {
  const spelling = draftOf(line, scopes);
  const links = withoutSubstring(linksOf(reference, scopes));
  const first = (subscript?: Argument): string =>
    subscript?.value && !isVector(subscript, scopes) ? spelling.expression(subscript.value) : '1';
  const sections = links.filter((link) => linkRank(link, scopes) > 0);
  const elements = sections.map((link): [Link, string[]] => [
    link,
    Array.from({ length: link.symbol?.rank ?? 0 }, (_, d) => first(link.subscripts?.[d])),
  ]);
  return spelling.designator(links, new Map(elements), 'coracle_probe');
}

/**
 * Finds out where a component's data lies, by asking for the address of one element. If that is shared, the other image
 * need not be disturbed. The element may not exist, so there are no probes when bounds are checked.
 */
function probes(statement: Statement, context: Context): Piece[] | undefined {
  const { line, scopes } = context;
  if (!scopes.dialect.accessors || scopes.dialect.checksBounds) return undefined;
  const all = certainReferences(statement);
  const isInquiredAbout = (reference: Reference): boolean =>
    all.some(({ name, parts }) => isArrayInquiry(intrinsicName(name)) && outerReferences(parts)[0] === reference);
  const references = inOrder(
    all.filter((one) => isCoindexed(one) && !isInquiredAbout(one) && isWorthProbing(one, statement, scopes)),
  );
  if (references.length === 0) return undefined;
  const names = references.map(() => `coracle_route${context.nextNumber()}`);
  const routed = splice(line, [startOf(statement), endOf(statement)], references, (reference) =>
    draftOf(line, scopes).designator(linksOf(reference, scopes), undefined, names[references.indexOf(reference)]),
  );
  return [
    'block',
    `integer :: ${names.join(', ')}`,
    ...references.map((reference, i) => ({
      settled: `${names[i]} = coracle_probed_route(transfer(${probeOf(reference, context)}, 0_4))`,
    })),
    { settled: routed },
    'end block',
  ];
}

const unmasked =
  (rule: Rule): Rule =>
  (statement, context) =>
    !context.scopes.isMasked && isAction(statement) ? rule(statement, context) : undefined;

export const hoistSubscripts = unmasked(subscripts);
export const hoistValues = unmasked(scatteredValues);
export const probeComponents = unmasked(probes);
