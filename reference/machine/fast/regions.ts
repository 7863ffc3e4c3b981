// The fast path. Where an image spends its time, a stretch of its procedure, with the loops in it and the procedures that
// it calls, becomes one JavaScript function: a region. A region does only what the rules would do without a finding.
// Where a check fails it leaves, and the statement's rule does the statement and reports what is wrong.
import type { Procedure } from '../../core/program.js';
import { intolerance, withTolerance } from '../../library/faults.js';
import { Recorders } from '../monitors/recorder.js';
import type { Frame, Image } from '../state/configuration.js';
import { setCell, type Causes, type Exit } from './exits.js';
import { counterCode, Flow } from './flow.js';
import { outlineOf } from './outlines.js';
import { Translation } from './translation.js';

/** `hot` waits until code has been executed often, and `always` does not, which is for tests. */
export type FastPath = 'off' | 'hot' | 'always';

/** Heat counts executions, and the elements of arrays too. */
const HOT = 2000;
/** A region that keeps failing after fewer steps than this costs more than it gains. */
const FEW_STEPS = 30;
const MOST_FAILURES = 100;

interface Left {
  readonly exit: number;
  readonly left: number;
  readonly saved: readonly unknown[];
}

/** Gives undefined if it cannot begin. `left` is the steps after which it leaves at the next jump back. */
type Body = (frame: Frame, image: Image, left: number, recorders: Recorders, causes: Causes) => Left | undefined;

export interface Progress {
  readonly steps: number;
  readonly reason: Exit['reason'];
}

const NO_PROGRESS: Progress = { steps: 0, reason: 'fault' };

class Region {
  failures = 0;
  readonly isWary: boolean;
  private readonly body: Body;
  private readonly tables: Pick<Translation, 'exits' | 'sites' | 'causes' | 'scratches'>;

  constructor(code: Translation) {
    const [readCounters, putCounters] = counterCode(code);
    const putScalars = code.roots.held.flatMap(({ home: { storage, cells } }) =>
      cells.map(
        ({ value, flag }, at) => `${code.call(setCell, 'image', storage as string, at, value, flag, 'causes')};`,
      ),
    );
    code.lines = ['var exit=0,saved,owed=0;region:{', ...code.lines, '}'];
    this.body = code.toFunction(
      'frame,image,left,recorders,causes',
      [...code.roots.entry(), ...readCounters],
      [...putScalars, ...putCounters, 'return{exit,left,saved};'],
    );
    const { exits, sites, causes, scratches } = code;
    this.tables = { exits, sites, causes, scratches };
    this.isWary = code.isWary;
  }

  run(frame: Frame, budget: number): Progress {
    const { exits, sites, causes, scratches } = this.tables;
    const { image } = frame;
    const result = withTolerance(intolerance, () =>
      this.body(frame, image, budget, new Recorders(image, sites), causes),
    );
    if (result === undefined) return NO_PROGRESS;
    const { reason, steps, restore } = exits[result.exit];
    restore(frame, result.saved);
    for (const scratch of scratches) scratch.shrink();
    return { steps: budget - result.left + steps, reason };
  }
}

/** The regions of one procedure, by the instruction at which each begins. They hold no state of the program. */
export class Regions {
  private static readonly all = new WeakMap<Procedure, Regions>();
  readonly heat: Float64Array;
  /** Null where there is to be none. */
  private readonly regions: (Region | null | undefined)[];

  private constructor({ instructions }: Procedure) {
    this.heat = new Float64Array(instructions.length);
    this.regions = instructions.map(() => undefined);
  }

  static of(procedure: Procedure): Regions {
    const regions = Regions.all.get(procedure) ?? new Regions(procedure);
    Regions.all.set(procedure, regions);
    return regions;
  }

  /** Runs the region that begins where the frame stands, if there is one or it is time for one. */
  run(frame: Frame, budget: number, fastPath: FastPath): Progress {
    const { pc } = frame;
    let region = this.regions[pc];
    if (region === null || frame.image.iterations !== undefined) return NO_PROGRESS;
    if (region === undefined && this.heat[pc] < HOT && fastPath === 'hot') return NO_PROGRESS;
    region ??= this.regions[pc] = this.translate(frame, false, fastPath);
    if (region === null) return NO_PROGRESS;
    const progress = region.run(frame, budget);
    const isFutile = progress.reason === 'fault' && progress.steps < FEW_STEPS;
    region.failures = Math.max(0, region.failures + (isFutile ? 1 : -1));
    if (region.failures > MOST_FAILURES) this.retire(frame, pc, region, fastPath);
    return progress;
  }

  /** Tries once more with fewer assumptions. After that, the code that the region covered may get regions of its own. */
  private retire(frame: Frame, pc: number, region: Region, fastPath: FastPath): void {
    this.regions[pc] = region.isWary ? null : this.translate({ ...frame, pc }, true, fastPath);
    if (this.regions[pc] !== null) return;
    for (const covered of this.covered.get(pc) ?? []) {
      if (covered !== pc && this.regions[covered] === null && !this.covered.has(covered))
        this.regions[covered] = undefined;
    }
  }

  private readonly covered = new Map<number, readonly number[]>();

  private translate(frame: Frame, isWary: boolean, fastPath: FastPath): Region | null {
    const code = new Translation(frame, isWary, (procedure) => Regions.of(procedure).heat);
    const flow = new Flow(code);
    withTolerance(intolerance, () => flow.write(frame.pc));
    const { loops } = outlineOf(frame.procedure);
    this.covered.set(frame.pc, flow.covered);
    // A turn may end at any loop, which therefore needs an entry of its own.
    for (const pc of flow.covered) if (!loops.has(pc)) this.regions[pc] ??= null;
    return flow.covered.length > 0 && (code.isWorthwhile || fastPath === 'always') ? new Region(code) : null;
  }
}
