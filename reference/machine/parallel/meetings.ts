// A meeting is a statement that all active images of a team execute together: SYNC ALL, a team statement, the
// allocation of a coarray or a collective. Each team has one sequence of them, and the nth on each image correspond.
import type { ParallelInstruction } from '../../core/parallel.js';
import { STAT } from '../../library/status-codes.js';
import type { Trouble } from '../serial/status.js';
import { join } from '../state/clocks.js';
import type { Frame, Image } from '../state/configuration.js';
import { endSegment, orderAfter } from '../state/segments.js';
import { imageAt, type Arrival, type Meeting, type Team } from '../state/teams.js';
import { checkAgreement } from './agreement.js';
import type { Wait } from './requests.js';
import { troubleWith } from './status.js';

export interface Agenda<Contribution> {
  readonly statement: string;
  readonly clause: string;
  /** False for a collective, which orders no segments (16.6). */
  readonly ordersSegments: boolean;
  readonly contribution: Contribution;
  /** What identifies the coarrays that the statement names, which must correspond. */
  readonly coarrays?: readonly unknown[];
}

/** An image's place at a meeting that it has come to. */
export interface Attendance<Contribution = undefined> {
  readonly team: Team;
  readonly position: number;
  readonly meeting: Meeting<Contribution>;
  readonly clause: string;
}

/** Done once for the whole team, with the arrivals in the team's order. */
type Decide<Contribution, Result> = (arrivals: readonly Arrival<Contribution>[]) => Result;

export function listImages(images: readonly Image[]): string {
  const named = images.slice(0, 8).map(({ index }) => index);
  const others = images.length > named.length ? ` and ${images.length - named.length} more` : '';
  return `${images.length === 1 ? 'image' : 'images'} ${named.join(', ')}${others}`;
}

export function attend<Contribution>(image: Image, team: Team, agenda: Agenda<Contribution>): Attendance<Contribution> {
  const { statement, clause, contribution, coarrays = [] } = agenda;
  const position = image.sync.meetings[team.id] ?? 0;
  image.sync.meetings[team.id] = position + 1;
  image.sync.effects++;
  const meeting = (team.meetings.get(position) ?? { arrivals: new Map() }) as Meeting<Contribution>;
  team.meetings.set(position, meeting);
  const clock = agenda.ordersSegments ? endSegment(image) : undefined;
  const instruction = image.instruction as ParallelInstruction;
  meeting.arrivals.set(image.index, { image: image.index, instruction, statement, coarrays, clock, contribution });
  return { team, position, meeting, clause };
}

/** Comes to a meeting that only synchronises. */
export function attendBarrier(
  image: Image,
  team: Team,
  statement: string,
  clause: string,
  coarrays?: readonly unknown[],
): Attendance {
  return attend(image, team, { statement, clause, ordersSegments: true, contribution: undefined, coarrays });
}

function absentFrom(image: Image, { team, meeting }: Attendance<unknown>): Image[] {
  if (meeting.arrivals.size === team.members.length) return [];
  const absent: Image[] = [];
  for (const member of team.members) if (!meeting.arrivals.has(member)) absent.push(imageAt(image, member));
  return absent;
}

/** Nobody waits for a failed image, and nobody waits at all once an image is known to have stopped (11.6.11). */
export function waitFor<Operands>(absent: (image: Image, operands: Operands) => readonly Image[]): Wait<Operands> {
  const awaited = (image: Image, operands: Operands): Image[] =>
    absent(image, operands).filter(({ status }) => status === 'active');
  return {
    awaited,
    isOver(image, operands) {
      const images = absent(image, operands);
      return images.some(({ status }) => status === 'stopped') || images.every(({ status }) => status === 'failed');
    },
    describe: (image, operands) => `for ${listImages(awaited(image, operands))}`,
  };
}

export const untilAllAttend = waitFor(absentFrom);

function hold<Contribution>(
  image: Image,
  { team, meeting, clause }: Attendance<Contribution>,
  decide?: Decide<Contribution, unknown>,
): NonNullable<Meeting<Contribution>['held']> {
  const arrivals = team.members.flatMap((member) => meeting.arrivals.get(member) ?? []);
  const [first] = arrivals;
  checkAgreement(image, arrivals, clause);
  const { sync, images } = image.configuration;
  if (first.instruction.op === 'sync-all' && arrivals.length === images.length) sync.barriers++;
  const clock = first.clock && arrivals.reduce((joined, arrival) => join(joined, arrival.clock), first.clock);
  return { clock, result: decide?.(arrivals) };
}

/** Leaves the meeting, which the first to leave holds. When an image has stopped it is not held, and has no result. */
export function adjourn<Contribution, Result>(
  image: Image,
  attendance: Attendance<Contribution>,
  decide?: Decide<Contribution, Result>,
): { readonly result: Result | undefined; readonly trouble: Trouble | undefined } {
  const { team, position, meeting } = attendance;
  const trouble = troubleWith(absentFrom(image, attendance));
  if (trouble?.stat !== STAT.stoppedImage) {
    meeting.held ??= hold(image, attendance, decide);
    team.meetings.delete(position);
  }
  orderAfter(image, meeting.held?.clock);
  return { result: meeting.held?.result as Result | undefined, trouble };
}

export function leaveBarrier({ image }: Frame, attendance: Attendance): Trouble | undefined {
  return adjourn(image, attendance).trouble;
}
