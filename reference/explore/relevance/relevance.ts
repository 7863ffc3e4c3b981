// What the comparison of two configurations must know of each variable, at each place in the program.
import type { Expression } from '../../core/expressions.js';
import type { Procedure, Program } from '../../core/program.js';
import { Atoms } from './atoms.js';
import { loopsOf, type Range } from './control.js';
import { markDrift } from './drift.js';
import { Liveness } from './liveness.js';
import { Pacing } from './pacing.js';
import { Survey, type Name } from './survey.js';

/** A slot with no role is compared exactly. */
export type Role =
  /** Its value cannot affect anything. */
  | { readonly kind: 'idle' }
  /** A reading of a clock, or something made from one. */
  | { readonly kind: 'time' }
  /** It counts the turns of a polling loop towards these limits. */
  | { readonly kind: 'counter'; readonly limits: readonly Expression[] }
  /** The trips that remain of a DO loop that only polls. */
  | { readonly kind: 'trips' };

export interface Roles {
  readonly slots: readonly (Role | undefined)[];
  /** Only for the main program, whose own variables are static. */
  readonly statics: readonly (Role | undefined)[];
}

const IDLE: Role = { kind: 'idle' };
const within = ({ first, last }: Range, pc: number): boolean => pc >= first && pc <= last;

export class Relevance {
  private readonly survey: Survey;
  private readonly liveness: Liveness;
  private readonly pacing: Pacing;
  private readonly atoms: Atoms;
  private readonly onlyAtomic: (readonly number[])[] = [];
  private readonly roles = new Map<Procedure, Roles[]>();

  constructor(program: Program) {
    this.survey = new Survey(program);
    markDrift(this.survey);
    this.liveness = new Liveness(this.survey);
    this.atoms = new Atoms(this.survey);
    this.pacing = new Pacing(this.survey, this.liveness);
  }

  /** Whether any random number can affect anything. */
  get drawsMatter(): boolean {
    return this.liveness.drawsMatter;
  }

  /** The static coarrays that an image will use only as atoms, once its main program has come to `pc`. */
  onlyAtomicFrom(pc: number): readonly number[] {
    return (this.onlyAtomic[pc] ??= this.atoms.onlyAtomicFrom(pc));
  }

  /** For a frame that will go on at `pc`. */
  at(procedure: Procedure, pc: number): Roles {
    let byPosition = this.roles.get(procedure);
    if (byPosition === undefined) this.roles.set(procedure, (byPosition = []));
    return (byPosition[pc] ??= this.rolesAt(procedure, pc));
  }

  private rolesAt(procedure: Procedure, pc: number): Roles {
    const { survey, liveness } = this;
    const { instructions } = procedure;
    const flow = liveness.flows.get(procedure);
    const [slots, statics]: (Role | undefined)[][] = [[], []];
    if (flow?.live[pc] === undefined) return { slots, statics };
    const loops = loopsOf(instructions).filter((loop) => within(loop, pc));
    const polling = loops.filter((loop) => this.pacing.onlyPolls(procedure, loop));
    const { exact, compared } = flow.live[pc];
    const roleOf = (name: Name): Role | undefined => {
      if (!name.isTracked) return undefined;
      const isLive = name.home ? ((exact | compared) & name.bit) !== 0n : liveness.observed.has(name);
      // The caller answers for a dummy's actual argument, but nobody for a result that has yet to be handed over.
      if (!isLive && name.variable !== procedure.result) return IDLE;
      if (name.isTime && name.variable.type.base !== 'logical') return { kind: 'time' };
      if ((compared & ~exact & name.bit) === 0n || polling.length === 0) return undefined;
      // A count that goes on through other work says how much of that work is left.
      const spansWork = loops.some(
        (loop) => !polling.includes(loop) && (flow.live[loop.first].compared & name.bit) !== 0n,
      );
      return spansWork ? undefined : { kind: 'counter', limits: [...(liveness.limits.get(name) ?? [])] };
    };
    survey.locals.get(procedure)?.forEach((name, slot) => (slots[slot] = roleOf(name)));
    if (procedure === survey.program.main) survey.statics.forEach((name, slot) => (statics[slot] = roleOf(name)));
    for (const instruction of instructions) if (instruction.op === 'loop-next') slots[instruction.counter] = IDLE;
    instructions.forEach((instruction, last) => {
      if (instruction.op !== 'loop-next' || !within({ first: instruction.target, last }, pc)) return;
      slots[instruction.counter] = polling.some((loop) => loop.last === last) ? { kind: 'trips' } : undefined;
    });
    return { slots, statics };
  }
}
