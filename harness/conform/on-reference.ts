// Tries a case on the reference, which also shows whether its golden file is current.
import { isDeepStrictEqual } from 'node:util';
import type { Case } from '../suite/cases.js';
import { readGolden } from '../suite/golden.js';
import { judge } from '../suite/judge.js';
import { staleGolden, type Trial } from './results.js';

export function tryOnReference(item: Case): Trial[] {
  const golden = readGolden(item);
  return judge(item).map((judgement): Trial => {
    const trial = { images: judgement.images, bridged: false };
    if (judgement.kind !== 'agrees') {
      const { kind, detail } = judgement;
      if (kind === 'unsupported') return { ...trial, result: 'unsupported', detail };
      return { ...trial, result: 'fail', fault: 'wrong-verdict', detail };
    }
    const stored: unknown = JSON.parse(JSON.stringify(judgement.outcomes));
    const current = item.verdict !== undefined || isDeepStrictEqual(golden?.[trial.images], stored);
    return current ? { ...trial, result: 'pass' } : { ...trial, ...staleGolden };
  });
}
