// Finds out whether a toolchain's parts are on this machine, and their versions.
import { accessSync, constants, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, isAbsolute, resolve } from 'node:path';
import { cCompiler } from '../../compiler/driver/compiler.js';
import type { Definition } from './definition.js';
import { runLimited } from './process.js';

export interface Installation {
  /** The commands and libraries that were not found; empty if the target can be used. */
  readonly missing: readonly string[];
  /** Such as "gfortran 12.2.0, OpenCoarrays 2.10.1, MPICH 4.0.2". */
  readonly version: string;
  readonly compilerMajor?: number;
  /** The files of the compiler and its libraries. */
  readonly files: readonly string[];
}

const querySeconds = 60;

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function findCommand(command: string): string | undefined {
  const folders = command.includes('/') ? ['.'] : (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => resolve(folder, command)).find(isExecutable);
}

async function ask(command: readonly string[]): Promise<string> {
  if (!findCommand(command[0])) return '';
  const { stdout, stderr } = await runLimited(command, { cwd: tmpdir(), seconds: querySeconds });
  return (stdout + stderr).trim();
}

/** A packager's own version may come first, in parentheses. */
const versionIn = (text: string): string | undefined =>
  /\d+(\.\d+)+/.exec(`${text.replace(/\(.*?\)/g, '')} ${text}`)?.[0];

export async function inspect(definition: Definition): Promise<Installation> {
  const { compiler, launch, libraryFiles, driver } = definition;
  const commands = [compiler, ...(driver ? [cCompiler()] : []), ...(launch[0].includes('{') ? [] : [launch[0]])];
  const missing = commands.filter((command) => !findCommand(command));
  const compilerFile = findCommand(compiler);
  if (!compilerFile) return { missing, version: '', files: [] };
  const files = [compilerFile];
  for (const library of libraryFiles) {
    const query = `-print-file-name=${library}`;
    const answer = await ask([compiler, query]);
    // Flang does not know the option, but links from the C compiler's folders.
    const path = answer === library || isAbsolute(answer) ? answer : await ask([cCompiler(), query]);
    if (isAbsolute(path)) files.push(path);
    else missing.push(library);
  }
  const banner = await ask([compiler, definition.versionFlag]);
  const compilerVersion = versionIn(banner);
  const isGnu = banner.startsWith('GNU Fortran');
  if (isGnu) files.push(await ask([compiler, '-print-prog-name=f951']));
  const name = isGnu ? 'gfortran' : basename(compiler);
  const parts = [`${name} ${compilerVersion ?? 'of unknown version'}`];
  for (const [part, command] of Object.entries(definition.versions)) {
    const version = versionIn(await ask(command));
    if (version) parts.push(`${part} ${version}`);
  }
  return {
    missing,
    version: parts.join(', '),
    compilerMajor: compilerVersion ? parseInt(compilerVersion) : undefined,
    files,
  };
}
