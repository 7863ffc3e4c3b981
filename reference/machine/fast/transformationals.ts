// Transformational functions in generated code. The commonest are loops in the library's order. For the others the
// arguments are built as values, and the library is called.
import type { Expression } from '../../core/expressions.js';
import { INTEGER, LOGICAL, type Type } from '../../core/types.js';
import { prepareIntrinsic } from '../../library/intrinsics.js';
import { plus, times } from './code.js';
import { evaluate, integerOf, requireShape, scalarElements, type Elements } from './expressions.js';
import { binary, convert, extreme } from './operators.js';
import { attempt, boxed, unboxed, type Parts } from './parts.js';
import type { Translation } from './translation.js';

type Call = Expression & { kind: 'intrinsic' };

/** The elements of the ArrayValue that `source` names. */
export function ofArrayValue(code: Translation, source: string, extents: Parts, type: Type): Elements {
  const elements = code.value(`${source}.elements`);
  const position = (indices: Parts): string =>
    indices.reduceRight((outer, index, at) => plus(times(outer, extents[at]), index));
  return { extents, at: (indices) => unboxed(code, `${elements}[${position(indices)}]`, type) };
}

function asValue(code: Translation, argument: Expression): string {
  const { extents, at } = evaluate(code, argument);
  if (extents.length === 0) return boxed(at([]), argument.type);
  const elements = code.value('[]');
  code.forEach(extents, (indices) => code.do(`${elements}.push(${boxed(at(indices), argument.type)})`));
  return `{shape:[${extents}],elements:${elements}}`;
}

function byLibrary(code: Translation, { name, arguments: given, type, rank }: Call): Elements {
  const values = given.map((argument) => (argument ? asValue(code, argument) : 'undefined'));
  const result = attempt(code, prepareIntrinsic(name, given, type).evaluate, [`[${values}]`]);
  if (rank === 0) return scalarElements(unboxed(code, result, type));
  const extents = Array.from({ length: rank }, (_, at) => code.value(`${result}.shape[${at}]|0`));
  return ofArrayValue(code, result, extents, type);
}

/** `combine` gives the new total. Elements that the mask leaves out are evaluated all the same. */
function fold(
  code: Translation,
  array: Elements,
  mask: Elements | undefined,
  start: Parts,
  combine: (total: Parts, element: Parts) => Parts,
): Parts {
  const total = start.map((part) => code.variable(part));
  if (mask) requireShape(code, array.extents, mask);
  code.forEach(array.extents, (indices) => {
    const element = array.at(indices);
    code.block(mask ? `if(${mask.at(indices)[0]}===1)` : '', () =>
      combine(total, element)
        .map(code.value)
        .forEach((part, at) => code.do(`${total[at]}=${part}`)),
    );
  });
  return total.map(code.value);
}

function reduction(code: Translation, { name, arguments: given, type }: Call): Parts | undefined {
  const [first, second, third] = given;
  const takesMask = ['sum', 'product', 'maxval', 'minval'].includes(name);
  if (!takesMask && name !== 'any' && name !== 'all' && name !== 'count') return undefined;
  if (second !== undefined && second.type.base !== 'logical') return undefined;
  const array = evaluate(code, first as Expression);
  const selector = takesMask ? (second ?? third) : undefined;
  const mask = selector && evaluate(code, selector);
  const number = (value: string): Parts => convert(code, [value], INTEGER, type);
  if (name === 'count') return number(fold(code, array, mask, ['0'], ([total], [each]) => [`${total}+${each}`])[0]);
  if (name === 'maxval' || name === 'minval') {
    const [best, isAny] = fold(code, array, mask, [...number('0'), '0'], ([total, isAny], [each]) => [
      `${isAny}===0?${each}:${extreme(name === 'maxval' ? '>' : '<', total, each, type)}`,
      '1',
    ]);
    code.require(`${isAny}===1`);
    return [best];
  }
  const operator = ({ sum: '+', product: '*', any: '.or.', all: '.and.' } as const)[name as 'sum'];
  const start = name === 'sum' || name === 'any' ? '0' : '1';
  return fold(code, array, mask, takesMask ? number(start) : [start], (total, each) =>
    binary(code, operator, total, each, takesMask ? type : LOGICAL, type),
  );
}

function dotProduct(code: Translation, a: Expression, b: Expression, type: Type): Parts {
  const [left, right] = [evaluate(code, a), evaluate(code, b)];
  requireShape(code, left.extents, right);
  const at = (indices: Parts): Parts => {
    const [re, im] = left.at(indices);
    const first = convert(code, a.type.base === 'complex' ? [re, code.value(`-${im}`)] : [re], a.type, type);
    return binary(code, '*', first, convert(code, right.at(indices), b.type, type), type, type);
  };
  return fold(code, { extents: left.extents, at }, undefined, convert(code, ['0'], INTEGER, type), (total, each) =>
    binary(code, '+', total, each, type, type),
  );
}

function rotated(code: Translation, array: Elements, shift: string, dimension: number): Elements {
  const extent = array.extents[dimension];
  const distance = code.value(`(${shift}%${extent}+${extent})%${extent}|0`);
  const at = (indices: Parts): Parts => {
    const index = code.value(plus(indices[dimension], distance));
    return array.at(indices.with(dimension, code.value(`${index}<${extent}?${index}:${index}-${extent}|0`)));
  };
  return { extents: array.extents, at };
}

/** Under a mask, the caller takes only some elements of a function that references all of its argument. */
export function transformational(code: Translation, call: Call, isMasked = false): Elements {
  const { name, type, rank } = call;
  const [first, second, third] = call.arguments as Expression[];
  const reduced = reduction(code, call);
  if (reduced) return scalarElements(reduced);
  if (name === 'dot_product' && type.base !== 'logical') return scalarElements(dotProduct(code, first, second, type));
  if (name === 'transpose' && !isMasked) {
    const { extents, at } = evaluate(code, first);
    return { extents: extents.toReversed(), at: (indices) => at(indices.toReversed()) };
  }
  const dimension = third === undefined ? 1 : third.kind === 'constant' ? Number(third.value) : 0;
  if (name === 'cshift' && !isMasked && second.rank === 0 && dimension >= 1 && dimension <= rank)
    return rotated(code, evaluate(code, first), integerOf(code, second), dimension - 1);
  return byLibrary(code, call);
}
