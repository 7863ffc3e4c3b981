// Hashes the part of a configuration that holds clocks: what images have told each other, and what they remember.
import { waitingOf } from '../../machine/parallel/events.js';
import type { Access } from '../../machine/state/accesses.js';
import { join, type Clock } from '../../machine/state/clocks.js';
import type { Image } from '../../machine/state/configuration.js';
import type { Loan, Storage } from '../../machine/state/store.js';
import type { Meeting } from '../../machine/state/teams.js';
import type { Discipline } from '../execution/discipline.js';
import { isRunning, type Execution } from '../execution/execution.js';
import { Hash } from '../execution/hash.js';
import type { MemoryHasher, Numbering } from './memory.js';
import { Orderings } from './orderings.js';

/** Arrivals and loans hold clocks, which are hashed by their meaning and not as data. */
const clockFields: ReadonlySet<string> = new Set(['clock', 'entered', 'crossings', 'cells', 'from', 'to']);

export class OrderHasher {
  private readonly orderings: Orderings;
  private readonly running: Image[];
  /** The meetings that are under way, each with what identifies it. */
  private readonly meetings = new Map<Meeting<unknown>, number>();
  private readonly loans: Loan[] = [];
  private onlyAtomic: ReadonlySet<Storage | undefined> | undefined;
  /** For an assignment whose notification is in a queue, its place there. */
  private readonly notices = new Map<Access, number>();

  constructor(
    private readonly execution: Execution,
    private readonly memory: MemoryHasher,
    private readonly numbering: Numbering,
    private readonly discipline: Discipline | undefined,
  ) {
    const { images } = execution.configuration;
    this.orderings = new Orderings(images.length);
    this.running = images.filter((image) => isRunning(execution, image));
  }

  meeting(hash: Hash, meeting: Meeting<unknown>): void {
    const isNew = !this.meetings.has(meeting);
    if (isNew) this.meetings.set(meeting, this.meetings.size);
    hash.word(this.meetings.get(meeting) as number);
    if (!isNew) return;
    if (meeting.held) return this.memory.data(hash, meeting.held, clockFields);
    for (const [, arrival] of [...meeting.arrivals].sort(([one], [other]) => one - other))
      this.memory.data(hash, arrival, clockFields);
  }

  loan(hash: Hash, loan: Loan): void {
    this.loans.push(loan);
    this.memory.data(hash, loan, clockFields);
  }

  /** Comes after all of memory has been met. `onlyAtomic` are the storages that no ordinary access will touch. */
  finish(hash: Hash, onlyAtomic: ReadonlySet<Storage | undefined>): void {
    this.onlyAtomic = onlyAtomic;
    const { orderings, running, loans } = this;
    const { images } = this.execution.configuration;
    for (const { sync, index } of running) orderings.addObserver(sync.clock, index);
    for (const { entered, image } of loans) orderings.addObserver(entered, image);
    const ownClocks = this.ownClocks();
    for (const clock of ownClocks) orderings.addClock(clock);
    this.addSharedClocks();
    this.forEachAccess((access) => {
      orderings.addAccess(access);
      const wait = this.waitFor(access);
      if (wait) orderings.addAccess(wait);
    });
    orderings.close((image) => images[image - 1]?.sync.clock[image]);

    for (const { sync, index } of running) {
      hash.word(orderings.rank(index, sync.clock[index] - 1));
      orderings.hashClock(hash, sync.clock);
    }
    for (const { entered, image } of loans)
      orderings.hashClock(hash.word(Number(entered[image] === images[image - 1].sync.clock[image])), entered);
    for (const clock of ownClocks) orderings.hashClock(hash, clock);
    hash.hash(this.sharedHash()).hash(this.accessesHash());
    if (this.discipline) this.orderlyUses(hash, this.discipline);
  }

  private orderlyUses(hash: Hash, discipline: Discipline): void {
    this.memory.storages.forEach((storage, position) => {
      const uses = storage.shadow && discipline.isOrderly(storage) && discipline.usesOf(this.execution, storage);
      if (uses && !(uses.areAtomic && this.onlyAtomic?.has(storage))) hash.word(position).hash(uses.hash);
    });
  }

  private ownClocks(): (Clock | undefined)[] {
    const clocks = this.running.map(({ sync }) => sync.signalled);
    for (const { status, sync } of this.execution.configuration.images)
      if (status === 'failed') clocks.push(sync.clock);
    for (const { held, arrivals } of this.meetings.keys()) {
      // All that an arrival's clock will ever do is be joined with the others.
      clocks.push(
        held
          ? held.clock
          : [...arrivals.values()].reduce<Clock | undefined>(
              (all, { clock }) => (clock ? join(clock, all) : all),
              undefined,
            ),
      );
    }
    return clocks;
  }

  private addSharedClocks(): void {
    const { orderings } = this;
    const { locks, signals, offers, posts } = this.execution.configuration.sync;
    for (const { released } of locks.values()) orderings.addClock(released);
    for (const signal of signals.values()) orderings.addClock(signal);
    for (const queue of offers.values()) for (const offer of queue) orderings.addClock(offer);
    posts.forEach((queue, resource) =>
      queue.forEach(({ clock, assignment }, position) => {
        orderings.addClock(clock);
        if (assignment) this.notices.set(assignment, new Hash().word(this.numbering.of(resource)).word(position).a);
      }),
    );
  }

  private sharedHash(): Hash {
    const { orderings } = this;
    const { locks, signals, offers, posts } = this.execution.configuration.sync;
    const all = new Hash();
    const member = (kind: number, name: string): Hash => new Hash().word(kind).word(this.numbering.of(name));
    locks.forEach(({ holder, released }, resource) => {
      const hash = member(1, resource).word(holder?.index ?? 0);
      if (orderings.hashClock(hash, released) || holder) all.include(hash);
    });
    signals.forEach((signal, resource) => {
      const hash = member(2, resource);
      if (orderings.hashClock(hash, signal)) all.include(hash);
    });
    offers.forEach((queue, pair) =>
      queue.forEach((offer, position) => {
        const hash = member(3, pair).word(position);
        orderings.hashClock(hash, offer);
        all.include(hash);
      }),
    );
    const waits = this.running.flatMap((image) => waitingOf(image) ?? []);
    posts.forEach((queue, resource) => {
      // The posts that a wait in progress will consume together may be in any order.
      const together = waits.find((wait) => wait.resource === resource)?.threshold ?? 0;
      queue.forEach(({ clock }, position) => {
        const hash = member(4, resource).word(position < together ? -1 : position);
        orderings.hashClock(hash, clock);
        all.include(hash);
      });
    });
    return all;
  }

  private waitFor(access: Access): Access | undefined {
    const { satisfied } = this.execution.configuration.sync;
    return satisfied.size > 0 ? satisfied.get(access) : undefined;
  }

  /** `weight` is three words, from `at` on, that stand for the places where the access is remembered. */
  private forEachAccess(visit: (access: Access, storage: number, weight: readonly number[], at: number) => void): void {
    const single = (access: Access, storage: number, cell: number, kind: number): void => {
      if (this.orderings.counts(access)) visit(access, storage, new Hash().word(cell).word(kind).digest, 0);
    };
    this.memory.storages.forEach((owner, storage) => {
      const { shadow } = owner;
      if (shadow === undefined) return;
      if (shadow.end) single(shadow.end, storage, 0, 3);
      if (this.discipline?.isOrderly(owner)) return;
      const sums = this.memory.marksOf(shadow);
      for (let at = 0; at < sums.length; at += 4) visit(shadow.accesses[sums[at]] as Access, storage, sums, at + 1);
      // Which of a cell's references is the latest makes no difference.
      shadow.otherReads?.forEach((reads, cell) => reads.forEach((read) => single(read, storage, 2 * cell + 1, 0)));
      if (!this.onlyAtomic?.has(owner))
        shadow.atomics?.forEach((uses, cell) =>
          uses.forEach(({ access, defines }) => single(access, storage, cell, defines ? 1 : 2)),
        );
      this.memory.work += (shadow.otherReads?.size ?? 0) + (shadow.atomics?.size ?? 0);
    });
    this.loans.forEach(({ crossings }, position) => crossings.forEach(({ by }) => single(by.access, -1, position, 4)));
  }

  /** A sum over the accesses that is linear in their places, so that it does not matter how marks divide those up. */
  private accessesHash(): Hash {
    const { orderings } = this;
    const all = new Hash();
    this.forEachAccess((access, storage, weight, at) => {
      const wait = this.waitFor(access);
      if (!orderings.counts(access)) return;
      const { image, segment, instruction, argument } = access;
      const hash = new Hash()
        .word(storage)
        .word(image)
        .word(orderings.rank(image, segment))
        .word(this.numbering.of(instruction));
      hash.word(argument ? argument.how.length : 0).word(this.notices.get(access) ?? 0);
      if (wait) hash.word(wait.image).word(orderings.rank(wait.image, wait.segment));
      all.a = (all.a + Math.imul(weight[at], hash.a | 1)) | 0;
      all.b = (all.b + Math.imul(weight[at + 1], hash.b | 1)) | 0;
      all.c = (all.c + Math.imul(weight[at + 2], hash.c | 1)) | 0;
    });
    return all;
  }
}
