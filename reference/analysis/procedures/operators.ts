// Intrinsic and defined operations (10.1.5, 10.1.6).
import type { BinaryOperator, Expression } from '../../core/expressions.js';
import { definitionOf, kindOf, LOGICAL, sameType, type IntrinsicType, type Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { defaultType } from '../building/default-kinds.js';
import { compareAsOrdinals, ordinalOf } from '../building/enumerations.js';
import { convert, parenthesised } from '../building/nodes.js';
import { describeType, isNumeric } from '../building/types.js';
import { conformingRank } from '../constraints/operands.js';
import type { Actual, Scope } from '../names/scope.js';
import { boundOperation } from './bindings.js';
import { callFunction } from './calls.js';
import { chooseSpecific } from './generics.js';

const ARITHMETIC = ['+', '-', '*', '/', '**'];
const RELATIONS = ['==', '/=', '<', '<=', '>', '>='];
const CONNECTIVES = ['.and.', '.or.', '.eqv.', '.neqv.'];

/** The type in which two numeric or two logical operands are combined. */
function commonType(a: Type, b: Type): IntrinsicType {
  if (a.base !== b.base && a.base === 'integer') return b as IntrinsicType;
  if (a.base !== b.base && b.base === 'integer') return a as IntrinsicType;
  const base = b.base === 'complex' ? b.base : (a as IntrinsicType).base;
  return { base, kind: Math.max(kindOf(a), kindOf(b)) };
}

function unary(operator: string, operand: Expression): Expression | undefined {
  const { type, rank } = operand;
  if (operator === '()' || (operator === '+' && isNumeric(type))) return parenthesised(operand);
  if ((operator === '-' && isNumeric(type)) || (operator === '.not.' && type.base === 'logical')) {
    return { kind: 'unary', operator, operand, type, rank };
  }
  return undefined;
}

/** The type to which the operands are converted, if the operation is intrinsic. */
function operandType(operator: string, a: Type, b: Type): Type | undefined {
  const isRelation = RELATIONS.includes(operator);
  if (a.base === 'character') return (isRelation || operator === '//') && sameType(a, b) ? a : undefined;
  if (a.base === 'logical' && b.base === 'logical')
    return CONNECTIVES.includes(operator) ? commonType(a, b) : undefined;
  if (!isNumeric(a) || !isNumeric(b)) return undefined;
  const common = commonType(a, b);
  const compares = isRelation && (common.base !== 'complex' || operator === '==' || operator === '/=');
  return compares || ARITHMETIC.includes(operator) ? common : undefined;
}

export function binary(operator: string, left: Expression, right: Expression, place: Placed): Expression | undefined {
  if (RELATIONS.includes(operator) && compareAsOrdinals(left.type, right.type))
    return binary(operator, ordinalOf(left), ordinalOf(right), place);
  const common = operandType(operator, left.type, right.type);
  if (common === undefined) return undefined;
  const keepsExponent = operator === '**' && right.type.base === 'integer' && common.base !== 'integer';
  return {
    kind: 'binary',
    operator: operator as BinaryOperator,
    left: convert(left, common),
    right: keepsExponent ? right : convert(right, common),
    type: RELATIONS.includes(operator) ? LOGICAL : common,
    rank: conformingRank([left, right], place),
  };
}

const isIeeeType = (type: Type): boolean => /^ieee_(class|round)_type$/.test(definitionOf(type)?.name ?? '');

/** No interface can redefine an intrinsic operation (15.4.3.4.2), not even through a dummy of CLASS(*). */
function isIntrinsic(operator: string, [{ value: left }, second]: readonly Actual[]): boolean {
  const right = second?.value;
  if (right === undefined) return unary(operator, left) !== undefined;
  const conforms = left.rank === right.rank || left.rank === 0 || right.rank === 0;
  return conforms && operandType(operator, left.type, right.type) !== undefined;
}

export function lowerOperation(scope: Scope, operator: string, operands: readonly Actual[], place: Placed): Expression {
  const generic = scope.find(`operator(${operator})`, place);
  const specific =
    !isIntrinsic(operator, operands) &&
    ((generic?.kind === 'generic' && chooseSpecific(scope, `operator(${operator})`, operands, place)) ||
      boundOperation(scope, `operator(${operator})`, operands, place));
  if (specific) return callFunction(scope, specific, operands, place);
  const [left, right] = operands.map(({ value }) => value);
  if (right && ['==', '/='].includes(operator) && isIeeeType(left.type) && sameType(left.type, right.type)) {
    const rank = conformingRank([left, right], place);
    return {
      kind: 'intrinsic',
      name: `ieee ${operator}`,
      arguments: [left, right],
      type: defaultType(scope.kinds, 'logical'),
      rank,
    };
  }
  const result = right ? binary(operator === '.xor.' ? '.neqv.' : operator, left, right, place) : unary(operator, left);
  const types = operands.map(({ value }) => describeType(value.type)).join(' and ');
  if (result && RELATIONS.includes(operator)) return { ...result, type: defaultType(scope.kinds, 'logical') };
  if (result === undefined) scope.suspectAbsence(`operator(${operator})`, place);
  return result ?? reject(place, `the operator ${operator} does not apply to ${types}`, '10.1.5');
}
