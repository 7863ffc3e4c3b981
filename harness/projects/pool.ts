// Surveys a project's files, each read as its build would read it.
import { dirname, resolve, sep } from 'node:path';
import type { Host } from '../../reference/host.js';
import { Problem, Reporter } from '../../reference/problems.js';
import { splitStatements, type StatementText } from '../../reference/syntax/source-form.js';
import { MissingInclude, sourceText, splitLines } from '../../reference/syntax/source-lines.js';
import type { SourceFile } from '../../reference/syntax/source-options.js';
import { readStatements, statementsIn } from '../../reference/syntax/source-statements.js';
import { sourceFileOf } from './flags.js';
import { identityOf } from './folder.js';
import type { Candidate } from './project.js';
import { surveyStatements, type SurveyedUnit } from './survey.js';

export interface PoolFile extends Candidate {
  readonly units: readonly SurveyedUnit[];
}

/** Larger for folders that share more of their path, and largest for one and the same. */
export function nearness(folder: string, other: string): number {
  const [parts, otherParts] = [folder, other].map((path) => resolve(path).split(sep));
  const parting = parts.findIndex((part, at) => part !== otherParts[at]);
  return parting >= 0 ? parting : parts.length === otherParts.length ? Infinity : parts.length;
}

/** The items with the highest score. */
export function best<Item>(items: readonly Item[], score: (item: Item) => number): Item[] {
  const highest = Math.max(...items.map(score));
  return items.filter((item) => score(item) === highest);
}

/** The one nearest folder that holds an included file. With none or several, the user must name it. */
function folderHolding(name: string, from: string, files: readonly string[]): string | undefined {
  const holders = files.filter((file) => `${sep}${file}`.endsWith(`${sep}${name}`));
  const folders = holders.map((file) => file.slice(0, -name.length - 1) || '.');
  const [nearest, ...others] = best(folders, (folder) => nearness(folder, dirname(from)));
  return others.length === 0 ? nearest : undefined;
}

/** For a file that cannot be read as it stands. If the program needs it, parsing will say what is wrong. */
function roughStatements(file: SourceFile, host: Host): StatementText[] {
  const lines = splitLines(file.path, sourceText(file.path, host) ?? '').filter(({ text }) => !/^\s*#/.test(text));
  return new Reporter().attempt(() => statementsIn(lines, file)) ?? splitStatements(lines);
}

function surveyFile(candidate: Candidate, otherFiles: readonly string[], host: Host): PoolFile {
  const { path, flags } = candidate;
  const file = sourceFileOf(candidate);
  let statements: StatementText[];
  try {
    statements = readStatements(file, host);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const folder = error instanceof MissingInclude && folderHolding(error.wanted, path, otherFiles);
    if (folder && !flags.includes(`-I${folder}`)) {
      return surveyFile({ ...candidate, flags: [...flags, `-I${folder}`] }, otherFiles, host);
    }
    statements = roughStatements(file, host);
  }
  return { ...candidate, units: surveyStatements(statements.map(({ text }) => text)) };
}

/** A file that another includes is not compiled on its own, whatever its suffix. */
export function surveyPool(candidates: readonly Candidate[], otherFiles: readonly string[], host: Host): PoolFile[] {
  const included = new Set<string>();
  const files = candidates.map((candidate) => {
    const readFile = (path: string): Uint8Array | undefined => {
      const bytes = host.readFile(path);
      if (bytes && path !== candidate.path) included.add(identityOf(path));
      return bytes;
    };
    return surveyFile(candidate, otherFiles, { ...host, readFile });
  });
  return files.filter(({ path, standing }) => standing === 'named' || !included.has(identityOf(path)));
}
