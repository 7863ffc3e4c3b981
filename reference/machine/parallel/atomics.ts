// Atomic subroutines (16.5). The reference is sequentially consistent, which is stronger than the standard asks.
import type { AtomicOperation } from '../../core/parallel.js';
import { Violation } from '../../library/faults.js';
import { prepareDesignator } from '../evaluation/designators.js';
import { prepareExpression } from '../evaluation/expressions.js';
import { store, undefine } from '../memory/access.js';
import { currentAccess, noteAtomic } from '../monitors/races.js';
import { announce, watch } from '../monitors/spinning.js';
import { join } from '../state/clocks.js';
import type { Use } from '../state/competition.js';
import type { Image } from '../state/configuration.js';
import { subjectAt } from '../state/naming.js';
import { receiveSignal, signalOf } from '../state/segments.js';
import type { Reference } from '../state/store.js';
import { resourceOf } from '../state/synchronisation.js';
import { imageAt } from '../state/teams.js';
import type { ParallelRule } from './requests.js';
import { troubleIfFailed } from './status.js';

/** The atom's new value, or undefined if it is left alone. Logical values are 0 and 1. */
const updates: Record<AtomicOperation, (old: number, value: number, compare: number) => number | undefined> = {
  define: (_, value) => value,
  ref: () => undefined,
  add: (old, value) => (old + value) | 0,
  and: (old, value) => old & value,
  or: (old, value) => old | value,
  xor: (old, value) => old ^ value,
  cas: (old, value, compare) => (old === compare ? value : undefined),
};

function useOf(operation: AtomicOperation, fetches: boolean): Use {
  if (operation === 'ref') return 'read';
  return fetches || operation === 'define' || operation === 'cas' ? 'write' : operation;
}

function requireDefined(image: Image, { storage, offset }: Reference): void {
  if (storage.defined[offset] === 1) return;
  const subject = subjectAt(storage, offset, image.instruction.span);
  const hint = 'initialise the atom, or define it and then synchronise';
  throw new Violation(`${subject.element} is used while it is undefined`, '19.6', hint, { rule: 'undefined', subject });
}

/** Remembers who defined the atom, so that a race can be traced to a signal without SYNC MEMORY. */
function noteHeard(image: Image, { storage, offset }: Reference): void {
  const received = currentAccess(image);
  for (const { access: sent, defines } of storage.shadow?.atomics?.get(offset) ?? []) {
    const known = image.sync.heard?.get(sent.image);
    if (!defines || sent.image === image.index || (known && known.sent.segment >= sent.segment)) continue;
    image.sync.heard = new Map(image.sync.heard).set(sent.image, { sent, received });
  }
}

function defineAtom(image: Image, atom: Reference, value: number, keepsSignals: boolean): void {
  const { storage, offset } = atom;
  const { signals } = image.configuration.sync;
  const resource = resourceOf(atom);
  signals.set(resource, join(signalOf(image), keepsSignals ? signals.get(resource) : undefined));
  if (storage.defined[offset] === 1 && storage.numbers[offset] === value) return;
  storage.digest = undefined;
  storage.numbers[offset] = value;
  storage.defined[offset] = 1;
  announce(image, resource);
  image.sync.effects++;
}

interface Operands {
  readonly atom: Reference;
  readonly value: number;
  readonly compare: number;
}

export const atomic: ParallelRule<'atomic', Operands> = {
  name: 'atomic',
  clause: '16.5',
  control: false,
  prepare(instruction) {
    const { operation } = instruction;
    const locate = prepareDesignator(instruction.atom);
    const value = instruction.value && prepareExpression(instruction.value);
    const compare = instruction.compare && prepareExpression(instruction.compare);
    const result = instruction.result && prepareDesignator(instruction.result);
    const use = useOf(operation, result !== undefined);
    return {
      begin: (frame) => ({ atom: locate(frame), value: Number(value?.(frame)), compare: Number(compare?.(frame)) }),
      claims: (_, { atom }) => [{ resource: resourceOf(atom), use }],
      complete(frame, { atom, value, compare }) {
        const { image } = frame;
        const { storage, offset } = atom;
        const resource = resourceOf(atom);
        const trouble = troubleIfFailed(imageAt(image, storage.image));
        if (trouble && result)
          undefine(image, result(frame), 'makes it undefined, as the atom is on a failed image', 'test STAT first');
        if (trouble) return trouble;
        const old = storage.numbers[offset];
        const updated = updates[operation](old, value, compare);
        noteAtomic(image, storage, offset, updated !== undefined);
        if (operation !== 'define') requireDefined(image, atom);
        watch(image, resource);
        if (result) receiveSignal(image, image.configuration.sync.signals.get(resource));
        if (result) noteHeard(image, atom);
        if (updated !== undefined) defineAtom(image, atom, updated, operation !== 'define');
        if (result) store(image, result(frame), atom.type.base === 'logical' ? old !== 0 : old);
        return undefined;
      },
    };
  },
};
