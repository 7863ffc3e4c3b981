// Assignment. The compiler does it, through views, but for three things:
//
//   - One array of numbers is copied to or from another image by the runtime, which is quicker.
//   - A whole allocatable coarray is written as a section, so that it is never reallocated.
//   - The runtime keeps the coarray components of a structure where they are.
import type { Expression, StatementOf } from '../../reference/syntax/ast.js';
import { isWhole, rankOf, rankOfStep, typeOfDesignator, type Designator } from '../names/designators.js';
import { hasDeferredLength, holdsCoarrays, isAllocatable, typeOf } from '../names/types.js';
import { isCoindexed } from '../source/tree.js';
import { located } from './coindexed.js';
import { copyNotes } from './copies.js';
import { modelOf } from './holders.js';
import { noteOverlap } from './overlap.js';
import { when, type Site } from './site.js';

type Assignment = StatementOf<'assignment'>;

const families: Readonly<Partial<Record<string, string>>> = {
  integer: 'number',
  real: 'number',
  complex: 'number',
  logical: 'logical',
};

/** An array that the compiler passes by descriptor, without a copy. */
function plainArray(site: Site, value: Expression): Designator | undefined {
  const designator = site.designator(value);
  const rank = designator && rankOf(site.scope, designator);
  return rank && designator.rest.length === 0 && rank === rankOfStep(designator.last) ? designator : undefined;
}

function copiedByRuntime(site: Site, { target, value }: Assignment): string[] | undefined {
  const [puts, gets] = [isCoindexed(target), isCoindexed(value)];
  const [to, from] = puts || gets ? [plainArray(site, target), plainArray(site, value)] : [];
  if (!to || !from || rankOfStep(to.last) !== rankOfStep(from.last)) return undefined;
  const [family, other] = [to, from].map((designator) => families[typeOfDesignator(designator).base]);
  const mayReallocate = !puts && isWhole(to) && isAllocatable(to.last.entity) && !to.last.entity.cobounds;
  if (!family || family !== other || mayReallocate) return undefined;
  const operands = [to, from].flatMap(({ reference, steps }) => {
    const [object, where] = located(site, reference);
    return [object, site.integer(site.intrinsic('kind', modelOf(site, steps))), where];
  });
  return [site.call(puts && gets ? 'remote_copy' : puts ? 'put' : 'get', ...operands)];
}

function asSection(site: Site, designator: Designator): void {
  const { reference, last } = designator;
  const { entity } = last;
  if (
    !entity.cobounds ||
    !isAllocatable(entity) ||
    !isWhole(designator) ||
    isCoindexed(reference) ||
    typeOf(entity).polymorphic
  )
    return;
  const colons = entity.rank || Number(hasDeferredLength(entity));
  if (colons > 0) site.texts.set(reference, `${site.text(reference)}(${Array(colons).fill(':').join(',')})`);
}

export function assignment(site: Site, statement: Assignment): string[] {
  const { target, pointer } = statement;
  const designator = site.designator(target);
  site.defined.add(target);
  site.maySkip = true;
  const copy = pointer ? undefined : copiedByRuntime(site, statement);
  if (copy || pointer || !designator) return copy ?? [site.text(statement)];
  noteOverlap(site, statement, statement, false);
  asSection(site, designator);
  const { entity } = designator.last;
  if (!holdsCoarrays(entity)) return [...copyNotes(site, statement), site.text(statement)];
  site.evaluateOnce(designator);
  const text = site.text(target);
  const ifAllocated = isWhole(designator) && isAllocatable(entity) ? site.intrinsic('allocated', text) : undefined;
  return [
    ...when(ifAllocated, [site.call('before_assignment', text)]),
    site.text(statement),
    site.call('after_assignment', text),
  ];
}

/** `f(x) = …` before the first executable statement, where `f` is no array or procedure. */
export function isStatementFunction(site: Site, { target, pointer }: Assignment): boolean {
  const [list, ...more] = target.parts;
  const meaning = site.scope.lookUp(target.name);
  const isNew =
    !meaning || (meaning.kind === 'object' && meaning.entity.rank === 0 && !meaning.entity.attributes.has('external'));
  return (
    !pointer && isNew && list?.kind === 'parentheses' && more.length === 0 && !list.arguments.some(({ range }) => range)
  );
}
