// DO CONCURRENT (11.1.7.5). The iterations run in order, and monitors/iterations.ts checks that any order would do.
import type { SerialInstructionOf } from '../../core/instructions.js';
import { bindingOf } from '../memory/variables.js';
import { finishIterations } from '../monitors/iterations.js';
import type { IterationUses } from '../state/configuration.js';
import type { Action } from '../state/rule.js';
import type { Reference, Storage } from '../state/store.js';

export function prepareConcurrent({ phase, locals }: SerialInstructionOf<'concurrent'>): Action {
  return (frame) => {
    const { image } = frame;
    const { iterations, index, storagesMade: firstSerial } = image;
    if (phase === 'begin') {
      const uses = new Map<Storage, IterationUses>();
      image.iterations = { outer: iterations, locals: new Set(), uses, image: index, firstSerial, current: 0 };
    } else if (iterations !== undefined && phase === 'end') {
      finishIterations(image, iterations);
      image.iterations = iterations.outer;
    } else if (iterations !== undefined && iterations.current++ === 0) {
      for (const local of locals) {
        const storage = (bindingOf(frame, local) as Reference | undefined)?.storage;
        if (storage !== undefined) iterations.locals.add(storage);
      }
    }
  };
}
