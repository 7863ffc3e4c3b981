// Golden files: for each image count, the outcomes that the reference allows a conforming case.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Outcome } from '../../reference/reports.js';
import { digestOf } from '../../platform/digest.js';
import type { Case } from './cases.js';
import { readJson, writeWhole } from '../stored.js';

export type OutcomesByImages = Readonly<Record<string, readonly Outcome[]>>;

const outcome = z.strictObject({
  status: z.int(),
  stdout: z.array(z.array(z.string())),
  guaranteed: z.array(z.int()).optional(),
  anyFailureStatus: z.literal(true).optional(),
});
const golden = z.strictObject({
  version: z.literal(1),
  source: z.string(),
  outcomes: z.record(z.string(), z.array(outcome)),
});

const goldenFile = ({ suite, name }: Case): string => join(suite, 'golden', `${name}.json`);
const digest = ({ source }: Case): string => digestOf(source, 16);

/** Undefined if there is no golden file, or it was written for another text of the case. */
export function readGolden(item: Case): OutcomesByImages | undefined {
  if (!existsSync(goldenFile(item))) return undefined;
  const { source, outcomes } = readJson(golden, goldenFile(item));
  return source === digest(item) ? outcomes : undefined;
}

/** One outcome to a line, so that a change reads well in a diff. */
export function writeGolden(item: Case, outcomes: OutcomesByImages): void {
  const counts = Object.entries(outcomes).map(
    ([images, allowed]) => `    "${images}": [${allowed.map((one) => JSON.stringify(one)).join(',\n      ')}]`,
  );
  const text = `{\n  "version": 1,\n  "source": "${digest(item)}",\n  "outcomes": {\n${counts.join(',\n')}\n  }\n}\n`;
  writeWhole(goldenFile(item), text);
}
