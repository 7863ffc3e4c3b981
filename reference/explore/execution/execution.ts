// The state of one execution: a configuration, and what the scheduler keeps beside it. It is plain data too.
import type { Clock } from '../../machine/state/clocks.js';
import type { Claim } from '../../machine/state/competition.js';
import type { Configuration, Image } from '../../machine/state/configuration.js';
import { copyConfiguration } from '../../machine/state/copy.js';
import type { Hash } from './hash.js';
import { emptyHistory, type History } from './history.js';

/** An image that stands at a competing operation, or is in the middle of a long computation. */
export interface Contender {
  readonly image: number;
  readonly claims: readonly Claim[];
  readonly clock: Clock;
  readonly enabled: boolean;
}

/** The kinds of access that a cell has had, as bits, and the locks that were held during all of them. */
export interface Use {
  readonly kinds: number;
  readonly locks: readonly string[];
}

export interface Uses {
  readonly cells: ReadonlyMap<number, Use>;
  readonly hash: Hash;
  readonly areAtomic: boolean;
}

/** How each variable has been used since the latest of so many barriers. discipline.ts keeps it. */
export interface Usage {
  readonly barriers: number;
  readonly byStorage: ReadonlyMap<string, Uses>;
}

export interface Execution {
  readonly configuration: Configuration;
  /** The images, least recently chosen first, which lets the partner of a polling image move. */
  readonly queue: number[];
  /** By image index: how many image control statements it has come to. */
  readonly controlStatements: number[];
  /** By image index: it has met a fault that it cannot get past. */
  readonly halted: boolean[];
  /** Each image's standard output, image 1 first. */
  readonly printed: string[];
  /** For each image, three words that stand for its output. */
  readonly printedDigests: (readonly number[])[];
  /** How often each waiver has been used. */
  readonly waived: number[];
  history: History;
  usage: Usage | undefined;
  terminating: boolean;
  /** The image that is to be asked whether it fails, before the image control statement at which it stands. */
  asked: number | undefined;
}

export function newExecution(configuration: Configuration, usage?: Usage): Execution {
  const { images } = configuration;
  return {
    configuration,
    queue: images.map(({ index }) => index),
    controlStatements: new Array<number>(images.length + 1).fill(0),
    halted: new Array<boolean>(images.length + 1).fill(false),
    printed: images.map(() => ''),
    printedDigests: images.map(() => [0, 0, 0]),
    waived: [],
    history: emptyHistory,
    usage,
    terminating: false,
    asked: undefined,
  };
}

export function copyExecution(execution: Execution): Execution {
  return {
    configuration: copyConfiguration(execution.configuration),
    queue: execution.queue.slice(),
    controlStatements: execution.controlStatements.slice(),
    halted: execution.halted.slice(),
    printed: execution.printed.slice(),
    printedDigests: execution.printedDigests.slice(),
    waived: execution.waived.slice(),
    history: execution.history,
    usage: execution.usage,
    terminating: execution.terminating,
    asked: execution.asked,
  };
}

export function isRunning({ halted }: Execution, image: Image): boolean {
  return image.status === 'active' && image.sync.ending === undefined && !halted[image.index];
}

export function stopParking(execution: Execution): void {
  execution.configuration.parks = false;
  execution.history = { ...execution.history, isUnparked: true };
}
