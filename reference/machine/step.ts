// The machine's one transition: an image applies the rule for its next instruction.
import type { Instruction, SerialInstruction } from '../core/instructions.js';
import type { ParallelInstruction } from '../core/parallel.js';
import type { Procedure } from '../core/program.js';
import { ErrorCondition, Unsupported, Violation } from '../library/faults.js';
import { epoch, isSteady } from './evaluation/straight-line.js';
import { describeUndefined, UndefinedValue } from './memory/undefined.js';
import { prepareParallel } from './parallel/rules.js';
import { serialRules, type SerialRule } from './serial/rules.js';
import { guardingUnits } from './serial/unit-guard.js';
import type { Frame, Image } from './state/configuration.js';
import type { Rule } from './state/rule.js';

/** Each procedure's rules by position, prepared when first reached. They hold no state, so configurations share them. */
const preparedRules = new WeakMap<Procedure, (Rule | undefined)[]>();

function rulesOf(procedure: Procedure): (Rule | undefined)[] {
  let rules = preparedRules.get(procedure);
  if (rules === undefined) preparedRules.set(procedure, (rules = []));
  return rules;
}

function prepareRule(instruction: Instruction): Rule {
  const serial = serialRules[instruction.op as SerialInstruction['op']] as
    SerialRule<SerialInstruction['op']> | undefined;
  if (serial === undefined) return prepareParallel(instruction as ParallelInstruction);
  const { name, clause, prepare } = serial;
  const apply = guardingUnits(instruction, prepare(instruction as SerialInstruction));
  return { name, clause, apply, serial: true, steady: isSteady(apply) };
}

export function withPlace(violation: Violation, { instruction, index }: Image): Violation {
  const { message, clause, hint, particulars } = violation;
  const places = [{ span: instruction.span, image: index, note: 'executes this' }];
  return particulars.places ? violation : new Violation(message, clause, hint, { ...particulars, places });
}

/** Turns what a rule has thrown into a fault of the program, where it is one. */
function placed(error: unknown, image: Image): unknown {
  if (error instanceof UndefinedValue) return describeUndefined(image, error);
  if (error instanceof Violation) return withPlace(error, image);
  // The engine's own limits: the length of a string or array, and the depth of its stack.
  const fault =
    error instanceof RangeError ? new Unsupported(`a limit of the reference is passed: ${error.message}`) : error;
  if (fault instanceof Unsupported || fault instanceof ErrorCondition) fault.span ??= image.instruction.span;
  return fault;
}

function nextRule(image: Image): Rule {
  const { procedure, pc } = image.frame;
  image.instruction = procedure.instructions[pc];
  return (rulesOf(procedure)[pc] ??= prepareRule(image.instruction));
}

export function step(image: Image): Rule {
  try {
    const rule = nextRule(image);
    image.frame.pc++;
    rule.apply(image.frame);
    return rule;
  } catch (error) {
    throw placed(error, image);
  }
}

/** Steps until the next instruction is a parallel one, or the budget is spent. Gives the number of steps. */
export function runSerially(image: Image, budget: number, onRule?: (rule: Rule) => void): number {
  epoch.count++;
  let { procedure } = image.frame;
  let rules = rulesOf(procedure);
  try {
    for (let steps = 0; steps < budget; epoch.count++) {
      const { frame } = image;
      if (frame.procedure !== procedure) rules = rulesOf((procedure = frame.procedure));
      const { instructions } = procedure;
      let rule: Rule;
      do {
        const { pc } = frame;
        image.instruction = instructions[pc];
        rule = rules[pc] ?? nextRule(image);
        if (rule.serial === undefined) return steps;
        frame.pc = pc + 1;
        rule.apply(frame);
        onRule?.(rule);
      } while (++steps < budget && rule.steady === true);
    }
    return budget;
  } catch (error) {
    throw placed(error, image);
  }
}

const LONGEST_NESTED_RUN = 200_000_000;

export function runUntilReturn(callee: Frame): void {
  const { image, caller, procedure } = callee;
  const { instruction } = image;
  const where = `${procedure.name}, a final subroutine or the operation of a reduction`;
  for (let steps = 0; image.frame !== caller; steps++) {
    if (runSerially(image, 1) === 0)
      throw placed(new Unsupported(`this statement is not supported within ${where}`), image);
    if (steps > LONGEST_NESTED_RUN) throw new Unsupported(`${where}, runs for too long`);
  }
  image.instruction = instruction;
}
