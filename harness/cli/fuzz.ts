import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { exitStatuses } from '../../platform/errors.js';
import { programFor, runCampaign, type Group, type Plan } from '../fuzz/campaign.js';
import type { Feature } from '../fuzz/features.js';
import { exitOnSignals } from '../../platform/scratch.js';
import type { Target } from '../targets/index.js';
import { jsonText, shellCommand } from '../text.js';
import {
  requireWritableFolder,
  saveFile,
  saveFiles,
  toolchainToTest,
  trialWords,
  type TrialFlags,
} from './fuzz-shared.js';
import { startProgress } from './progress.js';

export interface FuzzFlags extends TrialFlags {
  readonly seed?: number;
  readonly count?: number;
  readonly seconds?: number;
  readonly first: number;
  readonly without?: readonly Feature[];
  readonly images?: number;
  readonly jobs: number;
  readonly print?: boolean;
  readonly json?: boolean;
}

const defaultCount = 100;
const mostProgramsNamed = 12;

interface GroupReport {
  readonly result: string;
  readonly title: string;
  readonly programs: readonly number[];
  readonly example: number;
  readonly images: number;
  /** The one with the main program. */
  readonly file: string;
  /** In the order of compilation. */
  readonly files: readonly string[];
  readonly detail: string;
  readonly repeat: string;
  readonly reduce?: string;
}

function saveGroup({ example, programs }: Group, plan: Plan & FuzzFlags): GroupReport {
  const { result, title, index, images, source, detail } = example;
  const stem = `fuzz-${plan.seed}-${index}`;
  const files = example.files
    ? saveFiles(join(plan.out, stem), example.files)
    : [saveFile(plan.out, `${stem}.f90`, source)];
  const without = plan.without.length > 0 ? ['--without', plan.without.join()] : [];
  const which = ['--seed', `${plan.seed}`, '--first', `${index}`, '--count', '1', ...without];
  if (plan.images) which.push('-n', `${plan.images}`);
  const repeat = shellCommand(['coracle', 'fuzz', ...trialWords(plan), ...which]);
  const reduce = shellCommand(['coracle', 'reduce', ...files, '-n', `${images}`, ...trialWords(plan)]);
  return {
    result,
    title,
    programs,
    example: index,
    images,
    file: files[files.length - 1],
    files,
    detail,
    repeat,
    ...(result !== 'unconfirmed' && { reduce }),
  };
}

function describeGroup({ title, programs, example, images, detail, repeat, reduce }: GroupReport): string {
  const named = programs.slice(0, mostProgramsNamed).join(', ') + (programs.length > mostProgramsNamed ? ', ...' : '');
  const body = [
    `program ${example}, with ${images === 1 ? 'one image' : `${images} images`}`,
    ...detail.split('\n'),
    `repeat: ${repeat}`,
  ];
  if (reduce) body.push(`reduce: ${reduce}`);
  return `${title}\n  ${programs.length} like this: ${named}\n${body.map((line) => `  ${line}\n`).join('')}\n`;
}

async function campaignWithProgress(plan: Plan, target: Target): ReturnType<typeof runCampaign> {
  const label = `${target.name}, seed ${plan.seed}`;
  const byCount = Number.isFinite(plan.count);
  const progress = startProgress(
    label,
    byCount ? plan.count : (plan.seconds ?? 0),
    `${byCount ? 'programs' : 's'}{note}`,
  );
  const start = performance.now();
  let [tried, troubled] = [0, 0];
  progress.update({ note: '' });
  try {
    return await runCampaign(plan, target, (problem) => {
      tried++;
      if (problem) troubled++;
      const note = `${byCount ? '' : `, ${tried} programs`}, ${troubled} not agreed`;
      progress.update(byCount ? tried : Math.floor((performance.now() - start) / 1000), { note });
    });
  } finally {
    progress.stop();
  }
}

export async function fuzz(flags: FuzzFlags): Promise<number> {
  const target = await toolchainToTest(flags.target);
  const { seed = randomInt(2 ** 32), without = [], count = flags.seconds ? Infinity : defaultCount } = flags;
  const plan = { ...flags, seed, without, count };
  if (flags.print) {
    const { source, files } = programFor(plan, plan.first, target);
    process.stdout.write(files?.map(({ name, text }) => `! ${name}\n${text}`).join('') ?? source);
    return exitStatuses.fine;
  }
  requireWritableFolder(flags.out);
  exitOnSignals();
  const campaign = await campaignWithProgress(plan, target);
  const { counts } = campaign;
  const groups = campaign.groups.map((group) => saveGroup(group, plan));
  const tried = Object.values(counts).reduce((sum, one) => sum + one);
  if (flags.json) {
    const report = { version: 1, target: target.name, seed, first: plan.first, without, tried, ...counts, groups };
    process.stdout.write(jsonText(report));
  } else {
    const tally = Object.entries(counts).filter(([result, some]) => some > 0 || result.endsWith('agreed'));
    const summary = tally.map(([result, some]) => `${some} ${result}`).join(', ');
    const range = `programs ${plan.first} to ${plan.first + tried - 1}`;
    process.stdout.write(`${groups.map(describeGroup).join('')}${target.name}, seed ${seed}, ${range}: ${summary}\n`);
  }
  if (counts.disagreed > 0) return exitStatuses.finding;
  return counts.agreed === tried ? exitStatuses.fine : exitStatuses.undecided;
}
