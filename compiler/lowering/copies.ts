// gfortran copies or clears a few bytes of known size by itself, and calls no hook of the race detector. So with
// -coarray-check, an assignment that may be compiled in that way says what it touches.
//
//   s[k] = 'abc'           call coracle_note_copy(view%p, bytes, 1); view%p = 'abc'
import type { StatementOf } from '../../reference/syntax/ast.js';
import { isRepeatable, isWhole, rankOf, rankOfStep, typeOfDesignator, type Designator } from '../names/designators.js';
import { isAllocatable, isNumberOrLogical } from '../names/types.js';
import type { Site } from './site.js';

const isString = (side: Designator): boolean => typeOfDesignator(side).base === 'character';

const mayBeShared = ({ steps }: Designator): boolean =>
  steps.some(
    ({ entity: { role, cobounds, attributes } }) =>
      role || cobounds || attributes.has('target') || attributes.has('pointer'),
  );

/** Any other array has a descriptor or a name, and the compiler instruments those. */
function isExplicitShapeDummy({ steps: [{ entity, subscripts = [] }, ...more] }: Designator): boolean {
  const isExplicit = entity.bounds?.every(({ value, range }) => (range ? range.to : value));
  return entity.role === 'dummy' && !!isExplicit && more.length === 0 && subscripts.every(({ range }) => range);
}

/** The compiler passes it where it lies, and may evaluate it once more. */
function canBePassed(site: Site, side: Designator): boolean {
  const isUnmoved = rankOf(site.scope, side) === (side.rest.length > 0 ? 0 : rankOfStep(side.last));
  return isUnmoved && !(isWhole(side) && isAllocatable(side.last.entity)) && isRepeatable(site.scope, side.reference);
}

export function copyNotes(site: Site, { target, value }: StatementOf<'assignment'>): string[] {
  if (!site.file.settings.notesCopies) return [];
  const [to, from] = [site.designator(target), site.designator(value)];
  // Between other types the assignment may be a defined one.
  const areBoth = (test: (side: Designator) => boolean): boolean => !!to && test(to) && (!from || test(from));
  const isOfStrings = areBoth(isString);
  const isOfNumbers =
    areBoth((side) => isNumberOrLogical(typeOfDesignator(side))) && (!!from || value.kind === 'literal');
  return [from, to].flatMap((side, defines) => {
    if (
      !side ||
      !(isOfStrings ? mayBeShared(side) : isOfNumbers && isExplicitShapeDummy(side)) ||
      !canBePassed(site, side)
    )
      return [];
    const text = site.text(side.reference);
    // The descriptor of a substring has the length of the whole.
    const bytes =
      side.rest.length > 0 ? `${site.intrinsic('len', text, '8')}*${site.intrinsic('kind', text)}` : site.integer(-1);
    return site.call('note_copy', text, bytes, site.integer(defines));
  });
}
