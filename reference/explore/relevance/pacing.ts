// Polling loops with a limit on their turns.
//
// A loop only polls if a turn changes nothing that lasts, apart from counters, unless it sees something new. Then it
// does not matter how many turns were spent, until the last few; so the search may leave out turns that see nothing,
// and go straight to the end of the count instead.
import type { Procedure, Variable } from '../../core/program.js';
import { cycleOf, type Range } from './control.js';
import { isClock, isCounting } from './drift.js';
import type { Flow, Liveness } from './liveness.js';
import { variablesIn, type Survey } from './survey.js';

const pollingOps: ReadonlySet<string> = new Set([
  ...['event-query', 'image-inquiry', 'sync-memory', 'lock', 'unlock', 'critical', 'end-critical'],
  ...['jump', 'branch', 'loop-start', 'loop-next', 'declare', 'shape-dummy', 'associate', 'release', 'return'],
]);

export class Pacing {
  private readonly procedures = new Map<Procedure, boolean>();

  constructor(
    private readonly survey: Survey,
    private readonly liveness: Liveness,
  ) {}

  onlyPolls(procedure: Procedure, loop: Range): boolean {
    return this.carriesNothing(procedure, cycleOf(procedure.instructions, loop));
  }

  private isHarmless(procedure: Procedure): boolean {
    if (!this.procedures.has(procedure)) {
      // A procedure that calls itself is not looked into.
      this.procedures.set(procedure, false);
      this.procedures.set(procedure, this.carriesNothing(procedure, [...procedure.instructions.keys()]));
    }
    return this.procedures.get(procedure) as boolean;
  }

  /** No instruction has a lasting effect, or computes from what an earlier turn has assigned. */
  private carriesNothing(procedure: Procedure, positions: readonly number[]): boolean {
    const { live, matters } = this.liveness.flows.get(procedure) as Flow;
    const assignedLater = new Set<Variable>();
    return positions.toReversed().every((pc) => {
      const instruction = procedure.instructions[pc];
      if (!matters[pc] || pollingOps.has(instruction.op)) return true;
      if (instruction.op === 'atomic') return ['ref', 'cas', 'define'].includes(instruction.operation);
      if (instruction.op === 'call-intrinsic') return isClock(instruction.name);
      if (instruction.op === 'call')
        return instruction.callee.kind === 'direct' && this.isHarmless(instruction.callee.procedure);
      if (instruction.op !== 'assign') return false;
      const { variable } = instruction.target;
      const name = this.survey.nameOf(procedure, variable);
      if (!name?.isTracked) return false;
      const isOnlyCompared = name.home && !name.isDummy && (live[pc].exact & name.bit) === 0n;
      if (isOnlyCompared && isCounting(instruction)) return true;
      assignedLater.add(variable);
      return !variablesIn(instruction.value).some((source) => assignedLater.has(source));
    });
  }
}
