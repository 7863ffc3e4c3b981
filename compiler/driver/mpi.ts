// Finds OpenCoarrays and its MPI, the engine behind -coarray=distributed.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { UsageError } from '../../platform/errors.js';
import { launcherArguments } from './libraries.js';

/** MPICH comes first because its mpiexec reads the same configuration options as Intel's. */
const implementations = ['mpich', 'openmpi'];

function findOnPath(name: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

/** The arguments that link a self-launching executable. */
export async function distributedArguments(findLibrary: (file: string) => Promise<boolean>): Promise<string[]> {
  const chosen = process.env.CORACLE_MPI;
  if (chosen && !implementations.includes(chosen)) {
    throw new UsageError(`CORACLE_MPI is "${chosen}", but must be ${implementations.join(' or ')}`);
  }
  const candidates = chosen ? [chosen] : implementations;
  for (const name of candidates) {
    const mpiexec = findOnPath(`mpiexec.${name}`);
    if (!mpiexec || !(await findLibrary(`libcaf_${name}.so`))) continue;
    const defines = [`-DMPIEXEC=${JSON.stringify(mpiexec)}`, `-DOPEN_MPI=${Number(name === 'openmpi')}`];
    return [...(await launcherArguments('distributed', defines)), `-lcaf_${name}`];
  }
  const packages = candidates.map((name) => `libcoarrays-${name}-dev`).join(' or ');
  throw new UsageError(`-coarray=distributed needs OpenCoarrays and its mpiexec; on Debian, install ${packages}`);
}
