// From a name to what it stands for.
import type { Variable } from '../../core/program.js';
import { Violation } from '../../library/faults.js';
import type { Binding, Frame, Image } from '../state/configuration.js';
import { nameOf, subjectAt } from '../state/naming.js';
import type { Reference } from '../state/store.js';
import { linkAt } from './cells.js';

function slotsOf(frame: Frame, home: Variable['home']): Binding[] {
  if (home === frame.level) return frame.slots;
  if (home === 'static') return frame.image.statics;
  return slotsOf(frame.host as Frame, home);
}

export function bindingOf(frame: Frame, { home, slot }: Variable): Binding {
  return slotsOf(frame, home)[slot];
}

export function bind(frame: Frame, { home, slot }: Variable, binding: Binding): void {
  slotsOf(frame, home)[slot] = binding;
}

function absent(name: string): Violation {
  return new Violation(`the argument ${name} is used, but is not present`, '15.5.2.12', 'test it with PRESENT first');
}

/** The object that an allocatable or pointer must hold for it to be used. */
export function follow(image: Image, descriptor: Reference, holder: Variable['holder']): Reference {
  const object = linkAt(image, descriptor);
  if (object === null) throw empty(image, descriptor, holder);
  return object;
}

function empty(image: Image, descriptor: Reference, holder: Variable['holder']): Violation {
  const { storage } = descriptor;
  const name = nameOf(descriptor) + (storage.image === image.index ? '' : ` on image ${storage.image}`);
  const subject = subjectAt(storage, descriptor.offset, image.instruction.span);
  if (holder === 'allocatable')
    return new Violation(`${name} is used, but is not allocated`, '9.7.1.3', '', { subject });
  return new Violation(`the pointer ${name} is used, but is not associated`, '9.2', '', { subject });
}

/** The variable's object, following an allocatable or pointer. */
export function objectOf(frame: Frame, variable: Variable): Reference {
  const binding = bindingOf(frame, variable) as Reference | undefined;
  if (binding === undefined) throw absent(variable.name);
  return variable.holder === 'value' ? binding : follow(frame.image, binding, variable.holder);
}

export function prepareVariable(variable: Variable): (frame: Frame) => Reference {
  return (frame) => objectOf(frame, variable);
}
