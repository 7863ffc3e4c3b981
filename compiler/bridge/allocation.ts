// Rules for the allocation and deallocation of components of coarrays, and of coarrays that have such components.
import type { Reference, Statement } from './tree.js';
import { canNameType, isCoindexed, linksOf, type Names } from './designators.js';
import { typeFor } from './elements.js';
import { asWritten } from './hidden-intrinsics.js';
import { actionOf, endOf, outerReferences, referenceIn, replaced, splice, startOf, textOf } from './parsed.js';
import { draftOf } from './references.js';
import { deferredShape, type Rule } from './rule.js';
import { hasComponent, procedureFor, type Symbol } from './symbols.js';

/** None unless the statement has this keyword. */
export const objectsOf = (statement: Statement, keyword: 'allocate' | 'deallocate'): Reference[] =>
  statement.kind === 'keyword' && statement.keyword === keyword
    ? statement.arguments.flatMap((one) => (one.keyword ? [] : (referenceIn(one) ?? [])))
    : [];

/**
 * The runtime keeps the address of a coarray's descriptor, and reads the bounds there later. gfortran tells its
 * optimiser that it does not, and from release 14 the bounds of a component may then stay in registers. These calls
 * prevent that.
 */
export function exposureOfHolders(statement: Statement | undefined, names: Names): string[] {
  if (!statement || names.dialect.release < 14) return [];
  const acting = actionOf(statement);
  const objects = acting.kind === 'call' ? outerReferences(acting.callee.parts) : objectsOf(acting, 'allocate');
  const calls = objects.flatMap((object) => {
    const links = linksOf(object, names);
    const { symbol, subscripts, selector } = links[links.length - 1];
    const isWhole = acting.kind !== 'call' || !(subscripts || selector);
    const holder = links[0].symbol;
    if (!holder || links.length === 1 || !symbol?.corank || !isWhole) return [];
    return `call ${procedureFor('expose', holder)}(${asWritten(object.name, holder)})`;
  });
  return [...new Set(calls)];
}

/** gfortran takes the number of lower bounds for the rank of the component, and then overruns its own memory. */
export const lowerBoundsOfComponent: Rule = (statement, { line, scopes }) => {
  const bare = objectsOf(statement, 'allocate').flatMap((object) => {
    const links = linksOf(object, scopes);
    const { subscripts = [] } = links[links.length - 1];
    const isComponent = links.length > 1 && links.some(({ symbol }) => symbol?.corank);
    return isComponent && subscripts.some(({ range }) => range) ? subscripts.filter(({ range }) => !range) : [];
  });
  if (bare.length === 0) return undefined;
  return [splice(line, [startOf(statement), endOf(statement)], bare, (upper) => `1:${textOf(line, upper)}`)];
};

/**
 * gfortran crashes on allocating structures with a pointer within a coarray, or as an array coarray that is a
 * component. So they are allocated aside and moved there.
 */
export const allocateStructureComponent: Rule = (statement, { line, scopes, nextNumber }) => {
  for (const object of objectsOf(statement, 'allocate')) {
    const links = linksOf(object, scopes);
    const { derived, rank = 0, corank = 0, pointer: isPointer, polymorphic } = links[links.length - 1].symbol ?? {};
    const hasPointer = hasComponent(derived, ({ pointer }) => pointer);
    const isRecent = scopes.dialect.release >= 15;
    const isInCoarray = links.some(({ symbol }) => symbol?.corank);
    const crashes = corank ? rank > 0 && links.length > 1 : isInCoarray;
    if (!crashes || polymorphic || !hasPointer) continue;
    const component = object.parts.findLast(({ kind }) => kind === 'component');
    if (!derived || !component || !canNameType({ derived }, scopes)) continue;
    const [variable, temporary] = [line.slice(startOf(object), endOf(component)), `coracle_new${nextNumber()}`];
    // A recent MOVE_ALLOC takes any part of a coarray for a coarray.
    const move =
      isRecent && !corank
        ? `if (allocated(${temporary})) ${variable} = ${temporary}`
        : `call move_alloc(${temporary}, ${variable})`;
    return [
      'block',
      `type(${derived.name}), ${isPointer ? 'pointer' : 'allocatable'} :: ${temporary}${deferredShape(rank, corank)}`,
      replaced(line, statement, object, textOf(line, object).replace(variable, temporary)),
      isPointer ? `${variable} => ${temporary}` : move,
      'end block',
    ];
  }
  return undefined;
};

/** gfortran takes an associated scalar pointer in a coarray for an allocatable that is allocated already. */
export const allocateScalarPointer: Rule = (statement, { line, scopes }) => {
  const nullifying = objectsOf(statement, 'allocate').flatMap((object) => {
    const links = linksOf(object, scopes);
    const { symbol } = links[links.length - 1];
    if (!symbol?.pointer || symbol.rank > 0 || !links.some((link) => link.symbol?.corank)) return [];
    if (!canNameType(symbol, scopes)) return [];
    // NULLIFY crashes the compiler if the coarray is a component.
    const none = [`${typeFor(links, draftOf(line, scopes))}, pointer :: coracle_none`, 'nullify (coracle_none)'];
    return ['block', ...none, `${textOf(line, object)} => coracle_none`, 'end block'];
  });
  return nullifying.length > 0 ? [...nullifying, { settled: textOf(line, statement) }] : undefined;
};

/**
 * To free a component of a coarray that is itself a component, gfortran names the whole coarray. Under
 * another name it does not see a coarray, and calls the C library, whose calls the runtime catches.
 */
export const reallocationInHeldCoarray: Rule = (statement, { line, scopes, nextNumber }) => {
  const objects = objectsOf(statement, 'deallocate');
  const variable = (statement.kind === 'assignment' && !statement.pointer ? [statement.target] : objects).find(
    (reference) => {
      const links = linksOf(reference, scopes);
      const { symbol, subscripts } = links[links.length - 1];
      const isHeld = links.slice(0, -1).some((link, i) => link.symbol?.corank && i > 0);
      return isHeld && symbol?.allocatable && !subscripts && !isCoindexed(reference);
    },
  );
  if (!variable || scopes.isMasked) return undefined;
  // From release 15, a name for a component within the coarray loses its place.
  const links = linksOf(variable, scopes);
  const end = scopes.dialect.accessors ? links.findIndex(({ symbol }) => symbol?.corank) + 1 : links.length - 1;
  const spelling = draftOf(line, scopes);
  const [parent, component] = [links.slice(0, end), links.slice(end)].map((part) => spelling.designator(part));
  const name = `coracle_parent${nextNumber()}`;
  const renamed = replaced(line, statement, variable, `${name}%${component}`);
  return [`associate (${name} => ${parent})`, renamed, 'end associate'];
};

function scalarCoarraysIn(name: string, { corank, rank, allocatable, pointer, derived }: Symbol): string[] {
  if (rank > 0 || pointer) return [];
  if (corank) return allocatable && hasComponent(derived, (one) => one.allocatable) ? [name] : [];
  return allocatable
    ? []
    : [...(derived?.components ?? [])].flatMap(([part, one]) => scalarCoarraysIn(`${name}%${part}`, one));
}

/**
 * When a scalar coarray goes out of scope, gfortran before 13 looks for its components in its descriptor. So it is
 * deallocated first, and saved from the compiler's attempt unless it is a component, for which that is conditional.
 */
export const endOfLocalStructures: Rule = (statement, { line, scopes }) => {
  if (scopes.dialect.release >= 13) return undefined;
  const coarrays = scopes.endingAt(statement).flatMap(({ name, symbol, trailer }) => {
    const found = scalarCoarraysIn(name, symbol);
    if (found[0] === name && !trailer.includes(`save :: ${name}`)) trailer.push(`save :: ${name}`);
    return found;
  });
  if (coarrays.length === 0) return undefined;
  return [
    ...coarrays.map((name) => `if (allocated(${name})) deallocate (${name})`),
    { settled: textOf(line, statement) },
  ];
};
