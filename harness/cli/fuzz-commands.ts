// Registers `fuzz` and `reduce`.
import { availableParallelism } from 'node:os';
import { InvalidArgumentError, type Command } from 'commander';
import { featureNames, features, mostImages, type Feature } from '../fuzz/features.js';
import { defaultImages } from '../programs/images.js';
import type { FuzzFlags } from './fuzz.js';
import { collect, imageCount, positiveInteger, seedNumber, wholeNumber } from './option-values.js';
import type { ReduceFlags } from './reduce.js';
import { withSourceOptions } from './source-options.js';

function featureList(text: string, earlier: Feature[] = []): Feature[] {
  const named = text.split(',').map((word) => {
    const feature = featureNames.find((name) => name === word);
    if (!feature) throw new InvalidArgumentError(`There is no feature "${word}"; --help lists them.`);
    return feature;
  });
  return [...earlier, ...named];
}

const featureTable = featureNames.map((name) => `  ${name.padEnd(24)}${features[name]}`).join('\n');

export function registerFuzzCommands(program: Command, programArguments: readonly string[]): void {
  const trialCommand = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .option('--target <name>', 'what to test', 'native')
      .option('--flag <option>', 'one more option for the compiler, such as --flag=-O0; may be repeated', collect)
      .option('--repeat <count>', 'runs of each program, for failures that come and go', positiveInteger, 1)
      .option('--timeout <seconds>', 'time limit of one run', positiveInteger, 20)
      .option('--out <folder>', 'where to write what is found', 'coracle-found');

  trialCommand('fuzz', 'compare a toolchain with the reference on generated programs')
    .option('--seed <number>', 'decides the programs (default: a new one)', seedNumber)
    .option('--count <count>', 'programs to try (default: 100, or no limit with --seconds)', positiveInteger)
    .option('--seconds <seconds>', 'begin no program after this long', positiveInteger)
    .option('--first <number>', "the first of the seed's programs to try", positiveInteger, 1)
    .option('-n, --images <count>', 'run at this count (default: two counts from 1 to 6)', wholeNumber(1, mostImages))
    .option('--without <features>', 'features to leave out, separated by commas', featureList)
    .option('-j, --jobs <count>', 'programs tried at once', wholeNumber(1, 1024), availableParallelism())
    .option('--print', 'print the first program and stop')
    .option('--json', 'print the results as JSON')
    .addHelpText('after', `\nFeatures:\n${featureTable}`)
    .addHelpText('after', '\nExample:\n  coracle fuzz --target opencoarrays-openmpi --count 50 --without teams,notify')
    .action(async (flags: FuzzFlags) => {
      process.exitCode = await (await import('./fuzz.js')).fuzz(flags);
    });

  withSourceOptions(
    trialCommand('reduce', 'shrink a conforming program that a toolchain gets wrong, and write a bug report'),
  )
    .option('-n, --images <count>', 'a number of images at which it fails', imageCount, defaultImages)
    .option('--control <name>', 'a second target, which must get every step right')
    .option('--seconds <seconds>', 'write the smallest program found after this long', positiveInteger)
    .addHelpText('after', '\nExample:\n  coracle reduce heat.f90 -n 4 --target opencoarrays-openmpi --control native')
    .action(async (files: string[], flags: ReduceFlags) => {
      process.exitCode = await (await import('./reduce.js')).reduceCommand({ files, programArguments, ...flags });
    });
}
