// Makes a copy of the runtime that has one fault.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../checkout.js';
import type { Fault } from './faults.js';

const runtime = join(root, 'runtime');

/** The fault's file with the fault in it. Spacing is ignored, so that reformatting the runtime moves no fault. */
export function faultySource({ name, file, from, to }: Fault): string {
  const source = readFileSync(join(runtime, file), 'utf8');
  const words = from.split(/\s+/).map((word) => word.replace(/\W/g, '\\$&'));
  const anchor = new RegExp(words.join('\\s+'), 'g');
  const places = source.match(anchor)?.length ?? 0;
  if (places !== 1) throw new Error(`the fault ${name} fits ${places} places in runtime/${file}, not one: ${from}`);
  // Code that a fault cuts out leaves names unused, and the runtime is built with -Werror.
  const allowed = ['function', 'parameter', 'variable', 'but-set-variable', 'but-set-parameter'];
  const pragmas = allowed.map((what) => `#pragma GCC diagnostic ignored "-Wunused-${what}"\n`);
  return pragmas.join('') + source.replace(anchor, () => to);
}

/** Fills `folder` with a faulty runtime, for the `runtimeDir` of the compile driver. */
export function plantFault(fault: Fault, folder: string): void {
  cpSync(runtime, folder, { recursive: true });
  writeFileSync(join(folder, fault.file), faultySource(fault));
}
