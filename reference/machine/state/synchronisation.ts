// The part of a configuration through which images synchronise.
import type { Instruction } from '../../core/instructions.js';
import type { ParallelInstruction } from '../../core/parallel.js';
import type { Access } from './accesses.js';
import { withSegment, zeroClock, type Clock } from './clocks.js';
import type { Claim } from './competition.js';
import type { Image } from './configuration.js';
import type { Reference, Storage } from './store.js';
import { newTeam, type Team } from './teams.js';

/** How an image came to its end, or began error termination. */
export interface Ending {
  readonly error: boolean;
  /** Undefined after an error condition, whose status the processor chooses. */
  readonly status: number | undefined;
  readonly message: string | undefined;
}

/** A parallel statement that an image has begun and not completed. Its rule knows the form of `operands`. */
export interface Request {
  readonly op: ParallelInstruction['op'];
  readonly operands: unknown;
  /** What the operation competes for. Without claims, its result does not depend on when it completes. */
  readonly claims: readonly Claim[] | undefined;
  /** The image is going round a polling loop, and waits for something that it has looked at to change. */
  readonly parked: boolean;
}

export interface Visits {
  count: number;
  state: PrivateState | undefined;
}

/** What an image has looked at since its last effect, or the last change to any of it. */
export interface Polling {
  readonly effects: number;
  readonly watched: Map<string, number>;
  readonly visits: Map<Instruction, Visits>;
}

/** Each entry is compared by identity, or else is a copy of some memory. */
export type PrivateState = readonly unknown[];

/** The segments that the wait which consumes this post follows. */
export type Post = Clock;

export interface LockState {
  readonly resource: string;
  holder: Image | undefined;
  /** The segments that the next holder follows. */
  released: Clock | undefined;
  /** The holder's count of shared writes when it took the lock. */
  writesBefore: number;
}

export interface ImageSync {
  clock: Clock;
  /** Learnt from atomics, and joined to the clock at the next image control statement. */
  signalled: Clock | undefined;
  /** The record of each statement's accesses in the last segment that had any, and the one last used. */
  readonly accesses: Map<Instruction, Access>;
  access: Access | undefined;
  /** The operation that the image has begun and not completed. */
  request: Request | undefined;
  requestsMade: number;
  /** The teams entered by CHANGE TEAM, innermost last. */
  readonly teams: Team[];
  inCritical: boolean;
  /** How many meetings the image has come to in each team. */
  readonly meetings: Map<Team, number>;
  /** By partner, the SYNC IMAGES statements that ended without taking its answer. */
  readonly unanswered: Map<number, number>;
  /** The allocated coarrays, with the variable that holds each and the team that allocated it. */
  readonly coarrays: Map<Storage, { readonly descriptor: Reference; readonly team: Team }>;
  /** Counts what the image has done that another could notice; a loop that adds to it is no spin loop. */
  effects: number;
  sharedWrites: number;
  polling: Polling | undefined;
  ending: Ending | undefined;
}

/** Locks, events and atomic variables are keyed by `resourceOf` their variable. */
export interface SharedSync {
  /** Every team formed so far; a team value is a position here. The initial team is first. */
  readonly teams: Team[];
  /** For each ordered pair of images, the SYNC IMAGES statements that the second has yet to answer. */
  readonly offers: Map<string, Clock[]>;
  readonly locks: Map<string, LockState>;
  readonly posts: Map<string, Post[]>;
  readonly signals: Map<string, Clock>;
  /** Counts the changes to each thing that a spin loop may watch. */
  readonly versions: Map<string, number>;
}

export function newImageSync(index: number, images: number): ImageSync {
  return {
    clock: withSegment(zeroClock(images), index, 1),
    signalled: undefined,
    accesses: new Map(),
    access: undefined,
    request: undefined,
    requestsMade: 0,
    teams: [],
    inCritical: false,
    meetings: new Map(),
    unanswered: new Map(),
    coarrays: new Map(),
    effects: 0,
    sharedWrites: 0,
    polling: undefined,
    ending: undefined,
  };
}

export function newSharedSync(images: number): SharedSync {
  const everyone = Array.from({ length: images }, (_, position) => position + 1);
  return {
    teams: [newTeam(0, -1, everyone, undefined, new Map())],
    offers: new Map(),
    locks: new Map(),
    posts: new Map(),
    signals: new Map(),
    versions: new Map(),
  };
}

export function resourceOf({ storage, offset }: Reference): string {
  return `${storage.image}:${storage.serial}:${offset}`;
}
