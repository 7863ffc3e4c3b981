// Registers the commands that work on a user's program.
import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { packageRoot } from '../../platform/package-root.js';
import { defaultImages, mostImages } from '../programs/images.js';
import type { CheckFlags } from './check.js';
import { imageCount, positiveInteger, seedNumber, wholeNumber } from './option-values.js';
import type { ProfileFlags } from './profile.js';
import type { RunFlags } from './run.js';
import { withSourceOptions } from './source-options.js';

const oneCount = (): Option =>
  new Option('-n, --images <count>', 'the number of images').argParser(imageCount).default(defaultImages);

const severalCounts = new Option('-n, --images <counts>', 'the number of images, or several with commas between')
  .argParser((text) => [...new Set(text.split(',').map(imageCount))])
  .default([defaultImages], `${defaultImages}`);

const allowed = (): Option =>
  new Option(
    '--allow <rules>',
    'waive these rules, such as undefined,overflow; a finding shows its rule in brackets',
  ).argParser((text, earlier: string[] = []) => [...earlier, ...text.split(',')]);

const noFastPath = (): Option =>
  new Option('--no-fast-path', 'execute every statement by its rule, which is slower and finds the same');

export function registerProgramCommands(program: Command, programArguments: readonly string[]): void {
  const programCommand = (name: string, description: string, example: string, images = oneCount()): Command =>
    withSourceOptions(program.command(name).description(description))
      .addOption(images)
      .addHelpText('after', `\nExample:\n  coracle ${name} ${example}`);

  programCommand('run', 'run a program once, on the reference or a toolchain', 'heat.f90 -n 4 -- 100')
    .option('--target <name>', 'where to run it', 'reference')
    .option('--seed <number>', 'choose among competing images at random', seedNumber)
    .option('--schedule <schedule>', "replay a finding's schedule")
    .addOption(allowed())
    .addOption(noFastPath())
    .option('--trace', 'print each rule as it fires, to standard error')
    .action(async (files: string[], flags: RunFlags) => {
      process.exitCode = await (await import('./run.js')).runCommand({ files, programArguments, ...flags });
    });

  programCommand('check', 'search every schedule for races, deadlocks and violations', '. -n 2,3,4', severalCounts)
    .option('--json', 'print the report as JSON')
    .option('--sarif <file>', 'also write the findings as SARIF, for code scanning and editors')
    .option('--html <file>', 'also write a web page with a diagram of each finding')
    .addOption(allowed())
    .addOption(noFastPath())
    .option('--strict', 'exit with 1 if any schedule ends in error termination')
    .option('--fail-images <count>', 'also try the failure of up to this many images', wholeNumber(0, mostImages))
    .option('--max-seconds <seconds>', 'give up after this long (default: 60)', positiveInteger)
    .option('--max-steps <count>', 'give up after this many steps', wholeNumber(1, Number.MAX_SAFE_INTEGER))
    .option('--max-memory <megabytes>', 'give up above this much memory (default: 2048)', positiveInteger)
    .action(async (files: string[], flags: CheckFlags) => {
      const request = { files, programArguments, ...flags };
      process.exitCode =
        flags.html === undefined
          ? await (await import('./check.js')).checkCommand(request)
          : await (await import('./check-html.js')).checkWithPage(request, flags.html);
    });

  programCommand('profile', 'run a program natively and show where its images wait', 'heat.f90 -n 4 -- 100')
    .addHelpText(
      'after',
      '  coracle profile coracle-profile.json    (left by a program built with fc -coarray-profile)',
    )
    .option('--per-image', 'give each image its own row for each operation')
    .option('--trace <file>', 'where to write the trace for Perfetto', 'coracle-trace.json')
    .option('--no-trace', 'write no trace')
    .option('--json', 'print the totals as JSON')
    .action(async (files: string[], flags: ProfileFlags) => {
      process.exitCode = await (await import('./profile.js')).profileCommand({ files, programArguments, ...flags });
    });

  program
    .command('playground')
    .description('serve a web page in which to edit, run and check programs')
    .option('--port <number>', 'the port on 127.0.0.1; 0 takes any free one', wholeNumber(0, 65535), 8264)
    .addHelpText('after', '\nExample:\n  coracle playground --port 8000')
    .action(async ({ port }: { port: number }) => (await import('./playground.js')).playgroundCommand(port));

  program
    .command('stand-ins')
    .description("print the folder of Coracle's own caf and cafrun, to put on a build's path")
    .addHelpText('after', '\nExamples:\n  coracle stand-ins\n  PATH="$(coracle stand-ins):$PATH" make test')
    .action(() => console.log(join(packageRoot, 'bin/stand-ins')));
}
