// Where a procedure's loops are, and how long its temporaries are needed.
import type { Instruction } from '../../core/instructions.js';
import type { Procedure, Variable } from '../../core/program.js';

export interface Outline {
  /** From the first instruction of each loop to its last. They nest. */
  readonly loops: ReadonlyMap<number, number>;
  readonly lastBinders: ReadonlyMap<Variable, number>;
  /** A result or an associate name is needed after `from`, up to `to`. */
  readonly temporaries: ReadonlyMap<Variable, { readonly from: number; to: number }>;
}

const NO_VARIABLES = new Set(['span', 'type', 'definition', 'guard']);

function collectVariables(part: unknown, found: Set<Variable>): Set<Variable> {
  if (typeof part !== 'object' || part === null || 'instructions' in part) return found;
  if ('slot' in part && 'home' in part) return found.add(part as Variable);
  if ('kind' in part && part.kind === 'constant') return found;
  for (const [field, inner] of Object.entries(part)) if (!NO_VARIABLES.has(field)) collectVariables(inner, found);
  return found;
}

function findLoops(instructions: readonly Instruction[]): Map<number, number> {
  const loops = new Map<number, number>();
  instructions.forEach((instruction, pc) => {
    const target = 'target' in instruction && typeof instruction.target === 'number' ? instruction.target : Infinity;
    if (target > pc) return;
    // With GO TO, one loop may begin inside another and end after it. The other then reaches as far.
    for (const [head, last] of loops) if (head < target && last >= target) loops.set(head, pc);
    loops.set(target, pc);
  });
  return loops;
}

function newOutline({ instructions }: Procedure): Outline {
  const loops = findLoops(instructions);
  const lastBinders = new Map<Variable, number>();
  const temporaries = new Map<Variable, { from: number; to: number }>();
  instructions.forEach((instruction, pc) => {
    const { op } = instruction;
    const temporary = op === 'call' ? instruction.result : op === 'associate' ? instruction.variable : undefined;
    const bound = op === 'declare' ? instruction.variable : temporary;
    if (bound) lastBinders.set(bound, pc);
    if (temporary && !temporaries.has(temporary)) temporaries.set(temporary, { from: pc, to: pc });
    for (const variable of collectVariables(instruction, new Set())) {
      const life = temporaries.get(variable);
      if (life) life.to = pc;
    }
  });
  for (const life of temporaries.values()) {
    for (let pc = life.from + 1, { to } = life; pc <= to; pc++) life.to = Math.max(life.to, loops.get(pc) ?? 0);
  }
  return { loops, lastBinders, temporaries };
}

const outlines = new WeakMap<Procedure, Outline>();

export function outlineOf(procedure: Procedure): Outline {
  const outline = outlines.get(procedure) ?? newOutline(procedure);
  outlines.set(procedure, outline);
  return outline;
}
