// Expressions (10.1) in generated code. An array is never built: it is the code for one element, given its indices.
import type { Expression } from '../../core/expressions.js';
import { INTEGER, type Scalar, type Type, type Value } from '../../core/types.js';
import { intrinsics } from '../../library/intrinsics.js';
import { isArray } from '../../library/values.js';
import { prepareExpression } from '../evaluation/expressions.js';
import { bindingOf } from '../memory/variables.js';
import { literal, unfit } from './code.js';
import { locate } from './designators.js';
import { elemental } from './elementals.js';
import { binary, convert, fitted, unary } from './operators.js';
import { kindsOf, partsOfConstant, type Parts } from './parts.js';
import { elementOf, extentsOf, fetch, load, MOST_ELEMENTS, newStaging, productOf, put, record } from './places.js';
import { ofArrayValue, transformational } from './transformationals.js';
import type { Place } from './places.js';
import type { Translation } from './translation.js';

/** A scalar has no extents, and has been computed already. */
export interface Elements {
  readonly extents: Parts;
  readonly at: (indices: Parts) => Parts;
}

export const scalarElements = (parts: Parts): Elements => ({ extents: [], at: () => parts });

export const scalarOf = (code: Translation, expression: Expression): Parts =>
  expression.rank === 0 ? evaluate(code, expression).at([]) : unfit();

/** As a number of 32 bits. */
export const integerOf = (code: Translation, expression: Expression): string =>
  convert(code, scalarOf(code, expression), expression.type, INTEGER)[0];

export function requireShape(code: Translation, shape: Parts, { extents }: Pick<Elements, 'extents'>): void {
  if (extents.length > 0 && extents.length !== shape.length) unfit();
  extents.forEach((extent, at) => extent === shape[at] || code.require(`${extent}===${shape[at]}`));
}

/** Applies an elemental operation. An absent operand is undefined. */
function mapped(code: Translation, operands: readonly Elements[], operate: (values: Parts[]) => Parts): Elements {
  const at = (indices: Parts): Parts => operate(operands.map((operand) => operand?.at(indices)));
  const arrays = operands.filter((operand) => operand?.extents.length > 0);
  if (arrays.length === 0) return scalarElements(at([]));
  for (const array of arrays) requireShape(code, arrays[0].extents, array);
  return { extents: arrays[0].extents, at };
}

/** Under a mask only the selected elements are referenced. Otherwise all are, and they are recorded by ranges. */
export function elementsAt(code: Translation, place: Place, isMasked = false): Elements {
  const extents = extentsOf(place);
  if (extents.length === 0) return scalarElements(load(code, place));
  code.require(`${productOf(extents)}<=${MOST_ELEMENTS}`);
  if (!isMasked) record(code, place, 'read', kindsOf(place.type).length);
  return { extents, at: (indices) => (isMasked ? load : fetch)(code, elementOf(code, place, indices)) };
}

function isConstant(expression: Expression | undefined): boolean {
  if (expression === undefined || expression.kind === 'constant') return true;
  if (expression.kind === 'unary' || expression.kind === 'convert') return isConstant(expression.operand);
  if (expression.kind === 'binary') return isConstant(expression.left) && isConstant(expression.right);
  if (expression.kind === 'array')
    return expression.items.every((item) => item.kind !== 'implied-do' && isConstant(item));
  return expression.kind === 'intrinsic' && expression.arguments.every(isConstant);
}

function constant(code: Translation, expression: Expression): Elements {
  let value: Value;
  try {
    value = prepareExpression(expression)(code.frame);
  } catch {
    return unfit();
  }
  if (!isArray(value)) return scalarElements(partsOfConstant(value as Scalar, expression.type));
  return ofArrayValue(code, code.capture(value), value.shape.map(literal), expression.type);
}

function structure(code: Translation, type: Type, given: readonly (Expression | undefined)[]): Parts {
  if (type.base !== 'derived') return unfit();
  kindsOf(type);
  return type.definition.components.flatMap(({ initial, shape, type: inner }, at) => {
    const source = given[at] ?? initial;
    if (source === undefined) return shape.length === 0 ? structure(code, inner, []) : unfit();
    const elements = evaluate(code, source);
    if (shape.length === 0) return elements.at([]);
    if (shape.length > 1) return unfit();
    requireShape(code, shape.map(literal), elements);
    return Array.from({ length: shape[0] }, (_, index) => elements.at([`${index}`])).flat();
  });
}

function inquiry(code: Translation, question: Expression & { kind: 'inquiry' }): string {
  const { inquiry: asked, subject, dim, team, teamNumber } = question;
  if ((asked === 'this_image' || asked === 'num_images') && !subject && !team && !teamNumber)
    return code.invariant(code.call(prepareExpression({ ...question, type: INTEGER }), 'frame'));
  if (subject?.kind !== 'designator' || question.rank > 0) return unfit();
  if (asked === 'present') {
    const { variable } = subject;
    if (!code.isRoot(variable)) return (code.state.bindings.get(variable) ?? unfit()).place ? '1' : '0';
    return code.invariant(`${code.call(bindingOf, 'frame', code.capture(variable))}===undefined?0:1`);
  }
  if (asked !== 'size' && asked !== 'lbound' && asked !== 'ubound') return unfit();
  const place = locate(code, subject);
  if (dim === undefined) return fitted(code, productOf(extentsOf(place)), INTEGER);
  const { lower, extent } = place.dimensions[Number(integerOf(code, dim)) - 1] ?? unfit();
  if (asked === 'size') return extent;
  return code.value(`(${extent}===0?1:${lower})${asked === 'ubound' ? `+${extent}-1` : ''}`);
}

export function evaluate(code: Translation, expression: Expression, isMasked = false): Elements {
  const { type } = expression;
  const each = (operands: readonly (Expression | undefined)[], operate: (values: Parts[]) => Parts): Elements =>
    mapped(
      code,
      operands.map((operand) => (operand && evaluate(code, operand, isMasked)) as Elements),
      operate,
    );
  kindsOf(type);
  if (isConstant(expression)) return constant(code, expression);
  switch (expression.kind) {
    case 'designator':
      return elementsAt(code, locate(code, expression), isMasked);
    case 'unary':
      return each([expression.operand], ([value]) => unary(code, expression.operator, value, type));
    case 'convert':
      return each([expression.operand], ([value]) => convert(code, value, expression.operand.type, type));
    case 'binary': {
      const { operator, left, right } = expression;
      return each([left, right], ([first, second]) => binary(code, operator, first, second, left.type, right.type));
    }
    case 'intrinsic': {
      const definition = intrinsics.get(expression.name);
      if (definition?.unread) return unfit();
      if (!definition?.elemental) return transformational(code, expression, isMasked);
      return each(expression.arguments, (values) => elemental(code, expression, values));
    }
    case 'inquiry': {
      const answer = [inquiry(code, expression)];
      return scalarElements(type.base === 'integer' ? convert(code, answer, INTEGER, type) : answer);
    }
    case 'structure':
      return scalarElements(structure(code, type, expression.components));
    case 'array': {
      const items = expression.items.map((item) => (item.kind === 'implied-do' ? unfit() : scalarOf(code, item)));
      const array = newStaging(code, type, [`${items.length}`]);
      items.forEach((item, index) => put(code, elementOf(code, array, [`${index}`]), item));
      return elementsAt(code, array);
    }
    default:
      return unfit();
  }
}

/** Stores a value in an object that has just been made. */
export function filled(code: Translation, place: Place, value: Elements): Place {
  code.forEach(value.extents, (indices) => put(code, elementOf(code, place, indices), value.at(indices)));
  return place;
}
