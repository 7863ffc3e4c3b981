// Intrinsic subroutines, and functions that ask the world outside. Clocks and random numbers are simulated, so that
// an execution can be repeated.
import { parseSignature, type Signature } from './intrinsics.js';
import { clockExtensions, clockProcedures } from './subroutines/clocks.js';
import type { Definition, Definitions } from './subroutines/definition.js';
import { ieeeExceptionProcedures, ieeeProcedures } from './subroutines/ieee.js';
import { randomExtensions, randomProcedures } from './subroutines/random.js';
import { systemExtensions, systemProcedures } from './subroutines/system.js';

export interface IntrinsicSubroutine extends Definition, Signature {
  /** The positions of the arguments that it defines. */
  readonly outputs: readonly number[];
}

function entriesOf(definitions: Definitions, isExtension: boolean): [string, IntrinsicSubroutine][] {
  return Object.entries(definitions).map(([name, definition]) => {
    const signature = parseSignature(definition.signature);
    const outputs = signature.takes.flatMap((letters, position) => (letters.startsWith('>') ? [position] : []));
    return [name, { ...definition, ...signature, outputs, isExtension }];
  });
}

export const intrinsicSubroutines: ReadonlyMap<string, IntrinsicSubroutine> = new Map([
  ...entriesOf({ ...clockProcedures, ...randomProcedures, ...systemProcedures }, false),
  ...entriesOf(
    { ...clockExtensions, ...randomExtensions, ...systemExtensions, ...ieeeProcedures, ...ieeeExceptionProcedures },
    true,
  ),
]);
