// Copies a configuration. The copy shares what never changes in place: the program's text, the interfaces, clocks and
// records of accesses. It also shares the units and files until either side is about to change them.
//
// The search does this at nearly every choice, so the common parts are written out field by field, which is several
// times quicker than spreading them and keeps one layout in the engine. The rest is copied as any data.
import type { Shadow } from './accesses.js';
import type { Binding, Configuration, Frame, Image } from './configuration.js';
import { DeepCopier } from './deep-copy.js';
import { newCells } from './slabs.js';
import { arrayAt, type Link, type Reference, type Storage } from './store.js';
import type { ImageSync, LockState, SharedSync } from './synchronisation.js';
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
    const copy = this.remember(storage, copyStorage(storage));
    this.unlinked.push(copy);
    return copy;
  }

  private reference(reference: Reference): Reference {
    return inStorage(reference, this.storage(reference.storage));
  }

  private bindings<Bound extends Binding | Link>(bindings: readonly Bound[]): Bound[] {
    const copies = bindings.slice();
    // The list of a large storage's links is sparse.
    bindings.forEach((each, at) => {
      if (each) copies[at] = 'storage' in each ? (this.reference(each) as Bound) : this.copy(each);
    });
    return copies;
  }

  /** All frames come first, since a procedure pointer may lead to any of them. */
  private frames(original: Image, image: Image): void {
    const stack: Frame[] = [];
    for (let frame: Frame | undefined = original.frame; frame; frame = frame.caller) stack.push(frame);
    let caller: Frame | undefined;
    for (const frame of stack.reverse()) {
      caller = this.remember(frame, copyFrame(frame, image, caller, this.copy(frame.host)));
    }
    image.frame = caller as Frame;
  }

  private fill(image: Image, original: Image): void {
    for (let frame: Frame | undefined = image.frame; frame; frame = frame.caller) {
      frame.slots = this.bindings(frame.slots);
      frame.continuation = this.copy(frame.continuation);
      frame.staged = this.copy(frame.staged);
      frame.noted = this.copy(frame.noted);
      frame.loans = this.copy(frame.loans);
    }
    image.statics = this.bindings(original.statics);
    image.iterations = this.copy(original.iterations);
    image.sync = this.imageSync(original.sync);
  }

  private imageSync(sync: ImageSync): ImageSync {
    const { request } = sync;
    return {
      clock: sync.clock,
      signalled: sync.signalled,
      accesses: undefined,
      access: undefined,
      definedElsewhere: this.copy(sync.definedElsewhere),
      repaid: undefined,
      heard: sync.heard,
      lookalike: sync.lookalike,
      // An image that was parked goes round its loop again.
      request: request && {
        op: request.op,
        operands: this.copy(request.operands),
        claims: request.claims,
        parked: false,
      },
      teams: sync.teams.map((team) => this.copy(team)),
      teamVariables: sync.teamVariables.map((storage) => this.copy(storage)),
      inCritical: sync.inCritical,
      meetings: sync.meetings.slice(),
      unanswered: sync.unanswered,
      coarrays: sync.coarrays.size > 0 ? this.copy(sync.coarrays) : new Map(),
      effects: sync.effects,
      sharedWrites: sync.sharedWrites,
      polling: undefined,
      ending: sync.ending,
    };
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
      barriers: sync.barriers,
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
    const images = original.images.map((image) => this.remember(image, copyImage(image, configuration)));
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

/** For a short array, `slice` costs far more than a loop. */
const SHORT = 16;

function copyCells<Cells extends Float64Array | Uint8Array | Uint16Array>(cells: Cells, copy: Cells): Cells {
  if (cells.length > SHORT) copy.set(cells);
  else for (let at = 0; at < cells.length; at++) copy[at] = cells[at];
  return copy;
}

/** What it refers to is still the original's. */
function copyStorage(storage: Storage): Storage {
  const { name, image, cells, serial, live, numbers, defined, integers, shadow } = storage;
  // An integer's bits may be those of a NaN, which only a block copy keeps.
  const copied = integers ? numbers.slice() : copyCells(numbers, newCells(Float64Array, numbers.length));
  return {
    name,
    image,
    cells,
    serial,
    numbers: copied,
    integers: integers && new BigInt64Array(copied.buffer),
    defined: copyCells(defined, newCells(Uint8Array, defined.length)),
    causes: storage.causes,
    digest: storage.digest,
    links: storage.links,
    shadow: shadow && copyShadow(shadow),
    loans: storage.loans,
    pinned: storage.pinned,
    overlaps: storage.overlaps,
    counterparts: storage.counterparts,
    live,
    finalized: storage.finalized,
    whole: storage.whole,
    origin: storage.origin,
    owner: storage.owner,
  };
}

function copyShadow({ serial, marks, accesses, free, touched, otherReads, atomics, end, digest }: Shadow): Shadow {
  return {
    serial,
    marks: marks instanceof Uint16Array ? copyCells(marks, newCells(Uint16Array, marks.length)) : marks.slice(),
    accesses: accesses.slice(),
    free: free.slice(),
    positions: undefined,
    touched: touched?.slice(),
    otherReads: otherReads && new Map(otherReads),
    atomics: atomics && new Map(atomics),
    end,
    digest,
  };
}

function copyFrame(frame: Frame, image: Image, caller: Frame | undefined, host: Frame | undefined): Frame {
  const { procedure, level, slots, depth, pc, turn, continuation, staged, noted, loans, synchronisingCall } = frame;
  return {
    image,
    procedure,
    level,
    slots,
    host,
    caller,
    depth,
    pc,
    turn,
    continuation,
    staged,
    noted,
    loans,
    synchronisingCall,
  };
}

function copyImage(image: Image, configuration: Configuration): Image {
  const {
    index,
    statics,
    frame,
    instruction,
    status,
    sync,
    storagesMade,
    storagesExposed,
    cause,
    iterations,
    units,
    statements,
  } = image;
  const surroundings = Object.assign({}, image.surroundings, { seed: image.surroundings.seed.slice() });
  return {
    index,
    configuration,
    statics,
    frame,
    instruction,
    status,
    sync,
    storagesMade,
    storagesExposed,
    cause,
    iterations,
    surroundings,
    units,
    statements,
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
