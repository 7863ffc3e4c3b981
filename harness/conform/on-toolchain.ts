// Builds a case once and runs it at each of its image counts.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Outcome } from '../../reference/reports.js';
import { withScratch } from '../../platform/scratch.js';
import type { Case } from '../suite/cases.js';
import { readGolden } from '../suite/golden.js';
import type { Build, Toolchain } from '../targets/index.js';
import { runLimited, type Run } from '../targets/process.js';
import { describeMismatch, isSignalStatus, missesOnlyStatus, notImplemented, runFault } from './compare.js';
import { atLevel, staleGolden, type Trial } from './results.js';

export interface Limits {
  /** Seconds that one run may take. */
  readonly timeout: number;
  readonly repeat: number;
}

type Conclusion = Omit<Trial, 'images' | 'bridged'>;

const mostKept = 4000;
const clip = (text: string): string => (text.length > mostKept ? `${text.slice(0, mostKept)}\n[cut short]` : text);

/** How gfortran and Flang, Intel, NAG and Cray go from a file's name to a line's number. */
const linePrefix = /^(?::|\(|, line |, Line = )(\d+)/;

/** A failure is none if the toolchain itself says that it lacks the feature. The fault stays, to show where it said so. */
function unlessAdmitted(failure: Conclusion, messages: string): Conclusion {
  const admission = messages.split('\n').find((line) => notImplemented.test(line));
  if (admission === undefined) return failure;
  return { ...failure, result: 'unsupported', detail: clip(admission.replace(/^.*\.cpp:\d+: /, '').trim()) };
}

/** A warning is a diagnosis too. A compiler that crashes, or fails for another reason, has given none. */
function judgeRejection(item: Case, { status, output }: Build): Conclusion {
  const named = output
    .split(basename(item.file))
    .slice(1)
    .map((rest) => Number(linePrefix.exec(rest)?.[1]));
  const crashed = isSignalStatus(status) || /internal compiler error/i.test(output);
  const isNamed = (line: number): boolean => named.includes(line);
  const namesFault = item.marked.length === 0 ? status !== 0 : item.marked.every(isNamed);
  if (!crashed && (namesFault || item.alternatives.some(isNamed))) {
    return { result: 'pass', detail: clip(output.trim()) };
  }
  const actual = status === 0 ? `accepted\n${output}` : output;
  const detail = `expected: an error or warning at line ${[item.marked.join(', '), ...item.alternatives].join(' or ')}\nactual:   ${clip(actual.trim())}`;
  const failure: Conclusion = { result: 'fail', fault: 'not-rejected', detail };
  return status === 0 ? failure : unlessAdmitted(failure, output);
}

async function judgeRuns(
  toolchain: Toolchain,
  cwd: string,
  images: number,
  allowed: readonly Outcome[],
  { timeout, repeat }: Limits,
): Promise<Conclusion> {
  const { command, env } = toolchain.launch(join(cwd, 'case'), images);
  const runs: Run[] = [];
  while (runs.length < repeat && !runs.at(-1)?.timedOut) {
    // A launcher that is killed leaves its temporary files.
    runs.push(await runLimited(command, { cwd, env: { TMPDIR: cwd, ...env }, seconds: timeout }));
  }
  const faults = runs.map((run) => runFault(run, allowed, toolchain.exactStatus));
  const firstBinding = runs.findIndex(
    (run, index) => faults[index] && !missesOnlyStatus(run, allowed, toolchain.exactStatus),
  );
  const first = firstBinding >= 0 ? firstBinding : faults.findIndex(Boolean);
  const shown = runs[Math.max(first, 0)];
  const actual = { ...shown, stdout: clip(shown.stdout), stderr: clip(shown.stderr) };
  if (first < 0) return { result: 'pass', actual };
  const detail = describeMismatch(shown, allowed);
  if (firstBinding < 0) return { result: 'advisory', fault: 'wrong-status', detail, actual };
  const failed = faults.filter(Boolean).length;
  if (failed === runs.length)
    return unlessAdmitted({ result: 'fail', fault: faults[first], detail, actual }, shown.stderr);
  const tally = `${failed} of ${runs.length} runs failed, the first with ${faults[first]}`;
  return { result: 'fail', fault: 'flaky', detail: `${tally}\n${detail}`, actual };
}

function reasonNotToTry(
  item: Case,
  images: number,
  { mostImages = Infinity, features }: Toolchain,
): Conclusion | undefined {
  if (item.verdict && item.verdict !== 'rejected') {
    return { result: 'skipped', detail: 'only the reference judges erroneous programs' };
  }
  if (images > mostImages && !item.verdict)
    return { result: 'skipped', detail: 'the target cannot run so many images' };
  if (item.optional && !features.includes(item.optional)) {
    return { result: 'unsupported', detail: `the target does not claim the optional feature ${item.optional}` };
  }
  return undefined;
}

const notCompiled = ({ output }: Build): Conclusion => ({
  result: 'fail',
  fault: 'does-not-compile',
  detail: clip(output.trim()),
});

export function tryOnToolchain(item: Case, toolchain: Toolchain, limits: Limits): Promise<Trial[]> {
  const golden = readGolden(item);
  return withScratch(async (cwd) => {
    let build: Build | undefined;
    const conclude = async (images: number): Promise<Conclusion> => {
      build ??= await toolchain.build([item.file], join(cwd, 'case'), cwd);
      if (item.verdict === 'rejected') return judgeRejection(item, build);
      if (build.status !== 0) return unlessAdmitted(notCompiled(build), build.output);
      return golden?.[images] ? judgeRuns(toolchain, cwd, images, golden[images], limits) : staleGolden;
    };
    const trials: Trial[] = [];
    for (const images of item.images) {
      const conclusion = reasonNotToTry(item, images, toolchain) ?? (await conclude(images));
      trials.push(
        atLevel(item.level, toolchain.exactStatus, { images, bridged: build?.bridged ?? false, ...conclusion }),
      );
    }
    return trials;
  });
}

/** A launcher that cannot start so many images would otherwise be blamed on every case, and pass those of ERROR STOP. */
export function setUpProblem(
  toolchain: Toolchain,
  imageCounts: readonly number[],
  timeout: number,
): Promise<string | undefined> {
  return withScratch(async (cwd) => {
    const source = join(cwd, 'trivial.f90');
    writeFileSync(source, "if (this_image() == 1) print '(i0)', num_images()\nend\n");
    const build = await toolchain.build([source], join(cwd, 'case'), cwd);
    if (build.status !== 0) return build.output.trim() || `the compiler ended with status ${build.status}`;
    for (const images of new Set(imageCounts.filter((count) => count <= (toolchain.mostImages ?? count)))) {
      const allowed = [{ status: 0, stdout: [[`${images}`]] }];
      const { detail } = await judgeRuns(toolchain, cwd, images, allowed, { timeout, repeat: 1 });
      if (detail) return `-n ${images}\n${detail}`;
    }
    return undefined;
  });
}
