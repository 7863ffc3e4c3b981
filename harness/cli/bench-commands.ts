// Registers the commands that measure speed.
import { Option, type Command } from 'commander';
import type { BaselineOptions } from './bench-baseline.js';
import type { CompareOptions } from './bench-compare.js';
import type { BenchOptions } from './bench.js';
import { collect, imageCount, positiveInteger } from './option-values.js';

function imageCounts(text: string, earlier: number[] = []): number[] {
  return [...new Set([...earlier, ...text.split(',').map(imageCount)])].sort((a, b) => a - b);
}

const baselinesOption = ['--baselines <folder>', 'where baselines are kept (default: golden/perf)'] as const;

export function registerBenchCommands(program: Command): void {
  const benchCommand = (name: string, description: string, images: string, examples: string[]): Command =>
    program
      .command(name)
      .description(description)
      .argument('[benchmark...]', 'primitives, start, bandwidth, pi or picture (default: all)')
      .option('-n, --images <counts>', `image counts, such as 2,8 (default: ${images})`, imageCounts)
      .option('--timeout <seconds>', 'time limit of one run', positiveInteger, 120)
      .addHelpText('after', `\nExamples:${examples.map((example) => `\n  coracle ${name} ${example}`).join('')}`);

  benchCommand('bench', 'measure the speed of toolchains', '1, 2, 4 and 8, up to the cores', [
    'pi picture -n 1,2,4',
    'primitives start --target native --target opencoarrays-openmpi',
    '--target reference',
  ])
    .option(
      '--target <name>',
      'what to measure; may be repeated, and ratios are to the first (default: native)',
      collect,
    )
    .option('--rounds <count>', 'runs of each program, after one to warm up', positiveInteger, 9)
    .option('--shorten <factor>', 'divide every repeat count by this', positiveInteger, 1)
    .option('--json', 'print the results as JSON')
    .action(async (names: string[], options: BenchOptions) => {
      process.exitCode = await (await import('./bench.js')).bench(names, options);
    });

  benchCommand('bench-compare', 'tell whether a toolchain has become slower', "the baseline's, or 2", [
    'primitives --against HEAD~3',
    '--target opencoarrays-openmpi',
  ])
    .option('--target <name>', 'what to judge', 'native')
    .option('--runtime <folder>', 'judge these sources of the native runtime, not the bundled ones')
    .addOption(
      new Option('--against <what>', 'a commit, a folder of runtime sources or a target, not the baseline').conflicts([
        'baseline',
        'calibrated',
      ]),
    )
    .option(...baselinesOption)
    .option('--baseline <file>', "use this baseline, even another machine's")
    .option('--calibrated', "use the baseline's recorded times, even if its commit can be built")
    .option('--tolerance <percent>', 'the slowdown to allow (default: 10, or 25 with recorded times)', positiveInteger)
    .option('--patience <seconds>', 'how long to go on measuring a benchmark that is unclear', positiveInteger, 30)
    .option('--json', 'print the results as JSON')
    .action(async (names: string[], options: CompareOptions) => {
      process.exitCode = await (await import('./bench-compare.js')).compare(names, options);
    });

  benchCommand('bench-baseline', "record this machine's baseline for bench-compare", '2', [
    'primitives --target opencoarrays-openmpi',
  ])
    .option('--target <name>', 'what to record', 'native')
    .option(...baselinesOption)
    .option('--rounds <count>', 'runs of each program', positiveInteger, 100)
    .action(async (names: string[], options: BaselineOptions) => {
      process.exitCode = await (await import('./bench-baseline.js')).recordBaseline(names, options);
    });
}
