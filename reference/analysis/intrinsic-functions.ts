// References to intrinsic functions (16.9).
import type { Expression } from '../core/expressions.js';
import {
  intrinsicResult,
  intrinsics,
  modelInquiries,
  prepareIntrinsic,
  type Signature,
} from '../library/intrinsics.js';
import { intrinsicSubroutines } from '../library/subroutines.js';
import { reject, type Placed } from '../problems.js';
import { arrange } from './arguments.js';
import { requireShape } from './expressions.js';
import { fixedShape, fold } from './folding.js';
import { INQUIRIES, lowerImageInquiry, lowerInquiry } from './inquiries.js';
import { constant, corankOf, whole } from './nodes.js';
import type { Actual, Scope } from './scope.js';
import { INTEGER } from './types.js';

export function inKeywordOrder(
  name: string,
  { keywords }: Signature,
  actuals: readonly Actual[],
  place: Placed,
): (Actual | undefined)[] {
  // SUM (ARRAY, MASK) and its kin may leave DIM out.
  const dim = keywords.includes('mask') ? keywords.indexOf('dim') : -1;
  const skipsDim = dim > 0 && actuals[dim]?.keyword === undefined && actuals[dim]?.value.type.base === 'logical';
  const keyed = actuals.map((actual, at) =>
    skipsDim && at >= dim ? { ...actual, keyword: actual.keyword ?? keywords[at + 1] } : actual,
  );
  return arrange(keyed, { owner: name.toUpperCase(), names: keywords }, place);
}

/** The number of elements of a rank-one array, where its form shows it. */
function extentOf(value: Expression): number | undefined {
  if (value.kind === 'array' && value.items.every((item) => item.kind !== 'implied-do' && item.rank === 0))
    return value.items.length;
  if (value.kind !== 'inquiry' || !value.subject) return fixedShape(value)?.[0];
  return corankOf(value.subject) > 0 && /co|image/.test(value.inquiry) ? corankOf(value.subject) : value.subject.rank;
}

function lowerOfValues(name: string, signature: Signature, actuals: readonly Actual[], place: Placed): Expression {
  const given = inKeywordOrder(name, signature, actuals, place);
  const operands = given.map((actual, at) => {
    if (actual === undefined) return undefined;
    const { value } = actual;
    const decidesType = ['kind', 'size', 'dim'].includes(signature.keywords[at]);
    const extent = value.rank === 1 && signature.keywords[at] === 'shape' ? extentOf(value) : undefined;
    return { type: value.type, rank: value.rank, constant: decidesType ? fold(value, actual) : undefined, extent };
  });
  const typed = intrinsicResult(name, operands);
  if (typeof typed === 'string') reject(place, `in ${name.toUpperCase()}, ${typed}`, '16.9');
  if (Object.hasOwn(modelInquiries, name))
    return constant(typed.type, prepareIntrinsic(name, operands, typed.type).evaluate([]));
  return {
    kind: 'intrinsic',
    name,
    arguments: given.map((actual) => actual && requireShape(actual.value, actual)),
    ...typed,
  };
}

export function lowerIntrinsicFunction(
  scope: Scope,
  name: string,
  actuals: readonly Actual[],
  place: Placed,
): Expression | undefined {
  const list = Object.hasOwn(INQUIRIES, name) ? INQUIRIES[name] : undefined;
  if (list !== undefined) return lowerInquiry(name, list, actuals, place);
  if (name === 'null')
    return { kind: 'null', type: actuals[0]?.value.type ?? INTEGER, rank: actuals[0]?.value.rank ?? 0 };
  const signature = intrinsics.get(name);
  if (signature && actuals.length > signature.keywords.length && (name === 'max' || name === 'min')) {
    const first = { value: lowerOfValues(name, signature, actuals.slice(0, 2), place), span: place.span };
    return lowerIntrinsicFunction(scope, name, [first, ...actuals.slice(2)], place);
  }
  if (signature) return lowerOfValues(name, signature, actuals, place);
  const impure = intrinsicSubroutines.get(name);
  if (!impure?.result) return lowerImageInquiry(scope, name, actuals, place);
  const result = scope.code.temporary(name, { type: impure.result, rank: 0 });
  const given = inKeywordOrder(name, impure, actuals, place).map((actual) => actual?.value);
  scope.code.emit({ op: 'call-intrinsic', name, arguments: given, result });
  return whole(result);
}
