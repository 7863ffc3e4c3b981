// One schedule: a recorded one, a seeded one, or else each image in turn.
import type { Program } from '../core/program.js';
import type { Diagnostic, Span } from '../diagnostics.js';
import type { Host } from '../host.js';
import type { Stream } from '../library/io/outside.js';
import type { Finding } from '../reports.js';
import { Execution, type Scheduler } from './execution.js';
import { resultOf } from './findings.js';
import { exitStatus } from './outcomes.js';
import type { Schedule } from './schedule.js';

export interface RunOptions {
  readonly images: number;
  readonly arguments?: readonly string[];
  readonly seed?: number;
  readonly schedule?: Schedule;
  /** Among several images, given whole lines, so that one image's line is never split by another's; or a prompt. */
  readonly write: (stream: Stream, image: number, text: string) => void;
  readonly trace?: (image: number, rule: string, clause: string, span: Span) => void;
}

export interface RunResult {
  /** The program's exit status; 1 after a finding, and 3 after something unsupported. */
  readonly status: number;
  readonly findings: readonly Finding[];
  readonly unsupported?: Diagnostic;
  /** Set when the schedule names an image that cannot go, so it belongs to another program or image count. */
  readonly scheduleDoesNotFit?: true;
}

/** A Weyl sequence through a multiplicative hash: small, and the same on every platform. */
function seededChoice(seed: number): (options: number) => number {
  let state = seed | 0;
  return (options) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    return ((mixed ^ (mixed >>> 13)) >>> 0) % options;
  };
}

function schedulerFor({ seed, schedule }: RunOptions): Scheduler {
  const pick = seed === undefined ? (): number => 0 : seededChoice(seed);
  let replayed = 0;
  return {
    chooseImage(contenders) {
      const possible = contenders.filter(({ enabled }) => enabled).map(({ image }) => image);
      if (possible.length < 2) return possible[0];
      const recorded = schedule?.choices[replayed++];
      return recorded === undefined ? possible[pick(possible.length)] : possible.find((image) => image === recorded);
    },
    chooseFailure: ({ image, statement }) =>
      schedule?.failures.some((failure) => failure.image === image && failure.statement === statement) ?? false,
  };
}

export function run(program: Program, options: RunOptions, host: Host): RunResult {
  const { images, trace } = options;
  const unfinished = { stdout: new Array<string>(images).fill(''), stderr: new Array<string>(images).fill('') };
  const readInput = (): Uint8Array | undefined => {
    // Image 1 alone has input, and its prompt must show before it waits.
    if (unfinished.stdout[0] !== '') options.write('stdout', 1, unfinished.stdout[0]);
    unfinished.stdout[0] = '';
    return host.readInput();
  };
  const execution = new Execution(program, {
    images,
    arguments: options.arguments ?? [],
    host: { ...host, readInput },
    scheduler: schedulerFor(options),
    // The search lets the others go on, so a replay must too.
    outlastErrors: options.schedule !== undefined,
    onRule: trace && (({ name, clause }, image): void => trace(image.index, name, clause, image.instruction.span)),
    write(stream, image, text) {
      const pending = unfinished[stream][image - 1] + text;
      const end = images === 1 ? pending.length : pending.lastIndexOf('\n') + 1;
      unfinished[stream][image - 1] = pending.slice(end);
      if (end > 0) options.write(stream, image, pending.slice(0, end));
    },
  });
  const result = resultOf(execution);
  for (const stream of ['stdout', 'stderr'] as const) {
    unfinished[stream].forEach((text, position) => text && options.write(stream, position + 1, `${text}\n`));
  }
  if ('finding' in result) return { status: 1, findings: [result.finding] };
  if ('unsupported' in result) return { status: 3, findings: [], unsupported: result.unsupported };
  if (result.conclusion === 'abandoned') return { status: 2, findings: [], scheduleDoesNotFit: true };
  return { status: exitStatus(execution.configuration), findings: [] };
}
