// Intrinsic assignment of a structure whose components have defined assignment (10.2.1.3).
import { isCoindexed } from '../../core/expressions.js';
import type { SerialInstructionOf } from '../../core/instructions.js';
import type { Procedure } from '../../core/program.js';
import { extendsType, sameType, type Type } from '../../core/types.js';
import { requireConformable, sameShape, sizeOf } from '../../library/values.js';
import { newCopy, snapshot, store } from '../memory/access.js';
import { callInTurn, type Calls } from './calls.js';
import { linkAt, readLink, writeLink } from '../memory/cells.js';
import type { Action, Image } from '../state/configuration.js';
import { attributesOf, prepareDescriptor, prepareDesignator } from '../evaluation/designators.js';
import { prepareDescribed } from '../evaluation/expressions.js';
import { componentAt, type Form } from '../state/layout.js';
import { attach, discard, finalization, initialize } from '../memory/lifetime.js';
import { elementAt, type Reference } from '../state/store.js';
import { follow } from '../memory/variables.js';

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

function* assignComponent(image: Image, declared: Type, variable: Reference, value: Reference): Calls {
  const procedure = assignerFor(declared, variable);
  if (procedure === undefined) return yield* assignComponents(image, variable, value);
  if (!procedure.elemental) return yield { procedure, actuals: [variable, value] };
  for (let position = 0; position < sizeOf(variable.shape); position++) {
    yield { procedure, actuals: [elementAt(variable, position), elementAt(value, position)] };
  }
}

function reallocate(image: Image, descriptor: Reference, form: Form): Reference {
  discard(image, descriptor);
  const object = attach(image, descriptor, form, 'allocatable');
  initialize(image, object);
  return object;
}

function* assignComponents(image: Image, variable: Reference, value: Reference): Calls {
  if (variable.type.base !== 'derived') return store(image, variable, snapshot(image, value));
  const { definition } = variable.type;
  for (let position = 0; position < sizeOf(variable.shape); position++) {
    const elements = [elementAt(variable, position), elementAt(value, position)];
    for (const [index, { holder, type, corank }] of definition.components.entries()) {
      const [to, from] = elements.map(({ storage, offset }) => componentAt(storage, offset, definition, index));
      if (holder === 'value') yield* assignComponent(image, type, to, from);
      else if (holder !== 'allocatable') writeLink(image, to, readLink(image, from));
      else {
        const held = linkAt(image, from);
        if (held)
          yield* assignComponent(
            image,
            type,
            corank > 0 ? follow(image, to, holder) : reallocate(image, to, held),
            held,
          );
        else if (corank === 0) discard(image, to);
      }
    }
  }
}

export function prepareComponentAssignment({ target, value }: SerialInstructionOf<'assign-components'>): Action {
  const { holder, corank, polymorphic } = attributesOf(target);
  const reallocates = holder === 'allocatable' && corank === 0 && !isCoindexed(target) && value.rank === target.rank;
  const locate = (reallocates ? prepareDescriptor : prepareDesignator)(target);
  const described = prepareDescribed(value);
  return (frame) => {
    const { image } = frame;
    const copy = newCopy(image, 'the value', described(frame));
    const place = locate(frame);
    const type = polymorphic ? copy.type : target.type;
    const current = reallocates ? linkAt(image, place) : place;
    const fits = current && (!reallocates || (sameShape(current.shape, copy.shape) && sameType(current.type, type)));
    const variable = fits ? current : reallocate(image, place, { ...copy, type });
    if (value.rank > 0) requireConformable(variable.shape, copy.shape, '10.2.1.2');
    function* assignment(): Calls {
      if (fits && variable.storage.image === image.index) yield* finalization(image, variable, false);
      yield* assignComponents(image, variable, copy);
    }
    callInTurn(image, assignment());
  };
}
