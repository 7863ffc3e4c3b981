// The targets that build and launch executables.
import { compileNative } from '../driver/index.js';
import { runLimited } from './process.js';

export interface Build {
  readonly status: number | null;
  readonly output: string;
  readonly bridged: boolean;
}

export interface Toolchain {
  /** `inputs` are source files, and any -D and -I options. */
  build(inputs: readonly string[], executable: string, cwd: string): Promise<Build>;
  launch(executable: string, images: number): { command: string[]; env?: Record<string, string> };
  readonly mostImages?: number;
  /** The optional features that it claims. */
  readonly features: readonly string[];
  /** It turns stop codes into exit statuses as the reference does. */
  readonly exactStatus: boolean;
}

const buildSeconds = 120;

function compiler(command: readonly string[], libraries: readonly string[] = []): Toolchain['build'] {
  return async (inputs, executable, cwd) => {
    const run = await runLimited([...command, '-O2', ...inputs, ...libraries, '-o', executable], {
      cwd,
      seconds: buildSeconds,
    });
    return { status: run.status, output: run.stdout + run.stderr, bridged: false };
  };
}

function openCoarrays(mpi: string, ...launchOptions: string[]): Toolchain {
  return {
    build: compiler(['gfortran', '-fcoarray=lib'], [`-lcaf_${mpi}`]),
    launch: (executable, images) => ({ command: [`mpiexec.${mpi}`, ...launchOptions, '-n', `${images}`, executable] }),
    features: [],
    exactStatus: false,
  };
}

export const toolchains: Readonly<Record<string, Toolchain>> = {
  native: {
    build: (sources, output, cwd) => compileNative({ sources, output, cwd, flags: ['-O2'] }),
    launch: (executable, images) => ({ command: [executable], env: { FOR_COARRAY_NUM_IMAGES: `${images}` } }),
    features: ['failed-images'],
    exactStatus: true,
  },
  'gfortran-single': {
    build: compiler(['gfortran', '-fcoarray=single']),
    launch: (executable) => ({ command: [executable] }),
    mostImages: 1,
    features: [],
    exactStatus: false,
  },
  'opencoarrays-openmpi': openCoarrays('openmpi', '--oversubscribe'),
  'opencoarrays-mpich': openCoarrays('mpich'),
};
