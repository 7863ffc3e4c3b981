// What a pointer or a procedure reference leads to (10.2.2, 15.5.1).
import { holderOf, type Expression } from '../../core/expressions.js';
import type { ProcedureReference } from '../../core/instructions.js';
import type { Holder } from '../../core/types.js';
import { Violation } from '../../library/faults.js';
import { readLink } from '../memory/cells.js';
import { bindingOf } from '../memory/variables.js';
import type { Frame } from '../state/configuration.js';
import { closureIn } from '../state/frames.js';
import type { Closure, Link } from '../state/store.js';
import { prepareDescriptor, prepareDesignator } from './designators.js';

export function prepareCallee(callee: ProcedureReference): (frame: Frame) => Closure {
  if (callee.kind === 'direct') {
    const { procedure } = callee;
    return (frame) => closureIn(frame, procedure);
  }
  if (callee.kind === 'indirect') {
    const target = prepareTarget(callee.pointer, 'procedure-pointer');
    return (frame) => {
      const closure = target(frame);
      if (closure && 'procedure' in closure) return closure;
      throw new Violation('the procedure that is called is absent or not associated', '15.5.1');
    };
  }
  const locate = prepareDesignator(callee.object);
  return (frame) => {
    const { type } = locate(frame);
    const procedure = type.base === 'derived' ? type.definition.bindings.get(callee.name) : undefined;
    if (procedure === undefined) throw new Violation(`the object has no procedure bound to ${callee.name}`, '15.5.6');
    return { procedure, host: undefined };
  };
}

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
