// Intrinsic assignment (10.2.1). The value is complete before any of the variable changes, so the two may overlap.
import { isCoindexed, type Designator, type Expression } from '../../core/expressions.js';
import type { SerialInstructionOf } from '../../core/instructions.js';
import { sameType, type ArrayValue, type Value } from '../../core/types.js';
import { Violation } from '../../library/faults.js';
import { asDeclared, lengthsAgree, requireLengths } from '../../library/type-parameters.js';
import { entryOf, isArray, requireConformable, sameShape } from '../../library/values.js';
import { attributesOf, prepareDescriptor, prepareDesignator, type Locator } from '../evaluation/designators.js';
import { prepareMasked } from '../evaluation/masks.js';
import { prepareCarried, prepareCarriedDescribed, prepareRecovery } from '../evaluation/partial-values.js';
import { prepareNumberAssignment } from '../evaluation/scalars.js';
import type { Recovery } from '../evaluation/straight-line.js';
import { copyNumbers, load, store, type Described } from '../memory/access.js';
import { linkAt } from '../memory/cells.js';
import { attach, destroy, discard } from '../memory/lifetime.js';
import { follow } from '../memory/variables.js';
import type { Image } from '../state/configuration.js';
import { DEFERRED, isPlainNumber, needsDestruction } from '../state/layout.js';
import { nameOf } from '../state/naming.js';
import type { Action } from '../state/rule.js';
import { elementAt, type Reference } from '../state/store.js';

function definable(object: Reference): Reference {
  if (object.scattered !== undefined && new Set(object.scattered).size < object.scattered.length) {
    throw new Violation('a vector subscript names one element twice in a definition', '9.5.3.3.3');
  }
  return object;
}

function overwrite(image: Image, object: Reference, value: Value): void {
  if (needsDestruction(object.type) && object.storage.image === image.index) destroy(image, object);
  store(image, definable(object), value);
}

/** Assignment to an allocatable, which takes the value's shape, length and type (10.2.1.3). */
export function assignAllocatable(image: Image, descriptor: Reference, source: Described, polymorphic = false): void {
  const current = linkAt(image, descriptor);
  requireLengths(descriptor.type, source.type, 'a variable', '10.2.1.2');
  const type = polymorphic ? source.type : asDeclared(source.type, descriptor.type);
  const length = descriptor.length === DEFERRED || polymorphic ? source.length : descriptor.length;
  const { lower, shape } = isArray(source.value) || current === null ? source : current;
  if (
    current !== null &&
    sameShape(current.shape, shape) &&
    current.length === length &&
    sameType(current.type, type) &&
    lengthsAgree(current.type, type)
  ) {
    return overwrite(image, current, source.value);
  }
  discard(image, descriptor);
  store(image, attach(image, descriptor, { type, length, lower, shape }, 'allocatable'), source.value);
}

function prepareReallocating(target: Designator, value: Expression): Action {
  const { polymorphic } = attributesOf(target);
  const locate = prepareDescriptor(target);
  const described = prepareCarriedDescribed(value, load);
  const isBroadcast = target.rank > 0 && value.rank === 0;
  return (frame) => {
    const source = described(frame);
    const descriptor = locate(frame);
    if (isBroadcast) follow(frame.image, descriptor, 'allocatable');
    assignAllocatable(frame.image, descriptor, source, polymorphic);
  };
}

/** A coarray or coindexed allocatable is never reallocated, so it must fit already (10.2.1.2). */
function prepareFixedAllocatable(target: Designator, value: Expression): Action {
  const locate = prepareDescriptor(target);
  const described = prepareCarriedDescribed(value, load);
  return (frame) => {
    const source = described(frame);
    const descriptor = locate(frame);
    const object = follow(frame.image, descriptor, 'allocatable');
    if (descriptor.length === DEFERRED && object.length !== source.length) {
      const name = nameOf(descriptor);
      throw new Violation(
        `assignment would change the length of ${name} from ${object.length} to ${source.length}`,
        '10.2.1.2',
      );
    }
    overwrite(frame.image, object, source.value);
  };
}

function prepareWhere(target: Designator, value: Expression, mask: Expression): Action {
  const locate = prepareDesignator(target);
  const control = prepareCarried(mask);
  const selected = prepareCarried(value, false, prepareMasked(value));
  return (frame) => {
    const { shape, elements } = control(frame) as ArrayValue;
    const positions = elements.flatMap((isSelected, position) => (isSelected ? [position] : []));
    const values = selected(frame, { shape, positions });
    const array = locate(frame);
    requireConformable(array.shape, shape, '10.2.3.2');
    positions.forEach((position, at) => store(frame.image, elementAt(array, position), entryOf(values, at)));
    // An element that may or may not have been assigned is undefined.
    elements.forEach((isSelected, position) => {
      if (isSelected === undefined) store(frame.image, elementAt(array, position), isSelected);
    });
  };
}

function prepareCopy(locate: Locator, source: Locator, recover: Recovery): Action {
  return (frame) => {
    try {
      copyNumbers(frame.image, source(frame), definable(locate(frame)));
    } catch (fault) {
      recover(frame, fault);
    }
  };
}

export function prepareAssign({ target, value, mask }: SerialInstructionOf<'assign'>): Action {
  if (mask !== undefined) return prepareWhere(target, value, mask);
  const { holder, corank } = attributesOf(target);
  if (holder === 'allocatable') {
    return (corank > 0 || isCoindexed(target) ? prepareFixedAllocatable : prepareReallocating)(target, value);
  }
  const locate = prepareDesignator(target);
  if (isPlainNumber(target.type)) {
    const recovered = prepareRecovery(value);
    const recover: Recovery = (frame, fault) => {
      const result = recovered(frame, fault);
      store(frame.image, definable(locate(frame)), result);
    };
    if (target.rank === 0) return prepareNumberAssignment(target, value, recover);
    if (value.kind === 'designator' && value.rank > 0) return prepareCopy(locate, prepareDesignator(value), recover);
  }
  const evaluate = prepareCarried(value);
  return (frame) => {
    const result = evaluate(frame);
    overwrite(frame.image, locate(frame), result);
  };
}
