// From a designator to its place (9.4, 9.5), with the checks of evaluation/designators.ts and subscripts.ts.
import type { Designator, Selector, Subscript } from '../../core/expressions.js';
import { derived, isUnlimited, kindOf, type Type } from '../../core/types.js';
import { lengthsOf } from '../../library/type-parameters.js';
import { tripCount } from '../../library/values.js';
import { cellsOf, layoutOf } from '../state/layout.js';
import { constantOf, literal, plus, times, unfit } from './code.js';
import { integerOf } from './expressions.js';
import { contiguous, record, type Dimension, type Place } from './places.js';
import { follow, NOTHING } from './roots.js';
import type { Translation } from './translation.js';

/** A place does not keep a length, which an unlimited polymorphic object may have too. */
export const hasLength = (type: Type): boolean => type.base === 'character' || isUnlimited(type) || !!lengthsOf(type);

/** How far an index is from the lower bound. */
function positionOf(code: Translation, index: string, { lower, extent }: Dimension, unless = ''): string {
  const [at, first, count] = [index, lower, extent].map(constantOf);
  if (at !== undefined && first !== undefined && count !== undefined && at >= first && at - first < count)
    return literal(at - first);
  // No bound is beyond 2**30, so a difference that wraps round is out of range too.
  const position = code.value(`${index}-${lower}|0`);
  code.require(`${unless}${position}>>>0<${extent}`);
  return position;
}

function subscripted(code: Translation, array: Place, subscripts: readonly Subscript[]): Place {
  const dimensions: Dimension[] = [];
  const distances: string[] = [];
  const furthest = subscripts.map((subscript, at) => {
    const dimension = array.dimensions[at];
    const { lower, extent, stride } = dimension;
    if (subscript.kind === 'index') {
      const position = positionOf(code, integerOf(code, subscript.value), dimension);
      distances.push(times(position, stride));
      return position;
    }
    if (!subscript.from && !subscript.to && !subscript.stride) {
      dimensions.push({ lower: '1', extent, stride });
      return `(${extent}-1)`;
    }
    const start = subscript.from ? integerOf(code, subscript.from) : lower;
    const end = subscript.to ? integerOf(code, subscript.to) : code.value(`${lower}+${extent}-1`);
    const step = subscript.stride ? integerOf(code, subscript.stride) : '1';
    const count = tripsOf(code, start, end, step);
    const last = positionOf(code, code.value(`${start}+(${count}-1)*${step}`), dimension, `${count}===0||`);
    const first = positionOf(code, start, dimension, `${count}===0||`);
    distances.push(times(`(${count}===0?0:${first})`, stride));
    dimensions.push({
      lower: '1',
      extent: constantOf(count) === undefined ? code.value(`${count}|0`) : count,
      stride: code.value(times(step, stride)),
    });
    return `Math.max(${first},${last})`;
  });
  if (array.size !== undefined && subscripts.length > 1) {
    const linear = furthest.reduceRight(
      (outer, position, at) => `(${outer})*${array.dimensions[at].extent}+${position}`,
    );
    code.require(`${linear}<${array.size}`);
  }
  const offset = distances.reduceRight((sum, distance) => plus(sum, distance), array.offset);
  return { ...array, offset: code.value(offset), dimensions, size: undefined, isFixed: false };
}

/** As `tripCount` does. */
export function tripsOf(code: Translation, start: string, end: string, step: string): string {
  const [from, to, by] = [start, end, step].map(constantOf);
  if (from !== undefined && to !== undefined && by) return literal(tripCount(to - from, by));
  const distance = `${end}-${start}`;
  if (step === '1') return code.value(`Math.max(0,${distance}+1)`);
  code.require(`${step}!==0`);
  return code.value(`Math.max(0,Math.floor((${distance})/${step})+1)`);
}

/** The same part of each element. */
function partOf(code: Translation, parent: Place, distance: string, type: Type): Place {
  const offset = plus(parent.offset, distance);
  const name = parent.isFixed && constantOf(offset) === undefined ? code.invariant : code.value;
  const dimensions = parent.dimensions.map((dimension) => ({ ...dimension, lower: '1' }));
  return { ...parent, offset: name(offset), type, dynamicType: undefined, dimensions };
}

function component(
  code: Translation,
  parent: Place,
  selector: Selector & { kind: 'component' },
  next?: Selector,
): Place {
  const { definition, index } = selector;
  const declared = definition.components[index];
  const { holder, type, lower, shape } = declared;
  if (definition.lengths || hasLength(type) || holder === 'procedure-pointer') return unfit();
  const part = partOf(code, parent, `${layoutOf(definition).offsets[index]}`, type);
  if (holder !== 'value') {
    if (part.home.cells) return unfit();
    record(code, part, 'read', 1);
    return present(code, follow(code, part, declared, part.home.storage), next);
  }
  if (shape.length === 0) return part;
  if (parent.dimensions.length > 0) return unfit();
  return { ...part, dimensions: contiguous(code, lower.map(literal), shape.map(literal), cellsOf(type, 0)) };
}

/** NOTHING has no elements, so a subscript's check will do. */
function present(code: Translation, place: Place, next: Selector | undefined): Place {
  const isElement = next?.kind === 'subscripts' && next.subscripts.some(({ kind }) => kind === 'index');
  if (place.origin !== undefined && !isElement) code.require(`${place.origin}!==${code.capture(NOTHING)}`);
  return place;
}

export function locate(code: Translation, { variable, selectors }: Designator): Place {
  if (hasLength(variable.type)) return unfit();
  const named = code.placeOf(variable);
  return selectors.reduce(
    (place, selector, at) => {
      switch (selector.kind) {
        case 'subscripts':
          return subscripted(code, place, selector.subscripts);
        case 'component':
          return component(code, place, selector, selectors[at + 1]);
        case 'parent':
          return selector.definition.lengths ? unfit() : partOf(code, place, '0', derived(selector.definition));
        case 'complex-part':
          if (kindOf(place.type) > 8) return unfit();
          return partOf(code, place, selector.part === 're' ? '0' : '1', { base: 'real', kind: kindOf(place.type) });
        default:
          return unfit();
      }
    },
    code.isRoot(variable) ? present(code, named, selectors[0]) : named,
  );
}
