// Elemental calls under the mask of a WHERE (10.2.3.2).
import type { Expression } from '../../core/expressions.js';
import type { Instruction } from '../../core/instructions.js';
import type { Variable } from '../../core/program.js';
import { intrinsics } from '../../library/intrinsics.js';

const elementalCalls = new WeakMap<Variable, Instruction>();

export function noteElementalCall(result: Variable, call: Instruction): void {
  elementalCalls.set(result, call);
}

/** Confines the elemental calls that make up a value to the selected elements. A non-elemental function shields its own. */
export function maskCalls(value: Expression | undefined, mask: Expression | undefined): void {
  if (value === undefined || mask === undefined || value.rank === 0) return;
  const call = value.kind === 'designator' ? elementalCalls.get(value.variable) : undefined;
  let operands: readonly (Expression | undefined)[] = [];
  if (call?.op === 'call') operands = Object.assign(call, { mask }).arguments;
  else if (value.kind === 'binary') operands = [value.left, value.right];
  else if (value.kind === 'unary' || value.kind === 'convert') operands = [value.operand];
  else if (value.kind === 'intrinsic' && intrinsics.get(value.name)?.elemental) operands = value.arguments;
  for (const operand of operands) maskCalls(operand, mask);
}
