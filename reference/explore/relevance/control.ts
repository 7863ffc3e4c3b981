// The flow of control within a procedure.
import type { Instruction } from '../../core/instructions.js';

/** Both ends are included. */
export interface Range {
  readonly first: number;
  readonly last: number;
}

/** Where an instruction may jump to. Any field that holds a position counts, so that none is overlooked. */
export function targetsOf(instruction: Instruction): number[] {
  const { target, err, end, eor } = instruction as Partial<Record<'target' | 'err' | 'end' | 'eor', unknown>>;
  return [target, err, end, eor].filter((position) => typeof position === 'number');
}

export function successorsOf(instructions: readonly Instruction[], pc: number): number[] {
  const instruction = instructions[pc];
  const goesOn = !['jump', 'return', 'stop'].includes(instruction.op) && pc + 1 < instructions.length;
  return [...(goesOn ? [pc + 1] : []), ...targetsOf(instruction)];
}

/**
 * The instructions that a branch or a DO statement controls, if all ways through them soon meet again: they neither
 * jump out nor, but for counted loops, back.
 */
export function regionOf(instructions: readonly Instruction[], pc: number): Range | undefined {
  let end = pc + 1;
  for (let at = pc; at < end && at < instructions.length; at++) {
    const { op } = instructions[at];
    if (op === 'return') return undefined;
    for (const target of targetsOf(instructions[at])) {
      if (target <= (op === 'loop-next' ? pc : at)) return undefined;
      end = Math.max(end, target);
    }
  }
  return { first: pc + 1, last: end - 1 };
}

/** Each loop, from the instruction that it jumps back to as far as the last such jump. */
export function loopsOf(instructions: readonly Instruction[]): Range[] {
  const lasts = new Map<number, number>();
  instructions.forEach((instruction, pc) =>
    targetsOf(instruction).forEach((target) => target <= pc && lasts.set(target, pc)),
  );
  return [...lasts].map(([first, last]) => ({ first, last }));
}

/** The instructions of a loop from which it can go round again. */
export function cycleOf(instructions: readonly Instruction[], { first, last }: Range): number[] {
  const returning = new Set<number>();
  for (let size = -1; size < returning.size;) {
    size = returning.size;
    for (let pc = last; pc >= first; pc--) {
      if (successorsOf(instructions, pc).some((next) => next === first || returning.has(next))) returning.add(pc);
    }
  }
  return [...returning].sort((one, other) => one - other);
}

/** These instructions, and those from which control can come to one of them. */
export function leadingTo(instructions: readonly Instruction[], positions: readonly number[]): Set<number> {
  const predecessors = instructions.map((): number[] => []);
  instructions.forEach((_, pc) => successorsOf(instructions, pc).forEach((next) => predecessors[next]?.push(pc)));
  const found = new Set(positions);
  for (const pc of found) for (const previous of predecessors[pc]) found.add(previous);
  return found;
}
