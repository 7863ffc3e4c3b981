// Intrinsics that ask about a variable, or about images and teams (16.9).
import { entityOf, holderOf, type Designator, type Expression, type Inquiry } from '../../core/expressions.js';
import { DOUBLE, extendsType, sameType, type DerivedType, type Type } from '../../core/types.js';
import { Unsupported, Violation } from '../../library/faults.js';
import { conversion } from '../../library/operators.js';
import { storageBytes } from '../../library/representation.js';
import { TEAM_LEVEL } from '../../library/status-codes.js';
import { lengthsOf } from '../../library/type-parameters.js';
import { elementsOf, mapElements, reportedBounds, sameShape, sizeOf, vectorOf } from '../../library/values.js';
import { linkAt, readLink } from '../memory/cells.js';
import { bindingOf } from '../memory/variables.js';
import type { Frame } from '../state/configuration.js';
import { cellsOf, DEFERRED, isWideInteger, type Form } from '../state/layout.js';
import { seemsContiguous } from '../state/sequences.js';
import { distancesOf, ones, type Cobounds, type Link } from '../state/store.js';
import { currentTeam, initialTeam, teamValue, type Team } from '../state/teams.js';
import { checkEstablished, cosubscriptsOf, imageIndex, prepareTeamArgument, upperCobounds } from './coindexing.js';
import { attributesOf, prepareDescriptor, prepareDesignator } from './designators.js';
import {
  prepareAbsence,
  prepareDescribed,
  prepareExpression,
  prepareInteger,
  prepareOptional,
  type Evaluator,
} from './expressions.js';
import { prepareTarget } from './targets.js';

type Question = Expression & { kind: 'inquiry'; subject: Expression; other: Expression };

/** An operation is not performed just for its shape or length, so its operands need not be defined (10.1.7). */
function prepareForm(subject: Expression): (frame: Frame) => Form {
  if (subject.kind === 'designator') return prepareDesignator(subject);
  let operands: Expression[];
  if (subject.kind === 'binary') operands = [subject.left, subject.right];
  else if (subject.kind === 'unary' || subject.kind === 'convert') operands = [subject.operand];
  else return prepareDescribed(subject);
  const forms = operands.map(prepareForm);
  return (frame) => {
    const [first, second] = forms.map((form) => form(frame));
    const { shape } = first.shape.length > 0 ? first : (second ?? first);
    const type = subject.type.base === 'derived' ? first.type : subject.type;
    return { type, length: first.length + (second?.length ?? 0), lower: ones(shape.length), shape };
  };
}

/** All of a list, or its element at DIM. */
function byDimension({ dim, inquiry }: Question, list: (frame: Frame) => readonly number[]): Evaluator {
  // Except in SIZE, DIM decides the rank of the result, so it cannot turn out to be absent.
  const dimension = dim && inquiry !== 'size' ? prepareExpression(dim) : prepareOptional(dim);
  return (frame) => {
    const elements = list(frame);
    const chosen = dimension(frame);
    if (chosen === undefined) return inquiry === 'size' ? sizeOf(elements) : vectorOf(elements);
    const element = elements[Number(chosen) - 1];
    if (element !== undefined) return element;
    throw new Violation(`DIM is ${Number(chosen)} in ${inquiry.toUpperCase()}, outside 1:${elements.length}`, '16.9');
  };
}

function ofBounds(list: (form: Form) => readonly number[]): (question: Question) => Evaluator {
  return (question) => {
    const form = prepareForm(question.subject);
    return byDimension(question, (frame) => list(form(frame)));
  };
}

function prepareCoboundsOf(subject: Expression): (frame: Frame) => Cobounds {
  const form = prepareForm(subject);
  return (frame) => {
    const { cobounds } = form(frame);
    if (cobounds === undefined) throw new Violation('the argument is not a coarray', '16.9');
    return cobounds;
  };
}

function prepareCoboundsInTeam({ subject, teamNumber }: Question): (frame: Frame, team: Team) => Cobounds {
  const coboundsOf = prepareCoboundsOf(subject);
  const name = entityOf(subject)?.name ?? 'COARRAY';
  return (frame, team) => {
    const cobounds = coboundsOf(frame);
    checkEstablished(frame.image, name, cobounds, team, teamNumber !== undefined);
    return cobounds;
  };
}

function ofCobounds(list: (cobounds: Cobounds, images: number) => readonly number[]): (q: Question) => Evaluator {
  return (question) => {
    const cobounds = prepareCoboundsOf(question.subject);
    return byDimension(question, (frame) => list(cobounds(frame), currentTeam(frame.image).members.length));
  };
}

function isSameTarget(first: Link | undefined, second: Link | undefined): boolean {
  if (!first || !second) return false;
  if ('procedure' in first) return 'procedure' in second && first.procedure === second.procedure;
  if ('procedure' in second || first.storage !== second.storage || first.offset !== second.offset) return false;
  const isEmpty = sizeOf(first.shape) * cellsOf(first.type, first.length) === 0 && first.type.base !== 'derived';
  return !isEmpty && sameShape(first.shape, second.shape) && sameShape(distancesOf(first), distancesOf(second));
}

function prepareAssociated({ subject, other }: Question): Evaluator {
  if (subject.kind !== 'designator') return () => false;
  const { holder } = attributesOf(subject);
  const locate = prepareDescriptor(subject);
  const read = holder === 'procedure-pointer' ? readLink : linkAt;
  const isAssociated = (frame: Frame): boolean => Boolean(read(frame.image, locate(frame)));
  if (other === undefined) return isAssociated;
  const pointed = prepareTarget(other, holder);
  const isUnallocated = holderOf(other) === 'allocatable' ? prepareAbsence(other) : undefined;
  const target = (frame: Frame): Link | undefined => (isUnallocated?.(frame) ? null : pointed(frame));
  // A TARGET that is disassociated is present all the same.
  const optional = other.kind === 'designator' && other.variable.optional ? other.variable : undefined;
  return (frame) =>
    optional && bindingOf(frame, optional) === undefined
      ? isAssociated(frame)
      : isSameTarget(read(frame.image, locate(frame)), target(frame));
}

/** An unallocated or disassociated object has its declared type. */
export function prepareDynamicType(subject: Expression): (frame: Frame) => Type {
  if (subject.type.base !== 'derived') return () => subject.type;
  const isAbsent = prepareAbsence(subject);
  const form = prepareForm(subject);
  return (frame) => (isAbsent(frame) ? subject.type : form(frame).type);
}

function ofTypes(compare: (first: Type, second: Type) => boolean): (question: Question) => Evaluator {
  return ({ subject, other }) => {
    const [first, second] = [subject, other].map(prepareDynamicType);
    return (frame) => compare(first(frame), second(frame));
  };
}

function prepareLength(subject: Expression): (frame: Frame) => number {
  const form = prepareForm(subject);
  if (holderOf(subject) === 'value') return (frame) => form(frame).length;
  const descriptor = prepareDescriptor(subject as Designator);
  return (frame) => {
    const { length } = descriptor(frame);
    return length === DEFERRED ? form(frame).length : length;
  };
}

/** DIM is its position among the length parameters. */
function prepareLengthParameter({ subject, dim }: Question): Evaluator {
  const [form, position] = [prepareForm(subject), prepareInteger(dim as Expression)];
  const descriptor = holderOf(subject) === 'value' ? undefined : prepareDescriptor(subject as Designator);
  return (frame) => {
    const at = position(frame);
    const length = lengthsOf(descriptor?.(frame).type)?.[at] ?? lengthsOf(form(frame).type)?.[at];
    if (length !== undefined) return length;
    throw new Unsupported('the reference does not support the length parameters of this array without elements');
  };
}

const inquiries: Record<Inquiry, (question: Question) => Evaluator> = {
  allocated: prepareAssociated,
  associated: prepareAssociated,
  present:
    ({ subject }) =>
    (frame) => {
      const isProcedure = subject.kind === 'procedure' && subject.procedure.kind === 'indirect';
      const { variable } = (isProcedure ? subject.procedure.pointer : subject) as Designator;
      return bindingOf(frame, variable) !== undefined;
    },
  is_contiguous: ({ subject }) => {
    if (subject.kind !== 'designator') return () => true;
    const locate = prepareDesignator(subject);
    return (frame) => seemsContiguous(locate(frame));
  },
  len: ({ subject }) => prepareLength(subject),
  length_parameter: prepareLengthParameter,
  rank: ({ subject }) => {
    if (subject.rank >= 0) return () => subject.rank;
    const locate = prepareDescriptor(subject as Designator);
    return (frame) => locate(frame).lower.length;
  },
  size: ofBounds(({ shape }) => shape),
  shape: ofBounds(({ shape }) => shape),
  lbound: ofBounds(({ lower, shape }) => reportedBounds('lbound', lower, shape)),
  ubound: ofBounds(({ lower, shape }) => reportedBounds('ubound', lower, shape)),
  lcobound: ofCobounds(({ lower }) => lower),
  ucobound: ofCobounds(upperCobounds),
  coshape: ofCobounds((cobounds, images) => upperCobounds(cobounds, images).map((u, at) => u - cobounds.lower[at] + 1)),
  storage_size: ({ subject }) => {
    const type = prepareDynamicType(subject);
    const length = subject.type.base === 'character' ? prepareLength(subject) : undefined;
    const form = prepareForm(subject);
    return (frame) => {
      const dynamic = type(frame);
      return 8 * storageBytes(dynamic, length?.(frame) ?? (dynamic.base === 'character' ? form(frame).length : 0));
    };
  },
  same_type_as: ofTypes(sameType),
  extends_type_of: ofTypes(extendsType),
  this_image: (question) => {
    const team = prepareTeamArgument(question.team);
    const index = (frame: Frame): number => team(frame).members.indexOf(frame.image.index) + 1;
    if (question.subject === undefined) return index;
    const cobounds = prepareCoboundsInTeam(question);
    return byDimension(question, (frame) => cosubscriptsOf(cobounds(frame, team(frame)), index(frame)));
  },
  num_images: (question) => {
    const team = prepareTeamArgument(question.team, question.teamNumber);
    return (frame) => team(frame).members.length;
  },
  image_index: (question) => {
    const team = prepareTeamArgument(question.team, question.teamNumber);
    const coboundsOf = prepareCoboundsInTeam(question);
    const sub = prepareExpression(question.other);
    return (frame) => {
      const cobounds = coboundsOf(frame, team(frame));
      const cosubscripts = elementsOf(sub(frame)).map(Number);
      if (cosubscripts.length !== cobounds.lower.length) {
        throw new Violation('the size of SUB in IMAGE_INDEX is not the corank', '16.9.97');
      }
      return imageIndex(cobounds, cosubscripts, team(frame).members.length);
    };
  },
  team_number: (question) => {
    const team = prepareTeamArgument(question.team);
    return (frame) => team(frame).number;
  },
  get_team: ({ other, type }) => {
    const levelOf = prepareOptional(other);
    const { definition } = type as { definition: DerivedType };
    return (frame) => {
      const level = Number(levelOf(frame) ?? TEAM_LEVEL.current);
      if (!(Object.values(TEAM_LEVEL) as number[]).includes(level)) {
        throw new Violation(
          `LEVEL is ${level} in GET_TEAM`,
          '16.9.85',
          'give INITIAL_TEAM, PARENT_TEAM or CURRENT_TEAM',
        );
      }
      const current = currentTeam(frame.image);
      const team =
        level === TEAM_LEVEL.initial
          ? initialTeam(frame.image)
          : level === TEAM_LEVEL.parent
            ? (current.parent ?? current)
            : current;
      return { definition, components: [teamValue(frame.image, team)] };
    };
  },
};

export function prepareInquiry(question: Expression & { kind: 'inquiry' }): Evaluator {
  const answer = inquiries[question.inquiry](question as Question);
  if (!isWideInteger(question.type)) return answer;
  const widen = conversion(DOUBLE, question.type);
  return (frame) => mapElements(answer(frame), widen);
}
