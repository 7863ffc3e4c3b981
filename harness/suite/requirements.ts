// The catalogue of requirements, in cases/requirements/. A user's suite need not have one.
import { join } from 'node:path';
import { z } from 'zod';
import { jsonFilesIn, readJson } from '../stored.js';

const requirement = z.object({
  id: z.string(),
  text: z.string().default(''),
  /** Where J3/25-007 says it: clauses, each with its paragraphs or its numbered rule. */
  draft: z.string().optional(),
  constraint: z.string().optional(),
  syntax: z.string().optional(),
  /** A toolchain can conform to the standard without meeting what is only recommended. */
  level: z.enum(['required', 'recommended']).default('required'),
});
const catalogue = z.object({ requirements: z.array(requirement) });

export type Requirement = z.output<typeof requirement>;
export type Level = Requirement['level'];

export function loadRequirements(suite: string): Map<string, Requirement> {
  const all = jsonFilesIn(join(suite, 'cases', 'requirements')).flatMap(
    (file) => readJson(catalogue, file).requirements,
  );
  return new Map(all.map((one) => [one.id, one]));
}
