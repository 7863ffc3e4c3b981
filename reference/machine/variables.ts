// From a name to what it stands for.
import type { Variable } from '../core/program.js';
import { linkAt } from './cells.js';
import type { Binding, Frame, Image } from './configuration.js';
import { describeCell } from './naming.js';
import type { Reference } from './store.js';
import { Violation } from './violation.js';

export function slotsOf(frame: Frame, home: Variable['home']): Binding[] {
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

export function absent({ name }: Variable): Violation {
  return new Violation(`the argument ${name} is used, but is not present`, '15.5.2.12', 'test it with PRESENT first');
}

/** The object that an allocatable or pointer must hold for it to be used. */
export function follow(image: Image, descriptor: Reference, holder: Variable['holder']): Reference {
  const object = linkAt(image, descriptor);
  if (object !== null) return object;
  const { storage, offset } = descriptor;
  const name = describeCell(storage, offset) + (storage.image === image.index ? '' : ` on image ${storage.image}`);
  if (holder === 'allocatable') throw new Violation(`${name} is used, but is not allocated`, '9.7.1.3');
  throw new Violation(`the pointer ${name} is used, but is not associated`, '9.2');
}

/** Gives the variable's object, following an allocatable or pointer. */
export function prepareVariable(variable: Variable): (frame: Frame) => Reference {
  const { home, slot, holder } = variable;
  const bound = (frame: Frame): Reference => {
    const binding = slotsOf(frame, home)[slot];
    if (binding === undefined) throw absent(variable);
    return binding as Reference;
  };
  return holder === 'value' ? bound : (frame) => follow(frame.image, bound(frame), holder);
}
