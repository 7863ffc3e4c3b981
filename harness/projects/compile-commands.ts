// A compilation database, compile_commands.json, as CMake, Meson, fpm and Bear write it.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { split } from 'shlex';
import { z } from 'zod';
import { expandResponseFiles } from '../../compiler/driver/command.js';
import { UsageError } from '../../platform/errors.js';
import { validated } from '../stored.js';
import { readBuildFile } from './build-file.js';
import { isSourceFlag } from './flags.js';
import { isFortran, shortPath } from './folder.js';
import type { Candidate, Project } from './project.js';

const entrySchema = z
  .object({
    directory: z.string().default('.'),
    file: z.string(),
    command: z.string().optional(),
    arguments: z.array(z.string()).optional(),
    output: z.string().optional(),
  })
  .refine((entry) => (entry.command ?? entry.arguments) !== undefined, 'an entry needs "command" or "arguments"');

type Entry = z.infer<typeof entrySchema>;

/** Options whose value may be the next word, with what joins the two. */
const joiners: ReadonlyMap<string, string> = new Map([
  ...['-D', '-U', '-I', '-J', '-o', '-x', '-isystem'].map((option) => [option, ''] as const),
  ...['-real-size', '-integer-size', '-s'].map((option) => [option, ' '] as const),
]);

/** Other ways to say what gfortran's options do, most of them Intel's, NAG's, Cray's and NVIDIA's. */
const synonyms: readonly (readonly [RegExp, string])[] = [
  // With Ninja, CMake lists the original file but compiles a copy that it has preprocessed.
  [/^-(fpp|Mpreprocess|e[ZF]|fpreprocessed|xf(77|95)-cpp-input)$/, '-cpp'],
  [/^-(free|FR|Mfree|ffree)$/, '-ffree-form'],
  [/^-(fixed|FI|Mfixed|ffixed)$/, '-ffixed-form'],
  [/^-(132|extend[-_]source|Mextend)$/, '-ffixed-line-length-132'],
  [/^-(r8|autodouble|real-size 64|s real64)$/, '-fdefault-real-8 -fdefault-double-8'],
  [/^-(i8|integer-size 64|s integer64)$/, '-fdefault-integer-8'],
];

/** Options that change what a program does, and that the reference does not follow. */
const unfollowed =
  /^-(fbackslash|fno-automatic|save|finit-.*|zero|fdec.*|[fq]openmp|fopenacc|fconvert=(big-endian|swap))$/;

function wordsOf(entry: Entry, folder: string, database: string): string[] {
  let words: string[];
  try {
    words = expandResponseFiles(entry.arguments ?? split(entry.command ?? ''), folder);
  } catch (error) {
    throw new UsageError(`${database}: the command for ${entry.file} cannot be read: ${(error as Error).message}`);
  }
  const joined: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const joiner = joiners.get(words[at]);
    joined.push(joiner === undefined ? words[at] : words[at] + joiner + (words[++at] ?? ''));
  }
  return joined;
}

function candidateOf(entry: Entry, database: string, passedOver: Set<string>): Candidate {
  const folder = resolve(dirname(database), entry.directory);
  const words = wordsOf(entry, folder, database);
  for (const word of words) if (unfollowed.test(word)) passedOver.add(word);
  const flags = words
    .flatMap((word) => synonyms.find(([pattern]) => pattern.test(word))?.[1].split(' ') ?? [word])
    .map((word) => word.replace(/^-(?:I|isystem)(.+)/s, (_, path) => `-I${shortPath(resolve(folder, path))}`))
    .filter(isSourceFlag);
  const output = words.findLast((word) => /^-o.*\.o(bj)?$/.test(word))?.slice(2) ?? entry.output;
  // CMake and Meson keep each target's objects in a folder that is named after it.
  const [, targetFolder, target] = /^(.*?([^/]+)\.(?:dir|p))\//.exec(output ?? '') ?? [];
  const home = targetFolder && resolve(folder, targetFolder);
  return { path: shortPath(resolve(folder, entry.file)), flags, standing: 'listed', home, target };
}

/** A file that the build has yet to generate is left out. */
export function readCompileCommands(file: string): Project {
  let value: unknown;
  try {
    value = JSON.parse(readBuildFile(file));
  } catch (error) {
    throw error instanceof SyntaxError ? new UsageError(`${file}: ${error.message}`) : error;
  }
  const entries = validated(z.array(entrySchema), value, file).filter((entry) => isFortran(entry.file));
  const passedOver = new Set<string>();
  const listed = entries.map((entry) => candidateOf(entry, file, passedOver));
  const candidates = listed.filter(({ path }) => existsSync(path));
  const missing = listed.find(({ path }) => !existsSync(path));
  const notes = [
    ...(missing ? [`${file} lists files that do not exist, such as ${missing.path}`] : []),
    ...(passedOver.size > 0 ? [`these options of the build are not followed: ${[...passedOver].join(' ')}`] : []),
  ];
  return { candidates, notes };
}
