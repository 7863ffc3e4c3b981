// Intrinsic functions that ask about a variable or about the images, and not about a value.
import { holderOf, type Designator, type Expression, type Inquiry } from '../../core/expressions.js';
import { kindOf, type DerivedType, type Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { lengthParametersOf } from '../../library/type-parameters.js';
import { reject } from '../../problems.js';
import type { KindOptions } from '../../syntax/source-options.js';
import { integerOf } from '../building/boz.js';
import { defaultType } from '../building/default-kinds.js';
import { ask, convert, integer } from '../building/nodes.js';
import { withKind } from '../building/types.js';
import { constantValue } from '../constants/folding.js';
import { requireScalar, requireShape, requireSpecial } from '../constraints/operands.js';
import type { Actual, Scope } from '../names/scope.js';
import { byName, parameters } from '../reading/arguments.js';
import { checkCoarrayInquiry } from './coarray-inquiries.js';
import { TEAM } from './modules.js';

export const INQUIRIES: Partial<Record<string, string>> = {
  allocated: 'array? scalar?',
  associated: 'pointer target?',
  present: 'a',
  is_contiguous: 'array',
  len: 'string kind?',
  rank: 'a',
  size: 'array dim? kind?',
  shape: 'source kind?',
  lbound: 'array dim? kind?',
  ubound: 'array dim? kind?',
  lcobound: 'coarray dim? kind?',
  ucobound: 'coarray dim? kind?',
  coshape: 'coarray kind?',
  storage_size: 'a kind?',
  same_type_as: 'a b',
  extends_type_of: 'a mold',
  this_image: 'coarray? dim? team?',
  num_images: 'team? team_number?',
  image_index: 'coarray sub team? team_number?',
  team_number: 'team?',
  get_team: 'level?',
};

const typeInquiries = `bit_size c_sizeof digits epsilon huge kind maxexponent minexponent new_line precision radix range
  sizeof tiny`.split(/\s+/);

/** Whether the intrinsic function of this name asks about its argument without using its value. */
export function isInquiryFunction(name: string): boolean {
  return Object.hasOwn(INQUIRIES, name) || typeInquiries.includes(name);
}

const logicalInquiries = ['allocated', 'associated', 'present', 'is_contiguous', 'same_type_as', 'extends_type_of'];
const listInquiries = ['shape', 'lbound', 'ubound', 'lcobound', 'ucobound', 'coshape', 'this_image'];

function integerOfKind(kind: Actual | undefined, kinds: KindOptions): Type {
  return kind ? withKind('integer', Number(constantValue(kind.value, kind)), kind) : defaultType(kinds, 'integer');
}

/** TEAM and TEAM_NUMBER are told apart by type, wherever they stand. */
function withTeamKeywords(name: string, actuals: readonly Actual[]): Actual[] {
  return actuals.map((actual, position) => {
    const { type } = actual.value;
    if (actual.keyword !== undefined || !/image/.test(name)) return actual;
    if (type.base === 'derived' && type.definition.intrinsic === 'team') return { ...actual, keyword: 'team' };
    const isNumber = position === (name === 'num_images' ? 0 : name === 'image_index' ? 2 : -1);
    return isNumber ? { ...actual, keyword: 'team_number' } : actual;
  });
}

function checkSubject(name: string, subject: Actual | undefined, place: Placed): void {
  const refuse = (what: string): never =>
    reject(subject ?? place, `the argument of ${name.toUpperCase()} must be ${what}`, '16.9');
  const value = subject?.value;
  if (name === 'allocated' && !(value && holderOf(value) === 'allocatable')) refuse('allocatable');
  if (name === 'present' && value?.kind !== 'designator') refuse('an optional dummy argument');
  if (name === 'len' && value?.type.base !== 'character') refuse('of type character');
  if (['size', 'lbound', 'ubound'].includes(name) && value?.rank === 0) refuse('an array');
}

export function lowerInquiry(
  name: string,
  list: string,
  actuals: readonly Actual[],
  place: Placed,
  kinds: KindOptions = {},
): Expression {
  const given = byName(withTeamKeywords(name, actuals), parameters(name.toUpperCase(), list), place);
  const { dim, team, team_number: number } = given;
  const subject =
    given.array ?? given.scalar ?? given.pointer ?? given.a ?? given.string ?? given.source ?? given.coarray;
  checkSubject(name, subject, place);
  if (['size', 'shape', 'ubound'].includes(name) && !dim && subject && subject.value.rank > 0)
    requireShape(subject.value, subject);
  checkCoarrayInquiry(name, given, place);
  return {
    kind: 'inquiry',
    inquiry: name as Inquiry,
    type: logicalInquiries.includes(name)
      ? defaultType(kinds, 'logical')
      : name === 'get_team'
        ? TEAM
        : integerOfKind(given.kind, kinds),
    rank: listInquiries.includes(name) && subject && !dim ? 1 : 0,
    subject: subject?.value,
    other: (given.target ?? given.b ?? given.mold ?? given.sub ?? given.level)?.value,
    dim: dim && requireScalar(dim.value, 'integer', 'DIM', dim),
    team: team && requireSpecial(team.value, 'team', team),
    teamNumber: number && requireScalar(number.value, 'integer', 'TEAM_NUMBER', number),
  };
}

function lowerTypeParameter(subject: Designator, definition: DerivedType, name: string): Expression | undefined {
  const parameter = definition.parameters?.find((each) => each.name === name);
  if (parameter === undefined) return undefined;
  const position = lengthParametersOf(definition).indexOf(parameter);
  const known = parameter.isKind ? parameter.value : definition.lengths?.[position];
  return known === undefined
    ? ask('length_parameter', subject, parameter.type, integer(position))
    : integerOf(parameter.type, BigInt(known));
}

/** `%kind`, `%len` and the parameters of a derived type (9.4.5). */
export function lowerInquiryOfType(subject: Designator, name: string, kinds: KindOptions): Expression | undefined {
  const type = defaultType(kinds, 'integer');
  if (subject.type.base === 'derived') return lowerTypeParameter(subject, subject.type.definition, name);
  if (name === 'kind') return convert(integer(kindOf(subject.type)), type);
  const isLength = name === 'len' && subject.type.base === 'character';
  return isLength ? ask('len', subject, type) : undefined;
}

const imageInquiries = { image_status: 'image team?', failed_images: 'team? kind?', stopped_images: 'team? kind?' };

/** These compete with STOP and FAIL IMAGE, so they are instructions. */
export function lowerImageInquiry(
  { code, kinds }: Scope,
  name: string,
  actuals: readonly Actual[],
  place: Placed,
): Expression | undefined {
  if (!Object.hasOwn(imageInquiries, name)) return undefined;
  const inquiry = name as keyof typeof imageInquiries;
  const { image, team, kind } = byName(actuals, parameters(name.toUpperCase(), imageInquiries[inquiry]), place);
  if (image && image.value.type.base !== 'integer') reject(image, 'IMAGE must be of type integer', '16.9.98');
  const result = code.allocatable(name, { type: integerOfKind(kind, kinds), rank: image?.value.rank ?? 1 });
  code.emit({
    op: 'image-inquiry',
    inquiry,
    image: image?.value,
    team: team && requireSpecial(team.value, 'team', team),
    result,
  });
  return result;
}
