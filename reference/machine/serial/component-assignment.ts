// Intrinsic assignment of a structure whose components have defined assignment (10.2.1.3).
import { isCoindexed, type Designator, type Expression } from '../../core/expressions.js';
import type { SerialInstructionOf } from '../../core/instructions.js';
import type { Procedure } from '../../core/program.js';
import { definitionOf, extendsType, sameType, type Component, type Type } from '../../core/types.js';
import { asDeclared, lengthsAgree, requireLengths } from '../../library/type-parameters.js';
import { requireConformable, sameShape, sizeOf } from '../../library/values.js';
import { initialize } from '../evaluation/constructors.js';
import { attributesOf, prepareDescriptor, prepareDesignator } from '../evaluation/designators.js';
import { prepareDescribed } from '../evaluation/expressions.js';
import { prepareMask, prepareMasked } from '../evaluation/masks.js';
import { describeValue, newCopy, snapshot, store } from '../memory/access.js';
import { linkAt, readLink, writeLink } from '../memory/cells.js';
import { attach, discard } from '../memory/lifetime.js';
import { follow } from '../memory/variables.js';
import type { Frame, Image } from '../state/configuration.js';
import type { AssignmentTask, Call, Task } from '../state/continuations.js';
import { componentAt, type Form } from '../state/layout.js';
import { elementAt, type Reference } from '../state/store.js';

function assignerFor(declared: Type, variable: Reference): Procedure | undefined {
  if (declared.base !== 'derived' || variable.type.base !== 'derived') return undefined;
  const { bindings } = variable.type.definition;
  const candidates = (declared.definition.assignments ?? [])
    .flatMap((name) => bindings.get(name) ?? [])
    .filter(({ dummies }) => dummies.every(({ type }) => extendsType(variable.type, type)));
  return (
    candidates.find(({ dummies }) => dummies.every(({ rank }) => rank === variable.shape.length)) ??
    candidates.find(({ elemental }) => elemental)
  );
}

function assignPart(declared: Type, variable: Reference, value: Reference): Task[] {
  const procedure = assignerFor(declared, variable);
  if (procedure === undefined) return [{ kind: 'assign-elements', variable, value, position: 0 }];
  const call: Call = { kind: 'call', procedure, actuals: [variable, value] };
  return [procedure.elemental ? { kind: 'call-each', call, position: 0 } : call];
}

function assignComponent(image: Image, { holder, type, corank }: Component, to: Reference, from: Reference): Task[] {
  if (holder === 'value') return assignPart(type, to, from);
  if (holder !== 'allocatable') {
    writeLink(image, to, readLink(image, from));
    return [];
  }
  const held = linkAt(image, from);
  if (held) return assignPart(type, corank > 0 ? follow(image, to, holder) : reallocate(image, to, held), held);
  if (corank === 0) discard(image, to);
  return [];
}

export function doAssignment(image: Image, task: AssignmentTask): Task[] {
  const { variable, value } = task;
  if (task.kind === 'assign-component') {
    const { definition, index } = task;
    const [to, from] = [variable, value].map(({ storage, offset }) => componentAt(storage, offset, definition, index));
    return assignComponent(image, definition.components[index], to, from);
  }
  const definition = definitionOf(variable.type);
  if (definition === undefined) store(image, variable, snapshot(image, value));
  const { position } = task;
  if (definition === undefined || position >= sizeOf(variable.shape)) return [];
  const elements = { variable: elementAt(variable, position), value: elementAt(value, position) };
  return [
    ...definition.components.map((_, index): Task => ({ kind: 'assign-component', ...elements, definition, index })),
    { ...task, position: position + 1 },
  ];
}

function reallocate(image: Image, descriptor: Reference, form: Form): Reference {
  discard(image, descriptor);
  const object = attach(image, descriptor, form, 'allocatable');
  initialize(image, object);
  return object;
}

function prepareWhere(target: Designator, value: Expression, mask: Expression): (frame: Frame) => Task[] {
  const [locate, selection, selected] = [prepareDesignator(target), prepareMask(mask), prepareMasked(value)];
  return (frame) => {
    const chosen = selection(frame);
    const copy = newCopy(frame.image, 'the value', describeValue(selected(frame, chosen), value.type));
    const array = locate(frame);
    requireConformable(array.shape, chosen.shape, '10.2.3.2');
    return chosen.positions.map((position, at) => ({
      kind: 'assign-elements',
      variable: elementAt(array, position),
      value: elementAt(copy, at),
      position: 0,
    }));
  };
}

export function prepareComponentAssignment({
  target,
  value,
  mask,
}: SerialInstructionOf<'assign-components'>): (frame: Frame) => Task[] {
  if (mask) return prepareWhere(target, value, mask);
  const { holder, corank, polymorphic } = attributesOf(target);
  const reallocates = holder === 'allocatable' && corank === 0 && !isCoindexed(target) && value.rank === target.rank;
  const locate = (reallocates ? prepareDescriptor : prepareDesignator)(target);
  const described = prepareDescribed(value);
  return (frame) => {
    const { image } = frame;
    const copy = newCopy(image, 'the value', described(frame));
    const place = locate(frame);
    const type = polymorphic ? copy.type : asDeclared(copy.type, target.type);
    const current = reallocates ? linkAt(image, place) : place;
    const fits =
      current &&
      (!reallocates ||
        (sameShape(current.shape, copy.shape) && sameType(current.type, type) && lengthsAgree(current.type, type)));
    const variable = fits ? current : reallocate(image, place, { ...copy, type });
    requireLengths(place.type, copy.type, 'a variable', '10.2.1.2');
    if (value.rank > 0) requireConformable(variable.shape, copy.shape, '10.2.1.2');
    const assignment: Task = { kind: 'assign-elements', variable, value: copy, position: 0 };
    const isFinalized = fits && variable.storage.image === image.index;
    return isFinalized ? [{ kind: 'finalize', object: variable, ends: false }, assignment] : [assignment];
  };
}
