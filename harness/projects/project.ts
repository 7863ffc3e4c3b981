// A project is a pool of source files. A program is what one of its main programs needs from that pool.

export interface BuildFile {
  readonly path: string;
  /** See flags.ts. */
  readonly flags: readonly string[];
}

/**
 * How strongly a file belongs to the project, from most to least: named on the command line, listed by a build file,
 * merely found in a folder, or part of a dependency or of what a build left. The first wins when two define the same.
 */
export const standings = ['named', 'listed', 'found', 'foreign'] as const;
export type Standing = (typeof standings)[number];

export interface Candidate extends BuildFile {
  readonly standing: Standing;
  /** The folder by which nearness is judged, if not its own: where the build puts its object. */
  readonly home?: string;
  /** What the build calls the executable, if this holds its main program. */
  readonly target?: string;
  /** A test or example, which gives way to the project's own executable. */
  readonly isAside?: boolean;
}

export interface Project {
  readonly candidates: readonly Candidate[];
  /** Files that may be included from folders that no option names. */
  readonly otherFiles?: readonly string[];
  /** Modules that the build takes from installed libraries. */
  readonly externalModules?: readonly string[];
  /** What a toolchain needs besides the Fortran: C sources, objects and -l options. */
  readonly linked?: readonly string[];
  /** Dependencies whose source is not there. */
  readonly unfetched?: readonly string[];
  readonly notes?: readonly string[];
}

export interface ProgramSources {
  /** In an order in which they can be compiled. */
  readonly files: readonly BuildFile[];
  readonly mainFile: string;
  readonly externalModules: readonly string[];
  readonly linked: readonly string[];
  /** Choices that were made for the user, and what may explain a later message. */
  readonly notes: readonly string[];
}

/** What a user says to name a program. */
export interface Selection {
  readonly paths: readonly string[];
  /** For every file, after those of its build. */
  readonly flags: readonly string[];
  readonly main?: string;
  /** Files and folders to leave out. */
  readonly exclude?: readonly string[];
  readonly externalModules?: readonly string[];
}

export const isBuildFile = (path: string): boolean => /\.(toml|json)$/.test(path);
