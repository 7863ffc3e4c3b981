import { drive } from '../../compiler/driver/drive.js';
import { exitStatuses } from '../../platform/errors.js';
import { exitOnSignals } from '../../platform/scratch.js';

const help = `Usage: coracle fc [COARRAY OPTIONS] COMPILER ARGUMENTS

Compiles and links with gfortran. Arguments not listed here go to it unchanged.

  -coarray[=shared]         images are processes on this machine
  -coarray=distributed      images run on OpenCoarrays over MPI
  -coarray=single           one image; wins over the other keywords
  -coarray-num-images=N     default image count; FOR_COARRAY_NUM_IMAGES overrides it
  -coarray-config-file=F    mpiexec configuration file; FOR_COARRAY_CONFIG_FILE overrides it
  -coarray-profile          add -g and link the profiling runtime; see coracle profile --help
  -coarray-print-bridged    print the source as gfortran would get it, and stop
  -coarray-no-bridge        give gfortran the source as it is

The /Qcoarray:shared spellings are accepted too.
Example: coracle fc -coarray -O2 heat.f90 -o heat && FOR_COARRAY_NUM_IMAGES=4 ./heat
`;

export async function fc(args: string[]): Promise<number> {
  if (args.length === 0) {
    process.stderr.write(help);
    return exitStatuses.invalid;
  }
  if (args.includes('--help') || args.includes('-h')) {
    process.stdout.write(help);
    return exitStatuses.fine;
  }
  exitOnSignals();
  const { status, stdout, stderr } = await drive(args, { cwd: process.cwd() });
  process.stdout.write(stdout);
  process.stderr.write(stderr);
  return status;
}
