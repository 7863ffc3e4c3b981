// Identifies the Fortran compiler that the driver wraps.
import { UsageError } from '../errors.js';
import { runTool } from './tools.js';

export interface Compiler {
  readonly command: string;
  readonly major: number;
  /** Differs between compilers whose objects or module files may differ. */
  readonly identity: string;
}

/** gfortran 15 replaced the library interface that the runtime implements. */
const supportedMajors = { oldest: 10, newest: 14 };

export const defaultCompiler = (): string => process.env.CORACLE_FC || 'gfortran';
export const cCompiler = (): string => process.env.CORACLE_CC || 'cc';

export async function identifyCompiler(command: string, cwd: string): Promise<Compiler> {
  const { stdout } = await runTool(command, ['--version'], cwd);
  const identity = stdout.split('\n')[0];
  const major = Number(/^GNU Fortran .*\) (\d+)\./.exec(identity)?.[1]);
  const { oldest, newest } = supportedMajors;
  if (!(major >= oldest && major <= newest)) {
    throw new UsageError(
      `coarrays need gfortran ${oldest} to ${newest}, but ${command} is "${identity}"; name another in CORACLE_FC`,
    );
  }
  return { command, major, identity };
}
