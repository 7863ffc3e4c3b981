export const defaultImages = 2;

/** Each image keeps a clock with an entry for every other. */
export const mostImages = 4096;
