// What a declaration says about one of its entities.
import type { Argument, Entity, Expression, StatementOf } from './tree.js';
import type { Names } from './designators.js';
import { callArguments, referenceIn } from './parsed.js';
import type { Symbol } from './symbols.js';

function isOrdinaryKind(kind: Expression, names: Names): boolean {
  if (kind.kind === 'literal') return !['10', '20'].includes(kind.text);
  if (kind.kind !== 'reference') return false;
  const model = kind.name === 'kind' ? callArguments(kind)?.[0]?.value : undefined;
  if (model) return model.kind === 'literal' && !model.kindName;
  return names.lookUp(kind.name)?.ordinaryKind ?? /^(real(32|64|128)|c_(float|double)(_complex)?)$/.test(kind.name);
}

/** Adds to what earlier statements have said. */
export function noteEntity(
  symbol: Symbol,
  { bounds, cobounds, length, initial }: Entity,
  { type, attributes }: StatementOf<'declaration'>,
  names: Names,
): void {
  const attribute = (name: string): readonly Argument[] | undefined =>
    attributes.find((given) => given.name === name)?.arguments;
  if (type?.keyword === 'type' || type?.keyword === 'class') {
    symbol.type = 'derived';
    symbol.typeName = referenceIn(type.arguments[0])?.name;
    symbol.derived = names.lookUp(symbol.typeName ?? '')?.defines;
  } else if (type) {
    symbol.type = type.keyword === 'doubleprecision' ? 'real' : type.keyword;
  }
  symbol.rank = (bounds ?? attribute('dimension'))?.length ?? symbol.rank;
  symbol.corank = (cobounds ?? attribute('codimension'))?.length ?? symbol.corank;
  if (symbol.corank && symbol.derived) symbol.derived.isOfCoarray = true;
  symbol.allocatable ||= !!attribute('allocatable');
  symbol.deferredLength ||=
    symbol.type === 'character' && [length, type?.length, ...(type?.arguments ?? [])].some((given) => given?.range);
  const kind = symbol.type === 'integer' ? initial : (type?.length ?? type?.arguments[0])?.value;
  if (type) symbol.ordinaryKind = kind ? isOrdinaryKind(kind, names) : symbol.type !== 'integer';
  symbol.protected ||= !!attribute('protected');
  symbol.byValue ||= !!attribute('value');
  symbol.saved ||= !!attribute('save');
  symbol.optional ||= !!attribute('optional');
  symbol.intent ??= attribute('intent')
    ?.map((given) => referenceIn(given)?.name)
    .join('');
  symbol.hasKind ||= symbol.type === 'integer' && !!(type?.length ?? type?.arguments[0]);
  symbol.polymorphic ||= type?.keyword === 'class';
  symbol.assumedShape ||=
    !symbol.allocatable && (bounds ?? attribute('dimension'))?.some(({ range }) => range && !range.to);
  symbol.pointer ||= !!attribute('pointer');
  symbol.procedure ||= !!attribute('external') || type?.keyword === 'procedure';
}
