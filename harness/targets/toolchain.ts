// Turns a definition into something that builds and launches executables.
import { compileNative } from '../../compiler/driver/index.js';
import type { ToolResult } from '../../compiler/driver/tools.js';
import { signalStatus } from '../../platform/errors.js';
import type { Definition } from './definition.js';
import { runLimited } from './process.js';

export interface Build {
  /** 128 + N if signal N ended the compiler. */
  readonly status: number;
  readonly output: string;
  readonly bridged: boolean;
  /** The driver cannot lower this source, or the compiler crashed on it. */
  readonly refused?: boolean;
  /** The build as a user would type it. */
  readonly command?: readonly string[];
}

export interface Toolchain {
  /** `inputs` are source files, and any options, which win over the target's own. `seconds` limits the compiler. */
  build(inputs: readonly string[], executable: string, cwd: string, seconds?: number): Promise<Build>;
  launch(executable: string, images: number): { command: string[]; env?: Record<string, string> };
  readonly mostImages?: number;
  /** The optional features that it claims. */
  readonly features: readonly string[];
  /** It turns stop codes into exit statuses as the reference does. */
  readonly exactStatus: boolean;
}

export interface DriverChoice {
  /** Sources of the native runtime, if not the bundled ones. */
  readonly runtimeDir?: string;
  /** Another version's `coracle` command, to build with in place of this one. */
  readonly coracleScript?: string;
}

const buildSeconds = 300;

/** A compiler that goes wrong may never end. */
async function compile(command: readonly string[], cwd: string, seconds: number): Promise<ToolResult> {
  const { status, signal, stdout, stderr, timedOut } = await runLimited(command, { cwd, seconds });
  const ending = timedOut ? `error: the compiler did not end within ${seconds} s\n` : '';
  return { status: status ?? signalStatus(signal), stdout, stderr: stderr + ending };
}

export function toolchainOf(definition: Definition, { runtimeDir, coracleScript }: DriverChoice = {}): Toolchain {
  const { compiler, flags, libraries, mostImages, features, exactStatus } = definition;
  return {
    async build(inputs, output, cwd, seconds = buildSeconds) {
      const words = [...flags, ...inputs, ...libraries];
      if (definition.driver && !coracleScript) {
        const chosen = compiler === 'gfortran' ? [] : ['env', `CORACLE_FC=${compiler}`];
        const command = [...chosen, 'coracle', 'fc', '-coarray=shared', ...words, '-o', output];
        const runCompiler = (line: readonly string[]): Promise<ToolResult> => compile(line, cwd, seconds);
        return {
          ...(await compileNative({ sources: words, output, cwd, compiler, runtimeDir, runCompiler })),
          command,
        };
      }
      const driver = coracleScript && [
        'env',
        `CORACLE_FC=${compiler}`,
        process.execPath,
        coracleScript,
        'fc',
        '-coarray=shared',
      ];
      const command = [...(driver || [compiler]), ...words, '-o', output];
      const { status, stdout, stderr } = await compile(command, cwd, seconds);
      return { status, output: stdout + stderr, bridged: false, command };
    },
    launch(executable, images) {
      const fill = (text: string): string =>
        text.replace(/\{(images|executable)\}/g, (_, name) => (name === 'images' ? `${images}` : executable));
      const env = Object.entries(definition.environment).map(([name, value]) => [name, fill(value)]);
      return { command: definition.launch.map(fill), env: Object.fromEntries(env) };
    },
    mostImages,
    features,
    exactStatus,
  };
}
