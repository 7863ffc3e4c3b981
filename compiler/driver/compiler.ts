// Identifies the Fortran compiler that the driver wraps.
import { resolve } from 'node:path';
import { UsageError } from '../../platform/errors.js';
import type { Vendor } from '../modules/files.js';
import { runTool } from './tools.js';

export interface Compiler {
  readonly command: string;
  /** Differs between compilers whose objects or module files may differ. */
  readonly identity: string;
  readonly vendor: Vendor;
}

const firstFlang = 22;

export const defaultCompiler = (): string => process.env.CORACLE_FC || 'gfortran';
export const cCompiler = (): string => process.env.CORACLE_CC || 'cc';

export async function identifyCompiler(given: string, cwd: string): Promise<Compiler> {
  // The libraries are built in other folders.
  const command = given.includes('/') ? resolve(cwd, given) : given;
  const identity = (await runTool(command, ['--version'], cwd)).stdout.split('\n')[0];
  if (identity.startsWith('GNU Fortran')) return { command, identity, vendor: 'gfortran' };
  if (Number(/\bflang version (\d+)/.exec(identity)?.[1]) >= firstFlang) return { command, identity, vendor: 'flang' };
  throw new UsageError(
    `coarrays need gfortran 11 to 16 or Flang ${firstFlang}, but ${command} is "${identity}"; name another in CORACLE_FC`,
  );
}
