// The sound runtime and its faulty copies. A program is compiled once, and only linked again for each of them.
import { join } from 'node:path';
import { built } from '../checkout.js';
import type { Fault } from './faults.js';
import type * as Targets from '../../harness/targets/index.js';
import { plantFault } from './plant.js';

const { findTarget } = await built<typeof Targets>('targets/index');

export const sound = findTarget('native');
export const timeout = 20;
/** The runs at each image count that a program must pass without the fault, for its failure to count. */
export const controlRuns = 5;

export function faultyTarget(fault: Fault, scratch: string): Targets.Target {
  const runtimeDir = join(scratch, 'runtimes', fault.name);
  plantFault(fault, runtimeDir);
  return findTarget('native', { runtimeDir });
}

export function relinking(target: Targets.Toolchain, inputs: readonly string[]): Targets.Toolchain {
  return { ...target, build: (_, output, cwd) => target.build(inputs, output, cwd) };
}
