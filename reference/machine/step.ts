// The machine's one transition: an image applies the rule for its next instruction.
import type { Instruction, SerialInstruction } from '../core/instructions.js';
import type { ParallelInstruction } from '../core/parallel.js';
import type { Procedure } from '../core/program.js';
import { ErrorCondition, Unsupported, Violation } from '../library/faults.js';
import { epoch, isSteady } from './evaluation/straight-line.js';
import { Regions, type FastPath } from './fast/regions.js';
import { describeUndefined, UndefinedValue } from './memory/undefined.js';
import { prepareParallel } from './parallel/rules.js';
import { serialRules, type SerialRule } from './serial/rules.js';
import { guardingUnits } from './serial/unit-guard.js';
import { moved } from './state/capacity.js';
import type { Frame, Image } from './state/configuration.js';
import { nextInstruction } from './state/frames.js';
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
  epoch.count++;
  try {
    const rule = nextRule(image);
    image.frame.pc++;
    rule.apply(image.frame);
    return rule;
  } catch (error) {
    throw placed(error, image);
  }
}

function isRecursive({ procedure, caller }: Frame): boolean {
  for (let frame = caller; frame; frame = frame.caller) if (frame.procedure === procedure) return true;
  return false;
}

export interface Pace {
  readonly fastPath: FastPath;
  /** Told of every step, which leaves no room for the fast path. */
  readonly onRule?: (rule: Rule) => void;
}

/** A step that is not steady costs about as much as this many that are. */
const HEAT_OF_UNSTEADY = 4;

/**
 * Steps until the next instruction is a parallel one, or the budget is spent. Gives the number of steps.
 * Past its budget it goes on to the next jump back or recursive call, since a region stops nowhere else.
 */
export function runSerially(image: Image, budget: number, { fastPath, onRule }: Pace): number {
  const isFast = fastPath !== 'off' && onRule === undefined;
  let { procedure } = image.frame;
  let [rules, regions] = [rulesOf(procedure), Regions.of(procedure)];
  let hasFailed = false;
  epoch.count++;
  try {
    for (let steps = 0; ;) {
      const { frame } = image;
      if (frame.procedure !== procedure) {
        procedure = frame.procedure;
        rules = rulesOf(procedure);
        regions = Regions.of(procedure);
      }
      const { pc } = frame;
      if (isFast && !hasFailed) {
        const progress = regions.run(frame, budget - steps, fastPath);
        if (progress.steps > 0) {
          steps += progress.steps;
          if (steps >= budget && progress.reason === 'loop') return steps;
          hasFailed = progress.reason === 'fault';
          continue;
        }
      }
      hasFailed = false;
      image.instruction = procedure.instructions[pc];
      const rule = rules[pc] ?? nextRule(image);
      if (rule.serial === undefined) return steps;
      frame.pc = pc + 1;
      const { elements } = moved;
      rule.apply(frame);
      onRule?.(rule);
      if (rule.steady !== true) epoch.count++;
      regions.heat[pc] += rule.steady === true ? 1 : HEAT_OF_UNSTEADY + (moved.elements - elements) / 4;
      if (++steps < budget) continue;
      if (image.frame === frame ? frame.pc <= pc : image.frame.caller === frame && isRecursive(image.frame))
        return steps;
    }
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
    if (!Object.hasOwn(serialRules, nextInstruction(image).op)) {
      image.instruction = nextInstruction(image);
      throw placed(new Unsupported(`this statement is not supported within ${where}`), image);
    }
    step(image);
    if (steps > LONGEST_NESTED_RUN) throw new Unsupported(`${where}, runs for too long`);
  }
  epoch.count++;
  image.instruction = instruction;
}
