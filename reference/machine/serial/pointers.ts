// Pointer assignment (10.2.2).
import type { SerialInstructionOf } from '../../core/instructions.js';
import { isUnlimited, sameType } from '../../core/types.js';
import { Violation } from '../../library/faults.js';
import { asDeclared, requireLengths } from '../../library/type-parameters.js';
import { sizeOf } from '../../library/values.js';
import { prepareBounds } from '../evaluation/bounds.js';
import { attributesOf, prepareDescriptor } from '../evaluation/designators.js';
import { prepareTarget } from '../evaluation/targets.js';
import { writeLink } from '../memory/cells.js';
import type { Frame } from '../state/configuration.js';
import { DEFERRED } from '../state/layout.js';
import type { Action } from '../state/rule.js';
import { reshaped } from '../state/sequences.js';
import { changed, type Reference } from '../state/store.js';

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
    if (isUnlimited(target.type) && !polymorphic && !sameType(link.type, descriptor.type))
      throw new Violation("the target's dynamic type is not the pointer's type", '10.2.2.3');
    requireLengths(descriptor.type, link.type, 'a pointer', '10.2.2.3');
    const object = changed(link, {
      type: polymorphic ? link.type : asDeclared(link.type, descriptor.type),
      cobounds: undefined,
    });
    writeLink(frame.image, descriptor, rebound(frame, object));
  };
}
