// References to intrinsic functions (16.9).
import { whole, type Expression } from '../../core/expressions.js';
import { CHARACTER, INTEGER, kindOf, sameType, WIDE_INTEGER, type Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import {
  checkArguments,
  intrinsicResult,
  intrinsics,
  parseSignature,
  prepareIntrinsic,
  type Signature,
} from '../../library/intrinsics.js';
import { zeroOf } from '../../library/intrinsics/definition.js';
import { reinterpreted, storageBytes } from '../../library/representation.js';
import { intrinsicSubroutines, type IntrinsicSubroutine } from '../../library/subroutines.js';
import { lengthsOf } from '../../library/type-parameters.js';
import { reject } from '../../problems.js';
import type { KindOptions } from '../../syntax/source-options.js';
import { bozAs, isBoz } from '../building/boz.js';
import { defaultType, doubleType } from '../building/default-kinds.js';
import { constant, convert, corankOf, integer, isPolymorphic, nullLike } from '../building/nodes.js';
import { withKind } from '../building/types.js';
import { constantValue, fold } from '../constants/folding.js';
import { fixedShape } from '../constants/inquiries.js';
import { requireShape } from '../constraints/operands.js';
import { requireDefinable } from '../constraints/variables.js';
import { requireWhole } from '../names/absence.js';
import type { Actual, Scope } from '../names/scope.js';
import { arrange, byName, parameters } from '../reading/arguments.js';
import { callOnCPointers, isOnCPointers } from './c-pointers.js';
import { INQUIRIES, lowerImageInquiry, lowerInquiry } from './inquiries.js';
import { resultUnder } from './result-kinds.js';
import { isExtension } from './standard-names.js';

/** ATAN and the Bessel functions of any order have two forms, which the library's one signature covers. */
function inOneForm(keywords: readonly string[], actuals: readonly Actual[]): readonly Actual[] {
  if (keywords[0] === 'y' && actuals.length === 1) return [{ ...actuals[0], keyword: undefined }];
  if (keywords[0] !== 'n1' || actuals.length !== 2) return actuals;
  return actuals.map((actual) => ({ ...actual, keyword: actual.value.type.base === 'integer' ? 'n1' : 'x' }));
}

function inKeywordOrder(
  name: string,
  { keywords }: Signature,
  actuals: readonly Actual[],
  place: Placed,
): (Actual | undefined)[] {
  // SUM (ARRAY, MASK) and its kin may leave DIM out.
  const dim = keywords.includes('mask') ? keywords.indexOf('dim') : -1;
  const skipsDim = dim > 0 && actuals[dim]?.keyword === undefined && actuals[dim]?.value.type.base === 'logical';
  const keyed = inOneForm(keywords, actuals).map((actual, at) =>
    skipsDim && at >= dim ? { ...actual, keyword: actual.keyword ?? keywords[at + 1] } : actual,
  );
  return arrange(keyed, { owner: name.toUpperCase(), names: keywords }, place);
}

function elementalOperands(value: Expression): Expression[] {
  if (value.kind === 'binary') return [value.left, value.right];
  if (value.kind === 'unary' || value.kind === 'convert') return [value.operand];
  return value.kind === 'intrinsic' && intrinsics.get(value.name)?.elemental
    ? value.arguments.flatMap((each) => each ?? [])
    : [];
}

/** The number of elements of a rank-one array, where its form shows it. */
export function extentOf(value: Expression): number | undefined {
  if (
    value.kind === 'intrinsic' &&
    /^(max|min|find)loc$/.test(value.name) &&
    !value.arguments[value.name === 'findloc' ? 2 : 1]
  )
    return value.arguments[0]?.rank;
  const known = elementalOperands(value)
    .filter(({ rank }) => rank > 0)
    .map(extentOf)
    .find((extent) => extent !== undefined);
  if (known !== undefined) return known;
  if (value.kind !== 'inquiry' || !value.subject) return fixedShape(value)?.[0];
  return corankOf(value.subject) > 0 && /co|image/.test(value.inquiry) ? corankOf(value.subject) : value.subject.rank;
}

/** A BOZ literal takes the type of the result of a conversion, and otherwise that of the other operand (7.7). */
function withBozTyped(
  name: string,
  given: (Actual | undefined)[],
  { keywords }: Signature,
  kinds: KindOptions,
): (Actual | undefined)[] {
  if (!given.some((actual) => actual && isBoz(actual.value))) return given;
  const kindArgument = given[keywords.indexOf('kind')];
  const other = given.slice(0, 2).find((actual) => actual && !isBoz(actual.value))?.value.type;
  const base = ['real', 'dble', 'cmplx'].includes(name) ? 'real' : 'integer';
  const alone = /^b[gl][et]$/.test(name) ? 16 : (name === 'dble' ? doubleType : defaultType)(kinds, base).kind;
  const usual = name === 'cmplx' || !other ? alone : kindOf(other);
  const kind = kindArgument ? Number(constantValue(kindArgument.value, kindArgument)) : usual;
  return given.map((actual) => {
    if (!actual || !isBoz(actual.value)) return actual;
    const type = withKind(base, kind, actual);
    const bits = constantValue(bozAs(actual.value, 16), actual) as bigint;
    return { ...actual, value: constant(type, reinterpreted(bits, { base: 'integer', kind: 16 }, type)) };
  });
}

export function lowerOfValues(
  name: string,
  actuals: readonly Actual[],
  place: Placed,
  kinds: KindOptions = {},
): Expression {
  const signature = intrinsics.get(name) as Signature & { typeOnly?: readonly string[] };
  const { keywords, typeOnly = [] } = signature;
  const given = withBozTyped(name, inKeywordOrder(name, signature, actuals, place), signature, kinds);
  const values = given.map((actual, at) => {
    if (!actual || !typeOnly.includes(keywords[at])) return actual && requireShape(actual.value, actual);
    return constant(actual.value.type, zeroOf(actual.value.type));
  });
  const operands = values.map((value, at) => {
    if (value === undefined) return undefined;
    const decidesType = ['kind', 'size', 'dim'].includes(keywords[at]);
    const extent = value.rank === 1 && keywords[at] === 'shape' ? extentOf(value) : undefined;
    return {
      type: value.type,
      rank: value.rank,
      constant: decidesType ? fold(value, given[at] ?? place) : undefined,
      extent,
    };
  });
  const usual = intrinsicResult(name, operands);
  if (typeof usual === 'string') reject(place, `in ${name.toUpperCase()}, ${usual}`, '16.9');
  const type = resultUnder(kinds, name, operands, usual.type, place);
  // Only a function with a KIND argument can be asked for integers of another kind.
  const typed = type.base === 'integer' && !keywords.includes('kind') ? usual : { ...usual, type };
  const value: Expression = keywords.every((keyword) => typeOnly.includes(keyword))
    ? constant(typed.type, prepareIntrinsic(name, operands, typed.type).evaluate([]))
    : { kind: 'intrinsic', name, arguments: values, ...typed };
  return typed.type === type ? value : convert(value, type);
}

/** Emits the call of a subroutine, or of a function that asks the world outside, and gives that function's result. */
export function callOnWorld(
  scope: Scope,
  name: string,
  procedure: IntrinsicSubroutine,
  actuals: readonly Actual[],
  place: Placed,
): Expression | undefined {
  const given = inKeywordOrder(name, procedure, actuals, place).map((actual, at) => {
    if (actual && actual.value.rank !== 0 && !procedure.takes[at].includes('['))
      reject(actual, `the argument ${procedure.keywords[at].toUpperCase()} must be a scalar`, '16.9');
    return actual && (procedure.outputs.includes(at) ? requireDefinable(scope, actual.value, actual) : actual.value);
  });
  const fault = checkArguments(procedure, given);
  if (fault) reject(place, `in ${name.toUpperCase()}, ${fault}`, '16.9');
  const result = procedure.result && scope.code.temporary(name, { type: procedure.result, rank: 0 });
  scope.code.emit({ op: 'call-intrinsic', name, arguments: given, result });
  if (result === undefined) return undefined;
  return convert(whole(result), resultUnder(scope.kinds, name, [], result.type, place));
}

const reduceSignature = parseSignature('array:* operation:* dim?:i mask?:l identity?:* ordered?:l');

function lowerReduce(scope: Scope, actuals: readonly Actual[], place: Placed): Expression {
  const given = inKeywordOrder('reduce', reduceSignature, actuals, place);
  const values = given.map((actual) => actual?.value);
  const fault = checkArguments(reduceSignature, values);
  if (fault) reject(place, `in REDUCE, ${fault}`, '16.9.161');
  const [{ value: array }, operation, dim, , identity] = given as Actual[];
  if (array.rank === 0 || (identity && !sameType(identity.value.type, array.type)))
    reject(place, 'REDUCE needs an array, and an IDENTITY of its type', '16.9.161');
  requireCombiner(operation, array.type, '16.9.161');
  const result = scope.code.temporary('reduce', { type: array.type, rank: dim ? array.rank - 1 : 0 });
  scope.code.emit({ op: 'call-intrinsic', name: 'reduce', arguments: values, result });
  return whole(result);
}

/** The OPERATION of REDUCE or CO_REDUCE. */
export function requireCombiner(operation: Actual, type: Type, clause: string): void {
  const unit = operation.procedure?.unit;
  const signature = unit?.signature(operation);
  if (unit?.pure && signature?.dummies.length === 2 && signature.result && sameType(signature.result.type, type))
    return;
  reject(operation, 'OPERATION must be a pure function of two arguments, with the type of the values', clause);
}

/** STORAGE_SIZE is a constant expression, unless the size depends on a length or a dynamic type. */
function withSizeKnown(inquiry: Expression): Expression {
  const subject = inquiry.kind === 'inquiry' && inquiry.inquiry === 'storage_size' ? inquiry.subject : undefined;
  if (!subject || subject.type.base === 'character' || lengthsOf(subject.type) || isPolymorphic(subject))
    return inquiry;
  return convert(integer(8 * storageBytes(subject.type, 0)), inquiry.type);
}

/** C_SIZEOF and SIZEOF. */
function lowerSizeInBytes(name: string, actuals: readonly Actual[], place: Placed): Expression {
  const { span, value } = byName(actuals, parameters(name.toUpperCase(), 'x'), place).x as Actual;
  const ask = (inquiry: string): Expression =>
    withSizeKnown(
      lowerInquiry(
        inquiry,
        'a kind?',
        [
          { value, span },
          { value: integer(8), span },
        ],
        place,
      ),
    );
  const combined = (left: Expression, operator: '*' | '/', right: Expression): Expression => ({
    kind: 'binary',
    operator,
    left,
    right,
    type: WIDE_INTEGER,
    rank: 0,
  });
  const each = combined(ask('storage_size'), '/', constant(WIDE_INTEGER, 8n));
  return value.rank === 0 ? each : combined(each, '*', ask('size'));
}

export function lowerIntrinsicFunction(
  scope: Scope,
  name: string,
  actuals: readonly Actual[],
  place: Placed,
): Expression | undefined {
  if (isExtension(name) && scope.world.externals.has(name)) return undefined;
  if (/^(transfer|storage_size|(c_)?sizeof)$/.test(name)) for (const { value } of actuals) requireWhole(value.type);
  const list = Object.hasOwn(INQUIRIES, name) ? INQUIRIES[name] : undefined;
  if (list !== undefined) return withSizeKnown(lowerInquiry(name, list, actuals, place, scope.kinds));
  if (name === 'null') return nullLike(actuals[0]?.value ?? { type: INTEGER, rank: 0 });
  if (isOnCPointers(name, true)) return callOnCPointers(scope, name, actuals, place);
  if (name === 'reduce') return lowerReduce(scope, actuals, place);
  if (name === 'sizeof' || name === 'c_sizeof') return lowerSizeInBytes(name, actuals, place);
  if (name === 'compiler_version') return constant(CHARACTER, 'Coracle reference');
  if (name === 'compiler_options') return constant(CHARACTER, '');
  const signature = intrinsics.get(name);
  if (signature && actuals.length > signature.keywords.length && (name === 'max' || name === 'min')) {
    const first = { value: lowerOfValues(name, actuals.slice(0, 2), place, scope.kinds), span: place.span };
    return lowerIntrinsicFunction(scope, name, [first, ...actuals.slice(2)], place);
  }
  if (signature) return lowerOfValues(name, actuals, place, scope.kinds);
  const impure = intrinsicSubroutines.get(name);
  return impure?.result
    ? callOnWorld(scope, name, impure, actuals, place)
    : lowerImageInquiry(scope, name, actuals, place);
}
