// What a compiler's options say about the reading and meaning of a source file.

/** gfortran's -fdefault-* options, and those that replace one kind by another. */
export interface KindOptions {
  /** Of default integers and logicals. */
  readonly integer?: number;
  readonly real?: number;
  readonly double?: number;
  /** By type and kind: `{ 'real 4': 8 }` is -freal-4-real-8. */
  readonly replaced?: Readonly<Record<string, number>>;
}

export interface SourceOptions {
  readonly defines?: Readonly<Record<string, string>>;
  /** Predefined macros to do without. */
  readonly undefines?: readonly string[];
  readonly includeDirs?: readonly string[];
  /** Without it, the suffix decides. */
  readonly preprocess?: boolean;
  /** Without it, the suffix decides. */
  readonly form?: 'free' | 'fixed';
  /** The columns that count, which may be Infinity. By default, 72. */
  readonly fixedLineLength?: number;
  /** By default, any. */
  readonly freeLineLength?: number;
  /** What a line of fixed form is if it begins with D. */
  readonly debugLines?: 'code' | 'comments';
  readonly kinds?: KindOptions;
}

export interface SourceFile {
  readonly path: string;
  readonly options: SourceOptions;
}

export const isFixedForm = ({ path, options }: SourceFile): boolean =>
  options.form ? options.form === 'fixed' : /\.(f|for|ftn|f77|fpp)$/i.test(path);

export const isPreprocessed = ({ path, options }: SourceFile): boolean =>
  options.preprocess ?? /\.(F\w*|fpp)$/.test(path);

/** Programs turn their coarrays on by these, so without them another program than the built one would be checked. */
const gfortranMacros = {
  __GFORTRAN__: '1',
  __GNUC__: '15',
  __GNUC_MINOR__: '1',
  __GNUC_PATCHLEVEL__: '0',
  __VERSION__: '"15.1.0"',
  _LANGUAGE_FORTRAN: '1',
};

export function macrosOf({ defines, undefines = [] }: SourceOptions): Record<string, string> {
  const predefined = Object.entries(gfortranMacros).filter(([name]) => !undefines.includes(name));
  return { ...Object.fromEntries(predefined), ...defines };
}
