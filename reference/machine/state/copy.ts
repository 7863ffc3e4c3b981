// Copies a configuration. The copy shares what never changes in place: the program's text, the interfaces, clocks and
// records of accesses. It also shares the units and files until either side is about to change them.
//
// The search does this at nearly every choice, so the common parts are written out; the rest is copied as any data.
import type { Shadow } from './accesses.js';
import type { Binding, Configuration, Frame, Image } from './configuration.js';
import { DeepCopier } from './deep-copy.js';
import { arrayAt, type Link, type Reference, type Storage } from './store.js';
import type { LockState, Request, SharedSync } from './synchronisation.js';
import type { Team } from './teams.js';

class Copier extends DeepCopier {
  /** A list of work, since a linked list in the program may be longer than the engine's stack is deep. */
  private readonly unlinked: Storage[] = [];

  protected special(value: object): object | undefined {
    if ('segment' in value) return value; // An access.
    if ('numbers' in value) return this.storage(value as Storage);
    return 'strides' in value ? this.reference(value as Reference) : undefined;
  }

  private storage(storage: Storage): Storage {
    const known = this.copies.get(storage);
    if (known) return known as Storage;
    const copy = this.remember(storage, { ...storage });
    if (storage.live) {
      copy.numbers = storage.numbers.slice();
      copy.defined = storage.defined.slice();
      copy.integers &&= new BigInt64Array(copy.numbers.buffer);
    }
    copy.shadow &&= copyShadow(copy.shadow);
    this.unlinked.push(copy);
    return copy;
  }

  private reference(reference: Reference): Reference {
    return inStorage(reference, this.storage(reference.storage));
  }

  private bindings<Bound extends Binding | Link>(bindings: readonly Bound[]): Bound[] {
    return bindings.map((each) => (each && 'storage' in each ? (this.reference(each) as Bound) : this.copy(each)));
  }

  /** All frames come first, since a procedure pointer may lead to any of them. */
  private frames(original: Image, image: Image): void {
    const stack: Frame[] = [];
    for (let frame: Frame | undefined = original.frame; frame; frame = frame.caller) stack.push(frame);
    let caller: Frame | undefined;
    for (const frame of stack.reverse()) {
      caller = this.remember(frame, { ...frame, image, caller, host: this.copy(frame.host) });
    }
    image.frame = caller as Frame;
  }

  private fill(image: Image, original: Image): void {
    for (let frame: Frame | undefined = image.frame; frame; frame = frame.caller) {
      frame.slots = this.bindings(frame.slots);
      frame.continuation = this.copy(frame.continuation);
      frame.staged = this.copy(frame.staged);
      if (frame.noted) frame.noted = this.copy(frame.noted);
      frame.loans = this.copy(frame.loans);
    }
    image.statics = this.bindings(original.statics);
    image.iterations = this.copy(original.iterations);
    image.surroundings = { ...original.surroundings, seed: original.surroundings.seed.slice() };
    const { sync } = original;
    image.sync = {
      ...sync,
      accesses: new Map(),
      access: undefined,
      repaid: undefined,
      definedElsewhere: this.copy(sync.definedElsewhere),
      request: sync.request && { ...sync.request, operands: this.copy(sync.request.operands) },
      teams: sync.teams.map((team) => this.copy(team)),
      teamVariables: sync.teamVariables.map((storage) => this.copy(storage)),
      meetings: sync.meetings.slice(),
      coarrays: sync.coarrays.size > 0 ? this.copy(sync.coarrays) : new Map(),
      // An image that was parked goes round its loop again.
      polling: undefined,
    };
    if (sync.request?.parked) image.sync.request = { ...(image.sync.request as Request), parked: false };
  }

  private shared(sync: SharedSync): SharedSync {
    const queues = <Entry>(byName: Map<string, Entry[]>): Map<string, Entry[]> => {
      const copy = new Map<string, Entry[]>();
      byName.forEach((queue, name) => copy.set(name, this.remember(queue, queue.slice())));
      return copy;
    };
    const locks = new Map<string, LockState>();
    sync.locks.forEach((state, name) =>
      locks.set(name, this.remember(state, { ...state, holder: this.copy(state.holder) })),
    );
    return {
      teams: sync.teams,
      offers: queues(sync.offers),
      posts: queues(sync.posts),
      locks,
      signals: new Map(sync.signals),
      satisfied: new Map(sync.satisfied),
      versions: new Map(),
    };
  }

  private teams(teams: readonly Team[]): Team[] {
    const copies = teams.map((team) => this.remember(team, { ...team }));
    for (const team of copies) {
      team.parent = this.copy(team.parent);
      team.siblings = this.copy(team.siblings);
      team.meetings = this.copy(team.meetings);
    }
    return copies;
  }

  units(configuration: Configuration): void {
    for (const image of configuration.images) image.units = this.copy(image.units);
    configuration.sharesUnits = false;
  }

  configuration(original: Configuration): Configuration {
    const configuration = { ...original };
    const images = original.images.map((image) => this.remember(image, { ...image, configuration }));
    images.forEach((image, at) => this.frames(original.images[at], image));
    configuration.images = images;
    configuration.sync = this.shared(original.sync);
    configuration.sync.teams = this.teams(original.sync.teams);
    configuration.largeObjects = this.copy(original.largeObjects);
    images.forEach((image, at) => this.fill(image, original.images[at]));
    if (images.some(({ statements }) => statements.length > 0)) this.units(configuration);
    else original.sharesUnits = configuration.sharesUnits = true;
    for (const image of images) image.statements = image.statements.map((statement) => this.copy(statement));
    for (let storage; (storage = this.unlinked.pop());) {
      storage.whole &&= inStorage(storage.whole, storage);
      storage.links &&= this.bindings(storage.links);
      storage.counterparts = this.copy(storage.counterparts);
      storage.loans = this.copy(storage.loans);
    }
    return configuration;
  }
}

function inStorage(reference: Reference, storage: Storage): Reference {
  const { offset, type, length, lower, shape, strides, scattered, cobounds, size, copyStrides } = reference;
  return arrayAt(storage, offset, type, length, lower, shape, strides, scattered, cobounds, size, copyStrides);
}

function copyShadow(shadow: Shadow): Shadow {
  return {
    ...shadow,
    marks: shadow.marks.slice(),
    accesses: shadow.accesses.slice(),
    free: shadow.free.slice(),
    positions: undefined,
    touched: shadow.touched?.slice(),
    otherReads: shadow.otherReads && new Map(shadow.otherReads),
    atomics: shadow.atomics && new Map(shadow.atomics),
  };
}

export function copyConfiguration(configuration: Configuration): Configuration {
  return new Copier().configuration(configuration);
}

/** Comes before any change to a unit or a file. */
export function ownUnits(configuration: Configuration): void {
  configuration.unitsDigest = undefined;
  if (configuration.sharesUnits) new Copier().units(configuration);
}
