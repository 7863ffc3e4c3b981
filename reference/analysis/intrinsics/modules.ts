// The intrinsic modules (16.10, 17, 18.2). Values that the processor chooses follow gfortran on 64-bit Linux.
import {
  CHARACTER,
  derived,
  INTEGER,
  KINDS,
  type DerivedType,
  type Scalar,
  type Type,
  type Value,
} from '../../core/types.js';
import {
  ieeeConstant,
  ieeeExceptionFunctions,
  ieeeFunctions,
  ieeeTypes,
  opaqueType,
  wordsOf,
  type IeeeTypeName,
} from '../../library/intrinsics/ieee.js';
import { END_OF_FILE, END_OF_RECORD, INQUIRE_INTERNAL_UNIT } from '../../library/io/conditions.js';
import { STANDARD_ERROR, STANDARD_INPUT, STANDARD_OUTPUT } from '../../library/io/units.js';
import { STAT, TEAM_LEVEL } from '../../library/status-codes.js';
import { ieeeExceptionProcedures, ieeeProcedures } from '../../library/subroutines/ieee.js';
import { shapeOf, vectorOf } from '../../library/values.js';
import { integer } from '../building/nodes.js';
import type { Entry, Meaning } from '../names/scope.js';
import { C_FUNPTR, C_POINTER_PROCEDURES, C_PTR } from './c-pointers.js';

type Named = [name: string, entry: Entry];

const meaning = (name: string, meant: Meaning): Named => [name, (): Meaning => meant];
const type = (definition: DerivedType): Named => meaning(definition.name, { kind: 'type', definition });
const procedures = (names: readonly string[]): Named[] =>
  names.map((name) => meaning(name, { kind: 'intrinsic', name }));

function constants(of: Type, values: Record<string, Value | Scalar[]>): Named[] {
  return Object.entries(values).map(([name, given]) => {
    const constant = Array.isArray(given) ? vectorOf(given) : given;
    const nowhere = { holder: 'value', home: 'static', slot: -1, rank: shapeOf(constant).length, corank: 0 } as const;
    return meaning(name, {
      kind: 'object',
      object: { ...nowhere, name, type: of, constant, readOnly: 'a named constant' },
    });
  });
}

function specialType(intrinsic: NonNullable<DerivedType['intrinsic']>): DerivedType {
  return { ...opaqueType(`${intrinsic}_type`, integer(intrinsic === 'team' ? -1 : 0)), intrinsic };
}

const team = specialType('team');
export const TEAM: Type = derived(team);

const environment: Named[] = [
  ...[team, specialType('event'), specialType('lock'), specialType('notify')].map(type),
  ...procedures(['compiler_version', 'compiler_options']),
  ...constants(INTEGER, {
    ...{ int8: 1, int16: 2, int32: 4, int64: 8, real16: -2, real32: 4, real64: 8, real128: 16 },
    ...{ logical8: 1, logical16: 2, logical32: 4, logical64: 8, atomic_int_kind: 4, atomic_logical_kind: 4 },
    ...{ input_unit: STANDARD_INPUT, output_unit: STANDARD_OUTPUT, error_unit: STANDARD_ERROR },
    ...{ iostat_end: END_OF_FILE, iostat_eor: END_OF_RECORD, iostat_inquire_internal_unit: INQUIRE_INTERNAL_UNIT },
    ...{ character_storage_size: 8, file_storage_size: 8, numeric_storage_size: 32 },
    ...{ initial_team: TEAM_LEVEL.initial, parent_team: TEAM_LEVEL.parent, current_team: TEAM_LEVEL.current },
    integer_kinds: [...KINDS.integer],
    logical_kinds: [...KINDS.logical],
    real_kinds: [...KINDS.real],
    character_kinds: [...KINDS.character],
    stat_locked: STAT.locked,
    stat_locked_other_image: STAT.lockedOtherImage,
    stat_unlocked: STAT.unlocked,
    stat_stopped_image: STAT.stoppedImage,
    stat_failed_image: STAT.failedImage,
    stat_unlocked_failed_image: STAT.unlockedFailedImage,
  }),
];

const binding: Named[] = [
  ...procedures(['c_sizeof', ...C_POINTER_PROCEDURES]),
  ...constants(INTEGER, {
    ...{ c_signed_char: 1, c_short: 2, c_int: 4, c_long: 8, c_long_long: 8, c_bool: 1, c_char: 1 },
    ...{ c_size_t: 8, c_intmax_t: 8, c_intptr_t: 8, c_ptrdiff_t: 8 },
    ...{ c_int8_t: 1, c_int16_t: 2, c_int32_t: 4, c_int64_t: 8 },
    ...{ c_int128_t: 16, c_int_least128_t: 16, c_int_fast128_t: 16, c_float128: 16, c_float128_complex: 16 },
    ...{ c_int_least8_t: 1, c_int_least16_t: 2, c_int_least32_t: 4, c_int_least64_t: 8 },
    ...{ c_int_fast8_t: 1, c_int_fast16_t: 8, c_int_fast32_t: 8, c_int_fast64_t: 8 },
    ...{
      c_float: 4,
      c_double: 8,
      c_long_double: 10,
      c_float_complex: 4,
      c_double_complex: 8,
      c_long_double_complex: 10,
    },
  }),
  ...constants(CHARACTER, {
    ...{ c_null_char: '\0', c_alert: '\x07', c_backspace: '\b', c_form_feed: '\f', c_new_line: '\n' },
    ...{ c_carriage_return: '\r', c_horizontal_tab: '\t', c_vertical_tab: '\v' },
  }),
  ...[C_PTR, C_FUNPTR].flatMap((pointer) => {
    const { definition } = pointer;
    const nothing = { [definition.name.replace('_', '_null_')]: { definition, components: [null] } };
    return [type(definition), ...constants(pointer, nothing)];
  }),
];

/** The type and its constants, with "denormal" as the older word for "subnormal". `lists` name arrays of them. */
function enumeration(name: IeeeTypeName, lists: Record<string, string[]> = {}): Named[] {
  const values: Record<string, Value | Scalar[]> = {};
  for (const word of wordsOf(name)) {
    values[`ieee_${word}`] = values[`ieee_${word.replace('subnormal', 'denormal')}`] = ieeeConstant(name, word);
  }
  for (const [list, words] of Object.entries(lists)) values[list] = words.map((word) => ieeeConstant(name, word));
  return [type(ieeeTypes[name]), ...constants(derived(ieeeTypes[name]), values)];
}

const flags = wordsOf('ieee_flag_type');
const exceptions: Named[] = [
  ...enumeration('ieee_flag_type', { ieee_usual: flags.slice(0, 3), ieee_all: flags }),
  ...[ieeeTypes.ieee_status_type, ieeeTypes.ieee_modes_type].map(type),
  ...procedures(Object.keys({ ...ieeeExceptionFunctions, ...ieeeExceptionProcedures })),
];

const arithmetic: Named[] = [
  ...exceptions,
  ...enumeration('ieee_class_type'),
  ...enumeration('ieee_round_type'),
  ...procedures(Object.keys({ ...ieeeFunctions, ...ieeeProcedures })),
  // The comparisons of these types are lowered as intrinsic, but a USE statement may name them.
  ...['==', '/='].map((operator) => meaning(`operator(${operator})`, { kind: 'generic', specifics: [] })),
];

export const INTRINSIC_MODULES: ReadonlyMap<string, Map<string, Entry>> = new Map([
  ['iso_fortran_env', new Map(environment)],
  ['iso_c_binding', new Map(binding)],
  ['ieee_exceptions', new Map(exceptions)],
  ['ieee_arithmetic', new Map(arithmetic)],
  ['ieee_features', new Map(enumeration('ieee_features_type'))],
]);
