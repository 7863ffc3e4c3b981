// Pointer assignment (10.2.2).
import { holderOf, type Expression } from '../../core/expressions.js';
import type { SerialInstructionOf } from '../../core/instructions.js';
import type { Holder } from '../../core/types.js';
import { Violation } from '../../library/faults.js';
import { sizeOf } from '../../library/values.js';
import { prepareBounds } from '../evaluation/bounds.js';
import { prepareCallee } from './calls.js';
import { readLink, writeLink } from '../memory/cells.js';
import type { Action, Frame } from '../state/configuration.js';
import { attributesOf, prepareDescriptor, prepareDesignator } from '../evaluation/designators.js';
import { DEFERRED } from '../state/layout.js';
import { reshaped } from '../state/sequences.js';
import { changed, type Link, type Reference } from '../state/store.js';
import { bindingOf } from '../memory/variables.js';

/** What a pointer would come to hold; undefined if the target is itself a pointer of undefined status. */
export function prepareTarget(target: Expression, holder: Holder): (frame: Frame) => Link | undefined {
  if (target.kind === 'null') return () => null;
  if (target.kind === 'procedure') {
    const { procedure } = target;
    return procedure.kind === 'indirect'
      ? prepareTarget(procedure.pointer, 'procedure-pointer')
      : prepareCallee(procedure);
  }
  if (target.kind !== 'designator') throw new Violation('the target of a pointer is not a variable', '10.2.2.2');
  const targetHolder = holderOf(target);
  if (targetHolder === 'pointer' || targetHolder === 'procedure-pointer') {
    const descriptor = prepareDescriptor(target);
    return (frame) => readLink(frame.image, descriptor(frame));
  }
  return holder === 'procedure-pointer' ? (frame) => bindingOf(frame, target.variable) : prepareDesignator(target);
}

export function preparePoint({ pointer, target, bounds }: SerialInstructionOf<'point'>): Action {
  const { holder, polymorphic } = attributesOf(pointer);
  const locate = prepareDescriptor(pointer);
  const linkOf = prepareTarget(target, holder);
  const newBounds = bounds?.length ? prepareBounds(bounds) : undefined;
  const rebound = (frame: Frame, object: Reference): Reference => {
    if (newBounds === undefined) return object;
    const { lower, shape } = newBounds(frame);
    if (bounds?.[0].upper === undefined) return changed(object, { lower });
    if (sizeOf(shape) > sizeOf(object.shape)) {
      throw new Violation('the pointer is given more elements than its target has', '10.2.2.3');
    }
    return reshaped(object, lower, shape);
  };
  return (frame) => {
    const descriptor = locate(frame);
    const link = linkOf(frame);
    if (!link || !('storage' in link)) return writeLink(frame.image, descriptor, link);
    if (descriptor.type.base === 'character' && descriptor.length !== DEFERRED && descriptor.length !== link.length) {
      throw new Violation(
        `a pointer of length ${descriptor.length} is given a target of length ${link.length}`,
        '10.2.2.3',
      );
    }
    const object = changed(link, { type: polymorphic ? link.type : descriptor.type, cobounds: undefined });
    writeLink(frame.image, descriptor, rebound(frame, object));
  };
}
