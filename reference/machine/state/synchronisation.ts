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
export interface Termination {
  readonly error: boolean;
  /** Undefined after an error condition, whose status the processor chooses. */
  readonly status: number | undefined;
  /** What is written to standard error. */
  readonly message: string | undefined;
  /** The statement, or the error condition, in words. */
  readonly cause: string;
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

export interface Post {
  /** The segments that the wait which consumes this post follows. A notification has none. */
  readonly clock: Clock | undefined;
  /** A notification's assignment. */
  readonly assignment?: Access;
}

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
  /** A cache of each statement's record in the current segment, and the one last used. */
  accesses: Map<Instruction, Access> | undefined;
  access: Access | undefined;
  /** The other images' storages that the current segment has defined. */
  definedElsewhere: Set<Storage> | undefined;
  /** A cache of the large actual arguments that the current segment has already recorded as defined. */
  repaid: Set<string> | undefined;
  /** For hints only: by image, the latest atomic definition of it that this image has seen, and where. */
  heard: ReadonlyMap<number, { readonly sent: Access; readonly received: Access }> | undefined;
  /** For hints only: the latest statement that may look as if it ordered segments. */
  lookalike: Access | undefined;
  /** The operation that the image has begun and not completed. */
  request: Request | undefined;
  /** The teams entered by CHANGE TEAM, innermost last. */
  readonly teams: Team[];
  /** Where the variable that named each of them is. */
  readonly teamVariables: (Storage | undefined)[];
  inCritical: boolean;
  /** How many meetings the image has come to in each team, by the team's id. */
  readonly meetings: number[];
  /** By partner, the SYNC IMAGES statements that ended without taking its answer. */
  unanswered: ReadonlyMap<number, number> | undefined;
  /** The allocated coarrays, with the variable that holds each and the team that allocated it. */
  readonly coarrays: Map<Storage, { readonly descriptor: Reference; readonly team: Team }>;
  /** Counts what the image has done that another could notice; a loop that adds to it is no spin loop. */
  effects: number;
  sharedWrites: number;
  polling: Polling | undefined;
  ending: Termination | undefined;
}

/** Locks, events and atomic variables are keyed by `resourceOf` their variable. */
export interface SharedSync {
  /** Every team formed so far; a team value is a position here. The initial team is first. */
  teams: Team[];
  /** For each ordered pair of images, the SYNC IMAGES statements that the second has yet to answer. */
  readonly offers: Map<string, Clock[]>;
  readonly locks: Map<string, LockState>;
  readonly posts: Map<string, Post[]>;
  readonly signals: Map<string, Clock>;
  /** For each notifying assignment that a NOTIFY WAIT has satisfied, that statement. */
  readonly satisfied: Map<Access, Access>;
  /** Counts the changes to each thing that a spin loop may watch. */
  readonly versions: Map<string, number>;
  /** How many SYNC ALL statements all images have executed together. */
  barriers: number;
}

export function newImageSync(index: number, images: number): ImageSync {
  return {
    clock: withSegment(zeroClock(images), index, 1),
    signalled: undefined,
    accesses: undefined,
    access: undefined,
    definedElsewhere: undefined,
    repaid: undefined,
    heard: undefined,
    lookalike: undefined,
    request: undefined,
    teams: [],
    teamVariables: [],
    inCritical: false,
    meetings: [],
    unanswered: undefined,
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
    satisfied: new Map(),
    versions: new Map(),
    barriers: 0,
  };
}

export function resourceOf({ storage, offset }: Reference): string {
  return `${storage.image}:${storage.shadow?.serial}:${offset}`;
}
