// Allocatable coarrays (9.7): all images of a team allocate, move and deallocate them together.
import type { Designator } from '../../core/expressions.js';
import type { Holder } from '../../core/types.js';
import { Violation } from '../../library/faults.js';
import { STAT } from '../../library/status-codes.js';
import { nameWithParameters } from '../../library/type-parameters.js';
import { attributesOf, prepareDescriptor, prepareDesignator } from '../evaluation/designators.js';
import { linkAt } from '../memory/cells.js';
import { allocate, deallocate, moveAllocation, prepareAllocation, troubleFrom } from '../serial/allocation.js';
import type { Trouble } from '../serial/status.js';
import type { Frame, Image } from '../state/configuration.js';
import { nameOf } from '../state/naming.js';
import type { Reference, Storage } from '../state/store.js';
import { currentTeam, type Arrival } from '../state/teams.js';
import { adjourn, attend, attendBarrier, leaveBarrier, untilAllAttend, type Attendance } from './meetings.js';
import type { ParallelRule } from './requests.js';

/** All that must agree between images, as in `grid(1:8)[0:1,1:*]`. */
function describeAllocation({ storage, lower, shape, cobounds, type, length }: Reference): string {
  const range = (bound: number, extent?: number): string =>
    `${bound}:${extent === undefined ? '*' : bound + extent - 1}`;
  const bounds = shape.length > 0 ? `(${lower.map((bound, at) => range(bound, shape[at]))})` : '';
  const brackets = `[${cobounds?.lower.map((bound, at) => range(bound, cobounds.extents[at]))}]`;
  const parameters =
    type.base === 'derived' ? ` of type ${nameWithParameters(type.definition)}` : length ? ` of length ${length}` : '';
  return storage.name + bounds + brackets + parameters;
}

/** Identifies an unallocated coarray: the variable that holds it, and the depth of recursion if that is a local one. */
function declarationOf(image: Image, { storage }: Reference): unknown[] {
  const { owner } = storage;
  if (owner === undefined || owner.home === 'static') return [owner, 0];
  const stack: Frame[] = [];
  for (let frame: Frame | undefined = image.frame; frame; frame = frame.caller) stack.push(frame);
  const home = stack.findLastIndex(({ slots }) => (slots[owner.slot] as Reference | undefined)?.storage === storage);
  return [owner, stack.slice(home).filter(({ procedure }) => procedure === stack[home]?.procedure).length];
}

const counterpartsOf = (image: Image, descriptor: Reference): unknown =>
  linkAt(image, descriptor)?.storage.counterparts;

function establish(arrivals: readonly Arrival<readonly Reference[]>[]): void {
  arrivals[0].contribution.forEach((_, item) => {
    const counterparts: Storage[] = [];
    for (const { image, contribution } of arrivals) {
      counterparts[image] = contribution[item].storage;
      counterparts[image].counterparts = counterparts;
    }
  });
}

interface Allocating extends Attendance<readonly Reference[]> {
  readonly coarrays: readonly Reference[];
  /** This image's own error condition. */
  readonly trouble: Trouble | undefined;
}

export const allocateCoarrays: ParallelRule<'allocate-coarrays', Allocating> = {
  name: 'allocate-coarray',
  clause: '9.7.1',
  control: true,
  wait: untilAllAttend,
  prepare(instruction) {
    const plans = instruction.items.map(prepareAllocation);
    return {
      begin(frame) {
        const { image } = frame;
        const team = currentTeam(image);
        const coarrays: Reference[] = [];
        const declarations: unknown[] = [];
        const trouble = troubleFrom(() => {
          for (const plan of plans.map((planOf) => planOf(frame))) {
            const object = allocate(image, plan);
            if (object.cobounds === undefined) continue;
            coarrays.push(object);
            declarations.push(...declarationOf(image, plan.descriptor));
            image.sync.coarrays.set(object.storage, { descriptor: plan.descriptor, team });
          }
        });
        const statement = `ALLOCATE (${coarrays.map(describeAllocation).join(', ')})`;
        const agenda = {
          statement,
          clause: '9.7.1.2',
          ordersSegments: true,
          contribution: coarrays,
          coarrays: declarations,
        };
        return { ...attend(image, team, agenda), coarrays, trouble };
      },
      complete({ image }, allocating) {
        const { trouble } = adjourn(image, allocating, establish);
        if (trouble?.stat === STAT.stoppedImage) {
          for (const { storage } of allocating.coarrays) releaseCoarray(image, storage);
        }
        return trouble ?? allocating.trouble;
      },
    };
  },
};

export function releaseCoarray(image: Image, storage: Storage): void {
  const holder = image.sync.coarrays.get(storage);
  image.sync.coarrays.delete(storage);
  if (holder && storage.live) deallocate(image, holder.descriptor);
}

function requireCurrentTeam(image: Image, descriptor: Reference): void {
  const object = linkAt(image, descriptor);
  const team = object && image.sync.coarrays.get(object.storage)?.team;
  if (!team || team === currentTeam(image)) return;
  const hint = 'a coarray is deallocated or moved by the team that allocated it';
  throw new Violation(`${nameOf(descriptor)} was allocated before the current team began`, '9.7.3.2', hint);
}

interface Doomed {
  readonly descriptor: Reference;
  readonly kind: 'coarray' | Holder;
}

/** What a DEALLOCATE statement names or, for an implicit one, the allocated coarrays that end with the object. */
function prepareDoomed(object: Designator, implicit: boolean): (frame: Frame) => Doomed[] {
  const { corank, holder } = attributesOf(object);
  const locate = holder === 'value' ? prepareDesignator(object) : prepareDescriptor(object);
  return (frame) => {
    const { image } = frame;
    const place = locate(frame);
    if (!implicit) return [{ descriptor: place, kind: corank > 0 ? 'coarray' : holder }];
    const held = holder === 'value' ? place : linkAt(image, place);
    if (corank > 0) return held ? [{ descriptor: place, kind: 'coarray' }] : [];
    return [...image.sync.coarrays.values()].flatMap(({ descriptor }) =>
      descriptor.storage === held?.storage ? [{ descriptor, kind: 'coarray' }] : [],
    );
  };
}

function release(image: Image, { descriptor, kind }: Doomed): void {
  const coarray = kind === 'coarray' && linkAt(image, descriptor);
  if (coarray) image.sync.coarrays.delete(coarray.storage);
  deallocate(image, descriptor, kind === 'pointer');
}

/** Undefined when there is nothing to deallocate, and so no meeting. */
type Deallocating = (Attendance & { readonly doomed: readonly Doomed[] }) | undefined;

export const deallocateCoarrays: ParallelRule<'deallocate-coarrays', Deallocating> = {
  name: 'deallocate-coarray',
  clause: '9.7.3',
  control: true,
  wait: {
    isOver: (image, attendance) => attendance === undefined || untilAllAttend.isOver(image, attendance),
    describe: (image, attendance) => untilAllAttend.describe(image, attendance as Attendance),
  },
  prepare({ objects, implicit }) {
    const locators = objects.map((object) => prepareDoomed(object, implicit));
    return {
      begin(frame) {
        const { image } = frame;
        const doomed = locators.flatMap((locate) => locate(frame));
        if (doomed.length === 0) return undefined;
        const coarrays = doomed.flatMap(({ descriptor, kind }) => (kind === 'coarray' ? [descriptor] : []));
        for (const descriptor of coarrays) requireCurrentTeam(image, descriptor);
        const names = coarrays.map((descriptor) => linkAt(image, descriptor)?.storage.name ?? nameOf(descriptor));
        const identities = coarrays.map((descriptor) => counterpartsOf(image, descriptor));
        return {
          ...attendBarrier(image, currentTeam(image), `DEALLOCATE (${names.join(', ')})`, '9.7.3.2', identities),
          doomed,
        };
      },
      complete(frame, attendance) {
        if (attendance === undefined) return undefined;
        const missing = leaveBarrier(frame, attendance);
        // Without the synchronisation, another image may still be using the coarray.
        if (missing?.stat === STAT.stoppedImage) return missing;
        const own = troubleFrom(() => attendance.doomed.forEach((object) => release(frame.image, object)));
        return missing ?? own;
      },
    };
  },
};

export const moveCoarray: ParallelRule<'move-coarray', Attendance & Readonly<Record<'from' | 'to', Reference>>> = {
  name: 'move-coarray',
  clause: '16.9.137',
  control: true,
  wait: untilAllAttend,
  prepare(instruction) {
    const locators = [instruction.from, instruction.to].map(prepareDescriptor);
    return {
      begin(frame) {
        const { image } = frame;
        const [from, to] = locators.map((locate) => locate(frame));
        for (const descriptor of [from, to]) requireCurrentTeam(image, descriptor);
        const identities = [counterpartsOf(image, from), ...declarationOf(image, to)];
        const statement = `MOVE_ALLOC (${nameOf(from)}, ${nameOf(to)})`;
        return { ...attendBarrier(image, currentTeam(image), statement, '16.9.137', identities), from, to };
      },
      complete(frame, attendance) {
        const { image } = frame;
        const { from, to, team } = attendance;
        const trouble = leaveBarrier(frame, attendance);
        if (trouble?.stat === STAT.stoppedImage) return trouble;
        const [moved, replaced] = [linkAt(image, from), linkAt(image, to)];
        moveAllocation(image, from, to);
        if (replaced) image.sync.coarrays.delete(replaced.storage);
        if (moved) image.sync.coarrays.set(moved.storage, { descriptor: to, team });
        return trouble;
      },
    };
  },
};
