// Holds the detector of -coarray-check to the reference's, with which it shares no code. The status is 1 after a false alarm.
// Usage, after a build: npx tsx scripts/check-agreement.ts [GENERATED PROGRAMS] [SEED] [CASE FILTER...]
import { markdownTable } from 'markdown-table';
import pLimit from 'p-limit';
import { availableParallelism } from 'node:os';
import type * as Generator from '../harness/fuzz/generator/index.js';
import type * as ProgramFiles from '../harness/fuzz/program-files.js';
import type * as Cases from '../harness/suite/cases.js';
import { exitOnSignals } from '../platform/scratch.js';
import { racesNatively, racesOnReference, type Program } from './agreement/trials.js';
import { built, root } from './checkout.js';

const { generate } = await built<typeof Generator>('fuzz/generator/index');
const { filesIn } = await built<typeof ProgramFiles>('fuzz/program-files');
const { loadCases } = await built<typeof Cases>('suite/cases');

const [count = 500, seed = 1] = process.argv.slice(2, 4).map(Number);
if (!Number.isInteger(count) || count < 0 || !Number.isInteger(seed)) {
  console.error('usage: check-agreement.ts [GENERATED PROGRAMS] [SEED] [CASE FILTER...]');
  process.exit(2);
}

const cases = loadCases(root, { filters: process.argv.slice(4) })
  .filter(({ verdict }) => !verdict || verdict === 'race')
  .map(({ name, source, images }): Program => ({ name, sources: { 'case.f90': source }, images: Math.max(...images) }));

const generated = Array.from({ length: count }, (_, at): Program => {
  const { images, ...text } = generate(seed, at + 1, []);
  const sources = Object.fromEntries(filesIn(text).map((file) => [file.name, file.text]));
  return { name: `program ${at + 1}`, sources, images: Math.max(2, ...images) };
});

const synchronisation = /^ *(sync (all|images|team|memory)|event wait)\b.*[^&]$/;

/** The line stays, so that the others keep their numbers. */
function withOneRemoved({ name, sources, images }: Program, choice: number): Program[] {
  const places = Object.entries(sources).flatMap(([file, text]) =>
    text
      .split('\n')
      .flatMap((line, at) => (synchronisation.test(line) && !line.includes('stat=') ? [{ file, at }] : [])),
  );
  if (places.length === 0) return [];
  const { file, at } = places[choice % places.length];
  const text = sources[file].split('\n').with(at, 'continue').join('\n');
  return [{ name: `${name} without ${file}:${at + 1}`, sources: { ...sources, [file]: text }, images }];
}

const limit = pLimit(availableParallelism());

async function compare(title: string, programs: readonly Program[], optimisation: string): Promise<string[]> {
  const counts = { clean: 0, falseAlarms: 0, racy: 0, found: 0, samePair: 0 };
  const judge = async (program: Program): Promise<void> => {
    const expected = racesOnReference(program);
    if (!expected) return;
    const found = [...(await racesNatively(program, optimisation))];
    const say = (what: string): void =>
      console.error(`${program.name}, ${program.images} images, ${optimisation}: ${what}`);
    if (expected.size === 0) {
      counts.clean++;
      counts.falseAlarms += Number(found.length > 0);
      if (found.length > 0) say(`FALSE ALARM at ${found.join('; ')}`);
      return;
    }
    const agrees = found.some((pair) => expected.has(pair));
    counts.racy++;
    counts.found += Number(found.length > 0);
    counts.samePair += Number(agrees);
    if (!agrees) say(`found ${found.join('; ') || 'nothing'}, for ${[...expected].join('; ')}`);
  };
  await Promise.all(programs.map((program) => limit(judge, program)));
  if (counts.falseAlarms > 0) process.exitCode = 1;
  return [title, `\`${optimisation}\``, ...Object.values(counts).map(String)];
}

exitOnSignals();
const corpora = {
  Cases: cases,
  Generated: generated,
  'Generated, less one statement': generated.flatMap(withOneRemoved),
};
const rows = [
  ['Programs', 'Built with', 'Clean', 'False alarms', 'With a race', 'Found', 'With a pair of lines in common'],
];
for (const [title, programs] of Object.entries(corpora))
  for (const optimisation of ['-O0', '-O2']) rows.push(await compare(title, programs, optimisation));
console.log(markdownTable(rows, { align: ['l', 'l', 'r', 'r', 'r', 'r', 'r'] }));
