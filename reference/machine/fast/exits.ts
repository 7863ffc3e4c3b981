// Leaving a region. The frames and objects that its code did without are made then, as the rules would have left them.
import type { Variable } from '../../core/program.js';
import type { Type } from '../../core/types.js';
import { sizeOf } from '../../library/values.js';
import { bind } from '../memory/variables.js';
import { lend } from '../monitors/loans.js';
import { counterIn } from '../serial/control.js';
import type { Frame, Image } from '../state/configuration.js';
import { closureIn, enter } from '../state/frames.js';
import { newObject } from '../state/layout.js';
import { arrayAt, changed, integersOf, markOfCause, type Cause, type Reference, type Storage } from '../state/store.js';
import type { Made, Place } from './places.js';
import type { Bound, Scope, Translation } from './translation.js';

export type Causes = readonly Omit<Cause, 'image'>[];

export interface Exit {
  /** A check has failed, the code has jumped back, or it has come to what it does not cover. */
  readonly reason: 'fault' | 'loop' | 'end';
  /** Those that have not been taken from `left`. */
  readonly steps: number;
  readonly restore: (frame: Frame, saved: readonly unknown[]) => void;
}

/** What `defined` holds for a cell with this flag. */
export function markFor(image: Image, storage: Storage, flag: number, causes: Causes): number {
  if (flag >= 0) return flag;
  const { note, hint, instruction } = causes[-flag - 1];
  return markOfCause(storage, { note, hint, instruction, image: image.index });
}

interface Leaving {
  readonly image: Image;
  readonly saved: readonly unknown[];
  readonly storages: Map<Made, Storage>;
}

type Saved<Value> = (leaving: Leaving) => Value;

/** Lists the values that an exit saves. */
class Savings {
  readonly sources: string[] = [];

  constructor(private readonly code: Translation) {}

  value<Value = number>(source: string): Saved<Value> {
    const known = this.sources.indexOf(source);
    const position = known >= 0 ? known : this.sources.push(source) - 1;
    return ({ saved }) => saved[position] as Value;
  }

  reference(place: Place): Saved<Reference> {
    const [storage, offset] = [this.storage(place), this.value(place.offset)];
    const type = place.dynamicType ? this.value<Type>(place.dynamicType) : (): Type => place.type;
    const [lower, shape, strides] = (['lower', 'extent', 'stride'] as const).map((field) =>
      this.list(place.dimensions.map((dimension) => dimension[field])),
    );
    const size = place.size === undefined ? undefined : this.value(place.size);
    return (at) => {
      const array = arrayAt(storage(at), offset(at), type(at), 0, lower(at), shape(at), strides(at));
      return size && size(at) < sizeOf(array.shape) ? changed(array, { size: size(at) }) : array;
    };
  }

  private list(sources: readonly string[]): Saved<number[]> {
    const values = sources.map((source) => this.value(source));
    return (at) => values.map((value) => value(at));
  }

  private storage({ home }: Place): Saved<Storage> {
    const { made } = home;
    if (made === undefined) return this.value(home.storage as string);
    const { name, type, dimensions } = made;
    const lower = this.list(dimensions.map((dimension) => dimension.lower));
    const shape = this.list(dimensions.map(({ extent }) => extent));
    const fill = this.contents(home);
    return (at) => {
      if (at.storages.has(made)) return at.storages.get(made) as Storage;
      const { storage } = newObject(at.image, name, { type, length: 0, lower: lower(at), shape: shape(at) });
      at.storages.set(made, storage);
      fill(at, storage);
      return storage;
    };
  }

  private contents(home: Place['home']): (leaving: Leaving, storage: Storage) => void {
    const { causes, state } = this.code;
    if (home.cells) {
      const values = this.list(home.cells.map(({ value }) => value));
      const flags = this.list(home.cells.map(({ flag }) => (state.defined.has(flag) ? '1' : flag)));
      return (at, storage) => {
        storage.numbers.set(values(at));
        storage.defined.set(flags(at).map((flag) => markFor(at.image, storage, flag, causes)));
      };
    }
    const scratch = this.value<Storage>(home.storage);
    return (at, storage) => {
      const from = scratch(at);
      storage.numbers.set(from.numbers.subarray(0, storage.cells));
      storage.defined.set(from.defined.subarray(0, storage.cells));
      storage.causes = from.causes;
      if (from.integers) integersOf(storage);
    };
  }
}

function restoringName(savings: Savings, variable: Variable, bound: Bound): (frame: Frame, at: Leaving) => void {
  const reference = bound.place && savings.reference(bound.place);
  return (frame, at) => {
    const object = reference?.(at);
    bind(frame, variable, object);
    if (object && bound.isOwner) object.storage.owner = variable;
    if (object?.storage.shadow && bound.isLent) lend(frame, variable, object);
  };
}

/** Gives the frame of a scope that stands at `pc`, after those of its callers. */
function restoringScope(
  code: Translation,
  savings: Savings,
  scope: Scope,
  pc: number,
): (root: Frame, at: Leaving) => Frame {
  const { procedure, caller, counters } = scope;
  const outer = caller && restoringScope(code, savings, caller.scope, caller.pc + 1);
  const continuation = caller?.call.result && ({ kind: 'result', variable: caller.call.result } as const);
  const names = [...code.state.bindings]
    .filter(([, bound]) => bound.scope === scope)
    .map(([variable, bound]) => restoringName(savings, variable, bound));
  const isRunning = (slot: number): boolean =>
    procedure.instructions.some(
      (each, at) => each.op === 'loop-start' && each.counter === slot && at < pc && pc < each.target,
    );
  const loops = [...(caller ? counters : [])]
    .filter(([slot]) => isRunning(slot))
    .map(([slot, { trips, step }]) => ({ slot, trips: savings.value(trips), step: savings.value(step) }));
  return (root, at) => {
    const frame = outer ? enter(at.image, closureIn(outer(root, at), procedure), [], continuation) : root;
    frame.pc = pc;
    for (const restore of names) restore(frame, at);
    for (const { slot, trips, step } of loops) counterIn(frame, slot).set([trips(at), step(at)]);
    return frame;
  };
}

const listOf = (...values: unknown[]): unknown[] => values;

/** Writes the code that leaves the region, so that the rules go on at `pc` in the present scope. */
export function leave(code: Translation, pc: number, reason: Exit['reason']): void {
  if (code.isAtomic) return code.fail();
  const savings = new Savings(code);
  const restoreScope = restoringScope(code, savings, code.scope, pc);
  const restore: Exit['restore'] = (frame, saved) =>
    void restoreScope(frame, { image: frame.image, saved, storages: new Map() });
  if (savings.sources.length > 0) code.do(`saved=${code.call(listOf, ...savings.sources)}`);
  code.do(`exit=${code.exits.push({ reason, steps: code.state.steps, restore }) - 1};break region`);
}
