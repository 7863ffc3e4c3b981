// Finds cases and reads their comment headers.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { UsageError } from '../errors.js';
import { validated } from './files.js';

const words = z.string().transform((text) => text.split(/\s+/));
const header = z.strictObject({
  standard: z.enum(['2008', '2018', '2023']),
  requires: words,
  images: words.pipe(
    z.array(
      z
        .string()
        .regex(/^[1-9]\d*$/, 'expected positive image counts')
        .transform(Number),
    ),
  ),
  verdict: z.enum(['race', 'deadlock', 'violation', 'rejected']).optional(),
  status: z
    .string()
    .regex(/^(error|\d+)$/, 'expected "error" or a number')
    .default('0'),
  optional: z.enum(['failed-images']).optional(),
});

export interface Case extends z.output<typeof header> {
  /** "feature/behaviour". */
  readonly name: string;
  readonly feature: string;
  readonly suite: string;
  readonly file: string;
  readonly source: string;
  /** The lines it must print, in any order; empty if the header does not say. */
  readonly out: readonly string[];
  /** The lines that a finding or rejection must name. */
  readonly marked: readonly number[];
}

export interface Selection {
  /** A case is selected if its name contains any of these. */
  readonly filters?: readonly string[];
  readonly standard?: string;
  readonly requirement?: string;
}

const benchmarkFolder = 'perf';

function readCase(suite: string, feature: string, base: string): Case {
  const file = resolve(suite, 'cases', feature, base);
  const source = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  const lines = source.split('\n');
  const fields: Record<string, string> = {};
  const out: string[] = [];
  for (const line of lines) {
    if (!line.startsWith('!')) break;
    const [, key, value] = /^! ([a-z]+): (.*)$/.exec(line.trimEnd()) ?? [];
    if (key === 'out') out.push(value);
    else if (key) fields[key] = value;
  }
  const marked = lines.flatMap((line, index) => (line.endsWith('! <-') ? [index + 1] : []));
  const name = `${feature}/${base.replace(/\.f90$/i, '')}`;
  return { ...validated(header, fields, file), name, feature, suite, file, source, out, marked };
}

export function loadCases(suite: string, { filters = [], standard, requirement }: Selection = {}): Case[] {
  const root = join(suite, 'cases');
  if (!existsSync(root)) throw new UsageError(`there is no folder ${root}`);
  const all = readdirSync(root, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== benchmarkFolder)
    .flatMap(({ name: feature }) =>
      readdirSync(join(root, feature))
        .filter((base) => /\.f90$/i.test(base))
        .map((base) => readCase(suite, feature, base)),
    );
  const unmatched = filters.find((filter) => !all.some(({ name }) => name.includes(filter)));
  if (unmatched !== undefined) throw new UsageError(`no case has "${unmatched}" in its name`);
  const selected = all.filter(
    (item) =>
      (filters.length === 0 || filters.some((filter) => item.name.includes(filter))) &&
      (standard === undefined || item.standard === standard) &&
      (requirement === undefined || item.requires.includes(requirement)),
  );
  if (selected.length === 0) throw new UsageError('no case is selected');
  return selected.sort((first, second) => (first.name < second.name ? -1 : 1));
}
