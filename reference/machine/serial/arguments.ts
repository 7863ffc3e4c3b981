// Argument association (15.5.2), the caller's half. The callee's is in dummies.ts.
import { holderOf, type Designator, type Expression } from '../../core/expressions.js';
import type { Variable } from '../../core/program.js';
import { areRealAndComplex } from '../../core/types.js';
import { Violation } from '../../library/faults.js';
import { prepareDescriptor, prepareDesignator, type Locator } from '../evaluation/designators.js';
import { prepareAbsence } from '../evaluation/expressions.js';
import { prepareCarriedDescribed } from '../evaluation/partial-values.js';
import { prepareTarget } from '../evaluation/targets.js';
import { newCopy } from '../memory/access.js';
import { bindingOf } from '../memory/variables.js';
import type { Binding, Frame, Image } from '../state/configuration.js';
import { report } from '../state/frames.js';
import { cellsOf, isContiguous } from '../state/layout.js';
import { charactersFrom, elementsIn, sequenceFrom, withOpenEnd } from '../state/sequences.js';
import { arrayAt, changed, ones, scalarAt, setLink, type Reference } from '../state/store.js';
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
  const isSubstring = actual.selectors[last]?.kind === 'substring' && actual.selectors[last - 1]?.kind === 'subscripts';
  if (dummy.rank > 0 && actual.rank === 0 && isSubstring) {
    const array = prepareDesignator({ ...actual, selectors: actual.selectors.slice(0, last - 1) });
    return (frame) => charactersFrom(array(frame), locate(frame));
  }
  if (dummy.rank <= 0 || actual.rank !== 0 || actual.selectors[last]?.kind !== 'subscripts') return locate;
  const array = prepareDesignator({ ...actual, selectors: actual.selectors.toSpliced(last, 1) });
  return (frame) => sequenceFrom(array(frame), locate(frame));
}

function prepareData(actual: Expression, dummy: Variable): Argument {
  if (actual.kind === 'designator' && !dummy.byValue) return prepareByReference(actual, dummy);
  const described = prepareCarriedDescribed(actual);
  return (frame) => newCopy(frame.image, dummy.name, described(frame));
}

/** Complex numbers seen as pairs of reals, or the reverse. */
function punned(image: Image, actual: Reference, { name, type, rank }: Variable): Reference {
  const violation = (): Violation => {
    const hint =
      'copy it with TRANSFER, REAL or CMPLX; if the program relies on how it lies in memory, waive this rule';
    const message = `the argument ${name} is ${type.base}, but is given a value that is ${actual.type.base}`;
    return new Violation(message, '15.5.2.4', hint, { rule: 'argument-type' });
  };
  const cells = cellsOf(type, 0);
  const size = Math.floor((elementsIn(actual) * cellsOf(actual.type, 0)) / cells);
  if (!isContiguous(actual) || (rank === 0 && size === 0)) throw violation();
  report(image, 'argument-type', violation);
  return rank === 0
    ? scalarAt(actual.storage, actual.offset, type, 0)
    : arrayAt(actual.storage, actual.offset, type, 0, [1], [size], [cells]);
}

export function prepareArgument(actual: Expression | undefined, dummy: Variable): Argument {
  if (actual === undefined) return () => undefined;
  if (dummy.holder !== 'value') return prepareForDescriptor(actual, dummy);
  if (actual.kind === 'procedure' || holderOf(actual) === 'procedure-pointer') {
    const target = prepareTarget(actual, 'procedure-pointer');
    return (frame) => target(frame) ?? undefined;
  }
  const given = prepareData(actual, dummy);
  const data: Argument = areRealAndComplex(actual.type, dummy.type)
    ? (frame) => punned(frame.image, given(frame) as Reference, dummy)
    : given;
  if (!dummy.optional) return data;
  const isAbsent = prepareAbsence(actual);
  return (frame) => (isAbsent(frame) ? undefined : data(frame));
}
