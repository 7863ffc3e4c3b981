// Builds a case once and runs it at each of its image counts.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Outcome } from '../../reference/reports.js';
import type { Case } from '../suite/cases.js';
import { readGolden } from '../suite/golden.js';
import { describeMismatch, runFault } from './compare.js';
import { runLimited, type Run } from '../targets/process.js';
import { staleGolden, type Trial } from './results.js';
import type { Build, Toolchain } from '../targets/index.js';

export interface Limits {
  /** Seconds that one run may take. */
  readonly timeout: number;
  readonly repeat: number;
}

type Conclusion = Omit<Trial, 'images' | 'bridged'>;

const scratchFolders = new Set<string>();
function removeScratch(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  scratchFolders.delete(folder);
}
process.on('exit', () => scratchFolders.forEach(removeScratch));

/** A compiler that crashes, or fails for another reason, has not diagnosed the fault. */
function judgeRejection(item: Case, { status, output }: Build): Conclusion {
  const named = item.marked.every((line) => output.includes(`${basename(item.file)}:${line}:`));
  if (status !== 0 && named && !output.includes('internal compiler error')) return { result: 'pass' };
  const detail = `expected: an error at line ${item.marked.join(', ')}\nactual:   ${output.trim() || 'accepted'}`;
  return { result: 'fail', fault: 'not-rejected', detail };
}

function judgeRuns(runs: readonly Run[], allowed: readonly Outcome[], exactStatus: boolean): Conclusion {
  const faults = runs.map((run) => runFault(run, allowed, exactStatus));
  const first = faults.findIndex((fault) => fault !== undefined);
  if (first < 0) return { result: 'pass' };
  const fault = faults.includes(undefined) ? 'flaky' : faults[first];
  return { result: 'fail', fault, detail: describeMismatch(runs[first], allowed) };
}

function reasonNotToTry(item: Case, toolchain: Toolchain): Conclusion | undefined {
  if (item.verdict && item.verdict !== 'rejected') {
    return { result: 'skipped', detail: 'only the reference judges erroneous programs' };
  }
  if (item.optional && !toolchain.features.includes(item.optional)) {
    return { result: 'unsupported', detail: `the target does not claim the optional feature ${item.optional}` };
  }
  return undefined;
}

export async function tryOnToolchain(item: Case, toolchain: Toolchain, limits: Limits): Promise<Trial[]> {
  const untried = reasonNotToTry(item, toolchain);
  if (untried) return item.images.map((images) => ({ images, bridged: false, ...untried }));
  const golden = readGolden(item);
  const cwd = mkdtempSync(join(tmpdir(), 'coracle-case-'));
  scratchFolders.add(cwd);
  try {
    const executable = join(cwd, 'case');
    const build = await toolchain.build([item.file], executable, cwd);
    const conclude = async (images: number): Promise<Conclusion> => {
      if (images > (toolchain.mostImages ?? Infinity)) return { result: 'skipped', detail: 'too many images' };
      if (item.verdict === 'rejected') return judgeRejection(item, build);
      if (build.status !== 0) return { result: 'fail', fault: 'does-not-compile', detail: build.output.trim() };
      const allowed = golden?.[images];
      if (!allowed) return staleGolden;
      const { command, env } = toolchain.launch(executable, images);
      const runs: Run[] = [];
      while (runs.length < limits.repeat && !runs.at(-1)?.timedOut) {
        runs.push(await runLimited(command, { cwd, env, seconds: limits.timeout }));
      }
      return judgeRuns(runs, allowed, toolchain.exactStatus);
    };
    const trials: Trial[] = [];
    for (const images of item.images) trials.push({ images, bridged: build.bridged, ...(await conclude(images)) });
    return trials;
  } finally {
    removeScratch(cwd);
  }
}
