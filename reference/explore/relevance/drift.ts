// Finds the variables that may never repeat a value: counters, sums, times, and what is made from them.
import { whole, type Expression } from '../../core/expressions.js';
import type { SerialInstructionOf } from '../../core/instructions.js';
import type { Variable } from '../../core/program.js';
import { intrinsicSubroutines } from '../../library/subroutines.js';
import { clockExtensions, clockProcedures } from '../../library/subroutines/clocks.js';
import type { Name, Survey } from './survey.js';

const clocks = { ...clockProcedures, ...clockExtensions };
const draws = new Set(['random_number', 'rand', 'ran', 'irand']);

export const isClock = (name: string): boolean => Object.hasOwn(clocks, name);
export const isDraw = (name: string): boolean => draws.has(name);

/** The arguments that an intrinsic subroutine defines, and the rest. */
export function splitArguments(
  call: SerialInstructionOf<'call-intrinsic'>,
): Record<'outputs' | 'inputs', Expression[]> {
  const positions = intrinsicSubroutines.get(call.name)?.outputs ?? [];
  const given = (isOutput: boolean): Expression[] =>
    call.arguments.flatMap((each, at) => (each && positions.includes(at) === isOutput ? [each] : []));
  return { outputs: [...given(true), ...(call.result ? [whole(call.result)] : [])], inputs: given(false) };
}

export function withoutConversion(expression: Expression): Expression {
  const isSame =
    expression.kind === 'convert'
      ? expression.operand.type.base === expression.type.base
      : expression.kind === 'unary' && expression.operator === '()';
  return isSame && 'operand' in expression ? withoutConversion(expression.operand) : expression;
}

export function wholeVariable(expression: Expression): Variable | undefined {
  const bare = withoutConversion(expression);
  return bare.kind === 'designator' && bare.selectors.length === 0 && bare.rank === 0 ? bare.variable : undefined;
}

/** Whether the assignment adds a constant to an integer variable. */
export function isCounting({ target, value }: SerialInstructionOf<'assign'>): boolean {
  const sum = withoutConversion(value);
  if (target.type.base !== 'integer' || sum.kind !== 'binary' || (sum.operator !== '+' && sum.operator !== '-'))
    return false;
  const steps = (counter: Expression, step: Expression): boolean =>
    wholeVariable(counter) !== undefined &&
    wholeVariable(counter) === wholeVariable(target) &&
    withoutConversion(step).kind === 'constant';
  return steps(sum.left, sum.right) || (sum.operator === '+' && steps(sum.right, sum.left));
}

export function markDrift(survey: Survey): void {
  const flows = new Map<Name, Name[]>();
  const flow = (sources: readonly Name[], targets: readonly Name[]): void => {
    for (const source of sources) flows.set(source, (flows.get(source) ?? []).concat(targets));
  };
  for (const procedure of survey.procedures) {
    const names = (node: unknown): Name[] => survey.namesIn(procedure, node).filter(({ isTracked }) => isTracked);
    const base = (expression?: Expression): Name[] =>
      expression?.kind === 'designator' ? names(expression.variable) : [];
    for (const instruction of procedure.instructions) {
      if (instruction.op === 'assign') {
        const sources = names(instruction.value);
        flow(sources, base(instruction.target));
        for (const target of base(instruction.target)) {
          target.assignments++;
          target.drifts ||= sources.includes(target);
          target.counts ||= isCounting(instruction);
        }
      } else if (instruction.op === 'associate') {
        flow(names(instruction.selector), names(instruction.variable));
      } else if (instruction.op === 'loop-next') {
        for (const name of names(instruction.variable))
          Object.assign(name, { drifts: true, counts: true, assignments: 2 });
      } else if (instruction.op === 'call-intrinsic' && (isClock(instruction.name) || isDraw(instruction.name))) {
        for (const name of splitArguments(instruction).outputs.flatMap(base)) {
          name.drifts = true;
          name.isTime ||= isClock(instruction.name);
        }
      } else if (instruction.op === 'call' && instruction.callee.kind === 'direct') {
        const callee = instruction.callee.procedure;
        flow(survey.namesIn(callee, callee.result), names(instruction.result));
        callee.dummies.forEach((variable, at) => {
          const dummy = survey.namesIn(callee, variable);
          flow(names(instruction.arguments[at]), dummy);
          if (variable.intent !== 'in') flow(dummy, base(instruction.arguments[at]));
        });
      }
    }
  }
  for (const property of ['drifts', 'isTime'] as const) {
    const reached = new Set([...flows.keys()].filter((name) => name[property]));
    for (const name of reached) {
      name[property] = true;
      for (const target of flows.get(name) ?? []) reached.add(target);
    }
  }
}
