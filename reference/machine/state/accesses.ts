// What is remembered of the accesses to a storage that another image can reach. monitors/races.ts keeps it.
import type { Instruction } from '../../core/instructions.js';

export interface Access {
  readonly image: number;
  readonly segment: number;
  readonly instruction: Instruction;
}

export interface Participant {
  readonly access: Access;
  readonly defines: boolean;
  readonly atomic: boolean;
}

export interface Shadow {
  readonly writes: (Access | undefined)[];
  /** The latest reference. */
  readonly reads: (Access | undefined)[];
  /** Earlier references, by other images, that the latest does not follow. */
  otherReads: Map<number, Access[]> | undefined;
  atomics: Map<number, Participant[]> | undefined;
}

export function newShadow(cells: number): Shadow {
  const empty = (): (Access | undefined)[] => new Array<Access | undefined>(cells).fill(undefined);
  return { writes: empty(), reads: empty(), otherReads: undefined, atomics: undefined };
}
