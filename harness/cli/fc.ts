import { setFlagsFromString } from 'node:v8';
import { describeCommand } from '../../compiler/driver/command.js';
import { drive } from '../../compiler/driver/drive.js';
import { exitStatuses } from '../../platform/errors.js';
import { statsOf } from '../../platform/files.js';
import { exitOnSignals } from '../../platform/scratch.js';

const help = `Usage: coracle fc [COARRAY OPTIONS] COMPILER ARGUMENTS

Compiles and links with gfortran, or the compiler that CORACLE_FC names. Arguments
not listed here go to it unchanged.

  -coarray[=shared]         images are processes on this machine
  -coarray=distributed      images run on OpenCoarrays over MPI
  -coarray=single           one image; wins over the other keywords
  -coarray-num-images=N     default image count; FOR_COARRAY_NUM_IMAGES overrides it
  -coarray-config-file=F    mpiexec configuration file; FOR_COARRAY_CONFIG_FILE overrides it
  -coarray-check            report races as the program runs; CORACLE_CHECK_SEED varies its timing
  -coarray-profile          add -g and link the profiling runtime; see coracle profile --help
  -coarray-print-bridged    print the source as the compiler would get it, and stop
  -coarray-no-bridge        give gfortran the source as it is, with -fcoarray=lib

The /Qcoarray:shared spellings are accepted too.
Example: coracle fc -coarray -O2 heat.f90 -o heat && FOR_COARRAY_NUM_IMAGES=4 ./heat
`;

/** With fewer bytes of source, V8's optimiser takes more time than it saves. */
const worthOptimising = 100_000;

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
  const bytes = describeCommand(args).sources.reduce((sum, { path }) => sum + (statsOf(path)?.size ?? 0), 0);
  if (bytes < worthOptimising) setFlagsFromString('--no-opt');
  const { status, stdout, stderr } = await drive(args, { cwd: process.cwd() });
  process.stdout.write(stdout);
  process.stderr.write(stderr);
  return status;
}
