import { existsSync } from 'node:fs';
import { join, parse } from 'node:path';
import { exitStatuses, UsageError } from '../../platform/errors.js';
import { titleOf } from '../fuzz/failure.js';
import { distinct } from '../grouping.js';
import { loadProgram } from '../programs/load.js';
import type { ProgramRequest } from '../programs/request.js';
import { isKindFlag } from '../projects/flags.js';
import type { BuildFile } from '../projects/project.js';
import { budgetFor, examine, reduce, type Examination, type Setting, type Witness } from '../reduce/index.js';
import { outlineOf, readListing } from '../reduce/listing.js';
import { bugReport, caseFile } from '../reduce/report.js';
import { exitOnSignals } from '../../platform/scratch.js';
import { requireWritableFolder, saveFile, saveFiles, toolchainToTest, type TrialFlags } from './fuzz-shared.js';
import { startProgress } from './progress.js';

export interface ReduceFlags extends TrialFlags, Pick<ProgramRequest, 'images'> {
  readonly control?: string;
  readonly seconds?: number;
}

type Request = ProgramRequest & ReduceFlags;

const lineCount = ({ source }: Witness): number => source.split('\n').length - 1;

function whyNot(examination: Exclude<Examination, { kind: 'fails' }>, { target, control, images }: Request): string {
  if (examination.kind === 'doubted') {
    return `the reference cannot confirm that the program conforms (${examination.doubt}); see coracle check`;
  }
  if (examination.kind === 'control-fails') return `the control ${control} fails too (${titleOf(examination.failure)})`;
  return `${target} agrees with the reference at -n ${images}; try another -n, or --repeat for a failure that comes and goes`;
}

/** An earlier result, which the user may have edited, is never overwritten. */
function unusedStem(folder: string, wanted: string): string {
  const isTaken = (stem: string): boolean =>
    ['', '.f90', '.md'].some((suffix) => existsSync(join(folder, stem + suffix)));
  let stem = wanted;
  for (let count = 2; isTaken(stem); count++) stem = `${wanted}-${count}`;
  return stem;
}

function kindFlagsOf(files: readonly BuildFile[]): string[] {
  const [first, ...others] = files.map(({ flags }) => distinct(flags.filter(isKindFlag)).sort());
  if (others.every((flags) => flags.join() === first.join())) return first;
  throw new UsageError('reduce joins the files into one, so they must all have the same default kinds');
}

export async function reduceCommand(request: Request): Promise<number> {
  const target = await toolchainToTest(request.target);
  const control = request.control === undefined ? undefined : await toolchainToTest(request.control);
  const loaded = await loadProgram(request);
  if ('status' in loaded) return loaded.status;
  requireWritableFolder(request.out);
  exitOnSignals();
  const { files, mainFile } = loaded.sources;
  const outline = outlineOf(readListing(files));
  if (!outline) throw new Error('the source files could not be joined into one');
  let setting: Setting = { ...request, toolchain: target, control, kindFlags: kindFlagsOf(files) };
  const budget = budgetFor(outline, request.images, setting);
  let examination = await examine(outline, request.images, setting, budget);
  if (examination.kind === 'passes' && files.length > 1) {
    setting = { ...setting, apart: true };
    examination = await examine(outline, request.images, setting, budget);
  }
  if (examination.kind !== 'fails') {
    process.stderr.write(`coracle: nothing to reduce: ${whyNot(examination, request)}\n`);
    return exitStatuses.undecided;
  }

  const original = examination.witness;
  const progress = startProgress(`reducing ${original.failure.fault}`, lineCount(original), 'lines left');
  const onCandidate = (best: Witness): void => progress.update(lineCount(best));
  const reduced = await reduce(original, setting, budget, onCandidate).finally(() => progress.stop());
  const stem = unusedStem(request.out, `${parse(mainFile).name}-reduced`);
  const written = [
    // A case is one file, and joined the program does not fail.
    reduced.files
      ? `files:  ${saveFiles(join(request.out, stem), reduced.files).join(' ')}`
      : `case:   ${saveFile(request.out, `${stem}.f90`, caseFile(reduced, target))}`,
    `report: ${saveFile(request.out, `${stem}.md`, await bugReport(reduced, target, setting, control), 'utf8')}`,
  ];
  const summary = `${lineCount(original)} lines reduced to ${lineCount(reduced)}, at -n ${reduced.expectation.images}`;
  process.stdout.write(`${[titleOf(reduced.failure), summary, ...written].join('\n')}\n`);
  return exitStatuses.fine;
}
