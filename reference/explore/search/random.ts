// Random schedules with few preemptions. A depth-first search comes back late to its early choices, and most bugs need
// only one or two operations out of their usual order. The schedules are seeded by their number, so they repeat.
//
// Every other one keeps the image that moved last with some probability. The rest follow PCT (Burckhardt and others,
// 2010): the image of highest priority moves, and at a few random points it drops to the lowest.
import { uniformFloat32 } from 'pure-rand/distribution/uniformFloat32';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Execution } from '../execution/execution.js';
import type { Outcomes } from '../execution/outcomes.js';
import type { Runner } from '../execution/runner.js';

const STICKINESS = [0.8, 0.5, 0.95];
const MOST_PRIORITY_CHANGES = 3;
/** So that an image that polls lets the others move. */
const CHANCE_OF_YIELDING = 0.02;

type Picker = (enabled: readonly number[], position: number) => number;

function sticky(random: () => number, stickiness: number): Picker {
  let last = 0;
  return (enabled) =>
    (last = enabled.includes(last) && random() < stickiness ? last : enabled[Math.floor(random() * enabled.length)]);
}

function prioritised(random: () => number, length: number, changes: number): Picker {
  const priorities: number[] = [];
  const points = Array.from({ length: changes }, () => Math.floor(random() * length));
  const priorityOf = (image: number): number => (priorities[image] ??= random());
  return (enabled, position) => {
    const image = enabled.reduce((best, each) => (priorityOf(each) > priorityOf(best) ? each : best));
    if (points.includes(position) || (position > length && random() < CHANCE_OF_YIELDING))
      priorities[image] = -position;
    return image;
  };
}

export class RandomSchedules {
  count = 0;
  moves = 0;
  /** The moves of the latest schedule that ended, and the questions about failure in it. */
  private length = 16;
  private questions = 16;

  constructor(
    private readonly runner: Runner,
    private readonly outcomes: Outcomes,
    private readonly begin: () => Execution | undefined,
  ) {}

  /** Follows one more schedule, for at most so many moves. */
  runOne(mostMoves: number): void {
    const { runner } = this;
    const seed = this.count++;
    const generator = xoroshiro128plus(seed);
    generator.jump();
    const random = (): number => uniformFloat32(generator);
    const variant = seed >> 1;
    const pick =
      seed % 2 === 0
        ? sticky(random, STICKINESS[variant % STICKINESS.length])
        : prioritised(random, this.length, variant % (MOST_PRIORITY_CHANGES + 1));
    const execution = this.begin();
    for (let moves = 0, questions = 0; execution && moves < mostMoves;) {
      if (execution.asked !== undefined) {
        questions++;
        runner.answer(execution, random() * this.questions < 1);
        continue;
      }
      const contenders = runner.contenders(execution);
      const enabled = contenders.filter((contender) => contender.enabled).map(({ image }) => image);
      if (enabled.length === 0) {
        [this.length, this.questions] = [Math.min(moves, 2 * this.length), Math.max(questions, this.questions)];
        return this.outcomes.conclude(execution);
      }
      this.moves++;
      runner.move(execution, pick(enabled, moves++), contenders);
    }
  }
}
