// Collective subroutines (16.6). Here every image waits for all the others, which a processor may do; a program may
// not rely on it, so no segments are ordered. A reduction combines the values in image order.
import type { Designator } from '../../core/expressions.js';
import type { ParallelInstructionOf } from '../../core/parallel.js';
import type { Scalar, Value } from '../../core/types.js';
import { binaryOperation, extremeOperation } from '../../library/operators.js';
import { nameWithParameters } from '../../library/type-parameters.js';
import { zipElements } from '../../library/values.js';
import { prepareDesignator } from '../evaluation/designators.js';
import { prepareAbsence, prepareOptionalInteger } from '../evaluation/expressions.js';
import { prepareCallee } from '../evaluation/targets.js';
import { loadPartly, snapshot, store, undefine } from '../memory/access.js';
import { callPure } from '../serial/calls.js';
import type { Frame, Image } from '../state/configuration.js';
import type { Reference } from '../state/store.js';
import { currentTeam, memberOf } from '../state/teams.js';
import { adjourn, attend, untilAllAttend, type Attendance } from './meetings.js';
import type { ParallelRule } from './requests.js';

type Combine = (left: Scalar, right: Scalar) => Scalar;

const ifDefined =
  (combine: Combine): Combine =>
  (left, right) =>
    left === undefined || right === undefined ? (undefined as never) : combine(left, right);

function prepareCombine({
  operation,
  argument,
  combiner,
}: ParallelInstructionOf<'collective'>): (frame: Frame) => Combine {
  const { type } = argument;
  if (combiner) {
    const callee = prepareCallee(combiner);
    return (frame) => {
      const closure = callee(frame);
      return (left, right) => callPure(frame.image, closure, [left, right]);
    };
  }
  if (operation === 'sum') return () => binaryOperation('+', type, type);
  return () => extremeOperation(operation === 'max' ? '>' : '<', type);
}

/** A subobject of a coarray is a coarray too, unless it is reached through an allocatable or pointer (5.4.7). */
function prepareIdentity({ variable, selectors }: Designator): (argument: Reference) => unknown[] {
  const isDeclared =
    variable.corank > 0 ||
    selectors.some((each) => each.kind === 'component' && each.definition.components[each.index].corank > 0);
  return ({ storage, offset, cobounds, scattered }) =>
    isDeclared && cobounds && !scattered ? [storage.counterparts, offset] : [];
}

function describeArgument({ type, length, shape }: Reference): string {
  const name =
    type.base === 'derived' ? `type(${nameWithParameters(type.definition)})` : `${type.base}(${length || type.kind})`;
  return shape.length > 0 ? `${name} array of shape [${shape}]` : `${name} scalar`;
}

interface Operands extends Attendance<Value | undefined> {
  readonly argument: Reference;
  /** The source or result image. */
  readonly root: Image | undefined;
}

export const collective: ParallelRule<'collective', Operands> = {
  name: 'collective',
  clause: '16.6',
  control: false,
  wait: untilAllAttend,
  prepare(instruction) {
    const broadcasts = instruction.operation === 'broadcast';
    const keyword = broadcasts ? 'SOURCE_IMAGE' : 'RESULT_IMAGE';
    const locate = prepareDesignator(instruction.argument);
    const imageArgument = prepareOptionalInteger(instruction.image);
    const lacksImage = broadcasts ? undefined : instruction.image && prepareAbsence(instruction.image);
    const lacksStat = instruction.stat && prepareAbsence(instruction.stat);
    const combineIn = prepareCombine(instruction);
    const identify = prepareIdentity(instruction.argument);
    const combiner = instruction.combiner && prepareCallee(instruction.combiner);
    const title = `CO_${instruction.operation.toUpperCase()}`;
    return {
      begin(frame) {
        const { image } = frame;
        const team = currentTeam(image);
        const argument = locate(frame);
        const index = lacksImage?.(frame) ? undefined : imageArgument?.(frame);
        const root = index === undefined ? undefined : memberOf(image, team, index, keyword, '16.6');
        const given = broadcasts
          ? root === image
            ? snapshot(image, argument)
            : undefined
          : loadPartly(image, argument);
        const rooted = root ? `, with ${keyword}=${index}` : '';
        const asks = lacksStat?.(frame) === false ? ', with STAT' : '';
        const by = combiner ? ` by ${combiner(frame).procedure.name}` : '';
        const statement = `${title} of ${describeArgument(argument)}${by}${rooted}${asks}`;
        const agenda = {
          statement,
          clause: '16.6',
          ordersSegments: false,
          contribution: given,
          coarrays: identify(argument),
        };
        return { ...attend(image, team, agenda), argument, root };
      },
      complete(frame, operands) {
        const { image } = frame;
        const { argument, root } = operands;
        const { result, trouble } = adjourn(image, operands, (arrivals) => {
          const values = arrivals.map(({ contribution }) => contribution as Value);
          return broadcasts
            ? values.find((value) => value !== undefined)
            : values.reduce((left, right) => zipElements(left, right, ifDefined(combineIn(frame))));
        });
        if (trouble) {
          undefine(
            image,
            argument,
            `makes it undefined, as ${title} meets an error condition`,
            'keep a copy, and use that when STAT is not zero',
          );
        } else if (!broadcasts && root && root !== image) {
          undefine(
            image,
            argument,
            `makes it undefined, as ${title} has another RESULT_IMAGE`,
            'use it only on the result image, or leave out RESULT_IMAGE',
          );
        } else if (!(broadcasts && root === image)) {
          store(image, argument, result as Value);
        }
        return trouble;
      },
    };
  },
};
