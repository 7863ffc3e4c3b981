/** The STAT_* constants of ISO_FORTRAN_ENV, whose values the processor chooses. */
export const STAT = {
  locked: 1,
  lockedOtherImage: 2,
  unlocked: 3,
  stoppedImage: 6000,
  failedImage: 6001,
  unlockedFailedImage: 6002,
};

/** ISO_FORTRAN_ENV's constants for GET_TEAM. */
export const TEAM_LEVEL = { initial: -1, parent: -2, current: -3 };
