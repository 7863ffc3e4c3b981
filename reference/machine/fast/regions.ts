// The fast path. Where an image spends its time, a stretch of its procedure, with the loops in it and the procedures that
// it calls, becomes one JavaScript function: a region. A region does only what the rules would do without a finding.
// Where a check fails it leaves, and the statement's rule does the statement and reports what is wrong.
import type { Procedure } from '../../core/program.js';
import { intolerance, withTolerance } from '../../library/faults.js';
import { epoch } from '../evaluation/straight-line.js';
import { Recorders } from '../monitors/recorder.js';
import type { Frame, Image } from '../state/configuration.js';
import type { Causes, Exit } from './exits.js';
import { counterTransfers } from './counted-loops.js';
import { Flow } from './flow.js';
import type { Transfers } from './roots.js';
import { Translation } from './translation.js';

/** `hot` waits until code has been executed often, and `always` does not, which is for tests. */
export type FastPath = 'off' | 'hot' | 'always';

/** Heat counts executions, and the elements of arrays too. */
const HOT = 2000;
/** A new region is slow until the engine has optimised it, so one that takes over from others must be needed more. */
const HOT_AROUND_OTHERS = 40_000;
/** A region that keeps failing after fewer steps than this costs more than it gains. */
const FEW_STEPS = 30;
const MOST_FAILURES = 100;

/**
 * Gives the values that its exit saves, or undefined if it cannot begin. `left` is the steps after which it leaves at the
 * next jump back.
 */
type Body = (frame: Frame, image: Image, left: number, recorders: Recorders, causes: Causes) => unknown[] | undefined;

/** The number of the exit by which a body has left, and the steps that it had left. */
const ending = new Float64Array(2);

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
    const transfers = [code.roots.transfers(), counterTransfers(code)];
    const all = (part: keyof Transfers): string[] => transfers.flatMap((each) => each[part]);
    code.lines = [
      ...all('before'),
      `var exit=0,saved=${code.capture([])},owed=0;left|=0;region:{`,
      ...code.lines,
      '}',
      ...all('after'),
      `${code.capture(ending)}[0]=exit;${code.capture(ending)}[1]=left;return saved;`,
    ];
    this.body = code.toFunction('frame,image,left,recorders,causes', all('entry'), all('names'));
    const { exits, sites, causes, scratches } = code;
    this.tables = { exits, sites, causes, scratches };
    this.isWary = code.isWary;
  }

  run(frame: Frame, budget: number): Progress {
    const { exits, sites, causes, scratches } = this.tables;
    const { image } = frame;
    const saved = withTolerance(intolerance, () =>
      this.body(frame, image, budget, new Recorders(image, sites), causes),
    );
    epoch.count++;
    if (saved === undefined) return NO_PROGRESS;
    const { reason, steps, restore } = exits[ending[0]];
    restore(frame, saved);
    for (const scratch of scratches) scratch.shrink();
    return { steps: (budget - ending[1] + steps) | 0, reason };
  }
}

const placeOf = ({ image }: Frame, pc: number): number => 2 * pc + (image.iterations === undefined ? 0 : 1);

/** The regions of one procedure, by the instruction at which each begins. They hold no state of the program. */
export class Regions {
  private static readonly all = new WeakMap<Procedure, Regions>();
  readonly heat: Float64Array;
  /** The heat at which an instruction gets a region. */
  private readonly due: Float64Array;
  /** Two for each instruction, of which the second is for DO CONCURRENT. Null where there is to be none. */
  private readonly regions: (Region | null | undefined)[];

  private constructor({ instructions }: Procedure) {
    this.heat = new Float64Array(instructions.length);
    this.due = new Float64Array(instructions.length).fill(HOT);
    this.regions = instructions.flatMap(() => [undefined, undefined]);
  }

  static of(procedure: Procedure): Regions {
    const regions = Regions.all.get(procedure) ?? new Regions(procedure);
    Regions.all.set(procedure, regions);
    return regions;
  }

  /** Runs the region that begins where the frame stands, if there is one or it is time for one. */
  run(frame: Frame, budget: number, fastPath: FastPath): Progress {
    const { pc } = frame;
    const at = placeOf(frame, pc);
    let region = this.regions[at];
    if (region === null || frame.image.iterations?.current === 0) return NO_PROGRESS;
    if (region === undefined && this.heat[pc] < this.due[pc] && fastPath === 'hot') return NO_PROGRESS;
    region ??= this.regions[at] = this.translate(frame, false, fastPath);
    if (!region) return NO_PROGRESS;
    const progress = region.run(frame, budget);
    const isFutile = progress.reason === 'fault' && progress.steps < FEW_STEPS;
    region.failures = Math.max(0, region.failures + (isFutile ? 1 : -1));
    if (region.failures > MOST_FAILURES)
      this.regions[at] = region.isWary ? null : this.translate({ ...frame, pc }, true, fastPath);
    return progress;
  }

  private translate(frame: Frame, isWary: boolean, fastPath: FastPath): Region | null | undefined {
    const code = new Translation(frame, isWary, (procedure) => Regions.of(procedure).heat);
    withTolerance(intolerance, () => new Flow(code).write(frame.pc));
    const takesOver =
      !isWary && code.written.some(([procedure, pc]) => Regions.of(procedure).regions[placeOf(frame, pc)]);
    if (takesOver && fastPath === 'hot' && this.heat[frame.pc] < HOT_AROUND_OTHERS) {
      this.due[frame.pc] = HOT_AROUND_OTHERS;
      return undefined;
    }
    const covered = code.written.filter(([procedure]) => procedure === frame.procedure);
    // What this region covers needs one of its own only if the rules still come to it often.
    for (const [, pc] of covered) this.due[pc] = this.heat[pc] + HOT;
    return covered.length > 0 && (code.isWorthwhile || fastPath === 'always') ? new Region(code) : null;
  }
}
