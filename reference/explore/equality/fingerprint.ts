// A fingerprint stands for all of an execution's state that can affect its future: findings, output and endings.
// Two executions with one fingerprint are taken to be equal.
//
// It leaves out what cannot matter: values that are not live, the order in which storages were made, absolute clock
// values, the simulated time, and the private state of images that have ended.
import type { Program } from '../../core/program.js';
import type { Attendance } from '../../machine/parallel/meetings.js';
import type { Binding, Configuration, Frame, Image } from '../../machine/state/configuration.js';
import { isWideInteger } from '../../machine/state/layout.js';
import type { Reference, Storage } from '../../machine/state/store.js';
import type { Request } from '../../machine/state/synchronisation.js';
import type { Discipline } from '../execution/discipline.js';
import { isRunning, type Execution } from '../execution/execution.js';
import { Hash } from '../execution/hash.js';
import { Relevance, type Role } from '../relevance/relevance.js';
import { MemoryHasher, Numbering, tooDear } from './memory.js';
import { OrderHasher } from './synchronisation.js';

/** A cell that counts the turns of a polling loop. */
export interface Counter {
  readonly storage: Storage;
  readonly role: Role & { readonly kind: 'counter' | 'trips' };
  /** Where its limits can be evaluated. */
  readonly frame: Frame;
  readonly isWide: boolean;
}

export interface Fingerprint {
  readonly exact: Hash;
  /** The same without counters and times, so that it repeats with each turn of a loop that waits for a time-out. */
  readonly unpaced: Hash;
  readonly counters: readonly Counter[];
  readonly isPaced: boolean;
  /** The cells that a copy of the configuration would have. */
  readonly cells: number;
  readonly work: number;
}

const nothing: ReadonlySet<string> = new Set();
const operandsHashedElsewhere: ReadonlySet<string> = new Set([
  'meeting',
  'position',
  'posts',
  'answers',
  'released',
  'writesBefore',
  'assignment',
  'clause',
]);
const simulatedTime: ReadonlySet<string> = new Set(['milliseconds', 'clockReadings', 'arguments']);
const sharedByUnits: ReadonlySet<string> = new Set(['system']);
const serialNumbers: ReadonlySet<string> = new Set(['firstSerial']);

class Taking {
  readonly hash = new Hash();
  readonly paced = new Hash();
  readonly counters: Counter[] = [];
  isPaced = false;
  readonly order: OrderHasher;
  /** The static coarrays that every running image will use only as atoms. */
  private onlyAtomic: readonly number[] | undefined;

  constructor(
    private readonly execution: Execution,
    readonly memory: MemoryHasher,
    private readonly numbering: Numbering,
    private readonly relevance: Relevance,
    discipline: Discipline | undefined,
  ) {
    this.order = new OrderHasher(execution, memory, numbering, discipline);
  }

  all(): void {
    const { hash, execution, memory } = this;
    const { configuration, printedDigests, history } = execution;
    for (const image of configuration.images) {
      const { status, sync, index } = image;
      hash.word(status.charCodeAt(0)).numbers(printedDigests[index - 1]);
      if (isRunning(execution, image)) this.image(image);
      else if (sync.ending)
        hash
          .word(sync.ending.status ?? -1)
          .text(sync.ending.error ? sync.ending.cause : '')
          .word(sync.ending.error ? this.numbering.of(image.instruction) : 0);
    }
    this.teams(configuration);
    this.units(configuration);
    memory.contents(hash);
    const atoms = new Set<Storage | undefined>();
    for (const slot of this.onlyAtomic ?? []) {
      for (const { statics } of configuration.images) {
        const { storage } = statics[slot] as Reference;
        atoms.add(storage.shadow ? storage : (storage.links?.[0] as Reference | null | undefined)?.storage);
      }
    }
    this.order.finish(hash.word(history.failures.length), atoms);
    this.paced.word(history.jumps.filter((jump) => 'milliseconds' in jump).length);
  }

  private image(image: Image): void {
    const { hash, memory, relevance } = this;
    const { sync, iterations, statements } = image;
    for (let frame: Frame | undefined = image.frame; frame; frame = frame.caller) {
      const { procedure, pc, turn, host, continuation, staged, noted, loans } = frame;
      hash
        .word(this.numbering.of(procedure))
        .word(pc)
        .word(turn)
        .word(host?.depth ?? 0);
      const roles = relevance.at(procedure, pc);
      this.slots(frame, frame.slots, roles.slots);
      if (frame.caller === undefined) {
        this.slots(frame, image.statics, roles.statics);
        const own = relevance.onlyAtomicFrom(frame === image.frame ? pc : pc - 1);
        this.onlyAtomic = this.onlyAtomic?.filter((slot) => own.includes(slot)) ?? own;
      }
      if (continuation && continuation.kind !== 'result') memory.data(hash, continuation, nothing);
      if (staged) memory.data(hash, staged, nothing);
      if (noted?.size) memory.data(hash, noted, nothing);
      for (const loan of loans ?? []) this.order.loan(hash, loan);
    }
    if (iterations) memory.data(hash, iterations, serialNumbers);
    if (statements.length > 0) memory.data(hash, statements, nothing);
    if (relevance.drawsMatter) memory.data(hash, image.surroundings, simulatedTime);
    hash.word(Number(sync.inCritical)).word(image.storagesExposed);
    for (const team of sync.teams) hash.word(team.id);
    if (sync.unanswered) memory.data(hash, sync.unanswered, nothing);
    if (sync.coarrays.size > 0) memory.data(hash, sync.coarrays, nothing);
    if (sync.request) this.request(sync.request);
  }

  private request({ op, operands }: Request): void {
    const { hash } = this;
    this.memory.data(hash.word(this.numbering.of(op)), operands, operandsHashedElsewhere);
    const { meeting } = (operands ?? {}) as Partial<Attendance<unknown>>;
    if (meeting) this.order.meeting(hash, meeting);
  }

  private slots(frame: Frame, slots: readonly Binding[], roles: readonly (Role | undefined)[]): void {
    const { hash, memory } = this;
    for (let slot = 0; slot < slots.length; slot++) {
      const [binding, role] = [slots[slot], roles[slot]];
      if (binding === undefined) continue;
      if (
        role === undefined ||
        !('storage' in binding) ||
        binding.storage.shadow ||
        binding.storage.whole?.type !== binding.type
      ) {
        memory.binding(hash.word(slot), binding);
        continue;
      }
      const { storage, type } = binding;
      // A temporary or a loop's trips may be left over from an earlier statement.
      if (role.kind === 'idle' && storage.owner === undefined) continue;
      memory.definedness(hash.word(slot), storage);
      if (role.kind === 'idle') continue;
      this.isPaced = true;
      if (role.kind === 'trips') this.paced.number(storage.numbers[0]).number(storage.numbers[1]);
      else memory.values(this.paced, storage);
      if (role.kind !== 'time') this.counters.push({ storage, role, frame, isWide: isWideInteger(type) });
    }
  }

  /** Meetings are counted from the earliest that a running member has yet to come to. */
  private teams({ sync, images }: Configuration): void {
    const { hash, execution } = this;
    for (const { id, number, members, parent, meetings } of sync.teams) {
      hash
        .word(number)
        .word(parent?.id ?? -1)
        .numbers(members);
      const counts = members.flatMap((member) =>
        isRunning(execution, images[member - 1]) ? [images[member - 1].sync.meetings[id] ?? 0] : [],
      );
      const first = counts.reduce((least, count) => Math.min(least, count), Infinity);
      for (const count of counts) hash.word(count - first);
      meetings.forEach(
        (meeting, position) => position >= first && this.order.meeting(hash.word(position - first), meeting),
      );
      this.memory.work += members.length;
    }
  }

  private units(configuration: Configuration): void {
    if (configuration.unitsDigest === undefined) {
      const hash = new Hash();
      for (const { units } of configuration.images) this.memory.data(hash, units, sharedByUnits);
      this.memory.data(hash, configuration.images[0].units.system, nothing);
      configuration.unitsDigest = hash.digest;
    }
    this.hash.numbers(configuration.unitsDigest);
  }
}

export class Fingerprinter {
  private readonly numbering = new Numbering();
  private relevance: Relevance | undefined;

  /** With a discipline, states are equal whichever images have used the orderly variables. */
  constructor(
    private readonly program: Program,
    private readonly discipline?: Discipline,
  ) {}

  /** Undefined if it would take more work than `allowance`. */
  take(execution: Execution, allowance = Infinity): Fingerprint | undefined {
    const memory = new MemoryHasher(this.numbering, allowance);
    this.relevance ??= new Relevance(this.program);
    const taking = new Taking(execution, memory, this.numbering, this.relevance, this.discipline);
    try {
      taking.all();
    } catch (error) {
      if (error === tooDear) return undefined;
      throw error;
    }
    const { hash, paced, counters, isPaced } = taking;
    const cells = memory.storages.reduce((sum, { defined }) => sum + defined.length + 16, 0);
    return { exact: new Hash().hash(hash).hash(paced), unpaced: hash, counters, isPaced, cells, work: memory.work };
  }
}
