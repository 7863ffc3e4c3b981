// The machine's one transition: an image applies the rule for its next instruction.
import type { Instruction, SerialInstruction } from '../core/instructions.js';
import type { ParallelInstruction } from '../core/parallel.js';
import type { Program } from '../core/program.js';
import type { Host } from '../host.js';
import { ErrorCondition, Unsupported, Violation } from '../library/faults.js';
import { newFileSystem } from '../library/io/files.js';
import type { Stream } from '../library/io/outside.js';
import { newUnits } from '../library/io/units.js';
import { newSeed } from '../library/subroutines/random.js';
import { enter, routineOf } from './serial/calls.js';
import type { Configuration, Frame, Image, Rule } from './state/configuration.js';
import { prepareParallel } from './parallel/rules.js';
import { newShadow } from './monitors/races.js';
import { newImageSync, newSharedSync } from './state/synchronisation.js';
import { serialRules, type SerialRule } from './serial/rules.js';
import type { Storage } from './state/store.js';
import { epoch, isSteady } from './evaluation/straight-line.js';

export interface Launch {
  readonly images: number;
  readonly arguments?: readonly string[];
  readonly host: Host;
  readonly write: (stream: Stream, image: number, text: string) => void;
}

let rules: Partial<Record<Instruction['op'], unknown>> | undefined;

function serialRuleFor({ op }: Instruction): SerialRule<SerialInstruction['op']> | undefined {
  rules ??= serialRules();
  return rules[op] as SerialRule<SerialInstruction['op']> | undefined;
}

function prepareRule(instruction: Instruction): Rule {
  const serial = serialRuleFor(instruction);
  if (serial === undefined) return prepareParallel(instruction as ParallelInstruction);
  const { name, clause, prepare } = serial;
  const apply = prepare(instruction as SerialInstruction);
  return { name, clause, apply, serial: true, steady: isSteady(apply) };
}

/** Gives a fault the place where it arose. */
function placed(error: unknown, image: Image): unknown {
  if (error instanceof Violation) error.image ??= image.index;
  // The engine's own limits: the length of a string or array, and the depth of its stack.
  const fault =
    error instanceof RangeError ? new Unsupported(`a limit of the reference is passed: ${error.message}`) : error;
  if (fault instanceof Violation || fault instanceof Unsupported || fault instanceof ErrorCondition) {
    fault.span ??= image.instruction.span;
  }
  return fault;
}

export function nextInstruction({ frame }: Image): Instruction {
  return frame.routine.procedure.instructions[frame.pc];
}

function nextRule(image: Image): Rule {
  const { routine, pc } = image.frame;
  image.instruction = routine.procedure.instructions[pc];
  return (routine.rules[pc] ??= prepareRule(image.instruction));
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
  try {
    for (let steps = 0; steps < budget; epoch.count++) {
      const { frame } = image;
      const { rules, procedure } = frame.routine;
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

/** Runs a procedure that has just been entered, as part of the current step. */
export function runUntilReturn(callee: Frame): void {
  const { image, caller, routine } = callee;
  const { instruction } = image;
  const where = `${routine.procedure.name}, a final subroutine or the operation of a reduction`;
  for (let steps = 0; image.frame !== caller; steps++) {
    if (runSerially(image, 1) === 0)
      throw placed(new Unsupported(`this statement is not supported within ${where}`), image);
    if (steps > LONGEST_NESTED_RUN) throw new Unsupported(`${where}, runs for too long`);
  }
  image.instruction = instruction;
}

export function initialConfiguration(program: Program, launch: Launch): Configuration {
  const { host, write } = launch;
  const images: Image[] = [];
  const configuration = {
    images,
    savedCoarrays: new Map(),
    largeObjects: new Set<Storage>(),
    sync: newSharedSync(launch.images),
  };
  const files = newFileSystem({ host, input: () => host.readInput(), write });
  for (let index = 1; index <= launch.images; index++) {
    const image: Image = {
      index,
      configuration,
      statics: [],
      frame: undefined as never,
      instruction: program.main.instructions[0],
      status: 'active',
      sync: newImageSync(index, launch.images),
      storagesMade: 0,
      iterations: undefined,
      surroundings: {
        image: index,
        arguments: launch.arguments ?? [],
        milliseconds: 0,
        clockReadings: 0,
        seed: newSeed(index),
      },
      units: newUnits(files, index),
      statements: [],
    };
    images.push(image);
    enter(image, { routine: routineOf(program.main), host: undefined }, []);
    runUntilReturn(enter(image, { routine: routineOf(program.setUp), host: undefined }, []));
  }
  // Initial values come before every segment of every image, so they leave no record.
  for (const storage of [...configuration.savedCoarrays.values()].flat() as Storage[]) {
    storage.shadow = newShadow(storage.cells);
  }
  return configuration;
}
