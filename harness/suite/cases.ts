// Finds cases and reads their comment headers.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { format } from 'node:util';
import { z } from 'zod';
import { UsageError } from '../../platform/errors.js';
import { statsOf } from '../../platform/files.js';
import { validated } from '../stored.js';
import { loadRequirements, type Level, type Requirement } from './requirements.js';

/** What a processor need not support. */
export const optionalFeatures = ['failed-images'] as const;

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
  optional: z.enum(optionalFeatures).optional(),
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
  /** Other lines that take part in the fault, any of which a compiler may name instead. */
  readonly alternatives: readonly number[];
  /** Recommended if it rests on any requirement that is. */
  readonly level: Level;
}

export interface Selection {
  /** A case is selected if its name contains any of these. */
  readonly filters?: readonly string[];
  readonly features?: readonly string[];
  readonly standard?: string;
  readonly requirement?: string;
}

const benchmarkFolder = 'perf';
const alternativeMark = '! A compiler may name the next line instead.';

function readCase(suite: string, feature: string, base: string, catalogue: ReadonlyMap<string, Requirement>): Case {
  const file = resolve(suite, 'cases', feature, base);
  const source = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  const lines = source.split('\n');
  const fields: Record<string, string> = {};
  const out: string[] = [];
  for (const line of lines) {
    if (!line.startsWith('!')) break;
    const [, key, value] = /^! ([a-z]+): (.*)$/.exec(line.trimEnd()) ?? [];
    if (key === 'out') out.push(value);
    else if (key === 'requires' && key in fields) fields.requires += ` ${value}`;
    else if (key) fields[key] = value;
  }
  const marked = lines.flatMap((line, index) => (line.endsWith('! <-') ? [index + 1] : []));
  const alternatives = lines.flatMap((line, index) => (line.trim() === alternativeMark ? [index + 2] : []));
  const name = `${feature}/${base.replace(/\.f90$/i, '')}`;
  const stated = validated(header, fields, file);
  const level = stated.requires.some((id) => catalogue.get(id)?.level === 'recommended') ? 'recommended' : 'required';
  return { ...stated, name, feature, suite, file, source, out, marked, alternatives, level };
}

function casesIn(suite: string): Case[] {
  const root = join(suite, 'cases');
  if (!statsOf(root)?.isDirectory()) throw new UsageError(`there is no folder ${root}`);
  const catalogue = loadRequirements(suite);
  const isSource = (base: string): boolean => /\.f90$/i.test(base);
  return readdirSync(root).flatMap((feature) => {
    if (isSource(feature)) throw new UsageError(`${join(root, feature)}: a case belongs in cases/<feature>/`);
    if (feature === benchmarkFolder || !statSync(join(root, feature)).isDirectory()) return [];
    return readdirSync(join(root, feature))
      .filter(isSource)
      .map((base) => readCase(suite, feature, base, catalogue));
  });
}

function select(all: readonly Case[], { filters = [], features = [], standard, requirement }: Selection): Case[] {
  const criteria: [readonly string[], (item: Case, value: string) => boolean, string][] = [
    [filters, (item, text) => item.name.includes(text), '"%s" in its name'],
    [features, (item, feature) => item.feature === feature, 'the feature "%s"'],
    [standard === undefined ? [] : [standard], (item, year) => item.standard === year, 'the standard "%s"'],
    [requirement === undefined ? [] : [requirement], (item, id) => item.requires.includes(id), 'the requirement "%s"'],
  ];
  for (const [values, matches, what] of criteria) {
    const unmatched = values.find((value) => !all.some((item) => matches(item, value)));
    if (unmatched !== undefined) throw new UsageError(format(`no case has ${what}`, unmatched));
  }
  return all.filter((item) =>
    criteria.every(([values, matches]) => values.length === 0 || values.some((value) => matches(item, value))),
  );
}

/** A suite is a folder that holds cases/ and golden/. */
export function loadCases(suites: string | readonly string[], selection: Selection = {}): Case[] {
  const all = [suites].flat().flatMap(casesIn);
  all.sort((first, second) => (first.name < second.name ? -1 : 1));
  const twin = all.findIndex((item, index) => item.name === all[index + 1]?.name);
  if (twin >= 0) throw new UsageError(`${all[twin].file} and ${all[twin + 1].file} have the same name`);
  const selected = select(all, selection);
  if (selected.length === 0) throw new UsageError('no case is selected');
  return selected;
}
