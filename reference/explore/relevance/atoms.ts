// Coarrays that only atomic subroutines will use from some point on. Their past atomic accesses can race with nothing.
import { leadingTo } from './control.js';
import { variablesIn, type Name, type Survey } from './survey.js';

export class Atoms {
  /** For each static coarray that has atoms, the main program's instructions that may lead to another use of it. */
  private readonly beforeOtherUse = new Map<number, Set<number>>();

  constructor(survey: Survey) {
    const { main } = survey.program;
    const otherUses = new Map<number, number[] | 'anywhere'>();
    const atoms = new Set<number>();
    for (const procedure of survey.procedures) {
      procedure.instructions.forEach((instruction, pc) => {
        // Deallocation comes after all images have synchronised.
        if (instruction.op === 'deallocate-coarrays') return;
        const isAtomic = instruction.op === 'atomic' && instruction.atom.variable.home === 'static';
        if (isAtomic) atoms.add(instruction.atom.variable.slot);
        const others = isAtomic ? { ...instruction, atom: instruction.atom.selectors } : instruction;
        for (const { home, slot, corank, isTarget } of variablesIn(others)) {
          if (home !== 'static' || corank === 0) continue;
          const known = otherUses.get(slot) ?? [];
          const isBounded =
            known !== 'anywhere' &&
            procedure === main &&
            !isTarget &&
            instruction.op !== 'associate' &&
            instruction.op !== 'move-coarray';
          otherUses.set(slot, isBounded ? [...known, pc] : 'anywhere');
        }
      });
    }
    for (const slot of atoms) {
      const uses = otherUses.get(slot) ?? [];
      const { corank, isTarget } = (survey.statics.get(slot) as Name).variable;
      if (uses !== 'anywhere' && corank > 0 && !isTarget)
        this.beforeOtherUse.set(slot, leadingTo(main.instructions, uses));
    }
  }

  /** The slots of those coarrays, for an image whose main program is executing the instruction at `pc`. */
  onlyAtomicFrom(pc: number): number[] {
    return [...this.beforeOtherUse].flatMap(([slot, positions]) => (positions.has(pc) ? [] : [slot]));
  }
}
