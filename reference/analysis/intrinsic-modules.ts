// ISO_FORTRAN_ENV and the kinds of ISO_C_BINDING. Values that the processor chooses follow gfortran on 64-bit Linux.
import { KINDS, type DerivedType, type Type } from '../core/types.js';
import { STAT, TEAM_LEVEL } from '../library/status-codes.js';
import { unsupported } from '../problems.js';
import { integer } from './nodes.js';
import type { Entry, Meaning } from './scope.js';
import { INTEGER } from './types.js';

function specialType(intrinsic: NonNullable<DerivedType['intrinsic']>): DerivedType {
  const state = {
    name: ' state',
    type: INTEGER,
    holder: 'value' as const,
    polymorphic: false,
    rank: 0,
    corank: 0,
    lower: [],
    shape: [],
  };
  const initial = integer(intrinsic === 'team' ? -1 : 0);
  return {
    name: `${intrinsic}_type`,
    components: [{ ...state, initial }],
    bindings: new Map(),
    finalizers: [],
    intrinsic,
  };
}

const team = specialType('team');
export const TEAM: Type = { base: 'derived', definition: team };

function moduleOf(
  constants: Record<string, number | readonly number[]>,
  unmodelled: string,
  types: readonly DerivedType[] = [],
): Map<string, Entry> {
  const meanings: [string, Meaning][] = types.map((definition) => [definition.name, { kind: 'type', definition }]);
  for (const [name, given] of Object.entries(constants)) {
    const constant = typeof given === 'number' ? given : { shape: [given.length], elements: given };
    const nowhere = {
      holder: 'value',
      home: 'static',
      slot: -1,
      rank: typeof given === 'number' ? 0 : 1,
      corank: 0,
    } as const;
    meanings.push([
      name,
      { kind: 'object', object: { ...nowhere, name, type: INTEGER, constant, readOnly: 'a named constant' } },
    ]);
  }
  const entries = new Map<string, Entry>(meanings.map(([name, meaning]) => [name, (): Meaning => meaning]));
  for (const name of unmodelled.split(/\s+/)) entries.set(name, (place) => unsupported(place, name.toUpperCase()));
  return entries;
}

const environment = {
  ...{
    int8: 1,
    int16: 2,
    int32: 4,
    int64: 8,
    real32: 4,
    real64: 8,
    real128: 16,
    atomic_int_kind: 4,
    atomic_logical_kind: 4,
  },
  ...{ input_unit: 5, output_unit: 6, error_unit: 0, iostat_end: -1, iostat_eor: -2 },
  ...{ character_storage_size: 8, file_storage_size: 8, numeric_storage_size: 32 },
  ...{ initial_team: TEAM_LEVEL.initial, parent_team: TEAM_LEVEL.parent, current_team: TEAM_LEVEL.current },
  integer_kinds: KINDS.integer,
  logical_kinds: KINDS.logical,
  real_kinds: KINDS.real,
  character_kinds: KINDS.character,
  stat_locked: STAT.locked,
  stat_locked_other_image: STAT.lockedOtherImage,
  stat_unlocked: STAT.unlocked,
  stat_stopped_image: STAT.stoppedImage,
  stat_failed_image: STAT.failedImage,
  stat_unlocked_failed_image: STAT.unlockedFailedImage,
};

const interoperableKinds = {
  ...{ c_signed_char: 1, c_short: 2, c_int: 4, c_long: 8, c_long_long: 8, c_size_t: 8, c_intptr_t: 8, c_ptrdiff_t: 8 },
  ...{ c_int8_t: 1, c_int16_t: 2, c_int32_t: 4, c_int64_t: 8, c_bool: 1, c_char: 1 },
  ...{ c_float: 4, c_double: 8, c_float_complex: 4, c_double_complex: 8 },
};

const unmodelledBindings = `c_ptr c_funptr c_null_ptr c_null_funptr c_loc c_funloc c_f_pointer c_f_procpointer c_associated
  c_sizeof c_null_char c_new_line c_long_double c_long_double_complex c_intmax_t`;

export const INTRINSIC_MODULES: ReadonlyMap<string, Map<string, Entry>> = new Map([
  [
    'iso_fortran_env',
    moduleOf(environment, 'compiler_version compiler_options iostat_inquire_internal_unit', [
      team,
      specialType('event'),
      specialType('lock'),
      specialType('notify'),
    ]),
  ],
  ['iso_c_binding', moduleOf(interoperableKinds, unmodelledBindings)],
]);

export const UNMODELLED_MODULES = ['ieee_arithmetic', 'ieee_exceptions', 'ieee_features', 'mpi', 'mpi_f08', 'omp_lib'];
