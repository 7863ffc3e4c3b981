// ALLOCATE, DEALLOCATE and MOVE_ALLOC on one image (9.7, 16.9.137). The parallel rules add what coarrays need.
import { holderOf } from '../../core/expressions.js';
import type { AllocationItem, SerialInstructionOf } from '../../core/instructions.js';
import type { StatusTargets } from '../../core/parallel.js';
import type { Value } from '../../core/types.js';
import { ErrorCondition, Violation } from '../../library/faults.js';
import { lengthsAgree } from '../../library/type-parameters.js';
import { sameShape, sizeOf } from '../../library/values.js';
import { prepareBounds, prepareCobounds } from '../evaluation/bounds.js';
import { initialize } from '../evaluation/constructors.js';
import { attributesOf, prepareDescriptor } from '../evaluation/designators.js';
import { prepareDescribed, prepareOptionalInteger } from '../evaluation/expressions.js';
import { prepareCarriedDescribed } from '../evaluation/partial-values.js';
import { instantiated, prepareSpecifiedType } from '../evaluation/type-parameters.js';
import { store, type Described } from '../memory/access.js';
import { linkAt, readLink, writeLink } from '../memory/cells.js';
import { attach, discard } from '../memory/lifetime.js';
import { countMemory } from '../state/capacity.js';
import type { Frame, Image } from '../state/configuration.js';
import { cellsOf, DEFERRED, type Form } from '../state/layout.js';
import { nameOf } from '../state/naming.js';
import type { Action } from '../state/rule.js';
import type { Reference, Storage } from '../state/store.js';
import { prepareReport, type Trouble } from './status.js';

/** The STAT= values of a failed ALLOCATE and DEALLOCATE, as gfortran chooses them. */
const ALLOCATION_FAILED = 5014;
const DEALLOCATION_FAILED = 1;
/** No machine would grant this; anything between here and the reference's own limit is unsupported instead. */
const IMPOSSIBLE_CELLS = 2 ** 40;

export interface AllocationPlan extends Form {
  readonly descriptor: Reference;
  readonly origin: Storage['origin'];
  readonly source: Value | undefined;
}

function prepareModel({ source, mold }: AllocationItem): (frame: Frame) => Described | undefined {
  if (source !== undefined) return prepareCarriedDescribed(source);
  return mold === undefined ? () => undefined : prepareDescribed(mold, () => false);
}

export function prepareAllocation(item: AllocationItem): (frame: Frame) => AllocationPlan {
  const { holder, polymorphic } = attributesOf(item.object);
  const locate = prepareDescriptor(item.object);
  const bounds = item.bounds?.length ? prepareBounds(item.bounds) : undefined;
  const cobounds = prepareCobounds(item.cobounds);
  const specifiedLength = prepareOptionalInteger(item.length);
  const modelOf = prepareModel(item);
  const specifiedType = item.type && prepareSpecifiedType(item.type, item.lengths);
  return (frame) => {
    const descriptor = locate(frame);
    const model = modelOf(frame);
    const { lower, shape } = bounds?.(frame) ?? model ?? { lower: [], shape: [] };
    const given = specifiedType?.(frame) ?? model?.type ?? descriptor.type;
    if (!lengthsAgree(descriptor.type, given))
      throw new ErrorCondition(`${nameOf(descriptor)} is declared with other length parameters`);
    const takesLength = descriptor.length === DEFERRED || polymorphic;
    return {
      descriptor,
      origin: holder === 'pointer' ? 'pointer' : 'allocatable',
      source: item.source && model?.value,
      type: instantiated(frame, polymorphic ? given : descriptor.type, given, descriptor.type),
      length: takesLength ? Math.max(0, specifiedLength?.(frame) ?? model?.length ?? 0) : descriptor.length,
      lower,
      shape,
      cobounds: cobounds(frame),
    };
  };
}

export function allocate(image: Image, plan: AllocationPlan): Reference {
  const { descriptor, origin, source } = plan;
  if (origin === 'allocatable' && linkAt(image, descriptor) !== null) {
    throw new ErrorCondition(`${nameOf(descriptor)} is already allocated`);
  }
  if (cellsOf(plan.type, plan.length) * sizeOf(plan.shape) > IMPOSSIBLE_CELLS) {
    throw new ErrorCondition(`there is not enough memory for ${nameOf(descriptor)}`);
  }
  const object = attach(image, descriptor, plan, origin);
  countMemory(image, object.storage);
  if (source === undefined) initialize(image, object);
  else store(image, object, source);
  return object;
}

export function deallocate(image: Image, descriptor: Reference, isPointer = false): void {
  const object = linkAt(image, descriptor);
  if (object === null) throw new ErrorCondition(`${nameOf(descriptor)} is not allocated`);
  const { origin, whole } = object.storage;
  if (isPointer && (origin !== 'pointer' || object.offset !== 0 || !sameShape(object.shape, whole?.shape ?? []))) {
    throw new ErrorCondition(`${nameOf(descriptor)} does not point to the whole of what a pointer allocated`);
  }
  discard(image, descriptor);
}

export function moveAllocation(image: Image, from: Reference, to: Reference): void {
  const object = readLink(image, from);
  if (object && from.storage === to.storage && from.offset === to.offset) {
    throw new Violation(`MOVE_ALLOC is given ${nameOf(from)} as both FROM and TO`, '15.5.2.13');
  }
  writeLink(image, from, null);
  discard(image, to);
  writeLink(image, to, object);
}

/** Does the work, and gives the error condition that it raises, if any. */
export function troubleFrom(work: () => void, stat = ALLOCATION_FAILED): Trouble | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof ErrorCondition) return { stat, message: error.message };
    throw error;
  }
}

function withStatus(instruction: StatusTargets & { op: string }, action: Action): Action {
  const report = prepareReport(instruction, instruction.op === 'move-alloc');
  return (frame) =>
    report(
      frame,
      troubleFrom(() => action(frame), instruction.op === 'deallocate' ? DEALLOCATION_FAILED : ALLOCATION_FAILED),
    );
}

export function prepareAllocate(instruction: SerialInstructionOf<'allocate'>): Action {
  const plans = instruction.items.map(prepareAllocation);
  return withStatus(instruction, (frame) => plans.forEach((plan) => allocate(frame.image, plan(frame))));
}

export function prepareDeallocate(instruction: SerialInstructionOf<'deallocate'>): Action {
  const objects = instruction.objects.map((object) => ({
    locate: prepareDescriptor(object),
    isPointer: holderOf(object) === 'pointer',
  }));
  return withStatus(instruction, (frame) => {
    for (const { locate, isPointer } of objects) deallocate(frame.image, locate(frame), isPointer);
  });
}

export function prepareMoveAlloc(instruction: SerialInstructionOf<'move-alloc'>): Action {
  const [from, to] = [instruction.from, instruction.to].map(prepareDescriptor);
  return withStatus(instruction, (frame) => moveAllocation(frame.image, from(frame), to(frame)));
}
