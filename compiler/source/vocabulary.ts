// The words of Fortran that have to do with coarrays.

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

/** The names of ISO_FORTRAN_ENV for which the runtime's module has its own, so that every compiler has them all. */
export const standardNames = words(
  'event_type lock_type notify_type team_type initial_team parent_team current_team atomic_int_kind atomic_logical_kind ' +
    'stat_failed_image stat_locked stat_locked_other_image stat_stopped_image stat_unlocked stat_unlocked_failed_image',
);

export const intrinsicProcedures = words(
  'this_image num_images image_index lcobound ucobound coshape get_team team_number image_status failed_images ' +
    'stopped_images co_sum co_min co_max co_reduce co_broadcast event_query random_init atomic_define atomic_ref ' +
    'atomic_cas atomic_add atomic_and atomic_or atomic_xor atomic_fetch_add atomic_fetch_and atomic_fetch_or atomic_fetch_xor',
);

/** How statements begin, without blanks. */
export const statementKeywords = words(
  'syncall syncimages syncmemory syncteam eventpost eventwait notifywait lock unlock critical endcritical formteam ' +
    'changeteam endteam failimage',
);

/** The intrinsic procedures that lowered statements call, and that a program's own names may hide. */
export const borrowedIntrinsics = words(
  'allocated associated int kind lbound len logical max merge min mod move_alloc present storage_size transfer trim ubound',
);
