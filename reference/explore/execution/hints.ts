// Hints that come from looking at the statement in which a fault arose.
import type { Expression } from '../../core/expressions.js';
import type { Value } from '../../core/types.js';
import { intolerance, withTolerance } from '../../library/faults.js';
import { prepareExpression } from '../../machine/evaluation/expressions.js';
import type { Frame, Image } from '../../machine/state/configuration.js';

function valueOrFault(expression: Expression, frame: Frame): Value | 'fault' {
  try {
    return withTolerance(intolerance, () => prepareExpression(expression)(frame));
  } catch {
    return 'fault';
  }
}

/** Finds an operand that would not have been evaluated if Fortran short-circuited. */
function guardIn(expression: Expression | undefined, frame: Frame): string | undefined {
  if (expression?.kind === 'unary' || expression?.kind === 'convert') return guardIn(expression.operand, frame);
  if (expression?.kind === 'intrinsic' && expression.name === 'merge' && expression.rank === 0) {
    const [whenTrue, whenFalse, mask] = expression.arguments
      .slice(0, 3)
      .map((each) => valueOrFault(each as Expression, frame));
    if (mask !== 'fault' && (mask ? whenFalse : whenTrue) === 'fault')
      return 'MERGE evaluates both of its sources, whichever it picks; use an IF construct';
  }
  if (expression?.kind !== 'binary') return undefined;
  const { operator, left, right } = expression;
  if (expression.rank === 0 && (operator === '.and.' || operator === '.or.')) {
    const values = [left, right].map((operand) => valueOrFault(operand, frame));
    if (values.includes('fault') && values.includes(operator === '.or.')) {
      return `${operator.toUpperCase()} need not short-circuit, so both operands may be evaluated; test the first in an IF of its own`;
    }
  }
  return guardIn(left, frame) ?? guardIn(right, frame);
}

/** A statement may be several instructions, and the guard may be in a later one than the fault. */
export function shortCircuitHint({ frame, instruction }: Image): string | undefined {
  const { instructions } = frame.procedure;
  for (let at = instructions.indexOf(instruction); instructions[at]?.span === instruction.span; at++) {
    const each = instructions[at];
    const hint =
      (each.op === 'branch' && guardIn(each.condition, frame)) ||
      (each.op === 'assign' && guardIn(each.value, frame)) ||
      (each.op === 'associate' && guardIn(each.selector, frame)) ||
      (each.op === 'io-item' && guardIn(each.item, frame));
    if (hint) return hint;
  }
  return undefined;
}
