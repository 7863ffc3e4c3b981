// What the driver must know about a compiler's command line: its inputs, its output and how far it goes.
import { readFileSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import type { KindOptions } from '../../reference/syntax/source-options.js';

export interface Source {
  /** Position among the arguments. */
  readonly position: number;
  readonly path: string;
  readonly fixedForm: boolean;
  readonly preprocessed: boolean;
}

export interface Command {
  readonly args: readonly string[];
  /** `other` produces no object: -E, -S, -fsyntax-only, or a query such as --version. */
  readonly goal: 'link' | 'objects' | 'preprocess' | 'other';
  readonly output?: string;
  readonly sources: readonly Source[];
  /** Where INCLUDE files and module files are looked for. */
  readonly includeDirs: readonly string[];
  /** The options that bear on preprocessing. */
  readonly preprocessorArguments: readonly string[];
}

const standardLineLength = 72;
const takesValue =
  /^(-[oIJDULlxTuzeB]|-M[FTQ]|-include|-isystem|-iquote|-idirafter|-imacros|-isysroot|--param|-X(linker|assembler|preprocessor)|-fintrinsic-modules-path|-module-dir|-m(llvm|mlir)|-Xflang|-dump(base|dir))$/;
const bearsOnPreprocessing = /^(-[IDUOfm]|-std=|-i[a-z]|-nostdinc|-undef|-Wp,|-pthread)/;
const fortranSuffix = /^\.(f|for|ftn|fpp|f90|f95|f03|f08)$/i;
const fixedFormSuffix = /^\.(f|for|ftn|fpp)$/i;

/** Replaces each @FILE by the arguments in it. An unreadable one stays, for the compiler to report. */
export function expandResponseFiles(args: readonly string[], cwd: string): string[] {
  return args.flatMap((argument) => {
    if (!argument.startsWith('@')) return [argument];
    try {
      const words = readFileSync(resolve(cwd, argument.slice(1)), 'utf8').match(/(?:\\.|"[^"]*"|'[^']*'|\S)+/g) ?? [];
      return words.map((word) => word.replace(/\\(.)|"([^"]*)"|'([^']*)'/g, '$1$2$3'));
    } catch {
      return [argument];
    }
  });
}

/** Whichever of two opposite options comes last, or undefined if neither is there. */
function lastSwitch(args: readonly string[], on: string, off: string): boolean | undefined {
  const last = args.findLast((argument) => argument === on || argument === off);
  return last === undefined ? undefined : last === on;
}

function describeSource(args: readonly string[], position: number, language: string): Source | undefined {
  const path = args[position];
  const suffix = extname(path);
  const bySuffix = language === 'none';
  if (path === '-' || !(bySuffix ? fortranSuffix.test(suffix) : /^f(77|95)/.test(language))) return undefined;
  const cppByDefault = bySuffix ? /^\.(F|fpp)/.test(suffix) : language.endsWith('cpp-input');
  return {
    position,
    path,
    fixedForm: lastSwitch(args, '-ffixed-form', '-ffree-form') ?? fixedFormSuffix.test(suffix),
    preprocessed: !args.includes('-fpreprocessed') && (lastSwitch(args, '-cpp', '-nocpp') ?? cppByDefault),
  };
}

function goalOf(args: readonly string[], hasInputs: boolean): Command['goal'] {
  const has = (...names: string[]): boolean => names.some((name) => args.includes(name));
  if (has('-E')) return 'preprocess';
  if (!hasInputs || has('-S', '-fsyntax-only', '-M', '-MM', '-r')) return 'other';
  return has('-c') ? 'objects' : 'link';
}

export function describeCommand(args: readonly string[]): Command {
  const sources: Source[] = [];
  const includeDirs: string[] = [];
  const preprocessorArguments: string[] = [];
  let output: string | undefined;
  let language = 'none';
  let hasInputs = false;
  for (let position = 0; position < args.length; position++) {
    const argument = args[position];
    if (!argument.startsWith('-') || argument === '-') {
      hasInputs = true;
      const source = describeSource(args, position, language);
      if (source) sources.push(source);
      continue;
    }
    const words = takesValue.test(argument) ? args.slice(position, ++position + 1) : [argument];
    const value = words[1] ?? argument.slice(2);
    if (argument.startsWith('-o')) output = value;
    if (argument.startsWith('-x')) language = value;
    if (/^-([IJ]|module-dir$|fintrinsic-modules-path$)/.test(argument)) includeDirs.push(value);
    if (argument.startsWith('-l')) hasInputs = true;
    if (bearsOnPreprocessing.test(argument) && argument !== '-fsyntax-only') preprocessorArguments.push(...words);
  }
  return { args, goal: goalOf(args, hasInputs), output, sources, includeDirs, preprocessorArguments };
}

/** The columns of fixed form that count. */
export function fixedLineLength({ args }: Command): number {
  const given = args.findLast((argument) => argument.startsWith('-ffixed-line-length'));
  return given === undefined ? standardLineLength : Number(given.split(/[-=]/).at(-1)) || Infinity;
}

export const hasOpenMp = ({ args }: Command): boolean =>
  lastSwitch(args, '-fopenmp', '-fno-openmp') ?? args.includes('-fopenmp-simd');

export function defaultKinds({ args }: Command): KindOptions {
  const kindOf = (type: string): number | undefined => (args.includes(`-fdefault-${type}-8`) ? 8 : undefined);
  return { integer: kindOf('integer'), real: kindOf('real'), double: kindOf('double') };
}

/** The object files that a command with -c writes for its Fortran sources. */
export function objectsOf({ output, sources }: Command): string[] {
  return sources.map(({ path }) => output ?? `${basename(path, extname(path))}.o`);
}
