// Looks targets up by name. `reference` is a target too, but has no toolchain: each command treats it itself.
import { defaultCompiler } from '../../compiler/driver/compiler.js';
import { UsageError } from '../../platform/errors.js';
import { anchored, loadConfiguration, type Configuration, type Entry } from './configuration.js';
import { inspect, type Installation } from './installation.js';
import { toolchainOf, type DriverChoice, type Toolchain } from './toolchain.js';

export { loadConfiguration, type Configuration } from './configuration.js';
export type { Installation } from './installation.js';
export type { Build, Toolchain } from './toolchain.js';

export interface TargetOptions extends DriverChoice {
  /** By default, the shipped targets and the user's configuration file. */
  readonly configuration?: Configuration;
  /** Replaces the target's compiler, as NAME@COMPILER does. */
  readonly compiler?: string;
}

export interface Target extends Toolchain, Entry {
  /** As it was asked for, with any @COMPILER. */
  readonly name: string;
  readonly baseName: string;
  installation(): Promise<Installation>;
}

/** `name` is NAME or NAME@COMPILER. The target need not be installed. */
export function findTarget(name: string, options: TargetOptions = {}): Target {
  const { targets } = options.configuration ?? loadConfiguration();
  const [, base, named] = /^(.+?)@(.+)$/.exec(name) ?? [name, name];
  const entry = targets.get(base);
  if (!entry) {
    throw new UsageError(`there is no target "${name}"; the targets are reference, ${[...targets.keys()].join(', ')}`);
  }
  const own = base === 'native' ? defaultCompiler() : entry.definition.compiler;
  const definition = { ...entry.definition, compiler: anchored(named ?? options.compiler ?? own, '.') };
  let installation: Promise<Installation> | undefined;
  return {
    ...entry,
    ...toolchainOf(definition, options),
    name,
    baseName: base,
    definition,
    installation: () => (installation ??= inspect(definition)),
  };
}

/** As `findTarget`, but it is bad usage if a part is missing. */
export async function installedTarget(name: string, options: TargetOptions = {}): Promise<Target> {
  const target = findTarget(name, options);
  const { missing } = await target.installation();
  if (missing.length === 0) return target;
  const { install } = target.definition;
  throw new UsageError(
    `the target ${name} needs ${missing.join(' and ')}, not found here${install && ` (${install})`}`,
  );
}

export function listTargets(configuration: Configuration = loadConfiguration()): Target[] {
  return [...configuration.targets.keys()].map((name) => findTarget(name, { configuration }));
}
