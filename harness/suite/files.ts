// Where a suite keeps its files, and how its stored formats are read.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { UsageError } from '../errors.js';

/** The folder that holds the bundled cases/ and golden/. */
export const bundledSuite = fileURLToPath(new URL('../../..', import.meta.url));

export function validated<T>(schema: z.ZodType<T>, value: unknown, file: string): T {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => [file, z.core.toDotPath(path), message]);
  throw new UsageError(faults.map((parts) => parts.filter(Boolean).join(': ')).join('\n'));
}

export function readJson<T>(schema: z.ZodType<T>, file: string): T {
  let value: unknown;
  try {
    value = JSON.parse(readFileSync(file, 'utf8'));
  } catch (error) {
    throw new UsageError(`${file}: ${(error as Error).message}`);
  }
  return validated(schema, value, file);
}
