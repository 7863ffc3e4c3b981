// Argument association (15.5.2), the caller's half. The callee's is in dummies.ts.
import { holderOf, type Designator, type Expression } from '../../core/expressions.js';
import type { Variable } from '../../core/program.js';
import { prepareDescriptor, prepareDesignator, type Locator } from '../evaluation/designators.js';
import { prepareAbsence, prepareDescribed } from '../evaluation/expressions.js';
import { prepareTarget } from '../evaluation/targets.js';
import { newCopy } from '../memory/access.js';
import { bindingOf } from '../memory/variables.js';
import type { Binding, Frame } from '../state/configuration.js';
import { sequenceFrom, withOpenEnd } from '../state/sequences.js';
import { changed, ones, setLink, type Reference } from '../state/store.js';
import { newDescriptor } from './declarations.js';

type Argument = (frame: Frame) => Binding;

function prepareForDescriptor(actual: Expression, dummy: Variable): Argument {
  if (actual.kind === 'designator' && holderOf(actual) === dummy.holder) {
    const descriptor = prepareDescriptor(actual);
    // For assumed rank, the descriptor's `lower` tells the rank even while it holds nothing.
    const locate: Locator =
      dummy.rank < 0 && actual.rank > 0
        ? (frame) => changed(descriptor(frame), { lower: ones(actual.rank) })
        : descriptor;
    return (frame) => (dummy.optional && bindingOf(frame, actual.variable) === undefined ? undefined : locate(frame));
  }
  const target = prepareTarget(actual, dummy.holder);
  return (frame) => {
    const descriptor = newDescriptor(frame.image, dummy, undefined);
    const link = target(frame) ?? null;
    setLink(descriptor.storage, 0, link);
    return dummy.rank < 0
      ? changed(descriptor, { lower: ones(actual.rank < 0 ? (link as Reference).shape.length : actual.rank) })
      : descriptor;
  };
}

function prepareByReference(actual: Designator, dummy: Variable): Argument {
  const locate = prepareDesignator(actual);
  if (dummy.rank < 0 && actual.selectors.length === 0 && actual.variable.assumedSize)
    return (frame) => withOpenEnd(locate(frame));
  const last = actual.selectors.findLastIndex(({ kind }) => kind !== 'image');
  if (dummy.rank <= 0 || actual.rank !== 0 || actual.selectors[last]?.kind !== 'subscripts') return locate;
  const array = prepareDesignator({ ...actual, selectors: actual.selectors.toSpliced(last, 1) });
  return (frame) => sequenceFrom(array(frame), locate(frame));
}

function prepareData(actual: Expression, dummy: Variable): Argument {
  if (actual.kind === 'designator' && !dummy.byValue) return prepareByReference(actual, dummy);
  const described = prepareDescribed(actual);
  return (frame) => newCopy(frame.image, dummy.name, described(frame));
}

export function prepareArgument(actual: Expression | undefined, dummy: Variable): Argument {
  if (actual === undefined) return () => undefined;
  if (dummy.holder !== 'value') return prepareForDescriptor(actual, dummy);
  if (actual.kind === 'procedure' || holderOf(actual) === 'procedure-pointer') {
    const target = prepareTarget(actual, 'procedure-pointer');
    return (frame) => target(frame) ?? undefined;
  }
  const data = prepareData(actual, dummy);
  if (!dummy.optional) return data;
  const isAbsent = prepareAbsence(actual);
  return (frame) => (isAbsent(frame) ? undefined : data(frame));
}
