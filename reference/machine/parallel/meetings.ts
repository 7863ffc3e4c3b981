// A meeting is a statement that all active images of a team execute together: SYNC ALL, a team statement, the
// allocation of a coarray or a collective. Each team has one sequence of them, and the nth on each image correspond.
import type { Span } from '../../diagnostics.js';
import { STAT } from '../../library/status-codes.js';
import type { Image } from '../state/configuration.js';
import { join, type Clock } from '../state/clocks.js';
import type { Request, Wait } from './requests.js';
import { endSegment, orderAfter } from '../state/segments.js';
import { troubleWith, type Trouble } from './status.js';
import { imageAt, type Team } from '../state/teams.js';

export interface Arrival<Contribution> {
  readonly image: number;
  readonly span: Span;
  /** What the image executes, with all that must be the same on every image. */
  readonly statement: string;
  readonly clock: Clock | undefined;
  readonly contribution: Contribution;
}

export interface Meeting<Contribution> {
  readonly arrivals: Map<number, Arrival<Contribution>>;
  /** Set once the meeting has been held. */
  held?: { readonly clock: Clock | undefined; readonly result: unknown };
}

/** Corresponding statements do not agree. */
export class Mismatch extends Error {
  constructor(
    readonly arrivals: readonly Arrival<unknown>[],
    readonly clause: string,
  ) {
    super('mismatch');
  }
}

export interface Agenda<Contribution, Result> {
  readonly statement: string;
  readonly clause: string;
  /** False for a collective, which orders no segments (16.6). */
  readonly ordersSegments: boolean;
  readonly contribution: Contribution;
  /** Done once for the whole team, with the arrivals in the team's order. */
  readonly decide: (arrivals: readonly Arrival<Contribution>[]) => Result;
  /** Done by each image. There is no result when an image has stopped. */
  readonly conclude: (result: Result | undefined, trouble: Trouble | undefined) => void;
}

export function listImages(images: readonly Image[]): string {
  const named = images.slice(0, 8).map(({ index }) => index);
  const others = images.length > named.length ? ` and ${images.length - named.length} more` : '';
  return `${images.length === 1 ? 'image' : 'images'} ${named.join(', ')}${others}`;
}

function hold<Contribution, Result>(
  team: Team,
  meeting: Meeting<Contribution>,
  agenda: Agenda<Contribution, Result>,
): NonNullable<Meeting<Contribution>['held']> {
  const arrivals = team.members.flatMap((member) => meeting.arrivals.get(member) ?? []);
  const [first] = arrivals;
  const odd = arrivals.find(({ statement }) => statement !== first.statement);
  if (odd) throw new Mismatch([first, odd], agenda.clause);
  const clock = first.clock && arrivals.reduce((joined, arrival) => join(joined, arrival.clock), first.clock);
  return { clock, result: agenda.decide(arrivals) };
}

export function meet<Contribution, Result>(image: Image, team: Team, agenda: Agenda<Contribution, Result>): Request {
  const { statement, contribution } = agenda;
  const position = image.sync.meetings.get(team) ?? 0;
  image.sync.meetings.set(team, position + 1);
  image.sync.effects++;
  const meeting = (team.meetings.get(position) ?? { arrivals: new Map() }) as Meeting<Contribution>;
  team.meetings.set(position, meeting);
  const clock = agenda.ordersSegments ? endSegment(image) : undefined;
  const { span } = image.instruction;
  meeting.arrivals.set(image.index, { image: image.index, span, statement, clock, contribution });

  const absent = (): Image[] =>
    meeting.arrivals.size === team.members.length
      ? []
      : team.members.filter((member) => !meeting.arrivals.has(member)).map((member) => imageAt(image, member));
  return {
    wait: waitFor(absent),
    complete() {
      const trouble = troubleWith(absent());
      if (trouble?.stat !== STAT.stoppedImage) {
        team.meetings.delete(position);
        meeting.held ??= hold(team, meeting, agenda);
      }
      orderAfter(image, meeting.held?.clock);
      agenda.conclude(meeting.held?.result as Result | undefined, trouble);
      return trouble;
    },
  };
}

/** Nobody waits for a failed image, and nobody waits at all once an image is known to have stopped (11.6.11). */
export function waitFor(absent: () => readonly Image[]): Wait {
  return {
    isOver() {
      const images = absent();
      return images.some(({ status }) => status === 'stopped') || images.every(({ status }) => status === 'failed');
    },
    describe: () => `for ${listImages(absent().filter(({ status }) => status === 'active'))}`,
  };
}

/** A meeting that only synchronises; `conclude` is then done by each image. */
export function barrier(
  image: Image,
  team: Team,
  statement: string,
  clause: string,
  conclude: (trouble: Trouble | undefined) => void = () => undefined,
): Request {
  return meet(image, team, {
    statement,
    clause,
    ordersSegments: true,
    contribution: undefined,
    decide: () => undefined,
    conclude: (_, trouble) => conclude(trouble),
  });
}
