// Rules that let a coarray of the bridge's own stand in for one on which gfortran fails. The runtime copies between the
// two descriptors, which it can be given only through an interface with the coarrays' own types and ranks.
import type { Reference, Statement } from './tree.js';
import { objectsOf } from './allocation.js';
import { associatedArguments } from './arguments.js';
import { goesByAddress } from './by-address.js';
import { isCoindexed, linksOf, shapeOf } from './designators.js';
import { certainReferences, isAction } from './hoisting.js';
import { byKeyword, endOf, Refusal, replaced, startOf, textOf } from './parsed.js';
import { ReferenceRewriter } from './references.js';
import { deferredShape, type Context, type Piece, type Rule } from './rule.js';
import { hasComponent, typeLike, type Symbol } from './symbols.js';

/** Each dummy argument is given by its type and attributes, and what follows its name. */
function interfaceOf(name: string, dummies: readonly (readonly [string, string])[]): Piece {
  const names = dummies.map((_, i) => `coracle_dummy${i}`);
  const declarations = dummies.map(([type, shape], i) => `${type} :: ${names[i]}${shape}`);
  return {
    verbatim: [
      'interface',
      `subroutine ${name}(${names.join(', ')})`,
      'import',
      ...declarations,
      'end subroutine',
      'end interface',
    ],
  };
}

/** The statement, with an alias for the allocatable coarray that the first `length` characters of the reference name. */
function throughAlias(
  statement: Statement,
  reference: Reference,
  length: number,
  symbol: Symbol,
  context: Context,
): Piece[] | undefined {
  const { type, derived, typeName = derived?.name, rank, corank, polymorphic, deferredLength } = symbol;
  if (!type || polymorphic || deferredLength) return undefined;
  const text = textOf(context.line, reference);
  const coarray = text.slice(0, length);
  const typeOf = (textLength: string): string => `${typeLike(coarray, type, typeName, textLength)}, allocatable`;
  const [alias, shape] = [`coracle_alias${context.nextNumber()}`, deferredShape(rank, corank)];
  return [
    'block',
    `${typeOf(`len(${coarray})`)}${type === 'character' ? '' : ', save'} :: ${alias}${shape}`,
    interfaceOf('coracle_mirror', [
      [typeOf('*'), shape],
      [`${typeOf('*')}, optional`, shape],
      ['integer(4), value', ''],
    ]),
    `call coracle_mirror(${alias}, ${coarray}, ${rank + corank}_4)`,
    replaced(context.line, statement, reference, alias + text.slice(length)),
    `call coracle_mirror(${alias}, coracle_dummy2=0_4)`,
    'end block',
  ];
}

/** The designators that the statement hands on in a way that crashes gfortran if they are of such a dummy argument. */
function handedOn(statement: Statement, context: Context): Reference[] {
  const { scopes } = context;
  const { accessors } = scopes.dialect;
  const isSection = (one: Reference): boolean => one.parts.length > 0 && !!shapeOf(one, scopes).rank;
  return certainReferences(statement).flatMap((reference) => {
    if (objectsOf(statement, 'allocate').includes(reference)) return [];
    if (goesByAddress(linksOf(reference, scopes), scopes)) return accessors && isSection(reference) ? reference : [];
    const isCall =
      scopes.lookUp(reference.name)?.procedure ||
      context.formalsOf(reference.name) ||
      (statement.kind === 'call' && statement.callee === reference);
    return (isCall ? associatedArguments(reference, context) : [])
      .filter(({ actual, dummy }) => (accessors ? isSection(actual) : dummy?.corank && !dummy.allocatable))
      .map(({ actual }) => actual);
  });
}

/**
 * gfortran crashes on passing an allocatable coarray dummy argument to a coarray that is not allocatable, and from release
 * 15 on passing a section of it to anything.
 */
export const passAllocatableDummy: Rule = (statement, context) => {
  const { line, scopes } = context;
  if (!isAction(statement) || scopes.isMasked) return undefined;
  for (const actual of handedOn(statement, context)) {
    const { association } = scopes.lookUp(actual.name) ?? {};
    const symbol = scopes.lookUp(association?.selector ?? actual.name);
    if (!symbol?.isDummy || !symbol.allocatable || !symbol.corank) continue;
    if (association && !isCoindexed(actual) && !symbol.association) {
      return [replaced(line, statement, actual, new ReferenceRewriter(line, scopes).expression(actual))];
    }
    const pieces = association ? undefined : throughAlias(statement, actual, actual.name.length, symbol, context);
    if (pieces) return pieces;
  }
  return undefined;
};

/** Before release 15, gfortran crashes on an assignment to the whole of a scalar structure coarray that is a component. */
export const putHeldStructure: Rule = (statement, context) => {
  const { line, scopes } = context;
  if (statement.kind !== 'assignment' || scopes.dialect.accessors || scopes.isMasked) return undefined;
  const { target } = statement;
  const { symbol, selector } = linksOf(target, scopes).slice(1).at(-1) ?? {};
  if (!selector || !symbol?.derived || symbol.rank > 0) return undefined;
  return throughAlias(
    statement,
    target,
    line.lastIndexOf('[', startOf(selector[0])) - startOf(target),
    symbol,
    context,
  );
};

/**
 * After allocating an array coarray with a pointer component, gfortran before 13 nullifies the components of its
 * descriptor. So the same bytes are allocated as integers, and the runtime fills them from a model and hands them over.
 */
export const allocateAsBytes: Rule = (statement, context) => {
  const { line, scopes } = context;
  if (statement.kind !== 'keyword' || scopes.dialect.release >= 13) return undefined;
  for (const object of objectsOf(statement, 'allocate')) {
    const { symbol, subscripts } = linksOf(object, scopes).at(-1) ?? {};
    const { derived, rank, corank, polymorphic } = symbol ?? {};
    if (!derived || !rank || !corank || polymorphic || !hasComponent(derived, ({ pointer }) => pointer)) continue;
    const { source, mold } = byKeyword(statement.arguments, []);
    const typeName = scopes.visible().find(([, { defines }]) => defines?.name === derived.name)?.[0];
    if (source || mold || line.includes('::') || !subscripts || !typeName) {
      throw new Refusal(
        'ALLOCATE of an array coarray with a pointer component before release 13, with SOURCE=, MOLD= or a type, or where its type has no name',
      );
    }
    const variable = line.slice(startOf(object), startOf(subscripts[0])).replace(/\(\s*$/, '');
    const [bytes, model, size] = ['bytes', 'model', 'size'].map((role) => `coracle_${role}${context.nextNumber()}`);
    const dummies = [
      [`type(${typeName}), allocatable`, deferredShape(rank, corank)],
      ['integer(1), allocatable', deferredShape(rank + 1, corank)],
      [`type(${typeName}), pointer`, '(:)'],
    ] as const;
    return [
      'block',
      `${dummies[1][0]} :: ${bytes}${dummies[1][1]}`,
      `${dummies[2][0]} :: ${model}(:)`,
      `integer(8) :: ${size}`,
      interfaceOf('coracle_before_adoption', [...dummies, ['integer(8)', '']]),
      interfaceOf('coracle_adopt', dummies),
      `allocate (${model}(1))`,
      `call coracle_before_adoption(${variable}, ${bytes}, ${model}, ${size})`,
      replaced(line, statement, object, `${bytes}(${size}, ${line.slice(startOf(subscripts[0]), endOf(object))}`),
      `call coracle_adopt(${variable}, ${bytes}, ${model})`,
      // The ALLOCATE statement has reported any error.
      'sync all (stat=coracle_stat)',
      'end block',
    ];
  }
  return undefined;
};
