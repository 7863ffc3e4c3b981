// What generated programs may use. `--without` takes these names.

export const features = {
  kinds: 'integer, real and logical kinds other than the default',
  complex: 'complex data',
  characters: 'character data',
  'wide-characters': 'characters of kind 4',
  substrings: 'coindexed substrings',
  structures: 'values of derived type',
  conversions: 'transfers between different types, kinds or lengths',
  coranks: 'more than one codimension, and lower cobounds other than 1',
  strides: 'sections with a stride',
  vectors: 'vector subscripts',
  empty: 'sections with no elements',
  large: 'arrays of hundreds to tens of thousands of elements',
  overlap: 'transfers between overlapping sections',
  copies: 'assignments that are coindexed on both sides',
  components: 'components of coarrays, and coarrays that are components',
  'component-sections': 'a component of each element of an array, as in a(:)[i]%x',
  'allocatable-components': 'allocatable components of coarrays',
  'pointer-components': 'pointer components of coarrays',
  allocation: 'allocatable coarrays, with MOVE_ALLOC and automatic deallocation',
  dummies: 'coarray dummy arguments',
  inquiries: 'cobounds, THIS_IMAGE of a coarray and IMAGE_INDEX',
  stat: 'STAT= and ERRMSG= where no error is due',
  'sync-images': 'SYNC IMAGES',
  events: 'events',
  notify: 'NOTIFY= and NOTIFY WAIT, of Fortran 2023',
  locks: 'LOCK and UNLOCK',
  critical: 'CRITICAL',
  atomics: 'atomic subroutines, and SYNC MEMORY',
  collectives: 'CO_SUM, CO_MIN, CO_MAX and CO_BROADCAST',
  'co-reduce': 'CO_REDUCE',
  teams: 'FORM TEAM, CHANGE TEAM and SYNC TEAM',
  'team-selectors': 'TEAM= and TEAM_NUMBER= in image selectors',
  'team-arguments': 'NEW_INDEX=, STAT= on team statements, coarray association, GET_TEAM and inquiries about a team',
  'parent-order': "FORM TEAM without NEW_INDEX=, expecting that a team keeps its parent's order",
  'stopped-images': 'images that stop before the others',
  'failed-images': 'FAIL IMAGE',
  'error-termination': 'ERROR STOP, stop codes, and error conditions without STAT=',
  polymorphism: 'polymorphic coarrays, components and dummies, with SELECT TYPE and bindings',
  'deferred-length': 'character coarrays and components of deferred length',
  'deep-copies': 'copies and broadcasts of structures with nested allocatable components',
  finalisers: 'final subroutines of coarrays and their components',
  'sync-components': 'events, locks, notify variables and atoms that are components',
  'sync-arguments': 'events, locks and atoms that are dummy arguments',
  'coindexed-io': 'coindexed input items, internal files, formats and I/O specifiers',
  recursion: 'recursive procedures with coarrays of their own',
  submodules: 'procedures in submodules',
  files: 'a file for each program unit, each compiled by its own command',
} as const;

export type Feature = keyof typeof features;

/** With more, a sum of the generated values could overflow an integer of kind 1. */
export const mostImages = 12;

export const featureNames = Object.keys(features) as Feature[];
